import type { ServedItem, TableAddress } from '@mortise/contracts';
import { attributeName } from '../tables/attribute-name.js';
import { type LookupId, type LookupIdTypes, parseId } from '../tables/lookup-id.js';
import type { LookupEntry, LookupItem } from '../tables/lookup-item.js';
import { LookupTable, type LookupTableOptions } from '../tables/lookup-table.js';
import { type CachePolicy, clientOf, type IdTypeOption, type Lookup } from './lookup.js';

/** Says where a server keeps a table, and which type the operations give its ids. */
export type ServerLookupOptions<Id extends LookupId> = Omit<TableAddress, 'name'> &
  Pick<LookupTableOptions, 'ordered'> &
  CachePolicy &
  IdTypeOption<Id> & {
    /** The attribute that identifies an item, where members hold that rather than its code, as `id` in Beef. */
    readonly idAttribute?: string;
  };

type AnyOptions = Omit<ServerLookupOptions<string>, 'id'> & { readonly id?: keyof LookupIdTypes };

const translationPrefix = 'lang-';

/** Declares a table that the server hands out by name: a Xomega lookup table, or Beef reference data. */
export function serverLookup<
  Id extends LookupId = string,
  Attributes extends Record<string, unknown> = Record<string, unknown>,
>(name: string, options: ServerLookupOptions<NoInfer<Id>>): Lookup<LookupItem<Id, Attributes>> & TableAddress;
export function serverLookup(name: string, options: AnyOptions): Lookup & TableAddress {
  const {
    dialect,
    path,
    id: idType = 'string',
    idAttribute,
    scope = 'application',
    timeToLive,
    invalidatedBy,
  } = options;
  // Beef sends reference data in the order that its model asks for.
  const { ordered = dialect.name === 'beef' } = options;

  function toEntry({ id: code, text, active, attributes }: ServedItem): LookupEntry {
    // A server leaves out an id of zero, like every default.
    const id = idAttribute === undefined ? code : String(attributes[idAttribute] ?? 0);
    const named = Object.entries(idAttribute === undefined ? attributes : { ...attributes, code });
    const translations = named.flatMap(([key, value]) =>
      key.startsWith(translationPrefix) ? [[key.slice(translationPrefix.length), String(value)]] : [],
    );
    return {
      id: parseId(id, idType) ?? id,
      text,
      active,
      attributes: Object.fromEntries(named.map(([key, value]) => [attributeName(key), value])),
      translations: translations.length ? Object.fromEntries(translations) : undefined,
    };
  }

  return {
    name,
    dialect,
    path,
    idType,
    required: [],
    scope,
    timeToLive,
    invalidatedBy,
    async load(_, context) {
      const served = await clientOf(context, name).lookupTable({ name, dialect, path }, { signal: context.signal });
      return [new LookupTable(name, served.items.map(toEntry), { ...served, ordered })];
    },
  };
}
