import { choiceTextsDe } from './choices/choice-texts.de.js';
import { mergeTextsDe } from './conflicts/merge-texts.de.js';
import { criteriaTextsDe } from './criteria/criteria-texts.de.js';
import { draftTextsDe } from './drafts/draft-texts.de.js';
import { listTextsDe } from './lists/list-texts.de.js';
import { recordTextsDe } from './records/record-texts.de.js';
import { structureTextsDe } from './structures/structure-texts.de.js';
import { formTextsDe, kindTextsDe, objectTextsDe } from './texts/core-texts.de.js';
import type { Texts } from './texts/texts.js';
import { viewTextsDe } from './views/view-texts.de.js';

/** The built-in texts in German, to give as the `texts` of a context. */
export const german: Texts = {
  ...formTextsDe,
  ...kindTextsDe,
  ...objectTextsDe,
  ...recordTextsDe,
  ...mergeTextsDe,
  ...draftTextsDe,
  ...listTextsDe,
  ...criteriaTextsDe,
  ...choiceTextsDe,
  ...structureTextsDe,
  ...viewTextsDe,
};
