import type { Translation } from '@mortise/data-objects';
import type { structureTexts } from './structure-texts.js';

export const structureTextsDe: Translation<typeof structureTexts> = {
  'editor.add': 'Hinzufügen',
  'editor.addTo': 'Zu {label} hinzufügen',
  'editor.none': 'Keine',
  'editor.type': 'Art von {label}',
};
