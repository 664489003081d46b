import { randomBytes } from 'node:crypto';
import { type Claims, type PasswordSignIn, passwordSignIn } from '@mortise/server';
import { createStore } from '@mortise/server/kysely';
import type { Database } from '../database/schema.js';
import { verifyPassword } from './passwords.js';

/** Signs in the accounts of the database. */
export async function createAuthentication(
  db: Database,
  key?: string,
  tokenLifetime?: number,
): Promise<PasswordSignIn> {
  return passwordSignIn({
    secret: key ?? (await storedKey(db)),
    tokenLifetime,
    store: createStore(db),
    async checkPassword({ userName, password }): Promise<Claims | undefined> {
      const account = await db.selectFrom('account').selectAll().where('user_name', '=', userName).executeTakeFirst();
      if (!(await verifyPassword(password, account?.password_hash)) || !account) return undefined;
      return { sub: account.user_name, name: account.name, roles: [account.role], customerId: account.customer_id };
    },
  });
}

/** Made on the first start and kept in the database, so that it outlives a restart and every server has the same. */
async function storedKey(db: Database): Promise<string> {
  const made = { name: 'signing key', value: randomBytes(32).toString('base64url') };
  await db
    .insertInto('setting')
    .values(made)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const { value } = await db
    .selectFrom('setting')
    .select('value')
    .where('name', '=', made.name)
    .executeTakeFirstOrThrow();
  return value;
}
