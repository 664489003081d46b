import { createClient, service, xomega } from '@mortise/contracts';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { baseUrl, json, mockHttp } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer, operations, orderMembers, sampleOrder } from '../../test/order-service.js';
import { child, dataList, dataObject, integer, text } from '../index.js';

const http = mockHttp();
const client = createClient({ baseUrl, retry: false });
const methods = () => http.requests.map(({ method }) => method).join(' ');
const facts = ({ conflicts }) =>
  conflicts.map(({ kind, path, base, mine, theirs }) => ({ kind, path, base, mine, theirs }));
const variant = (members, options) => dataObject({ ...orderMembers, ...members }, { ...operations, ...options });

/** Reads the order, and then lets someone else change it. */
async function overtaken(change, Class = Order, server = new OrderServer()) {
  http.answer(server.answer);
  const order = Class.create({ client, locale: 'en' });
  await order.read({ id: 1 });
  server.change(change);
  return { order, server, lines: order.at('lines') };
}
const set = (values) => (record) => Object.assign(record, values);
const setLine = (index, values) => (record) => Object.assign(record.lines[index], values);

describe('a save after someone else has saved', () => {
  it('merges edits that do not overlap, through children and rows, and says what the other changed', async () => {
    const { order, server, lines } = await overtaken((record) => {
      record.note = 'Theirs';
      record.address.zip = 'BA2';
      record.lines = [
        { id: 1, item: 'Pen', quantity: 5 },
        { id: 3, item: 'Nib' },
      ];
    });
    order.at('name').value = 'Mine';
    order.at('address.city').value = 'York';
    lines.update(lines.rows[0], { item: 'Quill' });
    lines.insert({ item: 'Pad' });
    expect([await order.save(), order.modified, methods()]).toEqual([true, false, 'GET PUT GET PUT']);
    expect(server.record).toMatchObject({
      name: 'Mine',
      note: 'Theirs',
      address: { city: 'York', zip: 'BA2' },
      lines: [{ item: 'Quill', quantity: 5 }, { item: 'Nib' }, { item: 'Pad' }],
    });
    const text = 'Someone else changed Note, Zip, and Lines. Their changes were merged with yours.';
    expect(order.messages).toEqual([{ severity: 'info', code: 'merged', text }]);
  });

  it('finds no conflict where both made the same edit', async () => {
    const { order } = await overtaken(set({ note: null }));
    order.at('note').value = null;
    order.at('name').value = 'Mine';
    expect([await order.save(), order.messages]).toEqual([true, []]);
  });

  it('merges on a concurrency message of the Xomega dialect, and sends the newer revision', async () => {
    const Data = z.object({ name: z.string(), note: z.string(), revision: z.int() });
    const { operations } = service({
      name: 'Memo',
      dialect: xomega,
      operations: {
        read: { method: 'GET', path: 'memo', output: Data },
        update: { method: 'PUT', path: 'memo', input: { data: Data }, body: 'data' },
      },
    });
    const stale = { code: 'Stale', message: 'Stale.', severity: 2, type: 0, httpStatus: 409 };
    http.answer(
      { result: { name: 'a', note: 'a', revision: 1 } },
      json(409, { messages: { errors: [stale] } }),
      { result: { name: 'a', note: 'theirs', revision: 2 } },
      { messages: null },
    );
    const memo = dataObject({ name: text(), note: text() }, operations).create({ client });
    await memo.read();
    memo.at('name').value = 'mine';
    expect([await memo.save(), JSON.parse(http.requests[3].body)]).toEqual([
      true,
      { name: 'mine', note: 'theirs', revision: 2 },
    ]);
  });

  it('validates the merged record first', async () => {
    const { order, server } = await overtaken(set({ price: 500 }));
    order.addValidator(() => order.at('price').value > 100 && !order.at('note').value && 'Explain the price.');
    order.at('note').value = null;
    expect([await order.save(), server.record.note, order.messages[0].text]).toEqual([
      false,
      'Old',
      'Explain the price.',
    ]);
  });

  it('gives up after three merges, and keeps the edits', async () => {
    const { order } = await overtaken(set({}));
    http.answer(({ method }) => (method === 'GET' ? sampleOrder() : json(412, { title: 'Changed again.' })));
    order.at('name').value = 'Mine';
    expect([await order.save(), order.at('name').modified, order.messages[0].text]).toEqual([
      false,
      true,
      'Changed again.',
    ]);
    expect(methods()).toBe('GET PUT GET PUT GET PUT GET PUT');
  });

  it('can merge and leave the saving to the user', async () => {
    const { order, server } = await overtaken(set({ note: 'Theirs' }), variant({}, { onConflict: 'ask' }));
    order.at('name').value = 'Mine';
    expect([await order.save(), order.at('note').value, server.record.name]).toEqual([false, 'Theirs', 'First']);
    expect([await order.save(), server.record.name]).toEqual([true, 'Mine']);
  });

  it('can simply fail', async () => {
    const { order } = await overtaken(set({ note: 'Theirs' }), variant({}, { onConflict: 'fail' }));
    expect([await order.save(), methods(), order.messages[0].text]).toEqual([
      false,
      'GET PUT',
      'The order has changed.',
    ]);
  });

  it('shows a 404 that is about something else than the record', async () => {
    const { order, server } = await overtaken(set({}));
    http.answer(json(404, { title: 'No such customer.' }), server.answer);
    expect([await order.save(), order.conflicts, order.messages[0].text]).toEqual([false, [], 'No such customer.']);
  });
});

