import type { LookupItem, LookupTable } from '@mortise/cache-loaders';

type SortKey = (item: LookupItem) => string | number | null | undefined;

/** The last order that each table was put in. The rows of a list and several open forms all ask for the same one. */
const orders = /* @__PURE__ */ new WeakMap<LookupTable, { key: SortKey; locale: string; items: LookupItem[] }>();

/** A table's items by a key: numbers by value, texts as the locale has them, and items with no key first. */
export function sortedItems(table: LookupTable, key: SortKey, locale: string): readonly LookupItem[] {
  const last = orders.get(table);
  if (last?.key === key && last.locale === locale) return last.items;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const items = table.items
    .map((item) => ({ item, rank: key(item) ?? '' }))
    .sort(({ rank: a }, { rank: b }) =>
      typeof a === 'number' && typeof b === 'number' ? a - b : compare(`${a}`, `${b}`),
    )
    .map(({ item }) => item);
  orders.set(table, { key, locale, items });
  return items;
}
