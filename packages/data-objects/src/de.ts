import { choiceTextsDe } from './choices/choice-texts.de.js';
import { criteriaTextsDe } from './criteria/criteria-texts.de.js';
import { draftTextsDe, mergeTextsDe } from './conflicts/edit-texts.de.js';
import { listTextsDe } from './lists/list-texts.de.js';
import { formTextsDe, kindTextsDe, objectTextsDe } from './texts/core-texts.de.js';
import type { Texts } from './texts/texts.js';
import { viewTextsDe } from './views/view-texts.de.js';

/** The built-in texts in German, to give as the `texts` of a context. */
export const german: Texts = {
  ...formTextsDe,
  ...kindTextsDe,
  ...objectTextsDe,
  ...mergeTextsDe,
  ...draftTextsDe,
  ...listTextsDe,
  ...criteriaTextsDe,
  ...choiceTextsDe,
  ...viewTextsDe,
};
