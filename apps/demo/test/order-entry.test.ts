import { expect, test, vi } from 'vitest';
import { ILineService, OrderStatus } from '../src/sdk/sales/index.js';
import { box, openTab, press, save, select, useDemo } from './browser.js';

vi.setConfig({ testTimeout: 90_000 });

const demo = useDemo({ SAMPLE_ORDERS: '150' });
const { visit, stored, newOrder, customers } = demo;
const lines = [
  { productId: 1, quantity: 2 },
  { productId: 2, quantity: 1 },
];
const dollars = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });
const totalDue = (page) => box(page, 'Total Due').inputValue();
const status = (page) => page.getByRole('status', { name: 'Status' }).textContent();
const grid = (page, name) => page.getByRole('grid', { name });
const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

/** Notes each request that writes. */
function writesOf(page) {
  const writes = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (request.method() !== 'GET' && !pathname.includes('/auth/')) writes.push(`${request.method()} ${pathname}`);
  });
  return writes;
}

/** The id of the order whose number the page's title has, once it has one. */
async function savedId(page) {
  await expect.poll(() => page.title()).toMatch(/SO\d+/);
  return Number(/SO(\d+)/.exec(await page.title())[1]);
}

test('an order of three lines takes ten steps from the list of orders, by keyboard alone, and one request', async () => {
  const last = await stored(await newOrder(3, { payment: { shipMethod: 'EX' } }));
  const page = await visit('/', 'Sales Desk');
  await grid(page, 'Orders').getByRole('link').first().waitFor();
  const writes = writesOf(page);

  // A step is one value that is typed, with the one key that ends it, or else one key or shortcut by itself. All keys go
  // through `step`, and to wherever the application has put the focus.
  const count = { steps: 0, keys: 0 };
  async function step(text, key) {
    count.steps++;
    count.keys += text.length + 1;
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  }

  await step('', 'Tab');
  await step('', 'Enter');
  await page.getByRole('button', { name: 'Add row' }).waitFor();
  await select(page, 'Customer').and(page.locator(':focus')).waitFor();
  await page.waitForLoadState('networkidle');
  await step('ac20003', 'Tab');
  await step('fell tun', 'Enter');
  await step('2', 'Enter');
  await step('ridge air', 'Enter');
  await step('10', 'Enter');
  await step('summit lan', 'Enter');
  await step('3', 'Enter');
  const totalBeforeSaving = await totalDue(page);
  await step('', 'Control+s');

  const order = await stored(await savedId(page));
  expect(count).toEqual({ steps: 10, keys: 48 });
  expect(writes).toEqual(['POST /api/orders']);
  expect(order).toMatchObject({
    status: OrderStatus.Open,
    customer: last.customer,
    payment: { shipMethod: 'EX' },
    lines: [
      { productId: 1, quantity: 2 },
      { productId: 14, quantity: 10 },
      { productId: 42, quantity: 3 },
    ],
  });
  expect(Date.parse(order.dueDate) - Date.parse(order.orderDate)).toBe(14 * 86_400_000);
  expect(totalBeforeSaving).toBe(dollars(order.payment.totalDue));
});

test('an empty order reports its customer and its lines, and nothing else', async () => {
  const page = await visit('/order', 'Sales Desk');
  await press(page, 'Save');
  await expect
    .poll(async () =>
      (await page.getByRole('alert').getByRole('listitem').allTextContents()).map((text) => text.trim()),
    )
    .toEqual([expect.stringContaining('Customer is required'), expect.stringContaining('Add at least one line')]);
});

test("a new customer's only address fills itself in, and Save and new starts the next order", async () => {
  const page = await visit('/order', 'Sales Desk');
  await select(page, 'Customer').fill(customers[11].accountNumber);
  await page.getByRole('option', { name: customers[11].personName }).click();
  await press(page, 'Add row');
  await select(page, 'Product').fill('gift');
  await page.getByRole('option', { name: 'Gift Voucher' }).click();
  await press(page, 'Save and new');
  const notice = await page.getByText(/SO\d+/).textContent();
  expect(await select(page, 'Customer').inputValue()).toBe('');
  expect(await stored(Number(/SO(\d+)/.exec(notice)[1]))).toMatchObject({
    customer: { customerId: 11, billingAddress: { addressId: 22 }, shippingAddress: { addressId: 22 } },
    lines: [{ quantity: 1 }],
  });
});

test("a new order's draft comes back with its lines, and what the clerk chose over the last order's values", async () => {
  await newOrder(5);
  const page = await visit('/order', 'Sales Desk');
  page.on('dialog', (dialog) => dialog.accept());
  await select(page, 'Customer').fill(customers[5].accountNumber);
  await page.getByRole('option', { name: customers[5].personName }).click();
  await select(page, 'Ship Method').selectOption({ label: 'Collection' });
  await select(page, 'Address').last().selectOption({ label: 'Warehouse' });
  await press(page, 'Add row');
  await select(page, 'Product').fill('gift');
  await page.getByRole('option', { name: 'Gift Voucher' }).click();
  await press(page, 'Apply');
  const total = await totalDue(page);

  await page.reload();
  await press(page, 'Restore');
  await expect.poll(() => box(page, 'Account').inputValue()).toBe(customers[5].accountNumber);
  expect(await totalDue(page)).toBe(total);
  await save(page);
  expect(await stored(await savedId(page))).toMatchObject({
    customer: { customerId: 5, billingAddress: { addressId: 10 }, shippingAddress: { addressId: 11 } },
    payment: { shipMethod: 'CO' },
    lines: [{ quantity: 1 }],
  });
});

