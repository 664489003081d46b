import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { shopApi } from './shop-api.js';

/** Serves a fresh shop to each test of a file, and hands it over. */
export function serveShop(take) {
  const server = setupServer();
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  beforeEach(() => {
    const shop = shopApi();
    server.resetHandlers(shop.handler);
    take(shop);
  });
  afterAll(() => server.close());
}
