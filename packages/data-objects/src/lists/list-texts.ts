import { defineTexts } from '../texts/texts.js';

/** The texts of lists. */
export const listTexts = /* @__PURE__ */ defineTexts({
  'list.capped': 'Only the first {count} of {total} results are shown. Narrow the search to see the rest.',
  'list.partial': 'Only the first {count} results are shown. Narrow the search to see the rest.',
  'list.unsaved': 'Save or discard the changes to these rows first.',
  'list.unsortable': 'This list cannot be sorted by {column}.',
  'list.unsorted': 'The server did not sort the rows by {column}.',
});
