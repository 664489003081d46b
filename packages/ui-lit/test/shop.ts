import { setupWorker } from 'msw/browser';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { shopApi } from '../../data-objects/test/shop-api.js';

export { OrdersView, OrderView, views } from '../../data-objects/test/shop.js';
export type Shop = ReturnType<typeof shopApi>;

/** Serves a fresh shop to each test of a file, and hands it over. */
export function serveShop(take: (shop: Shop) => void) {
  const worker = setupWorker();
  beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
  beforeEach(() => {
    const shop = shopApi();
    worker.resetHandlers(shop.handler);
    take(shop);
  });
  afterAll(() => worker.stop());
}
