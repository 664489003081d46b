import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchOptions } from '../../../test/chromium.js';
import { ICustomerService, IOrderService } from '../src/sdk/sales/index.js';
import { orderFor } from './orders.js';
import { firstStartTimeout, startDemo } from './server.js';

export const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const select = (scope, name) => scope.getByRole('combobox', { name, exact: true });
export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
export const openTab = (page, name) => page.getByRole('tab', { name }).click();

export async function save(page) {
  await press(page, 'Save');
  await expect.poll(() => page.title()).not.toContain('*');
}

/** Runs the demo and a browser for the tests of one file. A test fails if one of its pages has thrown an error. */
export function useDemo(settings) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-demo-'));
  const pageErrors = [];
  let server = null;
  let browser = null;

  const demo = {
    url: '',
    /** The order service, as the sales desk calls it. */
    orders: null,
    /** The first customers, by id. */
    customers: {},
    clientOf: (userName) => server.clientOf(userName),
    stored: async (orderId) => (await demo.orders.read({ orderId })).data,
    newOrder: async (customerId, more = {}) =>
      (await demo.orders.create({ data: { ...orderFor(customerId), ...more } })).data.orderId,

    /** Opens an address in a browser of its own, and signs in as a sample account if one is named. */
    async visit(address, account, options = {}) {
      const page = await (await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options })).newPage();
      page.setDefaultTimeout(20_000);
      page.on('pageerror', (error) => pageErrors.push(error.message));
      await page.goto(demo.url + address);
      if (account) await page.getByRole('button', { name: account }).click();
      return page;
    },

    async restart(changes) {
      await server.stop();
      server = await startDemo({ DATA_DIR, PORT: new URL(demo.url).port, ...changes });
    },
  };

  beforeAll(async () => {
    server = await startDemo({ DATA_DIR, ...settings });
    browser = await chromium.launch(await launchOptions());
    const client = await server.clientOf('sales');
    Object.assign(demo, { url: server.url, orders: client.service(IOrderService) });
    const { data } = await client.service(ICustomerService).search({}, { take: 100 });
    for (const customer of data) demo.customers[customer.customerId] = customer;
  }, firstStartTimeout);
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(pageErrors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    rmSync(DATA_DIR, { recursive: true });
  });
  return demo;
}