test('a customer who orders for themselves need not say who they are', async () => {
  const page = await visit('/order', 'Private Customer');
  await expect.poll(() => box(page, 'Account').inputValue()).toBe(customers[2].accountNumber);
  expect(await page.title()).not.toContain('*');
});

test('an order that the search box finds opens with its lines and total in view, and one save stores its changes', async () => {
  const orderId = await newOrder(1, { lines, purchaseOrder: 'PO-FIND-ME' });
  const before = await stored(orderId);
  const page = await visit('/', 'Sales Desk');
  await page.getByRole('searchbox').fill('find-me');
  await expect.poll(() => grid(page, 'Orders').getByRole('link').allTextContents()).toEqual([before.number]);
  await page.getByRole('link', { name: before.number }).click();
  await expect.poll(() => totalDue(page)).toBe(dollars(before.payment.totalDue));
  const { y, height } = await grid(page, 'Lines').boundingBox();
  expect(y + height).toBeLessThan(page.viewportSize().height);

  const writes = writesOf(page);
  await press(page, 'Remove row 2');
  await press(page, 'Edit row 1');
  await box(page, 'Qty').fill('20');
  await select(page, 'Offer').selectOption({ label: '10% Season opening' });
  const running = await totalDue(page);
  await save(page);
  const after = await stored(orderId);
  expect(after.lines).toMatchObject([{ lineId: before.lines[0].lineId, quantity: 20, discount: 0.1 }]);
  expect(running).toBe(dollars(after.payment.totalDue));
  expect(writes).toEqual([`PUT /api/orders/${orderId}`]);
});

test('a line that someone else adds meanwhile is merged in, and Discard brings back a removed one', async () => {
  const orderId = await newOrder(1, { lines });
  const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
  await press(page, 'Remove row 1');
  await press(page, 'Discard changes');
  await press(page.getByRole('alertdialog'), 'Discard');
  await press(page, 'Edit row 2');
  await box(page, 'Qty').fill('7');
  await (await demo.clientOf('store')).service(ILineService).create({ orderId, data: { productId: 3, quantity: 4 } });
  await save(page);
  const order = await stored(orderId);
  expect(order.lines.map(({ quantity }) => quantity)).toEqual([2, 7, 4]);
  expect(await totalDue(page)).toBe(dollars(order.payment.totalDue));
});

test('the picker in the Customer tab changes the customer, and the addresses follow', async () => {
  const orderId = await newOrder(1);
  const { customer } = await stored(await newOrder(4));
  const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
  await openTab(page, 'Customer');
  await press(page, 'Find a Customer');
  await press(page.getByRole('dialog'), 'Criteria');
  await box(page.getByRole('dialog'), 'Person').fill(customer.personName);
  await page.keyboard.press('Enter');
  await press(page, customer.accountNumber);
  await save(page);
  expect((await stored(orderId)).customer).toEqual(customer);
});

test('shipping asks first, and leaves the order read-only', async () => {
  const orderId = await newOrder(1, { lines });
  const page = await visit(`/order?orderId=${orderId}`, 'Sales Desk');
  const question = page.getByRole('alertdialog').or(page.getByRole('dialog'));
  await press(page, 'Ship');
  expect(await question.textContent()).toContain(`SO${orderId}`);
  await press(question, 'Cancel');
  expect([await status(page), (await stored(orderId)).status]).toEqual(['Open', OrderStatus.Open]);

  await press(page, 'Ship');
  await press(question, 'Ship');
  await expect.poll(() => status(page)).toBe('Shipped');
  expect((await stored(orderId)).status).toBe(OrderStatus.Shipped);
  expect(await box(page, 'Comment').isEditable()).toBe(false);
  expect(await page.getByRole('button', { name: /^(Ship|Add row|Edit row 1)$/ }).count()).toBe(0);
});

test('selected orders are shipped together, with an account of the one that could not be', async () => {
  const purchaseOrder = 'PO-BATCH';
  const ids = [];
  for (const own of [lines, [], lines]) ids.push(await newOrder(1, { purchaseOrder, lines: own }));
  const page = await visit(`/orders?_action=search&words=${purchaseOrder}`, 'Sales Desk');
  await page.getByText('1 to 3 of 3').or(page.getByText('3 rows')).waitFor();
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await press(page, 'Ship');
  await press(page.getByRole('alertdialog').or(page.getByRole('dialog')), 'Ship');
  await page.getByText('This order has no lines').waitFor();
  const statuses = await Promise.all(ids.map(async (id) => (await stored(id)).status));
  expect(statuses).toEqual([OrderStatus.Shipped, OrderStatus.Open, OrderStatus.Shipped]);
  expect(await grid(page, 'Orders').locator('[part=badge]').allTextContents()).toEqual(['Shipped', 'Open', 'Shipped']);
});

test('the status filter finds Open by its name, and Next goes through what it found', async () => {
  const [older, newer] = [await newOrder(1), await newOrder(1)];
  const page = await visit('/orders', 'Sales Desk');
  await select(page, 'Status').fill('Open');
  await page.getByRole('option', { name: 'Open' }).click();
  await press(page, 'Search');
  const badges = async () => [...new Set(await page.locator('[part=badge]').allTextContents())];
  await expect.poll(badges).toEqual(['Open']);
  await page.getByRole('link', { name: `SO${newer}` }).click();
  await heading(page, `Order SO${newer}`);
  await page.getByRole('button', { name: /^Next(?! page)/ }).click();
  await heading(page, `Order SO${older}`);
});
