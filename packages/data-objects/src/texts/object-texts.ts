import { defineTexts } from './texts.js';

/** The texts of reading, saving and deleting. */
export const objectTexts = /* @__PURE__ */ defineTexts({
  save: 'Save',
  delete: 'Delete',
  conflicts: 'Someone else changed what you changed. Choose what to keep, then save again.',
});
