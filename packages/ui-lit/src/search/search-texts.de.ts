import type { Translation } from '@mortise/data-objects';
import type { searchTexts } from './search-texts.js';

export const searchTextsDe: Translation<typeof searchTexts> = {
  'search.label': 'Suchkriterien',
  'search.search': 'Suchen',
  'search.reset': 'Zurücksetzen',
  'search.clear': '{label} leeren',
  'search.add': 'Kriterium hinzufügen',
  'search.applied': 'Angewendete Kriterien',
  'search.clearAll': 'Alle entfernen',
};
