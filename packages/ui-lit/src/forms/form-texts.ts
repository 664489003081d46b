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
  'form.confirmDelete.named': 'Delete “{name}”? That cannot be undone.',
  'form.discard': 'Discard changes',
  'form.confirmDiscard': 'Discard your unsaved changes?',
  'form.confirmDiscard.named': 'Discard your unsaved changes to “{name}”?',
  'form.confirmDiscard.accept': 'Discard',
  'form.confirmDiscard.decline': 'Keep editing',
  'form.confirmSaveAgain':
    'The last save may have gone through, so saving again could store this record twice. Save anyway?',
  'form.saving': 'Saving…',
  'form.waiting': 'Waiting for {label}…',
  'form.busy': 'Wait until the record has been read or saved.',
  'form.unchanged': 'You have no unsaved changes.',
  'form.readOnly': 'This record cannot be changed.',
  'form.notStored': 'This record has not been saved yet.',
  'form.info': 'Note',
  'form.warning': 'Warning',
  'form.error': 'Error',
  'form.critical': 'Critical error',
});
