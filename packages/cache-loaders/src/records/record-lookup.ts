import type { InputOf, Operation, OutputOf } from '@mortise/contracts';
import { isRecord, readAllRows, valueAt } from '@mortise/contracts/wire';
import {
  type CachePolicy,
  clientOf,
  type LoadContext,
  type Lookup,
  type NoParameters,
  requiredArguments,
} from '../sources/lookup.js';
import { type LookupId, type LookupIdTypes, parseId } from '../tables/lookup-id.js';
import type { LookupEntry, LookupItem } from '../tables/lookup-item.js';
import { LookupTable } from '../tables/lookup-table.js';
import { largestPage, type RecordAccess, RecordReader, type Row } from './record-reader.js';

type ValueAt<Data, Path> = Path extends `${infer First}.${infer Rest}`
  ? ValueAt<ValueAt<Data, First>, Rest>
  : Path extends keyof NonNullable<Data>
    ? NonNullable<Data>[Path]
    : unknown;
type ListOf<List extends Operation> = List extends { search: { rows: infer Path } }
  ? ValueAt<OutputOf<List>, Path>
  : OutputOf<List>;
type RowOf<List extends Operation> =
  NonNullable<ListOf<List>> extends readonly (infer Listed)[]
    ? { [Name in keyof NonNullable<Listed>]: NonNullable<Listed>[Name] }
    : Record<string, unknown>;
type ParametersOf<List extends Operation> = List extends { input: object } ? Partial<InputOf<List>> : NoParameters;

/** How the server searches a list for what the user has typed. */
export interface RecordSearch {
  /** The argument that takes the text. In a list that takes a filter expression, it may be a member of the rows. */
  readonly field: string;
  /** The criterion's operator. The default, `EQ`, passes the text to the argument as it is. */
  readonly operator?: string;
  /** A character that the server reads as "any text". It is put on both sides of what was typed. */
  readonly wildcard?: string;
  /** The server may find whole names only. The first rows of the list are then searched in the browser too. */
  readonly exact?: boolean;
}

/** Options of {@link recordLookup}. */
export interface RecordLookupOptions<List extends Operation, IdType extends keyof LookupIdTypes>
  extends CachePolicy,
    RecordAccess {
  readonly list: List;
  /** The type of the ids; `string` by default. */
  readonly idType?: IdType;
  /** The dotted path of a row's name. The values at several paths are joined by spaces: `['first', 'last']`. */
  readonly text: string | readonly string[];
  /** How the server searches the list. A name alone is that of the argument that takes the text. */
  readonly search?: string | RecordSearch;
}

/** A part of a list: its first rows, or the first that the server finds for a text. */
export interface RecordQuery {
  /** The most rows that are needed. The table may hold more, up to the end of a page. */
  readonly rows: number;
  /** What the server is to search for. */
  readonly text?: string;
  /** Further arguments of the list operation. */
  readonly parameters?: object;
}

/** A lookup over the records of a list of any size. It can give all of them, some of them, or one by its id. */
export interface RecordLookup<Item extends LookupItem = LookupItem, Parameters extends object = NoParameters>
  extends Lookup<Item, Parameters>,
    RecordAccess {
  /** How the server searches the list, if it can. */
  readonly search: RecordSearch | undefined;
  /** Loads the table of one record, which is empty if there is none. Loads that start together share requests. */
  readonly byId: Lookup<Item, { readonly id: LookupId }>;
  /** Loads a part of the list, in the server's order. */
  readonly byQuery: Lookup<Item, RecordQuery>;
  /** Makes an item of a record that is already at hand. Gives undefined if that lacks an id or a name. */
  itemOf(record: unknown): Item | undefined;
}

/** Other people add and rename records, so they are not kept for as long as a table of codes. */
const defaultTimeToLive = 60_000;

/**
 * Declares the records of a list as the items of a `reference`. It never has to load the whole list: it searches on the
 * server, and reads the records of stored ids in batches or one by one.
 *
 * @example
 * const Authors = recordLookup('author', {
 *   list: operations.list,
 *   id: 'id',
 *   idType: 'number',
 *   text: 'name',
 *   search: 'q',
 *   read: { operation: operations.read, argument: 'id' },
 * });
 */
export function recordLookup<List extends Operation, IdType extends keyof LookupIdTypes = 'string'>(
  name: string,
  options: RecordLookupOptions<List, IdType>,
): RecordLookup<LookupItem<LookupIdTypes[NoInfer<IdType>], RowOf<List>>, ParametersOf<List>>;
export function recordLookup(name: string, options: RecordLookupOptions<Operation, keyof LookupIdTypes>): RecordLookup {
  const { list, id, ids, read, idType = 'string', scope, timeToLive = defaultTimeToLive, invalidatedBy } = options;
  const search = typeof options.search === 'string' ? { field: options.search } : options.search;
  const common = { name, idType, scope, timeToLive, invalidatedBy };
  const reader = new RecordReader(options);

  function entryOf(record: Row): LookupEntry | undefined {
    const key = valueAt(record, id);
    if (key == null) return undefined;
    const words = [options.text].flat().flatMap((path) => String(valueAt(record, path) ?? '').trim() || []);
    return { id: parseId(String(key), idType) ?? String(key), text: words.join(' ') || undefined, attributes: record };
  }

  function tableOf(records: readonly Row[], ordered: boolean): LookupTable {
    // A row that moves between two pages while they are read comes twice.
    const entries = new Map(records.flatMap((record) => entryOf(record) ?? []).map((entry) => [entry.id, entry]));
    return new LookupTable(name, entries.values(), { ordered, caseSensitive: true });
  }

  async function readPart({ rows, text, parameters }: RecordQuery, context: LoadContext): Promise<Row[]> {
    const { field = '', operator = 'EQ', wildcard = '' } = search ?? {};
    const all = await readAllRows(clientOf(context, name), list, {
      input: { ...options.arguments, ...parameters },
      criteria: text && search ? [{ field, operator, values: [wildcard + text + wildcard] }] : undefined,
      size: Math.min(rows, largestPage),
      maxRows: rows,
      signal: context.signal,
    });
    return all.rows.filter(isRecord);
  }

  return {
    ...common,
    list,
    id,
    ids,
    read,
    search,
    arguments: options.arguments,
    // Schemas are read on use, so that importing a declaration does nothing.
    get required() {
      const given = [...Object.keys(options.arguments ?? {}), list.search?.criteria];
      return requiredArguments(list).filter((argument) => !given.includes(argument));
    },
    load: async (parameters, context) => [tableOf(await readPart({ rows: Infinity, parameters }, context), false)],
    byQuery: {
      ...common,
      required: [],
      load: async (query, context) => [tableOf(await readPart(query, context), true)],
    },
    byId: {
      ...common,
      required: ['id'],
      async load(parameters, context) {
        const record = await reader.read(parameters.id, clientOf(context, name), context.signal);
        return [tableOf(record ? [record] : [], true)];
      },
    },
    itemOf(record) {
      const entry = isRecord(record) ? entryOf(record) : undefined;
      return entry?.text ? new LookupTable(name, [entry]).items[0] : undefined;
    },
  };
}
