import type { Translation } from '@mortise/data-objects';
import type { formTexts } from './form-texts.js';

export const formTextsDe: Translation<typeof formTexts> = {
  'form.problems': ({ count }) => (count === 1 ? 'Es gibt ein Problem' : `Es gibt ${count} Probleme`),
  'form.row': 'Zeile {number}',
  'form.dismiss': 'Ausblenden',
  'form.hasErrors': 'enthält Fehler',
  'form.add': '{label} hinzufügen',
  'form.notLoaded': 'Dieser Teil des Formulars konnte nicht geladen werden. Speichern Sie und laden Sie die Seite neu.',
  'form.saved': 'Gespeichert',
  'form.confirmDelete': 'Diesen Datensatz löschen? Das lässt sich nicht rückgängig machen.',
  'form.info': 'Hinweis',
  'form.warning': 'Warnung',
  'form.error': 'Fehler',
  'form.critical': 'Schwerer Fehler',
};
