import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { Field, ListField, Row } from '../members/field.js';
import { isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { mergeValue } from '../merging/merge-rows.js';
import { pairStoredCopies } from '../merging/stored-copies.js';
import { Property } from '../properties/property.js';
import type { FieldChange } from './change-set.js';

/**
 * Moves the start of an edit up to an unconfirmed save, as far as the field's new baseline bears that save out. What
 * the user has stored is then not taken for someone else's change, and what they did afterwards counts as an edit.
 */
export function sinceSave(field: Field, change: FieldChange, sent: unknown): FieldChange {
  if (isListField(field)) return rowsSinceSave(field, change, sent as readonly Row[]);
  return field instanceof Property && field.equals(sent, field.baseline)
    ? { ...change, before: { value: sent } }
    : change;
}

function rowsSinceSave(list: ListField, change: FieldChange, sent: readonly Row[]): FieldChange {
  const [base, stored] = [change.before.value as readonly Row[], list.baseline];
  if (sameValue(sent, stored)) return { ...change, before: { value: stored } };
  const byKey = (rows: readonly Row[]): Map<unknown, Row> =>
    new Map(rows.map((row) => [list[internal.rowKey](row) ?? row, row]));
  const [baseRows, sentRows, storedRows] = [byKey(base), byKey(sent), byKey(stored)];
  const isNew = (row: Row): boolean =>
    list[internal.rowKey](row) === undefined
      ? !base.some((old) => sameValue(old, row))
      : !baseRows.has(list[internal.rowKey](row));
  const added = pairStoredCopies(sent.filter(isNew), stored.filter(isNew));

  const kept = [...baseRows].flatMap(([key, row]) => {
    if (key === row) return row;
    const [sentRow, storedRow] = [sentRows.get(key), storedRows.get(key)];
    return sentRow || storedRow ? (confirmed(row, sentRow, storedRow) as Row) : [];
  });
  // A new row takes what the server gave it, such as its key, and keeps what was edited in it since.
  const withEchoes = (rows: readonly Row[]): Row[] =>
    rows.map((row) => {
      const pair = [...added].find(([, sentRow]) => list[internal.isSameRow](sentRow, row));
      return pair ? list[internal.asVersionOf](row, mergeValue(pair[1], row, pair[0], list) as Row) : row;
    });
  return {
    before: { value: [...kept, ...added.keys()] },
    after: { value: withEchoes(change.after.value as readonly Row[]) },
    withEditor: change.withEditor && withEchoes(change.withEditor),
  };
}

/** Gives the base with each member that was sent and is stored. */
function confirmed(base: unknown, sent: unknown, stored: unknown): unknown {
  if (!isRecord(sent) || !isRecord(stored)) return sameValue(sent, stored) ? stored : base;
  const before = isRecord(base) ? base : undefined;
  const members = Object.keys({ ...before, ...sent }).map((name) => [
    name,
    confirmed(memberOf(before, name), memberOf(sent, name), memberOf(stored, name)),
  ]);
  return Object.fromEntries(members);
}
