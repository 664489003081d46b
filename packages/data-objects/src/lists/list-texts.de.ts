import type { Translation } from '../texts/texts.js';
import type { listTexts } from './list-texts.js';

export const listTextsDe: Translation<typeof listTexts> = {
  'list.capped': 'Nur die ersten {count} von {total} Ergebnissen werden angezeigt. Grenzen Sie die Suche ein.',
  'list.partial': 'Nur die ersten {count} Ergebnisse werden angezeigt. Grenzen Sie die Suche ein.',
  'list.unsaved': 'Speichern oder verwerfen Sie zuerst die Änderungen an diesen Zeilen.',
  'list.unsortable': 'Diese Liste lässt sich nicht nach {column} sortieren.',
  'list.unsorted': 'Der Server hat die Zeilen nicht nach {column} sortiert.',
};
