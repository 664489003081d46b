import { type Migration, Migrator, sql } from 'kysely';
import { accounts } from './migrations/001-accounts.js';
import { sales } from './migrations/002-sales.js';
import { people } from './migrations/003-people.js';
import { referenceData } from './migrations/004-reference-data.js';
import { store } from './migrations/005-store.js';
import { orderEntry } from './migrations/006-order-entry.js';
import type { Database } from './schema.js';

/** Databases that people already have were made by these, so change none of them: add the next number. */
export const scripts = {
  '001-accounts': accounts,
  '002-sales': sales,
  '003-people': people,
  '004-reference-data': referenceData,
  '005-store': store,
  '006-order-entry': orderEntry,
};

/** Runs the migrations that the database has not had, in one transaction and under a lock against other servers. */
export async function migrate(db: Database): Promise<void> {
  const migrationOf = (script: string): Migration => ({
    async up(transaction) {
      for (const statement of script.split(/;$/m).filter((part) => part.trim()))
        await sql.raw(statement).execute(transaction);
    },
  });
  const migrations = Object.fromEntries(Object.entries(scripts).map(([name, script]) => [name, migrationOf(script)]));
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (error) throw error;
}
