// Turns the entries of a draft back into changes of today's form, whose model may differ from the one that wrote them.
import { isRecord } from '@mortise/contracts/wire';
import type { Composite } from '../composites/composite.js';
import { type ChangeSet, type FieldChange, isFieldOf } from '../conflicts/change-set.js';
import { type Field, isListField, type ListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { mergeRow, mergeRows } from '../merging/merge-rows.js';
import { rowsAround } from '../merging/row-changes.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import type { DraftEntry } from './draft-format.js';
import { identityOf, isSensitive, storableRow } from './storable.js';

/** The result of {@link changesFrom}. */
export interface DraftChanges {
  readonly changes: ChangeSet;
  /** The fields that the user could not edit when the draft was written. */
  readonly locked: ReadonlySet<Field>;
  /** The paths that the object no longer has, or that now hold another kind of value. */
  readonly misfits: ReadonlySet<string>;
}

/** Finds the field of each entry, and converts its values. */
export function changesFrom(object: Composite, entries: readonly DraftEntry[]): DraftChanges {
  const [changes, locked, misfits]: [ChangeSet, Set<Field>, Set<string>] = [new Map(), new Set(), new Set()];
  for (const entry of entries) {
    const field = object.memberAt(entry.path);
    const fits = isFieldOf(field, object) && !isSensitive(field);
    const change = fits && (isListField(field) ? listChange(field, entry, misfits) : propertyChange(field, entry));
    if (!change) {
      misfits.add(entry.path);
      continue;
    }
    changes.set(field, {
      ...change,
      pick: entry.pick && !isListField(field) ? object.memberAt(entry.pick) : undefined,
    });
    if (entry.locked) locked.add(field);
  }
  return { changes, locked, misfits };
}

function propertyChange(field: Field, { base, value, text, rows }: DraftEntry): FieldChange | undefined {
  if (rows || !(field instanceof Property)) return undefined;
  const [before, after] = [base, value].map((side) => field[internal.convert](side));
  if (after instanceof Unparsed) return undefined;
  return { before: { value: before instanceof Unparsed ? null : before }, after: { value: after, text } };
}

/** Rows get back the cells that a draft leaves out, so that their absence is not taken for an edit. */
function listChange(list: ListField, entry: DraftEntry, misfits: Set<string>): FieldChange | undefined {
  const sides = wholeLists(list, entry);
  if (!sides) return undefined;
  const before = sides.before.map((row) => storableRow(list, row));
  const after = sides.after.map((row) => storableRow(list, row, misfits, entry.path));
  const stored = new Map(list.baseline.map((row, index) => [list[internal.rowKey](row) ?? index, row]));
  const whole = before.map((row, index) => {
    const twin = stored.get(list[internal.rowKey](row) ?? index);
    return (twin && mergeRow(storableRow(list, twin), row, twin, list)) ?? row;
  });
  return { before: { value: whole }, after: { value: mergeRows(before, after, whole, list).rows } };
}

/** All rows before and after the edits. Version 1 stored them so, and version 2 stores only those that changed. */
function wholeLists(list: ListField, entry: DraftEntry): Record<'before' | 'after', readonly Row[]> | undefined {
  const { base, value, rows, count = 0 } = entry;
  if (!rows) return isRows(base) && isRows(value) ? { before: base, after: value } : undefined;
  const stored = list.baseline.map((row) => storableRow(list, row));
  const known = rows.map((change) => ({ ...change, base: change.base && storableRow(list, change.base) }));
  return rowsAround(known, count, stored, identityOf(list));
}

function isRows(value: unknown): value is readonly Row[] {
  return Array.isArray(value) && value.every(isRecord);
}
