import { isRecord, memberOf } from '@mortise/contracts/wire';
import { sameValue } from '../tree/same.js';

export type Row = Readonly<Record<string, unknown>>;

/** A cell that both sides changed or, with no steps, a row that one removed and the other changed. */
export interface RowClash {
  readonly key: string;
  /** The names that lead from the row to the cell. */
  readonly steps: readonly string[];
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

export interface MergedRows {
  /** Where the two sides clash, it has my side. */
  readonly rows: Row[];
  readonly clashes: readonly RowClash[];
  /** Both sides changed rows that have no key, so which row is which is a guess. */
  readonly uncertain: boolean;
}

type KeyOf = (row: Row) => string | undefined;

/** Merges three versions of a list, row by row and then cell by cell. */
export function mergeRows(
  base: readonly Row[],
  mine: readonly Row[],
  theirs: readonly Row[],
  keyOf: KeyOf,
): MergedRows {
  const baseRows = new Map<string, Row>();
  for (const row of base) baseRows.set(freeKey(baseRows, keyOf(row), 'base'), row);
  const my = identify(mine, baseRows, keyOf, 'mine');
  const their = identify(theirs, baseRows, keyOf, 'theirs');
  const clashes: RowClash[] = [];
  const merged = new Map<string, Row>();

  for (const key of new Set([...my.rows.keys(), ...their.rows.keys()])) {
    const clash = (steps: readonly string[], base: unknown, mine: unknown, theirs: unknown): void => {
      clashes.push({ key, steps, base: base ?? null, mine: mine ?? null, theirs: theirs ?? null });
    };
    const row = mergeValue(baseRows.get(key), my.rows.get(key), their.rows.get(key), [], clash);
    if (row) merged.set(key, row as Row);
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

/** Merges three versions of a value, member by member. Where they clash it gives mine. */
export function mergeValue(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  steps: readonly string[] = [],
  clash?: (steps: readonly string[], base: unknown, mine: unknown, theirs: unknown) => void,
): unknown {
  if (sameValue(base, mine) || sameValue(mine, theirs)) return theirs;
  if (sameValue(base, theirs)) return mine;
  if (!isRecord(mine) || !isRecord(theirs)) {
    clash?.(steps, base, mine, theirs);
    return mine;
  }
  const before = isRecord(base) ? base : undefined;
  const members = Object.keys({ ...theirs, ...mine }).map((name) => [
    name,
    mergeValue(memberOf(before, name), memberOf(mine, name), memberOf(theirs, name), [...steps, name], clash),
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
 * Keys the rows of one side. A base row that had no key is found by its content or, failing that, by its place among
 * the rows that are left: so a new row is recognised when a save has given it a key.
 */
function identify(
  side: readonly Row[],
  base: ReadonlyMap<string, Row>,
  keyOf: KeyOf,
  name: string,
): { rows: Map<string, Row>; guessed: boolean } {
  const unclaimed = [...base.keys()].filter((key) => key.startsWith(STAND_IN));
  const claimed = new Set<string>();
  const found = side.map((row) => {
    const key = keyOf(row);
    if (key !== undefined && base.has(key) && !claimed.has(key)) {
      claimed.add(key);
      return key;
    }
    const place = unclaimed.findIndex((standIn) => sameValue(base.get(standIn), row));
    return place < 0 ? undefined : unclaimed.splice(place, 1)[0];
  });
  const guessed = unclaimed.length > 0;
  const rows = new Map<string, Row>();
  side.forEach((row, index) => {
    const key = keyOf(row);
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
