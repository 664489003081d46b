import { defineTexts } from '@mortise/data-objects';

/** The texts of fields and their controls. */
export const fieldTexts = /* @__PURE__ */ defineTexts({
  'field.checking': 'Checking…',
  'field.notSet': 'Not set',
  'field.select': 'Select…',
  'field.search': 'Type to search…',
  'field.clear': 'Clear',
  'field.loadFailed': 'The choices could not be loaded.',
  'field.noChoices': 'Nothing to choose from',
  'field.noMatches': 'No matches',
  'field.moreMatches': 'Keep typing to see more',
  'field.showPassword': 'Show password',
  'field.available': 'Available',
  'field.chosen': 'Chosen',
  'field.addSelected': 'Add selected',
  'field.addAll': 'Add all',
  'field.removeSelected': 'Remove selected',
  'field.removeAll': 'Remove all',
});
