import { defineTexts } from '../texts/texts.js';

/** The texts of choice properties. */
export const choiceTexts = /* @__PURE__ */ defineTexts({
  'choice.unknown': '{label} must be one of the choices.',
  'choice.inactive': '{label} can no longer be {text}.',
});

/** The problem of an id or a text that names no item. */
export const unknownItem = /* @__PURE__ */ choiceTexts.problem('choice.unknown');
