import type { Search, User } from '@mortise/contracts';
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely';
import { withExplanations } from '../../handlers/rollback.js';
import { explainFailure } from './failures.js';

/** A Kysely database or transaction, whatever its tables. */
export interface Database extends QueryExecutorProvider {
  readonly isTransaction: boolean;
  transaction(): { execute<Result>(work: (transaction: Database) => Promise<Result>): Promise<Result> };
}

/** What a table takes from a handler's context. Outside a handler, give any part of it, or nothing. */
export interface TableContext {
  /** The transaction to work in. Without one, each write has its own. */
  readonly transaction?: unknown;
  /** Who is writing, for the audit columns and the scope. */
  readonly user?: User | null;
  /** The version that a write expects to replace, or `*` for any. */
  readonly etag?: string;
  /** The rows that `search` and `count` are to find. */
  readonly search?: Search;
  /** Is told the total of a search. */
  readonly reply?: { page<Rows>(rows: Rows, total?: number): Rows };
}

/** The transaction of a context, or else the database itself. */
export function connectionOf(db: Database, { transaction }: TableContext): Database {
  return (transaction as Database | undefined)?.isTransaction ? (transaction as Database) : db;
}

/** Runs some work in the transaction that it is given, or else in a new one whose failures become refusals. */
export async function inTransaction<Result>(
  db: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  if (db.isTransaction) return work(db);
  try {
    return await withExplanations((own) => db.transaction().execute(own), work);
  } catch (error) {
    throw explainFailure(error);
  }
}

export async function run<Row>(db: Database, statement: RawBuilder<Row>): Promise<Row[]> {
  const { rows } = await statement.execute(db);
  return rows;
}

/** Names a table, which may be in a schema, or one of its columns. A dot in the name of a column is part of that. */
export function nameOf(table: string, ...column: [string] | []): RawBuilder<unknown> {
  return sql.id(...table.split('.').map((part) => part.trim()), ...column);
}

/** Makes a table with one index, if it is not there. `if not exists` alone fails when two processes start at once. */
export function createTable(
  db: Database,
  name: string,
  columns: string,
  index: readonly [string, ...string[]],
): Promise<void> {
  const indexName = sql.id(`${name.split('.').at(-1)}_${index[0]}`);
  return inTransaction(db, async (transaction) => {
    await run(transaction, sql`select pg_advisory_xact_lock(hashtext('mortise: create table'))`);
    await run(transaction, sql`create table if not exists ${nameOf(name)} (${sql.raw(columns)})`);
    await run(transaction, sql`create index if not exists ${indexName} on ${nameOf(name)} (${sql.raw(index.join())})`);
  });
}

/** The SQL for the moment that lies some milliseconds ahead, on the database's clock. */
export function after(duration: number): RawBuilder<unknown> {
  return sql`clock_timestamp() + ${duration}::float8 * interval '1 millisecond'`;
}
