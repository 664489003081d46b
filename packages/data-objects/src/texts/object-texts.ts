import { defineTexts } from './texts.js';

/** The texts of reading, saving and deleting. */
export const objectTexts = /* @__PURE__ */ defineTexts({
  save: 'Save',
  delete: 'Delete',
  conflicts: 'Your changes clash with someone else’s. Choose what to keep, then save again.',
});
