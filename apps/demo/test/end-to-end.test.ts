import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchOptions } from '../../../test/chromium.js';
import { ICustomerService, IOrderService, OrderStatus } from '../src/sdk/sales/index.js';
import { orderFor } from './orders.js';
import { startDemo } from './server.js';

vi.setConfig({ testTimeout: 60_000 });

const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-demo-'));
let demo = null;
let browser = null;
let orders = null;
let customers = null;
const pageErrors = [];

beforeAll(async () => {
  demo = await startDemo({ DATA_DIR, SAMPLE_ORDERS: '900' });
  browser = await chromium.launch(await launchOptions());
  const client = await demo.clientOf('sales');
  orders = client.service(IOrderService);
  const { data } = await client.service(ICustomerService).search({}, { take: 100 });
  customers = Object.fromEntries(data.map((customer) => [customer.customerId, customer]));
});
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(pageErrors.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await demo?.stop();
  rmSync(DATA_DIR, { recursive: true });
});

/** Opens an address in a browser of its own, and signs in as a sample account if one is named. */
async function visit(address, account) {
  const page = await (await browser.newContext({ viewport: { width: 1440, height: 1000 } })).newPage();
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => pageErrors.push(error.message));
  await page.goto(demo.url + address);
  if (account) await page.getByRole('button', { name: account }).click();
  return page;
}

const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const select = (scope, name) => scope.getByRole('combobox', { name, exact: true });
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const openTab = (page, name) => page.getByRole('tab', { name }).click();
const stored = async (orderId) => (await orders.read({ orderId })).data;
const newOrder = async (customerId, more = {}) =>
  (await orders.create({ data: { ...orderFor(customerId), ...more } })).data.orderId;

async function save(page) {
  await press(page, 'Save');
  await expect.poll(() => page.title()).not.toContain('*');
}

async function lookUp(page, { personName, storeName }) {
  await openTab(page, 'Customer');
  await box(page, 'Store Name').fill(storeName ?? '');
  await box(page, 'Person Name').fill(personName);
  await press(page, 'Look Up');
  await expect.poll(() => box(page, 'Person').inputValue()).toBe(personName);
}

async function pickAddresses(page) {
  for (const index of [0, 1]) await select(page, 'Address').nth(index).selectOption({ label: 'Shop' });
}

test('signing in takes the right password, leads to the address that was asked for, and outlives a reload', async () => {
  const page = await visit('/order?orderId=10900');
  await page.getByLabel('User name').fill('sales');
  await box(page, 'Password').fill('wrong');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').waitFor();
  await box(page, 'Password').fill('mortise');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Order SO10900' }).waitFor();
  await page.reload();
  await page.getByRole('heading', { name: 'Order SO10900' }).waitFor();
  await press(page, 'Sign out');
  expect(await page.getByLabel('User name').inputValue()).toBe('');
});

test('a search narrows its choices, pages and sorts on the server, and has an address', async () => {
  const page = await visit('/orders', 'Sales Desk');
  await select(page, 'Region').selectOption({ label: 'Pacific' });
  const territories = () => select(page, 'Territory').locator('option').allTextContents();
  await expect
    .poll(async () => (await territories()).map((text) => text.trim()).filter(Boolean))
    .toEqual(['Australia', 'New Zealand']);
  await press(page, 'Search');
  const { total, data } = await orders.search(
    {},
    {
      criteria: [{ field: 'region', operator: 'EQ', values: ['PA'] }],
      sort: [{ field: 'totalDue', direction: 'asc' }],
      ...{ skip: 25, take: 25, count: true },
    },
  );
  await page.getByText(`1 to 25 of ${total}`).waitFor();
  await press(page, 'Total Due');
  await expect.poll(() => page.url()).toContain('_sort=totalDue');
  await press(page, 'Next page');
  const first = () => page.getByRole('grid').getByRole('link').first().textContent();
  await expect.poll(first).toContain(data[0].number);

  await page.getByRole('link', { name: data[0].number }).click();
  await page.getByRole('heading', { name: `Order ${data[0].number}` }).waitFor();
  await page.reload();
  await page.getByRole('heading', { name: `Order ${data[0].number}` }).waitFor();
  await page.goBack();
  await page.getByRole('heading', { name: `Order ${data[0].number}` }).waitFor({ state: 'detached' });
  await expect.poll(first).toContain(data[0].number);
});

