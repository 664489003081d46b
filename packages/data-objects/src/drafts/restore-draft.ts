import type { Composite } from '../composites/composite.js';
import { type ChangeSet, changesOf, isListChange, isRealChange } from '../conflicts/change-set.js';
import { mergeChanges } from '../conflicts/merge-changes.js';
import { type Field, isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import { mergeRows } from '../merging/merge-rows.js';
import { type Cause, withCause } from '../reactive/graph.js';
import type { StoredDraft } from './draft-format.js';
import { changesFrom } from './draft-reader.js';

/** What the user must be told after a draft has been restored. */
export interface Restored {
  /** The paths that no longer fit the form, and were left out. */
  readonly misfits: readonly string[];
  /** The fields that the user can no longer edit, and that were left out. */
  readonly refused: readonly Field[];
  /** Read-only fields that a draft of version 1 has changed. It does not say whether the user or the application did. */
  readonly unchecked: readonly Field[];
}

/** Puts the edits of a draft into an object. `onMerge` is told of each set of changes just before it goes in. */
export function restoreDraft(
  object: Composite,
  draft: StoredDraft,
  cause: Cause,
  onMerge: (changes: ChangeSet) => void,
): Restored {
  const { changes, locked, misfits } = changesFrom(object, draft.changes);
  const newer = changesOf(object);
  for (const field of newer.keys()) if (!isListField(field)) changes.delete(field);
  const edited = [...changes].flatMap(([field, change]) => (isRealChange(field, change) ? field : []));
  const isRefused = (field: Field): boolean => !field.editable && !locked.has(field) && draft.version > 1;

  // One restored value may unlock the field of another, so what is refused gets another try after each round.
  for (;;) {
    const refused = edited.filter((field) => changes.has(field) && isRefused(field));
    const waiting = new Set(refused.map((field) => changes.get(field)?.pick ?? field));
    const ready = new Map([...changes].filter(([field, { pick }]) => !waiting.has(pick ?? field)));
    if (ready.size === 0) {
      const unchecked = draft.version > 1 ? [] : edited.filter((field) => field.visible && !field.editable);
      return { misfits: [...misfits], refused: edited.filter((field) => changes.has(field)), unchecked };
    }
    for (const field of ready.keys()) changes.delete(field);
    onMerge(ready);
    withCause(cause, () => {
      mergeChanges(ready);
      for (const [list, change] of newer) {
        // Rows that were edited before the offer was answered go on top of the draft's.
        if (!ready.has(list) || !isListField(list) || !isListChange(change)) continue;
        list[internal.restore](mergeRows(list.baseline, change.after.value, list.toJSON(), list).rows);
      }
    });
  }
}
