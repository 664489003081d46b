// A three-way merge of plain rows. `base` is what both sides started from, `mine` has the user's edits, and `theirs` is
// what someone else has stored meanwhile. A change that only one side made is kept. Where both changed the same thing
// in different ways there is a conflict, and the result holds my side.
import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { ListField, Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { pairStoredCopies } from './stored-copies.js';

/** A part of a row that both sides changed. */
interface PartConflict {
  /** The names that lead from the row to the cell. There are none if one side removed the row. */
  readonly steps: readonly string[];
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** A cell that both sides changed, or a row that one removed and the other changed. */
export interface RowConflict extends PartConflict {
  /** Identifies the row within this merge. It is the row's own key, if it has one. */
  readonly key: string;
  /** The merged row, unless I removed it. */
  readonly row: Row | undefined;
}

/** The result of {@link mergeRows}. */
export interface MergedRows {
  readonly rows: readonly Row[];
  readonly conflicts: readonly RowConflict[];
  /** Both sides changed rows that have no key, so which row is which is a guess. */
  readonly uncertain: boolean;
}

/** What merging needs to know about the rows of a list. */
export interface RowShape extends Pick<ListField, typeof internal.rowKey | typeof internal.isCellAt> {
  /** Tells whether a structure within a row must be taken whole from one side, given how I changed it. */
  isWholeAt?(steps: readonly string[], base: Row | undefined, mine: Row): boolean;
}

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
  const conflicts: RowConflict[] = [];
  const merged = new Map<string, Row>();

  for (const key of new Set([...my.rows.keys(), ...their.rows.keys()])) {
    const found: PartConflict[] = [];
    const row = mergeRow(baseRows.get(key), my.rows.get(key), their.rows.get(key), shape, found);
    for (const conflict of found) conflicts.push({ ...conflict, key, row });
    if (row) merged.set(key, row);
  }

  // Their order of rows is kept, unless I have put the rows in another.
  const myOrder = [...my.rows.keys()].filter((key) => baseRows.has(key));
  const baseOrder = [...baseRows.keys()].filter((key) => my.rows.has(key));
  const order = sameValue(myOrder, baseOrder) ? interleave(their.rows, my.rows) : interleave(my.rows, their.rows);
  return {
    rows: order.map((key) => merged.get(key)).filter((row) => row !== undefined),
    conflicts,
    uncertain: my.guessed && their.guessed,
  };
}

/** Merges three versions of a row, and adds what both changed to `conflicts`. A side that lacks the row is undefined. */
export function mergeRow(
  base: Row | undefined,
  mine: Row | undefined,
  theirs: Row | undefined,
  shape: RowShape,
  conflicts: PartConflict[] = [],
): Row | undefined {
  const merge = (base: unknown, mine: unknown, theirs: unknown, steps: readonly string[]): unknown => {
    if (sameValue(base, mine) || sameValue(mine, theirs)) return theirs;
    if (sameValue(base, theirs)) return mine;
    const before = isRecord(base) ? base : undefined;
    if (
      !isRecord(mine) ||
      !isRecord(theirs) ||
      shape[internal.isCellAt](steps) ||
      shape.isWholeAt?.(steps, before, mine)
    ) {
      conflicts.push({ steps, base: base ?? null, mine: mine ?? null, theirs: theirs ?? null });
      return mine;
    }
    const members = Object.keys({ ...theirs, ...mine }).map((name) => [
      name,
      merge(memberOf(before, name), memberOf(mine, name), memberOf(theirs, name), [...steps, name]),
    ]);
    return Object.fromEntries(members.filter(([, value]) => value !== undefined));
  };
  return merge(base, mine, theirs, []) as Row | undefined;
}

/** A row with no key gets a made-up one for the merge. Those start with a character that no real key does. */
const MADE_UP = '\0';

/** Gives a row's key, or makes one up if it has none or an earlier row has taken it. */
function freeKey(taken: ReadonlyMap<string, Row>, key: string | undefined, side: string): string {
  return key === undefined || taken.has(key) ? `${MADE_UP}${side}${taken.size}` : key;
}

/**
 * Gives each row of one side the key of the base row that it is a version of, or else a key of its own. A base row that
 * had no key is recognised by its values, even if a save has since given it a key. If that fails, the base rows that are
 * left are paired off in order with the rows that are left, and `guessed` is true.
 */
function identify(
  side: readonly Row[],
  base: ReadonlyMap<string, Row>,
  shape: RowShape,
  name: string,
): { rows: Map<string, Row>; guessed: boolean } {
  const keyless = new Map([...base].filter(([key]) => key.startsWith(MADE_UP)));
  const claimed = new Set<string>();
  const claimKeyless = (isTwin: (row: Row) => boolean): string | undefined => {
    for (const [key, row] of keyless) if (isTwin(row) && keyless.delete(key)) return key;
    return undefined;
  };
  const keys = side.map((row) => shape[internal.rowKey](row));
  const found = side.map((row, index) => {
    const key = keys[index];
    if (key === undefined || !base.has(key) || claimed.has(key)) return claimKeyless((other) => sameValue(other, row));
    claimed.add(key);
    return key;
  });
  const newlyKeyed = side.filter((_, index) => found[index] === undefined && keys[index] !== undefined);
  for (const [copy, sent] of pairStoredCopies([...keyless.values()], newlyKeyed)) {
    found[side.indexOf(copy)] = claimKeyless((row) => row === sent);
  }
  const guessed = keyless.size > 0;
  const rows = new Map<string, Row>();
  side.forEach((row, index) => {
    const key = keys[index];
    const own = key !== undefined && claimed.has(key) ? undefined : key;
    rows.set(found[index] ?? claimKeyless(() => true) ?? freeKey(rows, own, name), row);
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
