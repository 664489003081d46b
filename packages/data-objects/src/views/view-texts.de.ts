import type { Translation } from '../texts/texts.js';
import type { viewTexts } from './view-texts.js';

export const viewTextsDe: Translation<typeof viewTexts> = {
  'view.new': 'Neu: {title}',
  'view.close': 'Schließen',
  'view.search': 'Suchen',
  'view.reset': 'Zurücksetzen',
  'view.refresh': 'Aktualisieren',
  'view.select': 'Auswählen',
  'view.discard': 'Es gibt ungespeicherte Änderungen. Verwerfen?',
  'view.discard.accept': 'Verwerfen',
  'view.discard.decline': 'Weiter bearbeiten',
  'view.delete': 'Diesen Datensatz löschen? Das lässt sich nicht rückgängig machen.',
  'view.delete.accept': 'Löschen',
  'view.delete.decline': 'Abbrechen',
  'view.noRow': 'Dieser Datensatz steht nicht in seiner Liste. Suchen Sie ihn, und öffnen Sie ihn von dort.',
  'operation.confirm': '{label}: {subject}?',
  'operation.title': '{label}: {subject}',
  'operation.rows': '{count} ausgewählte Zeilen',
  'operation.saveFirst': 'Speichern oder verwerfen Sie zuerst Ihre Änderungen.',
  'operation.selectFirst': 'Wählen Sie zuerst eine oder mehrere Zeilen aus.',
};
