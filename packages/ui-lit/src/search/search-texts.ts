import { defineTexts } from '@mortise/data-objects';

/** The texts of the criteria editor, its chips, the search box and saved searches. */
export const searchTexts = /* @__PURE__ */ defineTexts({
  'search.label': 'Search criteria',
  'search.search': 'Search',
  'search.reset': 'Reset',
  'search.clear': 'Clear {label}',
  'search.add': 'Add criterion',
  'search.find': 'Find a criterion',
  'search.noCriterion': 'No criterion has that name.',
  'search.quick': 'Quick search',
  'searches.menu': 'Saved searches',
  'searches.none': 'You have no saved searches. Set the criteria and the sort order, and give them a name here.',
  'searches.name': 'Name for this search',
  'searches.save': 'Save',
  'searches.replace': 'Replace',
  'searches.saved': '“{name}” was saved.',
  'searches.removed': '“{name}” was removed.',
  'searches.unstored': 'The change to “{name}” could not be stored, so it lasts only until you leave this page.',
  'searches.undo': 'Undo',
  'searches.needsName': 'Give the search a name first.',
  'searches.invalid': 'Correct the criteria first.',
  'search.applied': 'Applied criteria',
  'search.clearAll': 'Clear all',
});
