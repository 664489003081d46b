import type { Translation } from '../texts/texts.js';
import type { structureTexts } from './structure-texts.js';

export const structureTextsDe: Translation<typeof structureTexts> = {
  'structure.key': '{label}, Name {number}',
  'structure.item': '{label}, Wert {number}',
  'structure.entry': '{label}: {key}',
  'structure.duplicate': '{label} wird bereits verwendet.',
  'structure.text': 'Text',
  'structure.number': 'Zahl',
  'structure.boolean': 'Ja oder Nein',
  'structure.json': 'JSON',
};
