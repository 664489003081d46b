import { defineTexts } from '@mortise/data-objects';

/** The texts that several elements use. */
export const sharedTexts = /* @__PURE__ */ defineTexts({
  'ui.loading': 'Loading…',
  'ui.retry': 'Try again',
  'ui.apply': 'Apply',
  'ui.cancel': 'Cancel',
  'ui.working': 'This is under way. Please wait.',
  'ui.unavailable': 'This is not possible at the moment.',
  'ui.remove': 'Remove {item}',
});
