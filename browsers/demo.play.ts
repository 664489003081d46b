import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { IOrderService, OrderStatus } from '../apps/demo/src/sdk/sales/index.js';
import { orderFor } from '../apps/demo/test/orders.js';
import { startDemo } from '../apps/demo/test/server.js';
import { startSession } from './session.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-demo-'));
const demo = await startDemo({ DATA_DIR, SAMPLE_ORDERS: '150' });
afterAll(async () => {
  await demo.stop();
  rmSync(DATA_DIR, { recursive: true });
});
const page = await startSession();

const orders = (await demo.clientOf('sales')).service(IOrderService);
const stored = async (orderId) => (await orders.read({ orderId })).data;
const asked = (...question) => expect.poll(() => page.ask(...question));
const title = () => expect.poll(() => page.run('return document.title'));

async function newOrder(more = {}, customerId = 1) {
  const data = { ...orderFor(customerId), lines: [{ productId: 1, quantity: 2 }], ...more };
  return (await orders.create({ data })).data.orderId;
}

/** Opens an address with nothing stored in the browser. */
async function visitAsStranger(address) {
  await page.open(`${demo.url}/logo.svg`);
  await page.run('localStorage.clear(); sessionStorage.clear()');
  await page.open(demo.url + address);
}

async function visit(address, account = 'Sales Desk') {
  await visitAsStranger(address);
  await page.click(account);
}

test('signing in takes the right password, leads to the address that was asked for, and outlives a reload', async () => {
  await visitAsStranger('/order?orderId=10100');
  await page.click('User name');
  const [form, input] = await page.ask('boxes', 'form, input', 'mt-login');
  expect(input.width).toBe(form.width);
  await page.press('sales{Tab}wrong{Enter}');
  await asked('texts', '[role=alert]').toContainEqual(expect.stringContaining('password'));
  await page.click('Password');
  await page.press('{Control+a}mortise{Enter}');
  await page.see('Order SO10100');
  await page.open(`${demo.url}/order?orderId=10101`);
  await page.see('Order SO10101');
  await page.click('Sign out');
  await asked('value', 'User name').toBe('');
});

test('an order is found, opened beside the list, edited and saved, and the search is kept under a name', async () => {
  const orderId = await newOrder({ purchaseOrder: 'PO-FIND-ME' });
  await visit('/');
  await page.click('Quick search');
  await page.press('find-me{Enter}');
  await asked('texts', 'a', 'mt-grid').toEqual([`SO${orderId}`]);
  await page.click('Saved searches');
  await asked('focus').toBe('Name for this search');
  await page.press('Mine{Enter}');
  await page.see('“Mine” was saved.');
  await page.press('{Escape}');

  await page.click(`SO${orderId}`);
  await page.click('Purchase Order', '[part=inline]');
  await page.press('{End}-2');
  await page.click('Edit row 1');
  await page.click('Qty', '.editing');
  await page.press('{Control+a}7');
  await page.click('Save', '[part=inline]');
  await expect.poll(() => stored(orderId)).toMatchObject({ purchaseOrder: 'PO-FIND-ME-2', lines: [{ quantity: 7 }] });
  await title().not.toContain('*');

  await page.open(demo.url);
  await page.click('Saved searches');
  await page.click('Mine');
  await asked('texts', 'a', 'mt-grid').toEqual([`SO${orderId}`]);
});

test('an order is entered by keyboard alone, by someone who types ahead of the server', async () => {
  await newOrder({}, 3);
  await visit('/order');
  await asked('focus').toBe('Customer');
  await page.press('ac20003{Tab}fell tun{Enter}2{Enter}ridge air{Enter}10{Enter}{Control+s}');
  await title().toMatch(/SO\d+/);
  expect(await stored(Number(await page.run('return /SO(\\d+)/.exec(document.title)[1]')))).toMatchObject({
    customer: { customerId: 3 },
    lines: [
      { productId: 1, quantity: 2 },
      { productId: 14, quantity: 10 },
    ],
  });
});

test('a question takes the focus, gives it back on Escape, and acts on its answer', async () => {
  const orderId = await newOrder();
  await visit(`/order?orderId=${orderId}`);
  await page.click('Ship');
  await asked('focus').toBe('Cancel');
  await page.press('{Escape}');
  await asked('focus').toBe('Ship');
  expect((await stored(orderId)).status).toBe(OrderStatus.Open);
  await page.press('{Enter}');
  await page.click('Ship', 'dialog');
  await page.see('Shipped');
  expect((await stored(orderId)).status).toBe(OrderStatus.Shipped);
});

test("an edit that conflicts with someone else's is put to the user", async () => {
  const orderId = await newOrder();
  await visit(`/order?orderId=${orderId}`);
  await page.click('Purchase Order');
  await page.press('PO-2');
  const { data, etag } = await orders.read({ orderId });
  await orders.update({ orderId, data: { ...data, purchaseOrder: 'PO-1' } }, { etag });
  await page.press('{Control+s}');
  await page.click('Keep yours');
  expect((await stored(orderId)).purchaseOrder).toBe('PO-1');
  await page.click('Save');
  await expect.poll(() => stored(orderId)).toMatchObject({ purchaseOrder: 'PO-2' });
  await title().not.toContain('*');
});

test("a dialog shows the server's error at its date, asks before it drops an edit, and then saves", async () => {
  await visit('/', 'People Team');
  await asked('texts', 'a', 'mt-grid').not.toEqual([]);
  await page.click((await page.ask('texts', 'a', 'mt-grid'))[0]);
  await page.click('Reviews');
  await page.click('Add Review');
  await asked('focus').toBe('Date');
  await page.press('01/01/1990');
  await page.click('Reviewer', 'dialog');
  await page.press('Team lead');
  await page.focus('Outcome', 'dialog');
  await page.press('On');
  await page.click('Save', 'dialog');
  await page.see('A review cannot be earlier.');

  await page.press('{Escape}');
  await asked('boxes', '[role=alertdialog]').toHaveLength(1);
  await page.press('{Escape}');
  await asked('boxes', 'dialog').toHaveLength(1);
  await page.focus('Date', 'dialog');
  await page.press('01/01/2040{Enter}');
  await asked('boxes', 'dialog').toEqual([]);
  await page.see('Jan 1, 2040');
  await asked('focus').toBe('Add Review');
});

test('on a phone the menu folds away, and nothing is wider than the window', async () => {
  // WebKit's window can be no narrower than its toolbar.
  await page.resize(process.env.BROWSER_NAME === 'webkit' ? 450 : 390, 844);
  await visit(`/order?orderId=${await newOrder()}`);
  await page.see('Fell Tunnel Tent');
  const overflow = () => page.run('return document.documentElement.scrollWidth - document.documentElement.clientWidth');
  expect(await overflow()).toBe(0);
  await page.click('Payment');
  await page.see('Sub Total');
  await page.run('await new Promise(requestAnimationFrame)');
  const [tabs] = await page.ask('boxes', '[role=tablist]');
  expect(tabs.bottom).toBeLessThan(await page.run('return innerHeight - 60'));
  await page.click('Menu');
  await page.click('Orders', 'mt-menu');
  await page.see('1 to 25');
  await asked('boxes', 'a', 'mt-menu').toEqual([]);
  expect(await overflow()).toBe(0);
});
