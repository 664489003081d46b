import type { Translation } from '../texts/texts.js';
import type { mergeTexts } from './merge-texts.js';

export const mergeTextsDe: Translation<typeof mergeTexts> = {
  'merge.merged': 'Jemand anderes hat {fields} geändert. Diese Änderungen wurden mit Ihren zusammengeführt.',
  'merge.review': 'Jemand anderes hat diesen Datensatz zuerst gespeichert. Prüfen Sie ihn und speichern Sie erneut.',
  'merge.deleted': 'Jemand anderes hat diesen Datensatz gelöscht. Ihre Änderungen sind nicht gespeichert.',
  'merge.removed': 'Entfernt',
  'merge.row': '{list}, Zeile {row}',
  'merge.cell': '{list}, Zeile {row}: {column}',
  'merge.rows': ({ count }) => (count === 1 ? '1 Zeile' : `${count} Zeilen`),
};
