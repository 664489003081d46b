import { defineTexts } from '../texts/texts.js';

/** The texts of drafts. */
export const draftTexts = /* @__PURE__ */ defineTexts({
  'draft.misfits': 'These parts of the draft no longer fit the form, and were left out: {fields}.',
  'draft.refused': 'These parts of the draft can no longer be edited, and were left out: {fields}.',
  'draft.unchecked': 'The draft also changed {fields}, which you cannot edit here. Check that before you save.',
  'draft.readOnly': 'The draft was not restored, because this record cannot be changed now.',
  'draft.corrupt': 'A saved draft could not be read, and was dropped.',
  'draft.unavailable': 'Your changes cannot be kept as a draft on this device. Save before you leave.',
});
