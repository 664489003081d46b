import type { Kysely } from 'kysely';
import type { Transact } from '../../handlers/implement.js';
import { type Database, inTransaction } from './database.js';
import { explainFailure } from './failures.js';

/**
 * Makes the `transaction` option of a service. Each write gets a transaction around all its steps, and each read gets
 * the database itself. In your own queries too, a broken constraint becomes a refusal and an outage a `transient` error.
 *
 * @example
 * implement(IBookService, handlers, { transaction: transactionsOf(db) });
 */
export function transactionsOf<Tables>(db: Kysely<Tables>): Transact<Kysely<Tables>> & object {
  // Without `& object`, TypeScript would type a service's handlers before it had looked at this call.
  return (work, { method }) => {
    if (method === 'GET' || method === 'HEAD') return work(db).catch((error) => Promise.reject(explainFailure(error)));
    return inTransaction(db, (transaction: Database) => work(transaction as Kysely<Tables>));
  };
}
