import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { IEmployeeService, IReviewService } from '../src/sdk/people/index.js';
import { ICustomerService, ILineService, IOrderService, OrderStatus } from '../src/sdk/sales/index.js';
import { orderFor } from './orders.js';
import { startDemo } from './server.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-demo-'));
const settings = { DATA_DIR, SAMPLE_ORDERS: '150' };
let demo = null;
const as = {};
beforeAll(async () => {
  demo = await startDemo(settings);
  for (const name of ['sales', 'hr', 'store', 'customer', 'vendor']) as[name] = await demo.clientOf(name);
});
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
