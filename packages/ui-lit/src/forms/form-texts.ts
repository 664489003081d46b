import { defineTexts } from '@mortise/data-objects';

/** The texts of forms, their summaries and their buttons. */
export const formTexts = /* @__PURE__ */ defineTexts({
  'form.problems': ({ count }) => (count === 1 ? 'There is a problem' : `There are ${count} problems`),
  'form.row': 'row {number}',
  'form.dismiss': 'Dismiss',
  'form.hasErrors': 'has errors',
  'form.add': 'Add {label}',
  'form.notLoaded': 'This part of the form could not be loaded. Save your changes, then reload the page.',
  'form.saved': 'Saved',
  'form.confirmDelete': 'Delete this record? That cannot be undone.',
  'form.info': 'Note',
  'form.warning': 'Warning',
  'form.error': 'Error',
  'form.critical': 'Critical error',
});
