import type { Translation } from '@mortise/data-objects';
import type { searchTexts } from './search-texts.js';

export const searchTextsDe: Translation<typeof searchTexts> = {
  'search.label': 'Suchkriterien',
  'search.search': 'Suchen',
  'search.reset': 'Zurücksetzen',
  'search.clear': '{label} leeren',
  'search.add': 'Kriterium hinzufügen',
  'search.find': 'Kriterium suchen',
  'search.noCriterion': 'Kein Kriterium heißt so.',
  'search.quick': 'Schnellsuche',
  'searches.menu': 'Gespeicherte Suchen',
  'searches.none':
    'Sie haben keine gespeicherten Suchen. Wählen Sie Kriterien und Sortierung, und geben Sie ihnen hier einen Namen.',
  'searches.name': 'Name für diese Suche',
  'searches.save': 'Speichern',
  'searches.replace': 'Ersetzen',
  'searches.saved': '„{name}“ wurde gespeichert.',
  'searches.removed': '„{name}“ wurde entfernt.',
  'searches.unstored':
    'Die Änderung an „{name}“ ließ sich nicht speichern und gilt nur, bis Sie diese Seite verlassen.',
  'searches.undo': 'Rückgängig',
  'searches.needsName': 'Geben Sie der Suche zuerst einen Namen.',
  'searches.invalid': 'Korrigieren Sie zuerst die Kriterien.',
  'search.applied': 'Angewendete Kriterien',
  'search.clearAll': 'Alle entfernen',
};