test('the credit cards follow the customer, even when the reply for an earlier one comes last', async () => {
  const orderId = await newOrder(1);
  const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
  await openTab(page, 'Payment');
  await expect.poll(() => box(page, 'Card Number').inputValue()).toMatch(/•••• \d{4}$/);

  const slow = new Promise((held) => page.route(`**/people/${customers[3].personId}/credit-cards`, held));
  await lookUp(page, customers[3]);
  const heldRequest = await slow;
  await lookUp(page, customers[5]);
  await pickAddresses(page);
  await openTab(page, 'Payment');
  const cardsOf5 = (
    await (await demo.clientOf('sales')).service(ICustomerService).creditCards({ personId: customers[5].personId })
  ).data;
  const offered = async () =>
    (await select(page, 'Card').locator('option').allTextContents()).map((text) => text.trim()).filter(Boolean);
  await expect.poll(offered).toEqual(cardsOf5.map(({ name }) => name).sort());
  await heldRequest.continue();
  expect([await box(page, 'Card Number').inputValue(), await box(page, 'Expiry').inputValue()]).toEqual(['', '']);

  const [card] = cardsOf5;
  await select(page, 'Card').selectOption({ label: card.name });
  await expect.poll(() => box(page, 'Card Number').inputValue()).toBe(card.number);
  expect(await box(page, 'Expiry').inputValue()).toBe(`${card.expiryMonth}/${card.expiryYear}`);
  await save(page);
  expect(await offered()).toEqual(cardsOf5.map(({ name }) => name).sort());
  expect(await stored(orderId)).toMatchObject({
    customer: { customerId: 5 },
    payment: { creditCard: { creditCardId: card.id } },
  });
});

test('a new order is validated, saved, and then takes lines that add up', async () => {
  const page = await visit('/', 'Sales Desk');
  await press(page, 'New Order');
  await press(page, 'Save');
  await page.getByRole('alert').getByText('Due Date').waitFor();
  await box(page, 'Due Date').fill('2040-01-15');
  await lookUp(page, customers[1]);
  await pickAddresses(page);
  await openTab(page, 'Payment');
  await select(page, 'Ship Method').selectOption({ label: 'Express' });
  await openTab(page, 'Lines');
  expect(await page.getByRole('button', { name: 'Add Line' }).isDisabled()).toBe(true);
  await save(page);
  const orderId = Number(/SO(\d+)/.exec(await page.title())[1]);

  await press(page, 'Add Line');
  const dialog = page.getByRole('dialog');
  await select(dialog, 'Subcategory').selectOption({ label: 'Tents' });
  await select(dialog, 'Product').selectOption({ label: 'Fell Tunnel Tent' });
  await select(dialog, 'Special Offer').selectOption({ label: 'Season opening' });
  await box(dialog, 'Quantity').fill('20');
  const amount = async (scope, name) => Number((await box(scope, name).inputValue()).replace(/[$,]/g, ''));
  const total = Math.round((await amount(dialog, 'Unit Price')) * 18 * 100) / 100;
  await expect.poll(() => amount(dialog, 'Total')).toBe(total);
  await press(dialog, 'Save');
  await page
    .getByRole('button', { name: 'Fell Tunnel Tent' })
    .or(page.getByRole('link', { name: 'Fell Tunnel Tent' }))
    .waitFor({ state: 'attached' });
  await dialog.waitFor({ state: 'hidden' });
  await openTab(page, 'Payment');
  await expect.poll(() => amount(page, 'Sub Total')).toBe(total);
  expect((await stored(orderId)).payment.subTotal).toBe(total);
});

test('a shipped order is read-only throughout', async () => {
  const page = await visit(`/order?orderId=${await newOrder(1, { status: OrderStatus.Shipped })}`, 'Sales Desk');
  await expect.poll(() => box(page, 'Status').inputValue()).toBe('Shipped');
  expect([await box(page, 'Comment').isEditable(), await box(page, 'Person Name').isEditable()]).toEqual([
    false,
    false,
  ]);
  expect(await page.getByRole('button', { name: 'Look Up' }).isDisabled()).toBe(true);
});

test("a customer reaches their own order, but not another's by its address or by the API", async () => {
  const [own, other] = [await newOrder(2), await newOrder(1, { comment: 'Private' })];
  const page = await visit('/orders', 'Private Customer');
  await box(page, 'Number').waitFor();
  expect(await box(page, 'Store').count()).toBe(0);
  await press(page, 'Search');
  await page.getByRole('link', { name: `SO${own}` }).waitFor();
  expect(await page.getByText(`SO${other}`).count()).toBe(0);

  const reply = page.waitForResponse(
    (response) => response.url().endsWith(`/api/orders/${other}`) && response.status() !== 401,
  );
  await page.goto(`${demo.url}/order?orderId=${other}`);
  expect((await reply).status()).toBe(404);
  await page.getByRole('alert').waitFor();
  expect(await box(page, 'Comment').count()).toBe(0);
  await expect((await demo.clientOf('customer')).service(IOrderService).read({ orderId: other })).rejects.toMatchObject(
    { kind: 'not-found' },
  );
});

test('a vendor is shown no sales screens', async () => {
  const page = await visit('/orders', 'Vendor');
  await page.getByRole('alert').waitFor();
  expect(await page.getByRole('link').count()).toBe(0);
});

