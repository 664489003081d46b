import { defineTexts } from '@mortise/data-objects';

/** The texts of the criteria editor and its chips. */
export const searchTexts = /* @__PURE__ */ defineTexts({
  'search.label': 'Search criteria',
  'search.search': 'Search',
  'search.reset': 'Reset',
  'search.clear': 'Clear {label}',
  'search.add': 'Add criterion',
  'search.applied': 'Applied criteria',
  'search.clearAll': 'Clear all',
});
