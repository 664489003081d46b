import type { ListField, Row } from '../members/field.js';
import { isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { type MergedRows, mergeRows } from '../merging/merge-rows.js';
import { Property } from '../properties/property.js';
import { restoreCause, withCause } from '../reactive/graph.js';
import { type ChangeSet, type FieldChange, put } from './change-set.js';
import { fieldClash, rowClash } from './clashes.js';
import { conflictsOf, openConflicts } from './open-conflicts.js';

/**
 * Puts edits on top of a baseline that may have moved on since they were made, and opens a conflict wherever it moved
 * under them. Where they clash, the field holds the edit.
 */
export function mergeChanges(edits: ChangeSet): void {
  withCause(restoreCause(), () => {
    for (const [field, change] of edits) {
      if (field instanceof Property) mergeProperty(field, change);
      else if (isListField(field)) mergeList(field, change);
    }
  });
}

function mergeProperty(property: Property, { before, after: mine }: FieldChange): void {
  const [base, theirs] = [before.value, property.baseline];
  // Text that is being typed is left alone.
  if (property.unparsedText !== mine.text || !property.equals(property.value, mine.value)) put(property, mine);
  if (property.equals(theirs, base) || (mine.text === undefined && property.equals(theirs, mine.value))) return;

  const [conflict] = openConflicts(property, [fieldClash(property, base, mine)]);
  // Who edits the field again has seen the conflict, and made a choice.
  const subscription = property.changes$.subscribe(({ what, origin }) => {
    if (what === 'value' && origin === 'edit') conflict?.resolve('mine');
    if (conflictsOf(property)[0] !== conflict) subscription.unsubscribe();
  });
}

function mergeList(list: ListField, { before, after, withEditor }: FieldChange): void {
  const [base, theirs] = [before.value as readonly Row[], list.baseline];
  const merge = (mine: readonly Row[]): MergedRows => {
    if (sameValue(base, theirs) || sameValue(mine, theirs)) return { rows: mine, clashes: [], uncertain: false };
    const merged = mergeRows(base, mine, theirs, list);
    return merged.uncertain ? { rows: mine, clashes: [], uncertain: true } : merged;
  };
  const clashCount = ({ clashes, uncertain }: MergedRows): number => (uncertain ? Infinity : clashes.length);
  const committed = merge(after.value as readonly Row[]);
  const typed = withEditor ? merge(withEditor) : committed;
  // What is typed in an open editor stays out of the rows, unless it clashes: then it is one side of a conflict.
  const { rows, clashes, uncertain } = clashCount(typed) > clashCount(committed) ? typed : committed;
  list[internal.restore](rows);
  const found = uncertain ? [fieldClash(list, base, { value: rows })] : clashes.map((clash) => rowClash(list, clash));
  openConflicts(
    list,
    found.filter((clash) => clash !== undefined),
  );
}
