import { createClient, plain, service } from '@mortise/contracts';
import { beforeEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { child, dataList, dataObject, integer, json, keepDrafts, text, watch } from '../index.js';

const Line = z.object({
  id: z.int().optional(),
  item: z.string().nullish(),
  quantity: z.int().nullish(),
  extra: z.any().optional(),
});
const Head = z.object({ id: z.int(), name: z.string().nullish() });
const input = { id: z.int() };
const { operations } = service({
  name: 'Order',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'orders/{id}', input, output: Head },
    lines: { method: 'GET', path: 'lines', output: z.array(Line) },
    update: {
      method: 'PUT',
      path: 'orders/{id}',
      input: { ...input, data: Head.extend({ lines: z.array(Line) }) },
      body: 'data',
    },
  },
});
const columns = { id: integer({ key: true }), item: text(), quantity: integer(), extra: json() };
const Lines = dataList(columns, { read: operations.lines });
const { read, update } = operations;
const Order = dataObject({ id: integer({ key: true }), name: text(), lines: child(Lines) }, { read, update });

const http = mockHttp();
const context = { client: createClient({ baseUrl, retry: false }), locale: 'en' };
let stored: { id: number; item: string; quantity?: number; extra?: object }[];
let version: number;
beforeEach(() => {
  [stored, version] = [
    [
      { id: 1, item: 'Pen', quantity: 1, extra: { colour: 'red' } },
      { id: 2, item: 'Ink' },
    ],
    1,
  ];
  http.answer(({ method, url, headers, body }) => {
    if (method === 'GET')
      return Response.json(`${url}`.endsWith('lines') ? stored : { id: 1 }, { headers: { etag: `"${version}"` } });
    if (headers['if-match'] !== `"${version}"`) return Response.json({ title: 'It has changed.' }, { status: 412 });
    stored = JSON.parse(body).lines;
    return new Response(null, { status: 204 });
  });
});
const facts = ({ conflicts }) => conflicts.map(({ kind, path, mine, theirs }) => [kind, path, mine, theirs]);

async function readList() {
  const lines = Lines.create(context);
  await lines.read();
  return lines;
}

describe('a refresh', () => {
  it('finds a conflict, keeps it over further refreshes, and makes the list invalid until it is resolved', async () => {
    const lines = await readList();
    lines.update(lines.rows[0], { item: 'Mine' });
    Object.assign(stored[0], { item: 'Theirs', quantity: 7 });
    await lines.refresh();
    await lines.refresh();
    expect([facts(lines), lines.valid]).toEqual([[['value', '0.item', 'Mine', 'Theirs']], false]);
    expect(lines.rows[0]).toMatchObject({ item: 'Mine', quantity: 7 });
    lines.conflicts[0].resolve('theirs');
    expect([lines.rows[0].item, lines.modified, lines.valid]).toEqual(['Theirs', false, true]);
  });

  it('has one conflict for a cell that they change twice, and none after a revert', async () => {
    const lines = await readList();
    lines.update(lines.rows[1], { item: 'Mine' });
    stored[1].item = 'Once';
    await lines.refresh();
    stored = [{ id: 2, item: 'Twice' }];
    await lines.refresh();
    expect(facts(lines)).toEqual([['value', '0.item', 'Mine', 'Twice']]);
    lines.revert();
    expect(lines.conflicts).toEqual([]);
  });

  it('takes a cell of JSON for one value', async () => {
    const lines = await readList();
    lines.update(lines.rows[0], { extra: { colour: 'blue' } });
    stored[0].extra = { colour: 'green' };
    await lines.refresh();
    expect(facts(lines)).toEqual([['value', '0.extra', { colour: 'blue' }, { colour: 'green' }]]);
  });
});

describe('an open editor', () => {
  it('shows what they changed in other cells, and can still be cancelled', async () => {
    const lines = await readList();
    lines.edit(lines.rows[0]).at('item').edit('Mine');
    stored[0].quantity = 7;
    await lines.refresh();
    expect([lines.editor.toJSON(), lines.conflicts]).toMatchObject([{ item: 'Mine', quantity: 7 }, []]);
    lines.cancel();
    expect([lines.rows[0].item, lines.modified]).toEqual(['Pen', false]);
  });

  it('conflicts with their change of its cell', async () => {
    const lines = await readList();
    lines.edit(lines.rows[0]).at('item').edit('Mine');
    stored[0].item = 'Theirs';
    await lines.refresh();
    expect(facts(lines)).toEqual([['value', '0.item', 'Mine', 'Theirs']]);
    lines.conflicts[0].resolve('theirs');
    expect([lines.editor.at('item').value, lines.modified]).toEqual(['Theirs', false]);
  });

  it('conflicts with the removal of its row', async () => {
    const lines = await readList();
    lines.edit(lines.rows[0]).at('item').edit('Mine');
    stored.shift();
    await lines.refresh();
    await lines.commit();
    expect([lines.conflicts[0].kind, lines.rows.map(({ item }) => item)]).toEqual(['row', ['Mine', 'Ink']]);
  });

  it('is not dropped for another row once something is typed in it', async () => {
    const lines = await readList();
    lines.edit(lines.rows[0]).at('item').edit('Mine');
    expect(() => lines.edit(lines.rows[1])).toThrow('Call commit() or cancel()');
    expect(lines.editor.at('item').value).toBe('Mine');
  });
});

describe('a child list with a read of its own', () => {
  it("holds up the parent's save with a conflict that the parent's read finds", async () => {
    const order = Order.create(context);
    await order.read({ id: 1 });
    order.at('lines.0.item').value = 'Mine';
    stored[0].item = 'Theirs';
    await order.read(undefined, { keepEdits: true });
    await order.read(undefined, { keepEdits: true });
    expect([await order.save(), facts(order)]).toEqual([false, [['value', 'lines.0.item', 'Mine', 'Theirs']]]);
    await order.read();
    expect([order.conflicts, order.modified]).toEqual([[], false]);
  });

  it('has its rows before a draft is offered', async () => {
    const items = new Map();
    const store = { getItem: (key) => items.get(key), setItem: (key, value) => items.set(key, value), removeItem() {} };
    const Late = dataObject(Order.definitions, { read, update, name: 'Order', readChildren: 'after' });
    const [earlier, order] = [Late.create(context), Late.create(context)];
    keepDrafts(earlier, { store });
    await earlier.read({ id: 1 });
    earlier.at('lines').remove(earlier.at('lines').rows[0]);
    const drafts = keepDrafts(order, { store });
    watch(() => drafts.offer).subscribe((offer) => offer && drafts.restore());
    await order.read({ id: 1 });
    expect(order.at('lines').rows).toMatchObject([{ item: 'Ink' }]);
  });

  it('is read again and merged when a save that includes it is refused', async () => {
    const order = Order.create(context);
    await order.read({ id: 1 });
    order.at('lines.0.item').value = 'Mine';
    [stored[1].item, version] = ['Theirs', 2];
    expect([await order.save(), stored.map(({ item }) => item)]).toEqual([true, ['Mine', 'Theirs']]);
  });
});
