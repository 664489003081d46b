import { type Dialect, PostgresDialect, type PostgresPool, type PostgresPoolClient } from 'kysely';

/** What {@link pgliteDialect} needs of a PGlite database. */
export interface PgliteDatabase {
  query(text: string, parameters: unknown[]): Promise<{ rows: unknown[]; affectedRows?: number }>;
  close(): Promise<void>;
}

/** Lets Kysely use a PGlite database. It has one connection, so callers take turns, a transaction being one turn. */
export function pgliteDialect(database: PgliteDatabase): Dialect {
  let lastTurn: Promise<void> = Promise.resolve();

  async function query(text: string, parameters: readonly unknown[]): Promise<unknown> {
    const { rows, affectedRows = 0 } = await database.query(text, [...parameters]);
    // Kysely reads the count only for a command that writes.
    return { rows, rowCount: affectedRows, command: affectedRows > 0 ? 'UPDATE' : 'SELECT' };
  }

  const pool: PostgresPool = {
    connect: () =>
      new Promise((connected) => {
        const turn = (): Promise<void> => new Promise((release) => connected({ query, release } as PostgresPoolClient));
        lastTurn = lastTurn.then(turn);
      }),
    end: () => lastTurn.then(() => database.close()),
  };
  return new PostgresDialect({ pool });
}
