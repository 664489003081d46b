import { compareValues } from '@mortise/contracts/wire';
import type { SortKey } from '../../properties/ordering.js';
import * as internal from '../internal.js';
import type { Column } from '../rows/column.js';
import { orderOfNumbers } from './number-order.js';
import { fillRanks, rankTexts } from './text-order.js';

/** The rows that are looked at to tell whether the values of a column repeat. */
const SAMPLE = 2000;

/** One level of a sort. */
export interface SortLevel {
  readonly column: Column;
  readonly descending: boolean;
}

/** Tells whether a column sorts by the text that it shows, and not by its values. */
export function sortsByText({ property }: Column): boolean {
  return property.multiple || property.kind === 'choice' || property.kind === 'json';
}

/** Gives what a value of a column is compared by; null if it is empty or faulty. */
export function sortKeyOf(column: Column, value: unknown, row: object): SortKey | null {
  if (value == null || value === '' || (Array.isArray(value) && value.length === 0)) return null;
  const isShown = Array.isArray(value) || column.property.kind === 'choice' || column.property.kind === 'json';
  const key = isShown ? column[internal.describe](value, row) : column.property[internal.sortKey](value);
  return Number.isNaN(key) ? null : key;
}

/**
 * Sorts stably, with empty values first when ascending. Calling a comparer for each pair of rows is what makes a sort
 * slow. So each level turns its values into numbers, which are sorted without one. The levels go from last to first.
 */
export function sortRows<Row extends object>(
  rows: readonly Row[],
  levels: readonly SortLevel[],
  locale: string,
): readonly Row[] {
  let sorted = rows;
  for (const { column, descending } of levels.toReversed()) {
    const numbers = ownNumbers(sorted, column) ?? ranksOf(sorted, column, locale);
    if (descending) for (let index = 0; index < numbers.length; index++) numbers[index] = -(numbers[index] ?? 0);
    const order = orderOfNumbers(numbers);
    const next = sorted.slice();
    for (let index = 0; index < order.length; index++) next[index] = sorted[order[index] ?? 0] as Row;
    sorted = next;
  }
  return sorted;
}

/** Gives the values of a column of numbers; undefined if it has any other kind of value. */
function ownNumbers(rows: readonly object[], column: Column): Float64Array | undefined {
  if (column.property[internal.ordering] !== 'number' || sortsByText(column)) return undefined;
  const numbers = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const value = column.read(rows[index]) ?? Number.NEGATIVE_INFINITY;
    if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
    numbers[index] = value;
  }
  return numbers;
}

/** Gives each row the place of its value among the column's distinct values. Equal values share a place. */
function ranksOf(rows: readonly object[], column: Column, locale: string): Float64Array {
  const keys: (SortKey | null)[] = [];
  const places = new Map<unknown, number>();
  // A text is its own key. Where few repeat, looking for an earlier copy of each costs more than it saves.
  const isVaried = column.property.kind === 'text' && !sortsByText(column) && seldomRepeats(rows, column);
  const ranks = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    const value = column.read(row);
    let place = isVaried && typeof value === 'string' ? keys.push(value) - 1 : places.get(value);
    if (place === undefined) {
      place = keys.push(sortKeyOf(column, value, row)) - 1;
      places.set(value, place);
    }
    ranks[index] = place;
  });
  const ranked = rankKeys(keys, locale);
  for (let index = 0; index < ranks.length; index++) ranks[index] = ranked[ranks[index] ?? 0] ?? 0;
  return ranks;
}

function seldomRepeats(rows: readonly object[], column: Column): boolean {
  const stride = Math.floor(rows.length / SAMPLE);
  if (stride < 2) return false;
  // The steps are uneven, so that the sample does not fall in with a pattern in the rows.
  const values = Array.from({ length: SAMPLE }, (_, step) =>
    column.read(rows[step * stride + (((step * step) % 8191) % stride)]),
  );
  return new Set(values).size > SAMPLE * 0.99;
}

function rankKeys(keys: readonly (SortKey | null)[], locale: string): ArrayLike<number> {
  if (keys.every((key): key is string | null => key === null || typeof key === 'string')) {
    return rankTexts(
      keys.map((key) => key ?? ''),
      locale,
    );
  }
  if (keys.every((key) => key === null || typeof key === 'number'))
    return keys.map((key) => key ?? Number.NEGATIVE_INFINITY);
  const compare = (one: number, other: number): number => compareValues(keys[one], keys[other], locale);
  const ascending = [...keys.keys()].sort(compare);
  const ranks = new Uint32Array(keys.length);
  fillRanks(ranks, ascending, compare, false);
  return ranks;
}