test('two users who edit different fields both keep their edits, and a clash is put to the second', async () => {
  const orderId = await newOrder(1);
  const [clerk, buyer] = [
    await visit(`/order?orderId=${orderId}`, 'Sales Desk'),
    await visit(`/order?orderId=${orderId}`, 'Store Buyer'),
  ];
  await box(clerk, 'Comment').fill('Call first');
  await box(buyer, 'Purchase Order').fill('PO-1');
  await save(clerk);
  await save(buyer);
  expect(await stored(orderId)).toMatchObject({ comment: 'Call first', purchaseOrder: 'PO-1' });

  await box(clerk, 'Purchase Order').fill('PO-2');
  await press(clerk, 'Save');
  await clerk.getByRole('button', { name: 'Keep theirs PO-1' }).waitFor();
  expect((await stored(orderId)).purchaseOrder).toBe('PO-1');
  await press(clerk, 'Keep yours PO-2');
  await save(clerk);
  expect(await stored(orderId)).toMatchObject({ comment: 'Call first', purchaseOrder: 'PO-2' });
});

test('an edit is offered back after a reload, and can be undone', async () => {
  const page = await visit(`/order?orderId=${await newOrder(1)}`, 'Sales Desk');
  page.on('dialog', (dialog) => dialog.accept());
  await box(page, 'Comment').fill('Half a thought');
  await page.reload();
  await press(page, 'Restore');
  await expect.poll(() => box(page, 'Comment').inputValue()).toBe('Half a thought');
  await select(page, 'Status').selectOption({ label: 'Approved' });
  await select(page, 'Status').press('Control+z');
  await expect.poll(() => select(page, 'Status').locator('option:checked').textContent()).toContain('Open');
});

test("a review outside the employment is refused on its date, and an employment's end shows at once", async () => {
  const page = await visit('/', 'People Team');
  await page.getByRole('grid').getByRole('link').first().click();
  await openTab(page, 'Reviews');
  await press(page, 'Add Review');
  const dialog = page.getByRole('dialog');
  await box(dialog, 'Date').fill('1990-01-01');
  await select(dialog, 'Outcome').selectOption({ label: 'On target' });
  await box(dialog, 'Reviewer').fill('Team lead');
  await press(dialog, 'Save');
  await expect.poll(() => box(dialog, 'Date').getAttribute('aria-invalid')).toBe('true');
  await dialog.getByText('A review cannot be earlier.').first().waitFor();
  await box(dialog, 'Date').fill('2040-01-01');
  await press(dialog, 'Save');
  await page.getByText('Team lead').waitFor({ state: 'attached' });
  await dialog.waitFor({ state: 'hidden' });

  await press(page, 'End Employment');
  await box(dialog, 'Date').fill('2041-01-01');
  await select(dialog, 'Reason').selectOption({ label: 'Retired' });
  await press(dialog, 'Save');
  await page.getByRole('group', { name: 'Termination' }).waitFor({ state: 'attached' });
});

describe('with tokens that last seconds', () => {
  beforeAll(async () => {
    await demo.stop();
    demo = await startDemo({ DATA_DIR, TOKEN_SECONDS: '4', PORT: new URL(demo.url).port });
  });

  test('a token that expires in mid-edit is refreshed, and the save goes through', async () => {
    const orderId = await newOrder(1);
    const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
    await box(page, 'Comment').fill('Typed slowly');
    const { accessToken } = JSON.parse(await page.evaluate(() => localStorage.getItem('mortise.session')));
    const headers = { authorization: `Bearer ${accessToken}` };
    await expect.poll(async () => (await fetch(`${demo.url}/api/orders/${orderId}`, { headers })).status).toBe(401);
    await save(page);
    expect((await stored(orderId)).comment).toBe('Typed slowly');
  });

  test('a session that ends in mid-edit asks for the password, and then shows the edit again', async () => {
    const orderId = await newOrder(1);
    const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
    await box(page, 'Comment').fill('Still here');
    const grant = JSON.parse(await page.evaluate(() => localStorage.getItem('mortise.session')));
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${grant.accessToken}` };
    await fetch(`${demo.url}/api/auth/revoke`, { method: 'POST', headers, body: JSON.stringify(grant) });
    await expect.poll(async () => (await fetch(`${demo.url}/api/orders/${orderId}`, { headers })).status).toBe(401);
    await press(page, 'Save');
    await page.getByRole('button', { name: 'Sales Desk' }).click();
    expect(await box(page, 'Comment').inputValue()).toBe('Still here');
    await save(page);
    expect((await stored(orderId)).comment).toBe('Still here');
  });
});

test("the accent follows the theme switch where that differs from the system's scheme", async () => {
  const page = await visit('/orders', 'Sales Desk');
  const accent = () => page.locator('a[aria-current]').evaluate((link) => getComputedStyle(link).color);
  for (const [system, theme, colour] of [
    ['light', 'Dark', 'rgb(98, 210, 191)'],
    ['dark', 'Light', 'rgb(11, 107, 93)'],
  ]) {
    await page.emulateMedia({ colorScheme: system });
    await select(page, 'Theme').selectOption({ label: theme });
    expect(await accent()).toBe(colour);
  }
});
