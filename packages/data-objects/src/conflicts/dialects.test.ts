import { beef, createClient, mergePatch, plain, ServiceError, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { child, dataList, dataObject, integer, text } from '../index.js';

const baseUrl = 'http://localhost/api';
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

const Line = z.object({ id: z.int().optional(), item: z.string().nullish(), quantity: z.int().nullish() });
const Order = z.object({
  id: z.int().optional(),
  name: z.string().nullish(),
  note: z.string().nullish(),
  lines: z.array(Line).optional(),
  etag: z.string().optional(),
});
const members = {
  id: integer({ key: true }),
  name: text(),
  note: text(),
  lines: child(dataList({ id: integer({ key: true }), item: text(), quantity: integer() })),
};

/** Serves one order, and gives two forms that have read it. */
async function twoUsers({ dialect, saveWith, retry = false }) {
  const path = 'orders/{id}';
  const write = { path, body: 'value', output: Order };
  const contract = service({
    name: 'Order',
    dialect,
    operations: {
      read: { method: 'GET', path, input: { id: z.int() }, output: Order },
      update: { ...write, method: 'PUT', input: { id: z.int(), value: Order } },
      patch: { ...write, method: 'PATCH', input: { id: z.int(), value: mergePatch(Order) }, bodyFormat: 'merge-patch' },
    },
  });
  const lines = [{ id: 1, item: 'Pen', quantity: 1 }];
  const stored = { order: { id: 1, name: 'First', note: 'Old', lines, etag: '1' }, repliesToLose: 0 };
  let lastId = 100;
  const update = ({ value }) => {
    if (!stored.order) throw new ServiceError('not-found', 'There is no such order.');
    const keyed = value.lines?.map((line) => ({ ...line, id: line.id ?? ++lastId }));
    stored.order = { ...value, lines: keyed, etag: String(++lastId) };
    return stored.order;
  };
  const api = createApi([implement(contract, { read: () => stored.order, update })], { basePath: '/api' });
  server.resetHandlers(
    http.all(`${baseUrl}/*`, async ({ request }) => {
      const reply = await api.fetch(request);
      return request.method !== 'GET' && stored.repliesToLose-- > 0 ? Response.error() : reply;
    }),
  );
  const Form = dataObject(members, { ...contract.operations, saveWith });
  const [mine, theirs] = [0, 1].map(() => Form.create({ client: createClient({ baseUrl, retry }), locale: 'en' }));
  await Promise.all([mine.read({ id: 1 }), theirs.read({ id: 1 })]);
  return { mine, theirs, stored, items: () => stored.order.lines.map(({ item }) => item) };
}

describe.each([
  ['plain', { dialect: plain }],
  ['Beef', { dialect: beef }],
  ['Beef, by patch', { dialect: beef, saveWith: 'patch' }],
  ['Xomega', { dialect: xomega }],
])('against the server (%s), a save', (_, setting) => {
  it("merges with someone else's, also where they cleared a field or set a zero", async () => {
    const { mine, theirs, stored } = await twoUsers(setting);
    theirs.at('note').value = null;
    theirs.at('lines.0.quantity').value = 0;
    await theirs.save();
    mine.at('name').value = 'Mine';
    mine.at('lines.0.item').value = 'Quill';
    mine.at('lines').insert({ item: 'Pad' });
    expect([await mine.save(), mine.modified, stored.order.note ?? null]).toEqual([true, false, null]);
    expect(stored.order).toMatchObject({ name: 'Mine', lines: [{ item: 'Quill', quantity: 0 }, { item: 'Pad' }] });
  });

  it('stops at a conflict, and goes through once that is resolved', async () => {
    const { mine, theirs, stored } = await twoUsers(setting);
    [theirs.at('name').value, mine.at('name').value] = ['Theirs', 'Mine'];
    await theirs.save();
    expect([await mine.save(), stored.order.name]).toEqual([false, 'Theirs']);
    mine.conflicts[0].resolve('mine');
    expect([await mine.save(), stored.order.name]).toEqual([true, 'Mine']);
  });

  it('finds that the record was deleted', async () => {
    const { mine, stored } = await twoUsers(setting);
    mine.at('name').value = 'Mine';
    stored.order = undefined;
    expect([await mine.save(), mine.conflicts[0]?.kind, mine.at('name').value]).toEqual([false, 'record', 'Mine']);
  });

  it('adds a row once if the reply was lost, and keeps what was edited or taken back since', async () => {
    const { mine, stored, items } = await twoUsers(setting);
    const lines = mine.at('lines');
    const [pad, nib] = ['Pad', 'Nib', 'Ink'].map((item) => lines.insert({ item }));
    [mine.at('name').value, mine.at('note').value, stored.repliesToLose] = ['Once', 'Slip', 1];
    expect([await mine.save(), items()]).toEqual([false, ['Pen', 'Pad', 'Nib', 'Ink']]);
    lines.remove(pad);
    lines.update(nib, { item: 'Quill' });
    [mine.at('name').value, mine.at('note').value] = ['Twice', 'Old'];
    expect([await mine.save(), items(), mine.messages]).toEqual([true, ['Pen', 'Quill', 'Ink'], []]);
    expect(stored.order).toMatchObject({ name: 'Twice', note: 'Old', lines: [{ id: 1 }, { id: 102 }, { id: 103 }] });
  });

  it('keeps both rows where two people added the same', async () => {
    const { mine, theirs, items } = await twoUsers(setting);
    for (const order of [theirs, mine]) {
      order.at('lines').insert({ item: 'Pad' });
      await order.save();
    }
    expect(items()).toEqual(['Pen', 'Pad', 'Pad']);
  });
});

it('adds a row once where the client repeats a save whose reply was lost', async () => {
  const { mine, stored, items } = await twoUsers({ dialect: plain, retry: { delay: 0 } });
  mine.at('lines').insert({ item: 'Pad' });
  stored.repliesToLose = 1;
  expect([await mine.save(), items(), mine.messages]).toEqual([true, ['Pen', 'Pad'], []]);
});
