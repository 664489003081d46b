import type { Translation } from '@mortise/data-objects';
import type { fieldTexts } from './field-texts.js';

export const fieldTextsDe: Translation<typeof fieldTexts> = {
  'field.checking': 'Wird geprüft …',
  'field.notSet': 'Keine Angabe',
  'field.select': 'Auswählen …',
  'field.search': 'Zum Suchen tippen …',
  'field.clear': 'Leeren',
  'field.loadFailed': 'Die Auswahl konnte nicht geladen werden.',
  'field.noChoices': 'Keine Auswahl vorhanden',
  'field.noMatches': 'Keine Treffer',
  'field.moreMatches': 'Weitertippen, um mehr zu sehen',
  'field.showPassword': 'Passwort anzeigen',
  'field.available': 'Verfügbar',
  'field.chosen': 'Gewählt',
  'field.addSelected': 'Markierte hinzufügen',
  'field.addAll': 'Alle hinzufügen',
  'field.removeSelected': 'Markierte entfernen',
  'field.removeAll': 'Alle entfernen',
};
