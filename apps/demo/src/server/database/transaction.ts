import type { HandlerContext, Transact } from '@mortise/server';
import type { Database } from './schema.js';

export type Context = HandlerContext<Database>;

/** Gives each write a transaction around all its steps, and each read the database itself. */
export function transactionsOf(db: Database): Transact<Database> {
  return (work, { method }) => (method === 'GET' ? work(db) : db.transaction().execute(work));
}
