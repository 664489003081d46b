import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { ListField, Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { pairStoredCopies } from './stored-copies.js';

/** A cell that both sides changed or, with no steps, a row that one removed and the other changed. */
export interface RowClash {
  readonly key: string;
  /** The merged row, unless I removed it. */
  readonly row: Row | undefined;
  /** The names that lead from the row to the cell. */
  readonly steps: readonly string[];
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

type CellClash = Omit<RowClash, 'key' | 'row'>;

export interface MergedRows {
  /** Where the two sides clash, it has my side. */
  readonly rows: readonly Row[];
  readonly clashes: readonly RowClash[];
  /** Both sides changed rows that have no key, so which row is which is a guess. */
  readonly uncertain: boolean;
}

/** What merging needs to know about the rows of a list. */
export type RowShape = Pick<ListField, typeof internal.rowKey | typeof internal.isCellAt>;

/** Merges three versions of a list, row by row and then cell by cell. */
export function mergeRows(
  base: readonly Row[],
  mine: readonly Row[],
  theirs: readonly Row[],
  shape: RowShape,
): MergedRows {
  const baseRows = new Map<string, Row>();
  for (const row of base) baseRows.set(freeKey(baseRows, shape[internal.rowKey](row), 'base'), row);
  const my = identify(mine, baseRows, shape, 'mine');
  const their = identify(theirs, baseRows, shape, 'theirs');
  const clashes: RowClash[] = [];
  const merged = new Map<string, Row>();

  for (const key of new Set([...my.rows.keys(), ...their.rows.keys()])) {
    const found: CellClash[] = [];
    const row = mergeValue(baseRows.get(key), my.rows.get(key), their.rows.get(key), shape, found) as Row | undefined;
    clashes.push(...found.map((clash) => ({ ...clash, key, row })));
    if (row) merged.set(key, row);
  }

  const kept = [...my.rows.keys()].filter((key) => baseRows.has(key));
  const isReordered = !sameValue(
    kept,
    [...baseRows.keys()].filter((key) => my.rows.has(key)),
  );
  const order = isReordered ? interleave(my.rows, their.rows) : interleave(their.rows, my.rows);
  return {
    rows: order.map((key) => merged.get(key)).filter((row) => row !== undefined),
    clashes,
    uncertain: my.guessed && their.guessed,
  };
}

/** Merges three versions of a row, or of a part of one. Where they clash it gives mine, and adds to `clashes`. */
export function mergeValue(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  shape: RowShape,
  clashes: CellClash[] = [],
  steps: readonly string[] = [],
): unknown {
  if (sameValue(base, mine) || sameValue(mine, theirs)) return theirs;
  if (sameValue(base, theirs)) return mine;
  if (!isRecord(mine) || !isRecord(theirs) || shape[internal.isCellAt](steps)) {
    clashes.push({ steps, base: base ?? null, mine: mine ?? null, theirs: theirs ?? null });
    return mine;
  }
  const before = isRecord(base) ? base : undefined;
  const members = Object.keys({ ...theirs, ...mine }).map((name) => [
    name,
    mergeValue(memberOf(before, name), memberOf(mine, name), memberOf(theirs, name), shape, clashes, [...steps, name]),
  ]);
  return Object.fromEntries(members.filter(([, value]) => value !== undefined));
}

/** Stand-in keys start with a character that no real one does. */
const STAND_IN = '\0';

/** A row with no key, or with that of an earlier row, gets a stand-in. */
function freeKey(taken: ReadonlyMap<string, Row>, key: string | undefined, side: string): string {
  return key === undefined || taken.has(key) ? `${STAND_IN}${side}${taken.size}` : key;
}

/**
 * Keys the rows of one side. A base row that had no key is found by its content, also where a save has since given it
 * a key, or failing that by its place among the rows that are left.
 */
function identify(
  side: readonly Row[],
  base: ReadonlyMap<string, Row>,
  shape: RowShape,
  name: string,
): { rows: Map<string, Row>; guessed: boolean } {
  const unclaimed = [...base.keys()].filter((key) => key.startsWith(STAND_IN));
  const claimed = new Set<string>();
  const found = side.map((row) => {
    const key = shape[internal.rowKey](row);
    if (key !== undefined && base.has(key) && !claimed.has(key)) {
      claimed.add(key);
      return key;
    }
    const place = unclaimed.findIndex((standIn) => sameValue(base.get(standIn), row));
    return place < 0 ? undefined : unclaimed.splice(place, 1)[0];
  });
  const standIns = new Map(unclaimed.map((standIn) => [base.get(standIn) as Row, standIn]));
  const newlyKeyed = side.filter(
    (row, index) => found[index] === undefined && shape[internal.rowKey](row) !== undefined,
  );
  for (const [echo, row] of pairStoredCopies([...standIns.keys()], newlyKeyed)) {
    found[side.indexOf(echo)] = unclaimed.splice(unclaimed.indexOf(standIns.get(row) as string), 1)[0];
  }
  const guessed = unclaimed.length > 0;
  const rows = new Map<string, Row>();
  side.forEach((row, index) => {
    const key = shape[internal.rowKey](row);
    const own = key !== undefined && claimed.has(key) ? undefined : key;
    rows.set(found[index] ?? unclaimed.shift() ?? freeKey(rows, own, name), row);
  });
  return { rows, guessed };
}

/** Gives the keys of both in the order of the first. Each that only the second has goes before its next neighbour. */
function interleave(first: ReadonlyMap<string, Row>, second: ReadonlyMap<string, Row>): string[] {
  const before = new Map<string, string[]>();
  let waiting: string[] = [];
  for (const key of second.keys()) {
    if (!first.has(key)) waiting.push(key);
    else {
      before.set(key, waiting);
      waiting = [];
    }
  }
  return [...[...first.keys()].flatMap((key) => [...(before.get(key) ?? []), key]), ...waiting];
}
