import type { Search, User } from '@mortise/contracts';
import type { QueryExecutorProvider, RawBuilder } from 'kysely';

/** A Kysely database or transaction, whatever its tables. */
export interface Database extends QueryExecutorProvider {
  readonly isTransaction: boolean;
  transaction(): { execute<Result>(work: (transaction: Database) => Promise<Result>): Promise<Result> };
}

/** What a table takes from a handler's context. Outside a handler, give any part of it, or nothing. */
export interface TableContext {
  /** The transaction to work in. Without one, each write has its own. */
  readonly transaction?: unknown;
  readonly user?: User | null;
  /** The version that a write expects to replace. */
  readonly etag?: string;
  readonly search?: Search;
  readonly reply?: { page<Rows>(rows: Rows, total?: number): Rows };
}

/** The transaction of a context, or else the database itself. */
export function connectionOf(db: Database, { transaction }: TableContext): Database {
  return (transaction as Database | undefined)?.isTransaction ? (transaction as Database) : db;
}

export function inTransaction<Result>(db: Database, work: (transaction: Database) => Promise<Result>): Promise<Result> {
  return db.isTransaction ? work(db) : db.transaction().execute(work);
}

export async function run<Row>(db: Database, statement: RawBuilder<Row>): Promise<Row[]> {
  const { rows } = await statement.execute(db);
  return rows;
}
