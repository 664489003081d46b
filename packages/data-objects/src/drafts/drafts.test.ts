import { createClient } from '@mortise/contracts';
import { beforeEach, describe, expect, it, type Mock, vi } from 'vitest';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer, operations, orderMembers, sampleOrder } from '../../test/order-service.js';
import { bigInteger, child, dataList, dataObject, integer, keepDrafts, keepHistory, text } from '../index.js';

const http = mockHttp();
const client = createClient({ baseUrl });
const DAY = 86_400_000;
let server: OrderServer;
let items: Map<string, string>;
let now: number;
let onError: Mock;
const store = {
  getItem: (key) => items.get(key) ?? null,
  setItem: (key, text) => void items.set(key, text),
  removeItem: (key) => void items.delete(key),
  key: (index) => [...items.keys()][index],
  get length() {
    return items.size;
  },
};

beforeEach(() => {
  server = new OrderServer({ ...sampleOrder(), lines: [{ id: 1, item: 'Pen', quantity: 1, pin: '4711' }] });
  [items, now, onError] = [new Map(), 1_000_000, vi.fn()];
  http.answer(server.answer);
});

/** Opens the form as after a reload. Nothing tells the form before it to close. */
async function open({ Class = Order, id = 1, ...options } = {}) {
  const order = Class.create({ client, clock: () => now, onError });
  const drafts = keepDrafts(order, { store, user: 'ann', ...options });
  if (id) await order.read({ id });
  return { order, drafts };
}

async function leaveDraft(edits = { name: 'Draft' }, options = {}) {
  const { order } = await open(options);
  for (const [path, typed] of Object.entries(edits)) order.at(path).edit(typed);
  return order;
}

