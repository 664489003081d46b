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
  const distinct = new Map<unknown, { readonly key: SortKey; rank: number }>();
  const entries = values.map((value, index) => {
    let entry = distinct.get(value);
    if (!entry) {
      entry = { key: value == null ? null : keyAt(index), rank: 0 };
      distinct.set(value, entry);
    }
    return entry;
  });

  const collator = new Intl.Collator(locale);
  const compare = (a: SortKey, b: SortKey): number =>
    typeof a === 'string' && typeof b === 'string' ? collator.compare(a, b) : compareRaw(a, b);
  // The cheap order is close to the locale's, and a list that is nearly in order takes few comparisons.
  const ascending = [...distinct.values()]
    .sort((a, b) => compareRaw(a.key, b.key))
    .sort((a, b) => compare(a.key, b.key));
  ascending.forEach((entry, index) => {
    const previous = ascending[index - 1];
    entry.rank = previous && compare(previous.key, entry.key) === 0 ? previous.rank : index;
  });
  return new Uint32Array(entries.map((entry) => entry.rank));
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
