import type { Translation } from '@mortise/data-objects';
import type { searchTexts } from './search-texts.js';

export const searchTextsDe: Translation<typeof searchTexts> = {
  'search.label': 'Suchkriterien',
  'search.search': 'Suchen',
  'search.reset': 'Zurücksetzen',
  'search.clear': '{label} leeren',
  'search.add': 'Kriterium hinzufügen',
  'search.apply': 'Übernehmen',
  'search.cancel': 'Abbrechen',
  'search.remove': '{text} entfernen',
  'search.applied': 'Angewendete Kriterien',
  'search.clearAll': 'Alle entfernen',
};
