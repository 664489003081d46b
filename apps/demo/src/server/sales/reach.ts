import { type Expression, type SqlBool, sql } from 'kysely';
import type { Context } from '../database/transaction.js';

/** Staff reach every customer; anyone else, only the one of their own account. It fits any row with a customer. */
export function ownCustomer({ user, can }: Context): Expression<SqlBool> {
  return can('Staff') ? sql`true` : sql`customer_id = ${user?.claims.customerId}`;
}

/** Limits a column that names a store or a person to the parties of the customers in reach. */
export function ownParty(column: string): (context: Context) => Expression<SqlBool> {
  return (context) =>
    sql`exists (select from customer where ${sql.ref(column)} in (store_id, person_id) and ${ownCustomer(context)})`;
}
