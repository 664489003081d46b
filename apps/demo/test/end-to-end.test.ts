import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ICustomerService, IOrderService } from '../src/sdk/sales/index.js';
import { box, openTab, press, save, select, useDemo } from './browser.js';

vi.setConfig({ testTimeout: 90_000 });

const demo = useDemo({ SAMPLE_ORDERS: '900' });
const { visit, stored, newOrder, customers } = demo;

async function pickCustomer(page, { accountNumber }) {
  await select(page, 'Customer').fill(accountNumber);
  await page.getByRole('option', { name: accountNumber }).click();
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
  const { total, data } = await demo.orders.search(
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
  await pickCustomer(page, customers[3]);
  const heldRequest = await slow;
  await pickCustomer(page, customers[5]);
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
  await select(page, 'Ship Method').selectOption({ label: 'Express' });
  await select(page, 'Ship Method').press('Control+z');
  await expect.poll(() => select(page, 'Ship Method').locator('option:checked').textContent()).toContain('Ground');
});

test('an employee is found by a part of the name', async () => {
  const page = await visit('/', 'People Team');
  const names = () => page.getByRole('grid').getByRole('link').allTextContents();
  await page.getByRole('grid').getByRole('link').first().waitFor();
  await page.getByRole('searchbox').fill('kowal');
  await expect.poll(async () => [...new Set(await names())]).toEqual(['Kowalski']);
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
    await demo.restart({ TOKEN_SECONDS: '4' });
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
