import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { type Authentication, createApi } from '@mortise/server';
import { createStore } from '@mortise/server/kysely';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { policies } from '../accounts.js';
import type { Database } from './database/schema.js';
import { employeeService } from './people/employees.js';
import { referenceData } from './people/reference-data.js';
import { reviewService } from './people/reviews.js';
import { catalog } from './sales/catalog.js';
import { customerService } from './sales/customers.js';
import { lineService } from './sales/lines.js';
import { orderService } from './sales/orders.js';

/** The API under `/api`, and the built screens at every other address. */
export function createApp(db: Database, authentication: Authentication): Hono {
  const sales = [orderService(db), lineService(db), customerService(db), ...catalog(db)];
  const people = [employeeService(db), reviewService(db), ...referenceData(db)];
  const options = { basePath: '/api', authentication, policies, idempotency: { store: createStore(db) } };
  const root = join(import.meta.dirname, '../../dist/public');
  return new Hono()
    .route('/', createApi([...sales, ...people], options))
    .all('/api/*', (context) => context.body(null, 404))
    .use(compress(), serveStatic({ root }))
    .get('*', serveStatic({ root, path: 'index.html' }));
}
