import type { Operation } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import type { Child } from '../mapping/layout.js';
import { sentBack } from '../mapping/round-trip.js';
import { readField } from '../mapping/values.js';
import type { StoredRow } from './read-rows.js';

/** An item of a list that is being saved. */
export interface Item {
  readonly index: number;
  readonly value: unknown;
  /** The row that it replaces; undefined if it is new. */
  readonly stored: StoredRow | undefined;
  /** The position to write; undefined if the list has none, or the row keeps its own. */
  readonly position: number | undefined;
}

/** Matches the items of a list with one parent's stored rows, by key. An item with any other key is new. */
export function matchItems(
  child: Child,
  values: readonly unknown[],
  rows: readonly StoredRow[],
  operation: Operation | undefined,
): { items: Item[]; removed: StoredRow[] } {
  const { layout, parentColumns } = child;
  const keys = layout.keys.filter(({ column = '' }) => !parentColumns.includes(column));
  const identify = (key: readonly unknown[]): string =>
    JSON.stringify(key.map((part, at) => (keys[at]?.kind === 'guid' ? String(part).toLowerCase() : String(part))));

  const unclaimed = new Set(rows);
  const byKey = new Map<string, StoredRow>();
  for (const row of rows) {
    const key = keys.map((field) => readField(field, row[1][layout.fields.indexOf(field)], operation));
    const returned = identify(keys.map(({ schema }, at) => sentBack(schema, key[at], operation)));
    // A dialect may leave out a key of 0, so that the row comes back without one.
    if (!byKey.has(returned)) byKey.set(returned, row);
    byKey.set(identify(key), row);
  }
  const claims = values.map((value) => {
    const row = byKey.get(identify(keys.map(({ path }) => valueAt(value, path))));
    return row && unclaimed.delete(row) ? row : undefined;
  });

  // Stored positions may have gaps, which stay for as long as the list has the same rows in the same order.
  const isSameOrder = claims.length === rows.length && claims.every((row, at) => row === rows[at]);
  const first = rows[0]?.[3] === 1 ? 1 : 0;
  const items = claims.map((stored, index): Item => {
    const isPlaced = child.position === undefined || isSameOrder || stored?.[3] === first + index;
    return { index, value: values[index], stored, position: isPlaced ? undefined : first + index };
  });
  return { items, removed: [...unclaimed] };
}
