import { compareValues } from '@mortise/contracts/wire';
import type { SortKey } from '../../properties/ordering.js';
import type { Column } from '../rows/column.js';
import { sortKeyOf } from './sorting.js';

/** Gives a column's values that are not null. A list of values gives each of its items. */
export function itemsOf(rows: readonly object[], column: Column): unknown[] {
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
export function extremeOf(rows: readonly object[], column: Column, descending: boolean): unknown {
  const { locale } = column.property.context;
  let best: { readonly item: unknown; readonly key: SortKey } | undefined;
  for (const row of rows) {
    for (const item of itemsOf([row], column)) {
      const key = sortKeyOf(column, item, row);
      if (key === null) continue;
      if (!best || compareValues(key, best.key, locale) * (descending ? -1 : 1) < 0) best = { item, key };
    }
  }
  return best?.item ?? null;
}
