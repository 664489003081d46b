import type { Row } from '../members/field.js';
import { sameValue } from '../members/same.js';

/** One row that was edited, removed (it has no `value`) or added (it has no `base`). */
export interface RowChange {
  /** The row's place among the earlier rows. An added row goes before the one at this place. */
  readonly at: number;
  readonly base?: Row | undefined;
  readonly value?: Row | undefined;
}

/** How the rows of a list are told apart. */
export interface RowIdentity {
  /** Gives text that identifies a row, if it has a key. */
  keyOf(row: Row): string | undefined;
  /** Tells whether two rows are known to be versions of one row. */
  isSameRow(one: Row, other: Row): boolean;
}

/** Gives the changes that lead from some rows to others. A row that was not touched costs one comparison of references. */
export function rowChangesBetween(base: readonly Row[], rows: readonly Row[], identity: RowIdentity): RowChange[] {
  const changes: RowChange[] = [];
  let next = 0;
  const removeUpTo = (end: number): void => {
    for (; next < end; next++) changes.push({ at: next, base: base[next] });
  };
  for (const row of rows) {
    const expected = base[next];
    const isExpected =
      row === expected || (expected && (identity.isSameRow(expected, row) || sameValue(expected, row)));
    const place = isExpected ? next : expected ? placeOf(row, base, identity) : -1;
    if (place < next) {
      changes.push({ at: next, value: row });
      continue;
    }
    removeUpTo(place);
    if (!sameValue(base[place], row)) changes.push({ at: place, base: base[place], value: row });
    next++;
  }
  removeUpTo(base.length);
  return changes;
}

/**
 * Spells changes out as two whole lists, for a merge with the rows that are stored now. `count` is how many rows there
 * were before the changes. The rows that the changes do not mention are taken from the stored ones.
 */
export function rowsAround(
  changes: readonly RowChange[],
  count: number,
  stored: readonly Row[],
  identity: RowIdentity,
): Record<'before' | 'after', Row[]> {
  /** The changes that stand for a stored row, and those that go before one, by that row's place. */
  const replacing = new Map<number, RowChange>();
  const preceding = new Map<number, RowChange[]>();
  const isFree = (place: number): boolean => place >= 0 && !replacing.has(place);
  const find = ({ at, base, value }: RowChange): number => {
    const row = base ?? value;
    if (row && identity.keyOf(row) !== undefined) return placeOf(row, stored, identity);
    if (!base) return -1;
    const isTwin = (other: Row | undefined, place: number): boolean => isFree(place) && sameValue(other, base);
    const place = isTwin(stored[at], at) ? at : stored.findIndex(isTwin);
    // Someone else has changed or removed the row. If none is missing, it is taken to be the one in its place.
    return place < 0 && stored.length === count ? at : place;
  };
  // A row that was moved is both removed and added, and it is the removal that stands for the stored row.
  for (const change of changes.toSorted((one, other) => Number(!one.base) - Number(!other.base))) {
    const place = find(change);
    const neighbour = change.at >= count ? stored.length : Math.min(change.at, stored.length);
    if (isFree(place)) replacing.set(place, change);
    else if (!preceding.get(neighbour)?.push(change)) preceding.set(neighbour, [change]);
  }
  const all = stored
    .flatMap((row, at) => [...(preceding.get(at) ?? []), replacing.get(at) ?? { at, base: row, value: row }])
    .concat(preceding.get(stored.length) ?? []);
  const rowsOf = (side: 'base' | 'value'): Row[] => all.map((each) => each[side]).filter((row) => row !== undefined);
  return { before: rowsOf('base'), after: rowsOf('value') };
}

/** An array of rows never changes, so its index is made once. */
const indexes = /* @__PURE__ */ new WeakMap<readonly Row[], Map<unknown, number>>();

/** Finds a row among others by its key, or with no key by its reference. It gives -1 if the row is not there. */
export function placeOf(row: Row, rows: readonly Row[], { keyOf }: Pick<RowIdentity, 'keyOf'>): number {
  const index = indexes.get(rows) ?? new Map(rows.map((each, place) => [keyOf(each) ?? each, place]));
  indexes.set(rows, index);
  return index.get(keyOf(row) ?? row) ?? -1;
}
