import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { IEmployeeService, IReviewService } from '../src/sdk/people/index.js';
import { ICustomerService, ILineService, IOrderService, OrderStatus } from '../src/sdk/sales/index.js';
import { orderFor } from './orders.js';
import { firstStartTimeout, startDemo } from './server.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-demo-'));
const settings = { DATA_DIR, SAMPLE_ORDERS: '150' };
let demo = null;
const as = {};
beforeAll(async () => {
  demo = await startDemo(settings);
  for (const name of ['sales', 'hr', 'store', 'customer', 'vendor']) as[name] = await demo.clientOf(name);
}, firstStartTimeout);
afterAll(async () => {
  await demo?.stop();
  rmSync(DATA_DIR, { recursive: true });
});

const failure = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );
const refusedAt = async (call) => (await failure(call)).messages.map(({ path }) => path);
const orders = (user) => as[user].service(IOrderService);
const lines = (user) => as[user].service(ILineService);
const newOrder = async (customerId, more = {}) =>
  (await orders('sales').create({ data: { ...orderFor(customerId), ...more } })).data;

describe('access', () => {
  test('is refused to a stranger, a vendor, and the other department', async () => {
    expect((await fetch(`${demo.url}/api/orders`)).status).toBe(401);
    expect((await failure(orders('vendor').search())).kind).toBe('authorization');
    expect((await failure(orders('hr').search())).kind).toBe('authorization');
    expect((await failure(as.sales.service(IEmployeeService).search())).kind).toBe('authorization');
  });

  test("keeps a customer from another's order, its lines, addresses and cards", async () => {
    const { orderId, revision } = await newOrder(1);
    const line = { productId: 1, quantity: 1, revision: 1 };
    const { lineId } = (await lines('sales').create({ orderId, data: line })).data;
    const attempts = [
      () => orders('customer').read({ orderId }),
      () => orders('customer').update({ orderId, data: { ...orderFor(2), revision } }),
      () => lines('customer').create({ orderId, data: line }),
      () => lines('customer').read({ lineId }),
      () => lines('customer').update({ lineId, data: line }),
      () => lines('customer').delete({ lineId }),
    ];
    for (const attempt of attempts) expect((await failure(attempt())).kind).toBe('not-found');
    const customers = as.customer.service(ICustomerService);
    const lists = [
      lines('customer').list({ orderId }),
      customers.addresses({ partyId: 3 }),
      customers.creditCards({ personId: 2 }),
    ];
    expect((await Promise.all(lists)).map(({ data }) => data)).toEqual([[], [], []]);
    expect((await customers.search()).data.map(({ customerId }) => customerId)).toEqual([2]);
    const suggested = async (wanted) =>
      (await customers.suggest({ limit: 20, ...wanted })).data.map(({ customerId }) => customerId);
    expect([await suggested({}), await suggested({ customerId: 1 })]).toEqual([[2], []]);
    expect((await lines('store').list({ orderId })).data).toHaveLength(1);
  });

  test('lets a customer order only for themselves, and leaves the status and deleting to staff', async () => {
    expect(await refusedAt(orders('customer').create({ data: orderFor(1) }))).toEqual(['customer.personName']);
    expect(
      await refusedAt(orders('customer').create({ data: { ...orderFor(2), status: OrderStatus.Approved } })),
    ).toEqual(['status']);
    const { orderId } = (await orders('customer').create({ data: orderFor(2) })).data;
    expect((await failure(orders('customer').delete({ orderId }))).kind).toBe('authorization');
  });
});

