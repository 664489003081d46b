import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pgliteDialect } from '@mortise/server/kysely';
import { type Dialect, Kysely, PostgresDialect } from 'kysely';
import { lockFolder } from './folder-lock.js';
import type { Database } from './schema.js';

/** Opens the PostgreSQL at a URL, or else a PGlite database in a folder. */
export async function openDatabase(url: string | undefined, folder: string): Promise<Database> {
  return new Kysely({ dialect: await (url ? postgresAt(url) : pgliteIn(folder)) });
}

async function postgresAt(connectionString: string): Promise<Dialect> {
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // A lost connection emits an error, which ends the process unless something listens. An idle one emits it on the pool.
  // One that is in use emits it itself, and also fails its query, which is where that is dealt with.
  pool.on('error', ({ message }) => console.error(`A connection to the database was lost: ${message}`));
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

async function pgliteIn(folder: string): Promise<Dialect> {
  const { PGlite } = await import('@electric-sql/pglite');
  mkdirSync(folder, { recursive: true });
  process.once('exit', lockFolder(folder));

  const data = join(folder, 'pglite');
  if (!existsSync(data)) {
    // Made beside its place and then moved in, so that an interrupted first start leaves no half-made database.
    const unfinished = `${data}.new`;
    rmSync(unfinished, { recursive: true, force: true });
    await (await PGlite.create(unfinished)).close();
    renameSync(unfinished, data);
  }
  return pgliteDialect(await PGlite.create(data));
}