describe('a draft', () => {
  it('is offered after a reload, and changes nothing until it is restored', async () => {
    const earlier = await leaveDraft({ name: 'Draft', price: '12x', 'address.city': '', 'lines.0.quantity': '3' });
    earlier.at('lines').insert({ item: 'Nib' });
    const { order, drafts } = await open();
    expect([drafts.offer, order.modified]).toEqual([
      { savedAt: now, paths: ['name', 'price', 'address.city', 'lines'] },
      false,
    ]);
    const history = keepHistory(order);
    expect(drafts.restore()).toEqual([]);
    expect([order.toJSON(), order.at('price').editText, drafts.offer]).toEqual([earlier.toJSON(), '12x', undefined]);
    history.undo();
    expect(order.modified).toBe(false);
  });

  it('is stored in a versioned format', async () => {
    await leaveDraft();
    const changes = [{ path: 'name', base: 'First', value: 'Draft' }];
    expect([...items].map(([key, text]) => [key, JSON.parse(text)])).toEqual([
      ['mortise:draft:["ann","Order","stored","1"]', { version: 2, savedAt: now, expiresAt: now + 7 * DAY, changes }],
    ]);
  });

  it('belongs to one user and one record', async () => {
    await leaveDraft();
    expect((await open({ user: 'bob' })).drafts.offer).toBeUndefined();
    expect((await open({ id: null })).drafts.offer).toBeUndefined();
    const { order, drafts } = await open();
    http.answer({ id: 2, name: 'Second' });
    await order.read({ id: 2 });
    expect([drafts.offer, items.size]).toEqual([undefined, 1]);
  });

  it('stays when its form goes on to another record', async () => {
    const order = await leaveDraft();
    http.answer({ id: 2, name: 'Second' }, server.answer);
    await order.read({ id: 2 });
    await order.read({ id: 1 });
    expect(order.drafts.offer.paths).toEqual(['name']);
  });

  it('is merged with what has been stored since', async () => {
    await leaveDraft({ name: 'Draft', note: 'Draft' });
    server.change((record) => Object.assign(record, { note: 'Theirs', price: 9 }));
    const { order, drafts } = await open();
    drafts.restore();
    expect(order.toJSON()).toMatchObject({ name: 'Draft', note: 'Draft', price: 9 });
    expect(order.conflicts).toMatchObject([{ path: 'note', base: 'Old', mine: 'Draft', theirs: 'Theirs' }]);
  });

  it('keeps an unresolved conflict over another reload', async () => {
    const earlier = await leaveDraft({ note: 'Draft' });
    server.change((record) => Object.assign(record, { note: 'Theirs' }));
    await earlier.save();
    const { order, drafts } = await open();
    drafts.restore();
    expect(order.conflicts).toMatchObject([{ path: 'note', base: 'Old', mine: 'Draft', theirs: 'Theirs' }]);
  });

  it('survives edits that are made before the offer is answered', async () => {
    await leaveDraft({ name: 'Draft', note: 'Draft' });
    await leaveDraft({ note: 'Newer' });
    const { order, drafts } = await open();
    order.at('name').value = 'Newest';
    drafts.restore();
    expect(order.toJSON()).toMatchObject({ name: 'Newest', note: 'Newer' });
  });

  it('is merged with rows that were edited before the offer was answered', async () => {
    await leaveDraft({ 'lines.0.item': 'Quill' });
    const { order, drafts } = await open();
    order.at('lines').insert({ item: 'Nib' });
    drafts.restore();
    expect(order.toJSON().lines).toMatchObject([{ item: 'Quill' }, { item: 'Nib' }]);
  });

  it('is not dropped by another tab that has no edits', async () => {
    const { order } = await open();
    await leaveDraft();
    await order.validate();
    order.dispose();
    expect(items.size).toBe(1);
  });

  it.each([
    ['a save', (order) => order.save(), 1],
    ['the save of a new record', (order) => order.save(), null],
    ['a revert', (order) => order.revert(), 1],
    ['a delete', (order) => order.delete(), 1],
    ['a discarded offer', async () => (await open()).drafts.discard(), 1],
  ])('is dropped by %s', async (_, end, id) => {
    const order = await leaveDraft(undefined, { id });
    expect(items.size).toBe(1);
    await end(order);
    expect(items.size).toBe(0);
  });

  it('expires, also if its record is never opened again', async () => {
    await leaveDraft(undefined, { timeToLive: DAY });
    now += DAY;
    await open({ user: 'bob' });
    expect(items.size).toBe(0);
  });

  it('holds no password or sensitive cell, and restoring it erases none', async () => {
    await leaveDraft({ secret: 'hunter2', 'lines.0.pin': '0815', 'lines.0.item': 'Quill' });
    expect([...items.values()].join()).not.toMatch(/hunter2|0815|4711/);
    const { order, drafts } = await open();
    drafts.restore();
    expect([order.toJSON(), order.conflicts]).toMatchObject([
      { secret: null, lines: [{ item: 'Quill', pin: '4711' }] },
      [],
    ]);
  });

  it('keeps every digit of a 64-bit integer', async () => {
    const Class = dataObject({ serial: bigInteger() }, { name: 'Part' });
    await leaveDraft({ serial: '9007199254740993' }, { Class, id: null });
    const { order, drafts } = await open({ Class, id: null });
    drafts.restore();
    expect(order.at('serial').value).toBe(9007199254740993n);
  });

  it('from an older model restores what fits, and names what does not', async () => {
    await leaveDraft({
      name: 'Draft',
      note: 'Words',
      'address.city': 'York',
      'lines.0.item': 'Quill',
      'lines.0.quantity': '3',
    });
    const { address: _, ...others } = orderMembers;
    const lines = child(dataList({ id: integer({ key: true }), item: text() }));
    const { order, drafts } = await open({
      Class: dataObject({ ...others, note: integer(), lines }, { ...operations, name: 'Order' }),
    });
    expect(drafts.restore()).toEqual(['note', 'address.city', 'lines.quantity']);
    expect(order.toJSON()).toMatchObject({ name: 'Draft', lines: [{ item: 'Quill' }] });
    expect(order.messages).toMatchObject([
      { severity: 'warning', text: expect.stringContaining('note, address.city') },
    ]);
  });

  it.each(['{', 'null', '{"version":3}', '{"version":1,"savedAt":1,"expiresAt":9e9,"changes":[null]}'])(
    'that reads %s is reported and dropped',
    async (text) => {
      await leaveDraft();
      items.set([...items.keys()][0], text);
      const { order, drafts } = await open();
      expect([drafts.offer, items.size, onError.mock.calls.length]).toEqual([undefined, 0, 1]);
      expect([order.messages, await order.save()]).toMatchObject([[{ code: 'draft.corrupt' }], true]);
    },
  );

  it('that the store has no room for is reported once, and the form goes on', async () => {
    const setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    const order = await leaveDraft({ name: 'a', note: 'b' }, { store: { ...store, setItem } });
    expect([onError.mock.calls.length, order.messages]).toMatchObject([1, [{ code: 'draft.unavailable' }]]);
    expect(await order.save()).toBe(true);
  });
});
