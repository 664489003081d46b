import type { Translation } from '../texts/texts.js';
import type { choiceTexts } from './choice-texts.js';

export const choiceTextsDe: Translation<typeof choiceTexts> = {
  'choice.unknown': '{label} muss einer der angebotenen Werte sein.',
  'choice.inactive': '{text} ist für {label} nicht mehr wählbar.',
};