describe('an order', () => {
  test("takes only its customer's own card and addresses", async () => {
    const data = { ...orderFor(1), customer: { ...orderFor(2).customer, customerId: 3 } };
    expect(await refusedAt(orders('sales').create({ data }))).toEqual([
      'payment.creditCard.creditCardId',
      'customer.billingAddress.addressId',
      'customer.shippingAddress.addressId',
    ]);
  });

  test('adds up its lines, which the server prices', async () => {
    const { orderId } = await newOrder(1);
    const { data: line } = await lines('sales').create({ orderId, data: { productId: 1, offerId: 2, quantity: 20 } });
    expect(line.total).toBeCloseTo(line.unitPrice * 18);
    expect((await orders('sales').read({ orderId })).data.payment.subTotal).toBe(line.total);
    expect(
      await refusedAt(lines('sales').create({ orderId, data: { productId: 2, offerId: 2, quantity: 1 } })),
    ).toEqual(['offerId']);
    await lines('sales').delete({ lineId: line.lineId });
    expect((await orders('sales').read({ orderId })).data.payment.totalDue).toBe(0);
  });

  const threeLines = [
    { productId: 1, quantity: 2 },
    { productId: 2, quantity: 1, offerId: 1 },
    { productId: 3, quantity: 5 },
  ];
  const read = async (orderId) => (await orders('sales').read({ orderId })).data;
  const change = ({ orderId, revision, linesRevision }, lines) =>
    orders('sales').update({ orderId, data: { ...orderFor(1), revision, linesRevision, lines } });

  test('is saved with its lines in one request, which leaves the unchanged ones as they are', async () => {
    const order = await newOrder(1, { lines: threeLines });
    const [kept, changed] = order.lines;
    const { data } = await change(order, [kept, { ...changed, quantity: 4 }, { productId: 4, quantity: 1 }]);
    expect(data.lines).toMatchObject([kept, { lineId: changed.lineId, quantity: 4, revision: 2 }, { productId: 4 }]);
    expect(data.payment.subTotal).toBeCloseTo(data.lines.reduce((sum, { total }) => sum + total, 0));
    expect(await read(order.orderId)).toEqual(data);
  });

  test('keeps its lines when an update has none', async () => {
    const order = await newOrder(1, { lines: threeLines });
    const { data } = await change({ ...order, linesRevision: undefined }, undefined);
    expect([data.lines, data.payment]).toEqual([order.lines, order.payment]);
  });

  test('stores nothing if one line is refused, and names that line', async () => {
    const order = await newOrder(1, { lines: threeLines });
    expect(await refusedAt(change(order, [threeLines[0], { productId: 17, quantity: 1 }]))).toEqual([
      'lines.1.productId',
    ]);
    expect(await read(order.orderId)).toEqual(order);
  });

  test('does not lose a line that was saved by itself meanwhile', async () => {
    const order = await newOrder(1, { lines: threeLines });
    await lines('sales').create({ orderId: order.orderId, data: { productId: 4, quantity: 1 } });
    expect((await failure(change(order, order.lines))).kind).toBe('concurrency');
    expect((await read(order.orderId)).lines).toHaveLength(4);
  });

  test("takes the id of another order's line for a new line", async () => {
    const [other, own] = [await newOrder(1, { lines: threeLines }), await newOrder(1)];
    const { data } = await change(own, [{ ...other.lines[0], quantity: 9 }]);
    expect(data.lines).toMatchObject([{ productId: 1, quantity: 9, revision: 1 }]);
    expect(await read(other.orderId)).toEqual(other);
  });

  test('is shipped by staff, once, and only if it has lines and is not cancelled', async () => {
    const [{ orderId }, empty] = [await newOrder(1, { lines: threeLines }), await newOrder(1)];
    const setStatus = (status) => orders('sales').changeStatus({ orderId, data: { status } });
    const refusal = async (user, key = { orderId }) => (await failure(orders(user).ship(key))).kind;
    expect([await refusal('store'), await refusal('sales', { orderId: empty.orderId })]).toEqual([
      'authorization',
      'business',
    ]);
    expect([await refusedAt(setStatus(OrderStatus.Shipped)), await refusedAt(setStatus(9))]).toEqual([
      ['status'],
      ['status'],
    ]);
    await setStatus(OrderStatus.Cancelled);
    expect(await refusal('sales')).toBe('business');
    await setStatus(OrderStatus.Approved);
    expect((await orders('sales').ship({ orderId })).data.status).toBe(OrderStatus.Shipped);
    expect(await refusal('sales')).toBe('business');
  });

  test('is found by words of its number, purchase order and customer, which are no patterns', async () => {
    const { number, customer } = await newOrder(1, { purchaseOrder: 'X_100%' });
    const found = async (words) =>
      (await orders('sales').search({}, { criteria: [{ field: 'words', operator: 'EQ', values: [words] }] })).data.map(
        (row) => row.number,
      );
    const words = [number.slice(2), `${customer.personName.toUpperCase()} x_1`, '%', `${number} nobody`];
    expect(await Promise.all(words.map(found))).toEqual([[number], [number], [number], []]);
  });

  // These two zones are 25 hours apart, so they never have the same date.
  test("is dated, and found under today, by the user's calendar", async () => {
    const zones = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'];
    const clients = await Promise.all(zones.map((zone) => demo.clientOf('sales', { 'Time-Zone': zone })));
    const [east, west] = clients.map((client) => client.service(IOrderService));
    const { orderDate, number } = (await east.create({ data: orderFor(1) })).data;
    expect(orderDate).toBe(new Date().toLocaleDateString('en-CA', { timeZone: zones[0] }));
    const criteria = [
      { field: 'orderDate', operator: '[bod,eod)', values: [] },
      { field: 'number', operator: 'EQ', values: [number] },
    ];
    const counts = [east, west].map(async (service) => (await service.search({}, { criteria })).data.length);
    expect(await Promise.all(counts)).toEqual([1, 0]);
    const lost = await demo.clientOf('sales', { 'Time-Zone': 'Atlantis' });
    expect((await failure(lost.service(IOrderService).search())).message).toContain('"Atlantis" is no time zone');
  });

  test('cannot be changed once it has shipped', async () => {
    const { orderId, revision } = await newOrder(1);
    await orders('sales').update({ orderId, data: { ...orderFor(1), revision, status: OrderStatus.Shipped } });
    const attempts = [
      () => orders('sales').update({ orderId, data: { ...orderFor(1), revision: revision + 1 } }),
      () => orders('sales').delete({ orderId }),
      () => lines('sales').create({ orderId, data: { productId: 1, quantity: 1 } }),
    ];
    for (const attempt of attempts) expect((await failure(attempt())).kind).toBe('business');
  });
});

