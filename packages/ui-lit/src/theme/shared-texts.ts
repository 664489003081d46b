import { defineTexts } from '@mortise/data-objects';

/** The texts that several elements use. */
export const sharedTexts = /* @__PURE__ */ defineTexts({
  'ui.loading': 'Loading…',
  'ui.retry': 'Try again',
  'ui.apply': 'Apply',
  'ui.cancel': 'Cancel',
  'ui.remove': 'Remove {item}',
});
