import type { LookupIdTypes } from '../tables/lookup-id.js';
import type { LookupEntry, LookupItem } from '../tables/lookup-item.js';
import { LookupTable, type LookupTableOptions } from '../tables/lookup-table.js';
import type { Lookup, WidenedId } from './lookup.js';

/** A lookup whose table is always at hand. */
export interface StaticLookup<Item extends LookupItem = LookupItem> extends Lookup<Item> {
  readonly table: LookupTable<Item>;
}

type AttributesOf<Entry extends LookupEntry> = Entry extends { attributes: infer Attributes } ? Attributes : never;

/** Where some entries have no attributes, each attribute is optional. */
type ItemAttributes<Entry extends LookupEntry> = [AttributesOf<Entry>] extends [never]
  ? Record<never, never>
  : [Entry] extends [{ attributes: object }]
    ? AttributesOf<Entry>
    : Partial<AttributesOf<Entry>>;

/** Declares a table whose items are written in the code. */
export function staticLookup<Entry extends LookupEntry>(
  name: string,
  entries: readonly Entry[],
  options?: LookupTableOptions,
): StaticLookup<LookupItem<WidenedId<Entry['id']>, ItemAttributes<Entry>>>;
export function staticLookup(
  name: string,
  entries: readonly LookupEntry[],
  options?: LookupTableOptions,
): StaticLookup {
  let table: LookupTable | undefined;
  const built = (): LookupTable => (table ??= new LookupTable(name, entries, options));
  return {
    name,
    idType: typeof (entries[0]?.id ?? '') as keyof LookupIdTypes,
    required: [],
    scope: 'application',
    get table() {
      return built();
    },
    load: async () => [built()],
  };
}
