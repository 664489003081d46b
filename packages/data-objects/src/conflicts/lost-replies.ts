// A save whose reply was lost may have been stored all the same. The next merge then meets the user's own values in the
// stored record, and must take them neither for someone else's changes nor for rows to add a second time.
import { isRecord, memberOf } from '@mortise/contracts/wire';
import { type Field, isListField, type ListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { mergeRow } from '../merging/merge-rows.js';
import { pairStoredCopies } from '../merging/stored-copies.js';
import { Property } from '../properties/property.js';
import { type FieldChange, isListChange } from './change-set.js';

/**
 * Gives the part of a change that was made after a save with a lost reply. `sent` is what that save sent for the field,
 * and it counts as stored only as far as the field's new baseline agrees with it.
 */
export function sinceSave(field: Field, change: FieldChange, sent: unknown): FieldChange {
  if (isListField(field))
    return isListChange(change) && Array.isArray(sent) ? rowsSinceSave(field, change, sent) : change;
  const isStored = field instanceof Property && field.equals(sent, field.baseline);
  return isStored ? { ...change, before: { value: sent } } : change;
}

function rowsSinceSave(list: ListField, change: FieldChange<readonly Row[]>, sent: readonly Row[]): FieldChange {
  const [base, stored] = [change.before.value, list.baseline];
  if (sameValue(sent, stored)) return { ...change, before: { value: stored } };
  const byKey = (rows: readonly Row[]): Map<unknown, Row> =>
    new Map(rows.map((row) => [list[internal.rowKey](row) ?? row, row]));
  const [baseRows, sentRows, storedRows] = [byKey(base), byKey(sent), byKey(stored)];
  const isNew = (row: Row): boolean => {
    const key = list[internal.rowKey](row);
    return key === undefined ? !base.some((old) => sameValue(old, row)) : !baseRows.has(key);
  };
  const added = [...pairStoredCopies(sent.filter(isNew), stored.filter(isNew))];

  const kept = [...baseRows].flatMap(([key, row]) => {
    if (key === row) return row;
    const [sentRow, storedRow] = [sentRows.get(key), storedRows.get(key)];
    if (!sentRow && !storedRow) return [];
    return sentRow && storedRow ? withStoredCells(row, sentRow, storedRow) : row;
  });
  // A new row takes what the server gave it, such as its key, and keeps what was edited in it since.
  const withServerValues = (rows: readonly Row[]): Row[] =>
    rows.map((row) => {
      const [copy, sentRow] = added.find(([, each]) => list[internal.isSameRow](each, row)) ?? [];
      return copy ? list[internal.asVersionOf](row, mergeRow(sentRow, row, copy, list) ?? row) : row;
    });
  return {
    before: { value: [...kept, ...added.map(([copy]) => copy)] },
    after: { value: withServerValues(change.after.value) },
    withEditor: change.withEditor && withServerValues(change.withEditor),
  };
}

/** Gives the base row with those of the sent cells that the server turns out to have stored. */
function withStoredCells(base: unknown, sent: Row, stored: Row): Row {
  const before = isRecord(base) ? base : undefined;
  const cells = Object.keys({ ...before, ...sent }).map((name) => {
    const [old, mine, theirs] = [before, sent, stored].map((row) => memberOf(row, name));
    if (isRecord(mine) && isRecord(theirs)) return [name, withStoredCells(old, mine, theirs)];
    return [name, sameValue(mine, theirs) ? theirs : old];
  });
  return Object.fromEntries(cells);
}
