import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { pgliteDialect } from '@mortise/server/kysely';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';

async function openPglite() {
  const db = new Kysely({ dialect: pgliteDialect(await PGlite.create()) });
  return { db, other: db, close: () => db.destroy() };
}

/** Two pools, as two server processes would have, on a schema of their own and in a time zone that is not UTC. */
async function openPostgres() {
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  const settings = {
    connectionString: process.env.DATABASE_URL,
    options: `-c search_path=${schema} -c timezone=Pacific/Auckland`,
  };
  const [db, other] = [0, 1].map(() => new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(settings) }) }));
  await sql`create schema ${sql.id(schema)}`.execute(db);
  async function close() {
    await sql`drop schema ${sql.id(schema)} cascade`.execute(db);
    await Promise.all([db.destroy(), other.destroy()]);
  }
  return { db, other, close };
}

/** The databases that the table tests run on: PGlite, and PostgreSQL too when `DATABASE_URL` names one. */
export const databases = [['PGlite', openPglite], ...(process.env.DATABASE_URL ? [['PostgreSQL', openPostgres]] : [])];