describe('an employee', () => {
  let count = 0;
  const employees = () => as.hr.service(IEmployeeService);
  const reviews = () => as.hr.service(IReviewService);
  const person = () => ({
    firstName: 'Test',
    lastName: `Zz${++count}`,
    email: `test${count}@example.com`,
    gender: 'U',
    startDate: '2020-03-01',
  });
  const hire = async () => (await employees().create({ value: person() })).data;

  test('is refused on the field that is wrong', async () => {
    const { email } = await hire();
    const create = (more) => employees().create({ value: { ...person(), ...more } });
    expect(await failure(create({ email: email.toUpperCase() }))).toMatchObject({
      kind: 'duplicate',
      messages: [{ path: 'email' }],
    });
    expect(await refusedAt(create({ email: 'none', gender: '?' }))).toEqual(['email', 'gender']);
    expect(await refusedAt(create({ emergencyContacts: [{ name: 'a', phone: '1' }, { name: 'b' }] }))).toEqual([
      'emergencyContacts.1.phone',
    ]);
  });

  test('is terminated once, not before the start, and is then found only on request', async () => {
    const { id, lastName } = await hire();
    const terminate = (date) => employees().terminate({ id, value: { date, reason: 'RES' } });
    expect(await refusedAt(terminate('2020-02-29'))).toEqual(['date']);
    expect((await terminate('2021-01-31')).data.termination).toEqual({ date: '2021-01-31', reason: 'RES' });
    expect((await failure(terminate('2021-02-01'))).kind).toBe('business');
    const found = async (args) =>
      (await employees().search({ args: { lastName: `*${lastName.slice(1)}`, ...args } })).data.length;
    expect([
      await found({}),
      await found({ includeTerminated: true, genders: ['U'], startFrom: '2020-03-01' }),
    ]).toEqual([0, 1]);
    expect(await found({ includeTerminated: true, startTo: '2020-02-29' })).toBe(0);
  });

  test('is reviewed only within the employment, and keeps each review', async () => {
    const [{ id: employeeId }, other] = [await hire(), await hire()];
    await employees().terminate({ id: employeeId, value: { date: '2021-01-31', reason: 'END' } });
    const review = (date) => reviews().create({ employeeId, value: { date, outcome: 'ON', reviewer: 'Lead' } });
    expect([await refusedAt(review('2020-02-29')), await refusedAt(review('2021-02-01'))]).toEqual([
      ['date'],
      ['date'],
    ]);
    const { data, etag } = await review('2021-01-31');
    expect(await refusedAt(reviews().patch({ id: data.id, value: { employeeId: other.id } }, { etag }))).toEqual([
      'employeeId',
    ]);
  });
});

describe('the data folder', () => {
  test('is refused to a second server, with the cure', async () => {
    await expect(startDemo(settings)).rejects.toThrow(/is in use by process \d+\. Stop that one, or set DATA_DIR/);
  });

  test('keeps a save, and the signing key, when the server is killed', async () => {
    const { orderId } = await newOrder(1, { comment: 'Kept' });
    await demo.stop('SIGKILL');
    demo = await startDemo({ ...settings, PORT: new URL(demo.url).port });
    expect((await orders('sales').read({ orderId }, { retry: true })).data.comment).toBe('Kept');
  });
});
