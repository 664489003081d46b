import type { InputOf, Operation, OutputOf } from '@mortise/contracts';
import { definitionOf, itemOf, memberOf, membersOf, readAllRows, unwrap } from '@mortise/contracts/wire';
import { attributeName } from '../tables/attribute-name.js';
import type { LookupId, LookupIdTypes } from '../tables/lookup-id.js';
import type { LookupEntry, LookupItem } from '../tables/lookup-item.js';
import { LookupTable, type LookupTableOptions } from '../tables/lookup-table.js';
import {
  type CachePolicy,
  clientOf,
  type LoadContext,
  type Lookup,
  type NoParameters,
  requiredArguments,
  type WidenedId,
} from './lookup.js';

type Row = Record<string, unknown>;
type RowOf<Called extends Operation> = NonNullable<OutputOf<Called>> extends readonly (infer Listed)[] ? Listed : never;
type ParametersOf<Called extends Operation> = Called extends { input: object } ? InputOf<Called> : NoParameters;

/** The name of a row's member, or a function of the row. */
type Reading<Row, Value> = (keyof Row & string) | ((row: Row) => Value | null | undefined);

/** Says how the rows of a list operation become items. */
export interface CacheLoaderOptions<Called extends Operation, Row, IdName, Attributes>
  extends CachePolicy,
    LookupTableOptions {
  /** Its arguments are the lookup's parameters. */
  readonly operation: Called;
  /** Finds the rows in a reply that is not simply the list of them. */
  readonly rows?: (reply: OutputOf<Called>) => readonly Row[] | null | undefined;
  /** Rows that share an id make one item, whose attributes collect their differing values in lists. */
  readonly id: IdName;
  /** By default read from the operation's output. */
  readonly idType?: keyof LookupIdTypes;
  /** What a reader sees of an item. */
  readonly text: Reading<NoInfer<Row>, string>;
  /** An item is active unless this gives false. */
  readonly active?: Reading<NoInfer<Row>, boolean>;
  /** By default the whole row. */
  readonly attributes?: (row: NoInfer<Row>) => Attributes;
  /** The members by which a row lists further attributes, as names with values. */
  readonly pairs?: { readonly list: keyof NoInfer<Row> & string; readonly name: string; readonly value: string };
  /** A paged operation is read to its end, or until it has given this many rows. */
  readonly maxRows?: number;
}

type Loader<Called extends Operation, Id, Attributes> = Lookup<
  LookupItem<WidenedId<NonNullable<Id>>, { [Name in keyof Attributes]: Attributes[Name] }>,
  ParametersOf<Called>
>;
type AnyOptions = CacheLoaderOptions<Operation, Row, string, Row>;

/** Declares a table that a list operation loads. It is contextual if the operation has arguments. */
export function cacheLoader<
  Called extends Operation,
  Row = RowOf<Called>,
  IdName extends keyof Row = keyof Row,
  Attributes = Row,
>(name: string, options: CacheLoaderOptions<Called, Row, IdName, Attributes>): Loader<Called, Row[IdName], Attributes>;
export function cacheLoader(name: string, options: AnyOptions): Lookup<LookupItem, Row> {
  return declare(name, options, async (parameters, context) => [
    toTable(name, await loadRows(name, options, parameters, context), options),
  ]);
}

/** Declares the tables that one list operation fills, each row naming its own, and gives each by its name. */
export function cacheLoaders<
  Called extends Operation,
  Row = RowOf<Called>,
  IdName extends keyof Row = keyof Row,
  Attributes = Row,
>(
  options: CacheLoaderOptions<Called, Row, IdName, Attributes> & { readonly table: Reading<NoInfer<Row>, string> },
): (name: string) => Loader<Called, Row[IdName], Attributes>;
export function cacheLoaders(
  options: AnyOptions & { readonly table: Reading<Row, string> },
): (name: string) => Lookup<LookupItem, Row> {
  async function load(parameters: Row, context: LoadContext): Promise<LookupTable[]> {
    const tables = new Map<string, Row[]>();
    for (const row of await loadRows(options.operation.name, options, parameters, context)) {
      const name = String(read(row, options.table));
      if (!tables.get(name)?.push(row)) tables.set(name, [row]);
    }
    return [...tables].map(([name, rows]) => toTable(name, rows, options));
  }
  return (name) => declare(name, options, load);
}

function declare(name: string, options: AnyOptions, load: Lookup<LookupItem, Row>['load']): Lookup<LookupItem, Row> {
  const { operation, scope, timeToLive, invalidatedBy } = options;
  return {
    name,
    scope,
    timeToLive,
    invalidatedBy,
    load,
    // Schemas are read on use, so that importing a declaration does nothing.
    get idType() {
      return options.idType ?? idTypeOf(options);
    },
    get required() {
      return requiredArguments(operation);
    },
  };
}

function idTypeOf({ operation: { output }, id }: AnyOptions): keyof LookupIdTypes {
  const lists = [output, ...Object.values(membersOf(output) ?? {})];
  const [schema] = lists.flatMap((list) => memberOf(membersOf(itemOf(list)), id) ?? []);
  const type = schema && definitionOf(unwrap(schema)).type;
  return type === 'number' || type === 'boolean' || type === 'bigint' ? type : 'string';
}

async function loadRows(name: string, options: AnyOptions, parameters: Row, context: LoadContext): Promise<Row[]> {
  const { operation, rows, maxRows } = options;
  const { signal } = context;
  const all = await readAllRows(clientOf(context, name), operation, { input: parameters, rows, maxRows, signal });
  return all.rows as Row[];
}

function toTable(name: string, rows: readonly Row[], options: AnyOptions): LookupTable {
  const toEntry = (row: Row): LookupEntry => ({
    id: row[options.id] as LookupId,
    text: read(row, options.text)?.toString(),
    active: !options.active || read(row, options.active) !== false,
    attributes: options.attributes?.(row) ?? row,
  });
  const { pairs } = options;
  // Each pair is one more entry with the row's id, which the table merges into the row's item.
  const pairEntries = (row: Row): LookupEntry[] =>
    ((pairs && (row[pairs.list] as Row[])) ?? []).map((pair) => ({
      id: row[options.id] as LookupId,
      attributes: pairs && { [attributeName(String(pair[pairs.name]))]: pair[pairs.value] },
    }));
  return new LookupTable(name, [...rows.map(toEntry), ...rows.flatMap(pairEntries)], options);
}

function read(row: Row, reading: Reading<Row, unknown>): unknown {
  return typeof reading === 'function' ? reading(row) : memberOf(row, reading);
}