describe('a conflict', () => {
  async function clash() {
    const made = await overtaken(set({ price: 7 }));
    made.order.at('price').value = 6;
    made.order.at('name').value = 'Mine';
    expect(await made.order.save()).toBe(false);
    return made;
  }

  it('leaves both values as they are, however often the user saves', async () => {
    const { order, server } = await clash();
    expect([await order.save(), order.at('price').value, server.record.price, methods()]).toEqual([
      false,
      6,
      7,
      'GET PUT GET',
    ]);
    expect(facts(order)).toEqual([{ kind: 'value', path: 'price', base: 5, mine: 6, theirs: 7 }]);
    expect(['base', 'mine', 'theirs'].map(order.conflicts[0].displayText)).toEqual(['$5.00', '$6.00', '$7.00']);
  });

  it.each([
    ['mine', 6],
    ['theirs', 7],
  ])('is resolved by keeping %s', async (side, price) => {
    const { order, server } = await clash();
    order.conflicts[0].resolve(side);
    expect([order.conflicts, order.messages, await order.save()]).toEqual([[], [], true]);
    expect(server.record).toMatchObject({ price, name: 'Mine' });
  });

  it('is resolved by typing a third value, and by a revert', async () => {
    const { order } = await clash();
    order.at('price').value = 8;
    expect(order.conflicts).toEqual([]);
    const other = (await clash()).order;
    other.revert();
    expect([other.conflicts, other.at('price').value]).toEqual([[], 7]);
  });

  it('is found by a read that keeps edits, too', async () => {
    const { order } = await overtaken(set({ price: 7, note: 'Theirs' }));
    order.at('price').value = 6;
    await order.read(undefined, { keepEdits: true });
    expect([order.at('note').value, order.at('price').value, order.conflicts.length]).toEqual(['Theirs', 6, 1]);
  });

  it('in a row names its cell', async () => {
    const { order, server, lines } = await overtaken(setLine(1, { quantity: 7 }));
    lines.update(lines.rows[1], { quantity: 6, item: 'Red ink' });
    await order.save();
    expect(facts(order)).toEqual([{ kind: 'value', path: 'lines.1.quantity', base: 2, mine: 6, theirs: 7 }]);
    expect(order.conflicts[0].label).toBe('Lines, row 2: Quantity');
    lines.remove(lines.rows[0]);
    order.conflicts[0].resolve('theirs');
    await order.save();
    expect(server.record.lines).toMatchObject([{ item: 'Red ink', quantity: 7 }]);
  });

  it.each([
    ['mine', ['Quill', 'Ink']],
    ['theirs', ['Ink']],
  ])('of an edit with a removed row keeps %s', async (side, items) => {
    const { order, server, lines } = await overtaken((record) => record.lines.shift());
    lines.update(lines.rows[0], { item: 'Quill' });
    await order.save();
    expect(facts(order)).toMatchObject([{ kind: 'row', mine: { item: 'Quill' }, theirs: null }]);
    expect(['mine', 'theirs'].map(order.conflicts[0].displayText)).toEqual(['Item: Quill, Quantity: 1', 'Removed']);
    order.conflicts[0].resolve(side);
    await order.save();
    expect(server.record.lines.map(({ item }) => item)).toEqual(items);
  });

  it.each([
    ['mine', ['Ink']],
    ['theirs', ['Quill', 'Ink']],
  ])('of a removal with an edited row keeps %s', async (side, items) => {
    const { order, lines } = await overtaken(setLine(0, { item: 'Quill' }));
    lines.remove(lines.rows[0]);
    await order.save();
    expect(facts(order)).toMatchObject([{ kind: 'row', path: 'lines', mine: null }]);
    order.conflicts[0].resolve(side);
    expect(lines.rows.map(({ item }) => item)).toEqual(items);
  });

  it('of an edit with a deleted record can make it anew', async () => {
    const { order, server } = await overtaken(set({}));
    server.record = undefined;
    order.at('name').value = 'Mine';
    expect([await order.save(), facts(order)]).toMatchObject([
      false,
      [{ kind: 'record', mine: { name: 'Mine' }, theirs: null }],
    ]);
    expect(order.conflicts[0].displayText('mine')).toBe('Name: Mine');
    order.conflicts[0].resolve('mine');
    expect([await order.save(), server.record.name, methods()]).toEqual([true, 'Mine', 'GET PUT GET POST']);
  });

  it('is not found in a computed cell, which follows the merged row', async () => {
    class Lines extends dataList({ id: integer({ key: true }), item: text(), quantity: integer(), pin: text() }) {
      onRowInitialized(row) {
        row.at('pin').compute(() => `${row.at('quantity').value} ${row.at('item').value}`);
      }
    }
    const { order, server, lines } = await overtaken(
      setLine(0, { quantity: 5, pin: '5 Pen' }),
      variant({ lines: child(Lines) }),
    );
    lines.update(lines.rows[0], { item: 'Quill' });
    expect([await order.save(), server.record.lines[0].pin]).toEqual([true, '5 Quill']);
  });
});

