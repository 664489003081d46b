import { defineTexts } from './texts.js';

/** The texts that every form needs. */
export const formTexts = /* @__PURE__ */ defineTexts({
  required: '{label} is required.',
  invalid: '{label} is not valid.',
  checkFailed: '{label} could not be checked. Try again.',
  maxLength: '{label} must have at most {max} characters.',
  minLength: '{label} must have at least {min} characters.',
  pattern: '{label} is not in the expected format.',
  number: '{label} is not a number.',
  integer: '{label} must be a whole number.',
  precision: '{label} has more digits than can be stored exactly.',
  scale: '{label} must have at most {scale} decimal places.',
  min: '{label} must be at least {min}.',
  max: '{label} must be at most {max}.',
  greaterThan: '{label} must be greater than {greaterThan}.',
  lessThan: '{label} must be less than {lessThan}.',
});
