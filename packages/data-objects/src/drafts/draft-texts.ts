import { defineTexts } from '../texts/texts.js';

/** The texts of drafts. */
export const draftTexts = /* @__PURE__ */ defineTexts({
  'draft.misfits': 'These parts of the draft no longer fit the form, and were left out: {fields}.',
  'draft.corrupt': 'A saved draft could not be read, and was dropped.',
  'draft.unavailable': 'Your changes cannot be kept as a draft on this device. Save before you leave.',
});
