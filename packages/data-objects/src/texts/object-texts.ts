import { defineTexts } from './texts.js';

/** The texts of reading, saving and deleting. */
export const objectTexts = /* @__PURE__ */ defineTexts({
  save: 'Save',
  delete: 'Delete',
  network: 'The server cannot be reached. Check your connection.',
  timeout: 'The server took too long. Try again.',
  unavailable: 'The server could not answer ({status}). Try again.',
  'invalid-reply': 'The server’s answer cannot be read.',
  conflicts: 'Your changes clash with someone else’s. Choose what to keep, then save again.',
});
