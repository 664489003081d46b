import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { migrate } from './database/migrate.js';
import { openDatabase } from './database/open.js';
import { seed } from './samples/seed.js';
import { readSettings } from './settings.js';
import { createAuthentication } from './sign-in/authentication.js';

async function start(): Promise<void> {
  const { PORT, DATABASE_URL, DATA_DIR, SIGNING_KEY, TOKEN_SECONDS, SAMPLE_ORDERS } = readSettings();
  console.log(DATABASE_URL ? 'Connecting to PostgreSQL.' : `Opening the data in ${DATA_DIR}.`);
  const db = await openDatabase(DATABASE_URL, DATA_DIR);
  await migrate(db);
  await seed(db, SAMPLE_ORDERS, progressReporter());

  const app = createApp(db, await createAuthentication(db, SIGNING_KEY, TOKEN_SECONDS * 1000));
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: PORT });
  await once(server, 'listening').catch((error) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${PORT} is in use. Set PORT to another.`) : error;
  });
  console.log(`The demo is at http://127.0.0.1:${(server.address() as AddressInfo).port}`);

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close();
      void db.destroy().finally(() => process.exit());
    });
  }
}

function progressReporter(): (percent: number) => void {
  let next = 0;
  return (percent) => {
    if (percent < next) return;
    console.log(`Making the sample data, on this first start only: ${percent}%`);
    next = percent - (percent % 20) + 20;
  };
}

await start().catch((error) => {
  console.error(`The demo could not start. ${error.message || error.code}`);
  process.exit(1);
});
