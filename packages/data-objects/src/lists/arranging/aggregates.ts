import * as internal from '../internal.js';
import type { AnyRow, Column } from '../rows/column.js';
import { type SortLevel, sortRows } from './sorting.js';

/** Gives a column's values that are not null. A list of values gives each of its items. */
export function itemsOf(rows: readonly AnyRow[], column: Column): unknown[] {
  return rows.flatMap((row) => column.read(row)).filter((item) => item != null && item !== '');
}

/** Adds decimals without binary noise: the result is rounded to the 15 digits that its terms are exact to. */
export function sumOf(items: readonly unknown[], { property }: Column): number | bigint {
  if (property.kind === 'bigInteger') return items.reduce<bigint>((sum, item) => sum + BigInt(item as bigint), 0n);
  let sum = 0;
  let lost = 0;
  let largest = 1;
  for (const item of items) {
    // Neumaier's summation keeps what each addition rounds away, so the error does not grow with the rows.
    const term = Number(item);
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    largest = Math.max(largest, Math.abs(sum), Math.abs(term));
  }
  const places = 14 - Math.floor(Math.log10(largest));
  return places >= 0 ? Number((sum + lost).toFixed(places)) + 0 : sum + lost;
}

/** Gives the item that sorts first in a direction. */
export function extremeOf(rows: readonly AnyRow[], column: Column, descending: boolean): unknown {
  const { keyOf, numeric } = column[internal.sortLevel](descending);
  const cells = rows.flatMap((row) => itemsOf([row], column).map((item) => ({ item, row })));
  const level: SortLevel<(typeof cells)[number]> = {
    read: ({ item }) => item,
    keyOf: (item, { row }) => keyOf(item, row),
    numeric,
    descending,
  };
  return sortRows(cells, [level], column.property.context.locale)[0]?.item ?? null;
}
