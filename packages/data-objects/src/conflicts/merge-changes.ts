import { memberOf } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import { type Field, isListField, type ListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { notePick } from '../members/picks.js';
import { sameValue } from '../members/same.js';
import { type MergedRows, mergeRows, type RowShape } from '../merging/merge-rows.js';
import { Property } from '../properties/property.js';
import { restoreCause, withCause } from '../reactive/graph.js';
import { choiceFor } from '../records/mapping/parts.js';
import { type ChangeSet, type Content, contentOf, type FieldChange, isListChange, put } from './change-set.js';
import type { FoundConflict } from './conflict.js';
import { conflictsOf, openConflicts } from './open-conflicts.js';
import { rowConflict } from './row-conflicts.js';
import { fieldConflict, pickConflict } from './value-conflicts.js';

/**
 * Puts edits back on top of a baseline that may have changed since they were made. Where the baseline changed under an
 * edit, the field holds the edit and a conflict opens.
 */
export function mergeChanges(edits: ChangeSet): void {
  const picks = new Map<DataMember, ChangeSet>();
  for (const [field, change] of edits) {
    if (change.pick) picks.set(change.pick, (picks.get(change.pick) ?? new Map()).set(field, change));
  }
  withCause(restoreCause(), () => {
    for (const [field, change] of edits) {
      const picked = change.pick && picks.get(change.pick);
      if (picked && picks.delete(change.pick)) mergePick(change.pick, picked);
      else if (isListField(field) && isListChange(change)) mergeList(field, change);
      else if (!change.pick) mergeProperty(field, change);
    }
  });
}

function isSame(field: Field, one: Content, other: Content): boolean {
  const isSameValue =
    field instanceof Property ? field.equals(one.value, other.value) : sameValue(one.value, other.value);
  return isSameValue && one.text === other.text;
}

function isStored(field: Field, content: Content): boolean {
  return isSame(field, { value: field.baseline }, content);
}

/** A field that holds the edit already is left alone, since the user may be typing in it. */
function putMine(field: Field, { after }: FieldChange): void {
  if (!isSame(field, contentOf(field), after)) put(field, after);
}

function mergeProperty(field: Field, change: FieldChange): void {
  putMine(field, change);
  if (!isStored(field, change.before) && !isStored(field, change.after)) {
    openUntilEdited(field, [field], fieldConflict(field, change));
  }
}

/** The child ends up with all of the user's values or with all of the stored ones, and never with some of each. */
function mergePick(child: DataMember, changes: ChangeSet): void {
  const all = [...changes];
  // In a copy of another record only the id is chosen. The rest may change whenever that record does.
  const reference = all.filter(
    ([field, { before, after }]) => field === choiceFor(child) && !isSame(field, before, after),
  );
  const deciding = reference.length > 0 ? reference : all;
  const isAgreed = deciding.every(
    ([field, { before, after }]) => isSame(field, before, after) || isStored(field, after),
  );
  for (const [field, change] of all)
    putMine(field, isAgreed ? { ...change, after: { value: field.baseline } } : change);
  if (isAgreed) return;
  notePick(child);
  if (deciding.some(([field, { before }]) => !isStored(field, before))) {
    openUntilEdited(child, [...changes.keys()], pickConflict(child, changes));
  }
}

/** A user who edits the value again has seen the conflict, and has chosen their own side. */
function openUntilEdited(member: DataMember, fields: readonly Field[], found: FoundConflict): void {
  const [conflict] = openConflicts(member, [found]);
  for (const field of fields.filter((each) => each instanceof Property)) {
    const subscription = field.changes$.subscribe(({ what, origin }) => {
      if (what === 'value' && origin === 'edit') conflict?.resolve('mine');
      if (conflictsOf(member)[0] !== conflict) subscription.unsubscribe();
    });
  }
}

function mergeList(list: ListField, { before, after, withEditor }: FieldChange<readonly Row[]>): void {
  const [base, theirs] = [before.value, list.baseline];
  const merge = (mine: readonly Row[]): MergedRows => {
    if (sameValue(base, theirs) || sameValue(mine, theirs)) return { rows: mine, conflicts: [], uncertain: false };
    const merged = mergeRows(base, mine, theirs, shapeOf(list));
    return merged.uncertain ? { rows: mine, conflicts: [], uncertain: true } : merged;
  };
  const count = ({ conflicts, uncertain }: MergedRows): number => (uncertain ? Infinity : conflicts.length);
  const committed = merge(after.value);
  const typed = withEditor ? merge(withEditor) : committed;
  // What is typed in an open editor stays out of the rows, unless it is one side of a conflict.
  const { rows, conflicts, uncertain } = count(typed) > count(committed) ? typed : committed;
  list[internal.restore](rows);
  const found = uncertain
    ? [fieldConflict(list, { before, after: { value: rows } })]
    : conflicts.flatMap((conflict) => rowConflict(list, conflict) ?? []);
  openConflicts(list, found);
}

/** A plain row does not show which cells one edit set. So a structure with several changed cells counts as a pick. */
function shapeOf(list: ListField): RowShape {
  return {
    [internal.rowKey]: (row) => list[internal.rowKey](row),
    [internal.isCellAt]: (steps) => list[internal.isCellAt](steps),
    isWholeAt: (steps, base, mine) =>
      steps.length > 0 && Object.keys(mine).filter((name) => !sameValue(memberOf(base, name), mine[name])).length > 1,
  };
}
