import { defineTexts } from '@mortise/data-objects';

/** The texts of conflicts, drafts and undo. */
export const editTexts = /* @__PURE__ */ defineTexts({
  'conflicts.heading': 'Choose what to keep',
  'conflicts.base': 'Before: {text}',
  'conflicts.mine': 'Keep yours',
  'conflicts.theirs': 'Keep theirs',
  'conflicts.allMine': 'Keep all yours',
  'conflicts.allTheirs': 'Keep all theirs',
  'conflicts.empty': 'Empty',
  'draft.offer': 'You have unsaved changes from {time}.',
  'draft.restore': 'Restore',
  'draft.discard': 'Discard',
  'draft.locked': 'This record cannot be changed now. The draft is kept.',
  'history.undo.none': 'There is nothing to undo.',
  'history.redo.none': 'There is nothing to redo.',
  'history.undo': 'Undo',
  'history.redo': 'Redo',
});
