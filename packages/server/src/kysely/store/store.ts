import { type RawBuilder, sql } from 'kysely';
import type { Store } from '../../stores/store.js';
import { after, createTable, type Database, nameOf, run } from '../connections/database.js';
import { explainFailure } from '../connections/failures.js';

/** Options of {@link createStore}. */
export interface StoreOptions {
  /** `store` by default. */
  readonly table?: string;
}

/** A store in a table, which every process of an API can share. */
export interface TableStore extends Store {
  /** Makes the table, if it is not there. In a migration, give the migration's database. */
  createTable(db?: Database): Promise<void>;
}

const columns = 'key text primary key, value text not null, expiry timestamptz not null';
const sweepInterval = 60_000;
const sweepSize = 1000;

/**
 * Makes a store for `createApi` and `passwordSignIn`. Where a service has transactions on the same database, the answer
 * to a write is stored in the write's own transaction, so that no crash can keep one without the other.
 *
 * @example
 * const store = createStore(db);
 * createApi(services, { idempotency: { store }, authentication: passwordSignIn({ secret, checkPassword, store }) });
 */
export function createStore(db: Database, { table: name = 'store' }: StoreOptions = {}): TableStore {
  const table = nameOf(name);
  let nextSweep = 0;

  function storeOn(connection: Database): Store {
    const query = <Row>(statement: RawBuilder<Row>): Promise<Row[]> =>
      run(connection, statement).catch((error) => Promise.reject(explainFailure(error)));

    async function get(key: string): Promise<string | undefined> {
      const found = sql<{
        value: string;
      }>`select value from ${table} where key = ${key} and expiry > clock_timestamp()`;
      return (await query(found))[0]?.value;
    }

    /** Now and then, a write removes some expired rows. */
    async function sweep(): Promise<void> {
      if (Date.now() < nextSweep) return;
      nextSweep = Date.now() + sweepInterval;
      const expired = sql`select key from ${table} where expiry < now() limit ${sweepSize} for update skip locked`;
      if ((await query(sql`delete from ${table} where key in (${expired}) returning 1`)).length === sweepSize)
        nextSweep = 0;
    }

    return {
      get,
      async swap(key, expected, next, lifetime) {
        const holds = sql`key = ${key} and value = ${expected} and expiry > clock_timestamp()`;
        let statement: RawBuilder<unknown>;
        if (expected !== undefined) {
          statement =
            next === undefined
              ? sql`delete from ${table} where ${holds}`
              : sql`update ${table} set value = ${next}, expiry = ${after(lifetime)} where ${holds}`;
        } else if (next === undefined) return (await get(key)) === undefined;
        else {
          await sweep();
          statement = sql`insert into ${table} as held (key, value, expiry) values (${key}, ${next}, ${after(lifetime)})
            on conflict (key) do update set value = excluded.value, expiry = excluded.expiry
            where held.expiry <= clock_timestamp()`;
        }
        return (await query(sql`${statement} returning 1`)).length > 0;
      },
    };
  }

  return {
    ...storeOn(db),
    createTable: (target = db) => createTable(target, name, columns, ['expiry']),
    within(transaction) {
      const own = transaction as Database | undefined;
      // A database and its transactions have one adapter, which tells them from those of any other.
      const isOurs = own?.isTransaction && own.getExecutor?.().adapter === db.getExecutor().adapter;
      return isOurs ? storeOn(own) : undefined;
    },
  };
}
