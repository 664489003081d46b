import { ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { type Expression, type SqlBool, sql } from 'kysely';
import type * as z from 'zod';
import { Turns } from '../../stores/turns.js';
import { connectionOf, type Database, inTransaction, nameOf, run, type TableContext } from '../connections/database.js';
import { explainFailure, outOfReach } from '../connections/failures.js';
import { factsOf, type TableFacts } from '../mapping/catalog.js';
import { type Layout, layoutOf, layoutsIn } from '../mapping/layout.js';
import type { RowOptions } from '../mapping/options.js';
import { operationOf } from '../mapping/round-trip.js';
import { writeField } from '../mapping/values.js';
import type { Outbox } from '../outbox/outbox.js';
import { allOf, type Condition } from '../search/conditions.js';
import { planSearch, type SearchOptions, type SearchPlan } from '../search/search-plan.js';
import { readRow, rowExpression } from './read-rows.js';
import { hasKey, keyColumnsOf } from './statements.js';
import { RowWriter } from './write-rows.js';

/** Options of {@link table}. */
export interface TableOptions<Row, Key extends keyof Row, Context>
  extends RowOptions<Row, Key>,
    SearchOptions<Row, Context> {
  /** The member that shows an integer column which counts the row's versions. An update must then name the current one. */
  readonly version?: keyof Row & string;
  /** Limits every operation to the rows that the caller may reach. The others do not exist for them. */
  readonly scope?: (context: Context) => Expression<SqlBool> | undefined;
  /** Adds `<name>.created`, `.updated` and `.deleted` to an outbox, with the row as their data. */
  readonly events?: { readonly outbox: Outbox; readonly name: string };
}

/** The values to write to a row. What is absent gets its column's default. */
export type RowInput<Row> = Row extends readonly (infer Item)[]
  ? readonly RowInput<Item>[]
  : Row extends object
    ? { readonly [Name in keyof Row]?: RowInput<Row[Name]> | null }
    : Row;

/** Reads and writes the rows of one table as the structures of a contract. Its functions need no `this`. */
export interface Table<Row, Key extends keyof Row, Context = TableContext> {
  /** Gives undefined if there is no such row. */
  readonly get: (key: Pick<Row, Key>, context?: Context) => Promise<Row | undefined>;
  /** Gives the row as it was stored. */
  readonly create: (row: RowInput<Row>, context?: Context) => Promise<Row>;
  /** Replaces the row that has the same key, writing only what differs. Throws `not-found`, or `concurrency` if its version has moved on. */
  readonly update: (row: RowInput<Row>, context?: Context) => Promise<Row>;
  /** Removes a row with its children. Throws `not-found`, or `concurrency` if the context's `etag` is not its version. */
  readonly delete: (key: Pick<Row, Key>, context?: Context) => Promise<undefined>;
  /** Gives the page of rows that the context's search asks for, of those that meet `where`, and tells the reply their total. */
  readonly search: (context?: Context, where?: Expression<SqlBool>) => Promise<Row[]>;
  /** Counts the rows that match the context's search and meet `where`. */
  readonly count: (context?: Context, where?: Expression<SqlBool>) => Promise<number>;
}

/**
 * Maps a structure to a PostgreSQL table.
 *
 * @example
 * const books = table(db, Book, { name: 'book', key: 'id', version: 'etag' });
 * implement(IBookService, { get: books.get, create: ({ value }, context) => books.create(value, context) });
 */
export function table<Row, const Key extends keyof Row, Context extends TableContext = TableContext>(
  db: Database,
  schema: z.ZodType<Row>,
  options: TableOptions<Row, Key, Context>,
): Table<Row, Key, Context> {
  const untyped = options as unknown as TableOptions<Record<string, unknown>, string, TableContext>;
  const declared = layoutOf(schema, untyped as never);
  const { scope, events } = untyped;
  const from = nameOf(declared.table);
  let known: Mapping | undefined;

  /** Runs some work once the database has described the tables. A failure may mean that they have changed. */
  async function withMapping<Result>(
    context: TableContext,
    work: (mapping: Mapping) => Promise<Result>,
  ): Promise<Result> {
    try {
      if (known) return await work(known);
      // Only the result is shared. On PGlite a transaction could not wait for a query that waits for the transaction.
      const catalog = new Map<string, TableFacts>();
      for (const { table: name } of layoutsIn(declared))
        catalog.set(name, await factsOf(connectionOf(db, context), name));
      const layout = layoutOf(schema, untyped as never, catalog);
      known = { layout, selectRows: sql`select ${rowExpression(layout)}::text as row from ${from}` };
      return await work(known);
    } catch (error) {
      const explained = explainFailure(error);
      if (!(explained instanceof ServiceError) || explained.cause) known = undefined;
      throw explained;
    }
  }

  const keyOf = ({ keys }: Layout, row: unknown): unknown[] =>
    keys.map((field) => writeField(field, valueAt(row, field.path)));
  const reachable = (layout: Layout, key: readonly unknown[], context: TableContext): Condition =>
    allOf([hasKey(layout, key), scope?.(context)]);
  const atVersion = ({ version }: Layout, expected: unknown, { etag }: TableContext): Condition | undefined =>
    version && expected != null && !(etag === '*' && expected === etag)
      ? sql`${version.expression}::text = ${String(expected)}`
      : undefined;

  async function rows(
    { layout, selectRows }: Mapping,
    clauses: Expression<unknown>,
    context: TableContext,
  ): Promise<Row[]> {
    const found = await run(connectionOf(db, context), sql<{ row: string }>`${selectRows} ${clauses}`);
    return found.map(({ row }) => readRow(layout, row, operationOf(context)) as Row);
  }

  async function find(mapping: Mapping, key: readonly unknown[], context: TableContext): Promise<Row | undefined> {
    const [row] = await rows(mapping, sql`where ${reachable(mapping.layout, key, context)}`, context);
    return row;
  }

  /** Runs a write in a transaction, in which its event is added too. The work gives the row that it wrote. */
  function write(
    happened: 'created' | 'updated' | 'deleted',
    context: TableContext,
    work: (mapping: Mapping, writer: RowWriter, within: TableContext) => Promise<Row | undefined>,
  ): Promise<Row> {
    return withMapping(context, (mapping) =>
      inTransactionAlone(connectionOf(db, context), async (transaction) => {
        const within = { ...context, transaction };
        const row = await work(mapping, new RowWriter(db, transaction, context), within);
        if (!row) throw outOfReach();
        const subject = `${events?.name}/${declared.keys.map(({ path }) => valueAt(row, path)).join(',')}`;
        await events?.outbox.add({ type: `${events.name}.${happened}`, subject, data: row }, within);
        return row;
      }),
    );
  }

  /** The clauses of the context's search, narrowed to the rows that the handler wants and the caller may reach. */
  function plan(layout: Layout, context: TableContext, only: Condition | undefined): SearchPlan {
    const { where, order } = planSearch(layout, untyped, context);
    return { where: allOf([where, only, scope?.(context)]), order };
  }

  async function count(where: Condition, context: TableContext): Promise<number> {
    const statement = sql<{ total: string }>`select count(*)::text as total from ${from} where ${where}`;
    const [found] = await run(connectionOf(db, context), statement);
    return Number(found?.total);
  }

  return {
    count: (context: TableContext = {}, only?: Condition) =>
      withMapping(context, ({ layout }) => count(plan(layout, context, only).where, context)),

    get: (key, context?: TableContext) =>
      withMapping(context ?? {}, (mapping) => find(mapping, keyOf(mapping.layout, key), context ?? {})),

    create: (row, context?: TableContext) =>
      write('created', context ?? {}, async (mapping, writer, within) =>
        find(mapping, await writer.insert(mapping.layout, row), within),
      ),

    update: (row, context?: TableContext) =>
      write('updated', context ?? {}, async (mapping, writer, within) => {
        const { layout } = mapping;
        const { version } = layout;
        const key = keyOf(layout, row);
        const own = version && valueAt(row, version.path);
        // A member that is text is the entity's tag, which a header overrides. A number is the model's own revision.
        const expected = version?.kind === 'text' ? (within.etag ?? own) : (own ?? within.etag);
        if (version && expected == null) {
          if (!(await find(mapping, key, within))) throw missed(undefined);
          const text = `An update must name the version that it replaces. Send "${version.path}".`;
          throw new ServiceError('concurrency', text);
        }
        const where = allOf([reachable(layout, key, within), atVersion(layout, expected, within)]);
        const stored = await writer.update(layout, row, where);
        if (!stored) throw missed(await find(mapping, key, within));
        return find(mapping, stored, within);
      }),

    async delete(given, context?: TableContext) {
      await write('deleted', context ?? {}, async (mapping, writer, within) => {
        const { layout } = mapping;
        const key = keyOf(layout, given);
        const row = await find(mapping, key, within);
        const where = allOf([reachable(layout, key, within), atVersion(layout, within.etag, within)]);
        if (await writer.delete(layout, where)) return row;
        throw missed(await find(mapping, key, within));
      });
    },

    search: (context: TableContext = {}, only?: Condition) =>
      withMapping(context, async (mapping) => {
        const { skip = 0, take, count: isCounted } = context.search ?? {};
        const { where, order } = plan(mapping.layout, context, only);
        const keyColumns = keyColumnsOf(mapping.layout);
        // The keys of the page are found first, so that children and computed members are worked out for it alone.
        const keys = sql`select ${keyColumns} from ${from} where ${where}
          order by ${order} limit ${take ?? null} offset ${skip}`;
        const page = await rows(mapping, sql`where (${keyColumns}) in (${keys}) order by ${order}`, context);
        const isLast = (take === undefined || page.length < take) && (page.length > 0 || skip === 0);
        const total = !isCounted ? undefined : isLast ? skip + page.length : await count(where, context);
        return context.reply?.page(page, total) ?? page;
      }),
  };
}

/** A table's layout, completed by what the database says about its columns. */
interface Mapping {
  readonly layout: Layout;
  readonly selectRows: Expression<unknown>;
}

const turnsOf = new WeakMap<Database, Turns>();

/** Writes in one transaction take turns, so that one's return to a savepoint cannot undo another's work. */
function inTransactionAlone<Result>(db: Database, work: (transaction: Database) => Promise<Result>): Promise<Result> {
  if (!db.isTransaction) return inTransaction(db, work);
  const turns = turnsOf.get(db) ?? new Turns();
  turnsOf.set(db, turns);
  return turns.take('', () => work(db));
}

/** A write matched no row: either there is none, or it has another version. */
function missed(current: unknown): ServiceError {
  if (!current) return new ServiceError('not-found', 'This record does not exist. It may have been deleted.');
  return new ServiceError(
    'concurrency',
    'Someone else has changed this record. Read it again, then repeat the change.',
  );
}