describe('rows with no key', () => {
  const Keyless = variant({ lines: child(dataList({ item: text(), quantity: integer() })) });

  it('merge where only one side has changed existing ones', async () => {
    const { order, server, lines } = await overtaken((record) => record.lines.push({ id: 3, item: 'Nib' }), Keyless);
    lines.update(lines.rows[0], { item: 'Quill' });
    expect(await order.save()).toBe(true);
    expect(server.record.lines.map(({ item }) => item)).toEqual(['Quill', 'Ink', 'Nib']);
  });

  it('conflict as a whole where both have', async () => {
    const { order, lines } = await overtaken(setLine(0, { quantity: 5 }), Keyless);
    lines.update(lines.rows[0], { item: 'Quill' });
    expect([await order.save(), facts(order)]).toMatchObject([false, [{ kind: 'value', path: 'lines' }]]);
    order.conflicts[0].resolve('theirs');
    expect(order.modified).toBe(false);
  });
});

it('keeps an edit that is made during a save with its new row, though the server gives the rows in another order', async () => {
  const { order, server, lines } = await overtaken(() => {});
  await order.read();
  const pad = lines.insert({ item: 'Pad', quantity: 1 });
  lines.insert({ item: 'Nib', quantity: 2 });
  http.answer((request) => {
    lines.update(pad, { quantity: 9 });
    server.answer(request);
    return Response.json({ ...server.record, lines: server.record.lines.toReversed() });
  });
  await order.save();
  expect(lines.rows.slice(0, 2)).toMatchObject([
    { id: 102, item: 'Nib', quantity: 2 },
    { id: 101, item: 'Pad', quantity: 9 },
  ]);
});
