import { staticLookup } from '@mortise/cache-loaders';
import { createClient, plain, service } from '@mortise/contracts';
import { beforeEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import {
  batch,
  child,
  choice,
  dataList,
  dataObject,
  integer,
  keepDrafts,
  keepHistory,
  reference,
  text,
} from '../index.js';

const Place = z.object({ id: z.int().nullish(), city: z.string().nullish() });
const Customer = z.object({
  id: z.int(),
  name: z.string(),
  store: z.int().nullable(),
  address: Place,
  notes: z.array(z.object({ id: z.int(), body: z.string(), place: Place.nullish() })),
});
const Stored = z.object({ id: z.int(), comment: z.string(), customer: Customer });
const one = { path: 'orders/{id}', input: { id: z.int() }, output: Stored };
const { operations } = service({
  name: 'Order',
  dialect: plain,
  operations: {
    read: { ...one, method: 'GET' },
    update: { ...one, method: 'PUT', input: { ...one.input, data: Stored }, body: 'data' },
  },
});
const PlaceObject = dataObject({ id: integer({ visible: false }), city: text() });
const CustomerObject = dataObject({
  id: integer({ visible: false }),
  name: text({ editable: false }),
  store: choice(staticLookup('store', [{ id: 7, text: 'Harbour' }])),
  address: child(PlaceObject),
  notes: child(dataList({ id: integer({ key: true }), body: text(), place: child(PlaceObject) })),
});
const Order = dataObject(
  { id: integer({ key: true }), comment: text(), customer: child(CustomerObject) },
  { ...operations, name: 'Order' },
);

const http = mockHttp();
let [stored, version] = [undefined, 0];
beforeEach(() => {
  const notes = [{ id: 1, body: 'Old', place: { id: 1, city: 'Bath' } }];
  const customer = { id: 1, name: 'Ann', store: null, address: { id: 1, city: 'Bath' }, notes };
  stored = { id: 1, comment: 'First', customer };
  http.answer(({ method, headers, body }) => {
    if (method === 'PUT' && headers['if-match'] !== `"${version}"`) return Response.json({}, { status: 412 });
    if (method === 'PUT') stored = JSON.parse(body);
    return Response.json(stored, { headers: { etag: `"${version}"` } });
  });
});

async function open(store?) {
  const order = Order.create({ client: createClient({ baseUrl }), locale: 'en' });
  if (store) keepDrafts(order, { store });
  await order.read({ id: 1 });
  return order;
}
const set = (order, values) =>
  batch(() => {
    for (const [path, value] of Object.entries(values)) order.at(`customer.${path}`).value = value;
  });
function theyStore(customer) {
  stored = { ...stored, comment: 'Theirs', customer: { ...stored.customer, ...customer } };
  version++;
}

describe('a child that one edit has filled', () => {
  it.each([
    ['mine', { id: 2, name: 'Bob', store: null }],
    ['theirs', { id: 3, name: 'Ann', store: 7 }],
  ])('is one conflict, in display texts, and keeping %s stores that side whole', async (side, expected) => {
    const order = await open();
    set(order, { id: 2, name: 'Bob' });
    theyStore({ id: 3, store: 7 });
    expect([await order.save(), order.conflicts]).toMatchObject([false, [{ path: 'customer', label: 'Customer' }]]);
    expect(['mine', 'theirs'].map(order.conflicts[0].displayText)).toEqual([
      'Name: Bob\nAddress, City: Bath',
      'Name: Ann\nStore: Harbour\nAddress, City: Bath',
    ]);
    expect(order.messages.find(({ code }) => code === 'merged').text).toMatch(/changed Comment\./);
    order.conflicts[0].resolve(side);
    expect([await order.save(), stored]).toMatchObject([true, { comment: 'Theirs', customer: expected }]);
  });

  it('conflicts although only one value differs, and they changed another', async () => {
    const order = await open();
    set(order, { id: 2, name: 'Ann' });
    theyStore({ store: 7 });
    expect([await order.save(), order.conflicts.length, order.at('customer.store').value]).toEqual([false, 1, null]);
  });

  it('shows hidden fields if nothing else tells the sides apart', async () => {
    const order = await open();
    set(order, { id: 2, name: 'Ann' });
    theyStore({ id: 3 });
    await order.save();
    expect(order.conflicts[0].displayText('theirs')).toMatch(/^Id: 3\n/i);
  });

  it('stays whole after a later edit of one field, an undo and a redo', async () => {
    const order = await open();
    const history = keepHistory(order);
    set(order, { id: 2, name: 'Bob' });
    history.undo();
    history.redo();
    set(order, { name: 'Bobby' });
    theyStore({ store: 7 });
    expect([await order.save(), order.conflicts]).toMatchObject([false, [{ path: 'customer' }]]);
  });

  it('stays whole in a draft', async () => {
    const items = new Map();
    const store = { getItem: (key) => items.get(key), setItem: (key, value) => items.set(key, value), removeItem() {} };
    set(await open(store), { id: 2, name: 'Bob' });
    theyStore({ store: 7 });
    const order = await open(store);
    expect([order.drafts.offer.paths, order.drafts.restore()]).toEqual([['customer.id', 'customer.name'], []]);
    expect([order.conflicts, order.toJSON().customer]).toMatchObject([[{ path: 'customer' }], { id: 2, store: null }]);
  });

  it.each([
    ['they left it alone', {}, null],
    ['they made the same pick', { id: 2, name: 'Bob', store: 7 }, 7],
  ])('is no conflict if %s', async (_, theirs, store) => {
    const order = await open();
    set(order, { id: 2, name: 'Bob' });
    theyStore(theirs);
    expect([await order.save(), stored.customer]).toMatchObject([true, { id: 2, name: 'Bob', store }]);
  });

  it('is the innermost child that has all of the fields', async () => {
    const order = await open();
    set(order, { 'address.id': 2, 'address.city': 'York' });
    theyStore({ store: 7 });
    expect([await order.save(), stored.customer]).toMatchObject([true, { store: 7, address: { city: 'York' } }]);
  });

  it('leaves the rows of its lists to merge by themselves', async () => {
    const order = await open();
    set(order, { id: 2, name: 'Bob', 'notes.0.body': 'Mine' });
    theyStore({ id: 3, notes: [{ ...stored.customer.notes[0], body: 'Theirs' }] });
    await order.save();
    expect(order.conflicts.map(({ path }) => path)).toEqual(['customer', 'customer.notes.0.body']);
  });
});

it('merges a child field by field if each was edited by itself, also after a pick was reverted', async () => {
  const order = await open();
  set(order, { id: 2, name: 'Bob' });
  order.revert();
  set(order, { name: 'Anne' });
  set(order, { 'address.city': 'York' });
  theyStore({ store: 7 });
  expect([await order.save(), stored.customer]).toMatchObject([true, { name: 'Anne', store: 7 }]);
});

describe('a copy of another record', () => {
  const people = staticLookup(
    'person',
    ['Ann', 'Bob', 'Cy'].map((name, at) => ({ id: at + 1, text: name, attributes: { name } })),
  );
  const Copy = dataObject({ ...CustomerObject.definitions, id: reference(people, { embedded: true }) });
  async function pickBob() {
    const order = dataObject({ ...Order.definitions, customer: child(Copy) }, operations).create({
      client: createClient({ baseUrl }),
    });
    await order.read({ id: 1 });
    order.at('customer.id').value = 2;
    await order.settled();
    return order;
  }

  it('is one conflict, shown by its name', async () => {
    const order = await pickBob();
    theyStore({ id: 3, name: 'Cy' });
    await order.save();
    expect(order.conflicts.map(({ displayText }) => ['mine', 'theirs'].map(displayText))).toEqual([['Bob', 'Cy']]);
  });

  it('is no conflict if only the record that it replaces has changed', async () => {
    const order = await pickBob();
    theyStore({ name: 'Anne' });
    await order.save();
    expect([order.conflicts, order.toJSON()]).toMatchObject([
      [],
      { comment: 'Theirs', customer: { id: 2, name: 'Bob' } },
    ]);
  });
});

it('takes a structure in a row whole from one side', async () => {
  const order = await open();
  const notes = order.at('customer.notes');
  notes.update(notes.rows[0], { place: { id: 2, city: 'York' } });
  theyStore({ notes: [{ id: 1, body: 'Theirs', place: { id: 3, city: 'Hull' } }] });
  await order.save();
  const texts = order.conflicts.map(({ path, displayText }) => [path, displayText('mine'), displayText('theirs')]);
  expect(texts).toEqual([['customer.notes.0.place', 'York', 'Hull']]);
  order.conflicts[0].resolve('theirs');
  expect([notes.rows, order.modified]).toEqual([stored.customer.notes, false]);
});
