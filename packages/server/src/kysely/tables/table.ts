import { ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import type * as z from 'zod';
import { connectionOf, type Database, inTransaction, run, type TableContext } from '../database.js';
import type { Outbox } from '../outbox/outbox.js';
import { allOf, type Condition } from '../search/conditions.js';
import { planSearch, type SearchOptions, type SearchPlan } from '../search/search-plan.js';
import { explainFailure } from './failures.js';
import { layoutOf } from './layout.js';
import type { RowOptions } from './options.js';
import { readRow, rowExpression } from './read-rows.js';
import { hasKey, RowWriter } from './write-rows.js';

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
  /** Replaces the row that has the same key. Throws `not-found`, or `concurrency` if its version has moved on. */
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
  const layout = layoutOf(schema, untyped as never);
  const { scope, events } = untyped;
  const { version } = layout;
  const from = sql.table(layout.table);
  const keyColumns = sql.join(layout.keys.map(({ expression }) => expression));
  const selectRows = sql`select ${rowExpression(layout)}::text as row from ${from}`;

  const keyOf = (row: unknown): unknown[] => layout.keys.map(({ path }) => valueAt(row, path) ?? null);
  const reachable = (key: readonly unknown[], context: TableContext): Condition =>
    allOf([hasKey(layout, key), scope?.(context)]);
  const atVersion = (expected: unknown): Condition | undefined =>
    version && expected != null ? sql`${version.expression}::text = ${String(expected)}` : undefined;

  async function select<Result>(statement: RawBuilder<Result>, context: TableContext): Promise<Result[]> {
    try {
      return await run(connectionOf(db, context), statement);
    } catch (error) {
      throw explainFailure(error, layout);
    }
  }

  async function rows(clauses: Expression<unknown>, context: TableContext): Promise<Row[]> {
    const found = await select(sql<{ row: string }>`${selectRows} ${clauses}`, context);
    return found.map(({ row }) => readRow(layout, row) as Row);
  }

  async function find(key: readonly unknown[], context: TableContext): Promise<Row | undefined> {
    const [row] = await rows(sql`where ${reachable(key, context)}`, context);
    return row;
  }

  /** Runs a write in a transaction, in which its event is added too. The work gives the row that it wrote. */
  function write(
    happened: 'created' | 'updated' | 'deleted',
    context: TableContext,
    work: (writer: RowWriter, within: TableContext) => Promise<Row | undefined>,
  ): Promise<Row> {
    return inTransaction(connectionOf(db, context), async (transaction) => {
      const within = { ...context, transaction };
      const row = await work(new RowWriter(transaction, context.user?.name ?? null, options.timeZone), within);
      if (!row) throw new ServiceError('authorization', 'The record would be out of your reach, so it was not saved.');
      const subject = `${events?.name}/${keyOf(row).join(',')}`;
      await events?.outbox.add({ type: `${events.name}.${happened}`, subject, data: row }, within);
      return row;
    });
  }

  /** A write matched no row: either there is none, or it has another version. */
  function missed(current: Row | undefined): ServiceError {
    if (!current) return new ServiceError('not-found', 'This record does not exist. It may have been deleted.');
    return new ServiceError(
      'concurrency',
      'Someone else has changed this record. Read it again, then repeat the change.',
    );
  }

  /** The clauses of the context's search, narrowed to the rows that the handler wants and the caller may reach. */
  function plan(context: TableContext, only: Condition | undefined): SearchPlan {
    const { where, order } = planSearch(layout, untyped, context);
    return { where: allOf([where, only, scope?.(context)]), order };
  }

  async function count(where: Condition, context: TableContext): Promise<number> {
    const [found] = await select(
      sql<{ total: string }>`select count(*)::text as total from ${from} where ${where}`,
      context,
    );
    return Number(found?.total);
  }

  return {
    count: async (context: TableContext = {}, only?: Condition) => count(plan(context, only).where, context),
    get: (key, context?: TableContext) => find(keyOf(key), context ?? {}),

    create: (row, context?: TableContext) =>
      write('created', context ?? {}, async (writer, within) => find(await writer.insert(layout, row), within)),

    update: (row, context?: TableContext) =>
      write('updated', context ?? {}, async (writer, within) => {
        const key = keyOf(row);
        const own = version && valueAt(row, version.path);
        // A member that is text is the entity's tag, which a header overrides. A number is the model's own revision.
        const expected = version?.kind === 'text' ? (within.etag ?? own) : (own ?? within.etag);
        if (version && expected == null) {
          if (!(await find(key, within))) throw missed(undefined);
          throw new ServiceError(
            'concurrency',
            `An update must name the version that it replaces. Send "${version.path}".`,
          );
        }
        const stored = await writer.update(layout, row, allOf([reachable(key, within), atVersion(expected)]));
        if (!stored) throw missed(await find(key, within));
        return find(stored, within);
      }),

    async delete(given, context?: TableContext) {
      await write('deleted', context ?? {}, async (writer, within) => {
        const key = keyOf(given);
        const row = await find(key, within);
        if (await writer.delete(layout, allOf([reachable(key, within), atVersion(within.etag)]))) return row;
        throw missed(await find(key, within));
      });
    },

    async search(context: TableContext = {}, only?: Condition) {
      const { skip = 0, take, count: isCounted } = context.search ?? {};
      const { where, order } = plan(context, only);
      // The keys of the page are found first, so that children and computed members are worked out for it alone.
      const keys = sql`select ${keyColumns} from ${from} where ${where}
        order by ${order} limit ${take ?? null} offset ${skip}`;
      const page = await rows(sql`where (${keyColumns}) in (${keys}) order by ${order}`, context);
      const isLast = (take === undefined || page.length < take) && (page.length > 0 || skip === 0);
      const total = !isCounted ? undefined : isLast ? skip + page.length : await count(where, context);
      return context.reply?.page(page, total) ?? page;
    },
  };
}
