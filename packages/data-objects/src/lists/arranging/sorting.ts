/** What a value is ordered by: a number by its size, text as the locale says. */
export type SortKey = number | bigint | string | null;

/** One level of a sort. */
export interface SortLevel<Row> {
  readonly read: (row: Row) => unknown;
  /** Called once for each distinct value, with the first row that has it, so it may be slow. */
  readonly keyOf: (value: unknown, row: Row) => SortKey;
  /** A value that is a number is its own key. */
  readonly numeric: boolean;
  readonly descending: boolean;
}

/**
 * Sorts stably, with nulls first when ascending. Comparing is the costly part, so only distinct values are compared,
 * to rank them; the rows are then dealt out by rank, from the last level to the first.
 */
export function sortRows<Row>(rows: readonly Row[], levels: readonly SortLevel<Row>[], locale: string): readonly Row[] {
  let sorted = rows;
  for (const { read, keyOf, numeric, descending } of levels.toReversed()) {
    const unsorted = sorted;
    const values = unsorted.map(read);
    const ranks =
      numeric && values.every(isNumberOrNull)
        ? rankNumbers(values)
        : rankDistinct(values, (index) => keyOf(values[index], unsorted[index] as Row), locale);
    sorted = dealByRank(sorted, ranks, descending);
  }
  return sorted;
}

function isNumberOrNull(value: unknown): value is number | null | undefined {
  return value == null || (typeof value === 'number' && !Number.isNaN(value));
}

/** A number's rank is the count of smaller ones. A typed array sorts natively, with no comparer to call. */
function rankNumbers(values: readonly (number | null | undefined)[]): Uint32Array {
  const numbers = new Float64Array(values.map((value) => value ?? Number.NEGATIVE_INFINITY));
  const ascending = numbers.toSorted();
  const ranks = new Uint32Array(values.length);
  for (let index = 0; index < ranks.length; index++) {
    const number = numbers[index] as number;
    let low = 0;
    for (let high = ranks.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((ascending[middle] as number) < number) low = middle + 1;
      else high = middle;
    }
    ranks[index] = low;
  }
  return ranks;
}

function rankDistinct(values: readonly unknown[], keyAt: (index: number) => SortKey, locale: string): Uint32Array {
  const keys: SortKey[] = [];
  const places = new Map<unknown, number>();
  const placeOfRow = new Uint32Array(values.length);
  values.forEach((value, index) => {
    let place = places.get(value);
    if (place === undefined) {
      place = keys.push(value == null ? null : keyAt(index)) - 1;
      places.set(value, place);
    }
    placeOfRow[index] = place;
  });
  const ranks = rankKeys(keys, locale);
  return placeOfRow.map((place) => ranks[place] as number);
}

function rankKeys(keys: readonly SortKey[], locale: string): Uint32Array {
  // V8 has a fast path for `localeCompare` that a collator lacks.
  const compare = (one: number, other: number): number => {
    const a = keys[one] as SortKey;
    const b = keys[other] as SortKey;
    return typeof a === 'string' && typeof b === 'string' ? a.localeCompare(b, locale) : compareRaw(a, b);
  };
  // The cheap order is close to the locale's, and a list that is nearly in order takes few comparisons.
  const ascending = keys
    .map((_, place) => place)
    .sort((one, other) => compareRaw(keys[one] as SortKey, keys[other] as SortKey))
    .sort(compare);
  const ranks = new Uint32Array(keys.length);
  ascending.forEach((place, index) => {
    const previous = ascending[index - 1];
    ranks[place] = previous !== undefined && compare(previous, place) === 0 ? (ranks[previous] as number) : index;
  });
  return ranks;
}

function compareRaw(a: SortKey, b: SortKey): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return a < b ? -1 : Number(a > b);
}

/** A counting sort. Every rank is below the number of rows. */
function dealByRank<Row>(rows: readonly Row[], ranks: Uint32Array, descending: boolean): Row[] {
  const places = descending ? ranks.map((rank) => rows.length - 1 - rank) : ranks;
  const next = new Uint32Array(rows.length + 1);
  for (const place of places) (next[place + 1] as number)++;
  for (let place = 1; place < next.length; place++) (next[place] as number) += next[place - 1] as number;
  const sorted = rows.slice();
  places.forEach((place, index) => {
    sorted[(next[place] as number)++] = rows[index] as Row;
  });
  return sorted;
}
