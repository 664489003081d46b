import { EventEmitter, once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { beef, mergePatch, plain, ServiceError, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';

const Untagged = z.object({
  name: z.string().max(10),
  note: z.string().nullish(),
  size: z.int32().optional(),
  address: z.object({ city: z.string().nullish(), street: z.string().nullish() }).nullish(),
  labels: z.record(z.string(), z.string()).optional(),
  tags: z.array(z.string()).optional(),
});
const Tagged = Untagged.extend({ etag: z.string().optional() });
const first = {
  name: 'Oak',
  note: 'old',
  size: 1,
  address: { city: 'Ely', street: 'High' },
  labels: { a: '1', b: '2' },
  tags: ['x', 'y'],
};

/** Plain handlers over a map, which pause as a database would and check nothing themselves. */
function shop(dialect, Item, { entity, hasVersion, steps } = {}) {
  const id = z.string();
  const contract = service({
    name: 'Item',
    dialect,
    operations: {
      get: { method: 'GET', path: 'items/{itemId}', input: { itemId: id }, output: Item },
      update: {
        method: 'PUT',
        path: 'items/{id}',
        input: { id, value: Item },
        body: 'value',
        output: hasVersion ? undefined : Item,
        entity,
      },
      patch: {
        method: 'PATCH',
        path: 'items/{id}',
        input: { id, value: mergePatch(Item) },
        body: 'value',
        bodyFormat: 'merge-patch',
        output: Item,
      },
      delete: { method: 'DELETE', path: 'items/{id}', input: { id } },
    },
  });
  const items = new Map(['a', 'b'].map((key) => [key, { ...first, etag: '1' }]));
  const update = vi.fn(async ({ id, value }) => {
    await pause(1);
    const key = id.toLowerCase();
    return items.set(key, { ...value, etag: String(Number(items.get(key)?.etag ?? 0) + 1) }).get(key);
  });
  const get = async ({ itemId }, { reply }) => {
    const item = items.get(itemId.toLowerCase());
    if (hasVersion) reply.etag = item?.etag;
    await pause(0);
    return item;
  };
  const api = createApi(
    [implement(contract, { get, update: { ...steps, handle: update }, delete: ({ id }) => items.delete(id) })],
    { log() {} },
  );
  return { api, items, update, calls: clientOf(api).service(contract) };
}

describe.each([xomega, beef, plain])('in the $name dialect', (dialect) => {
  describe.each([
    ['has an etag member', Tagged, {}],
    ['gets its version from its handler', Untagged, { hasVersion: true }],
    ['is known by its hash', Untagged, { entity: { get: 'get', requireEtag: true } }],
  ])('an entity that %s', (_title, Item, options) => {
    it('lets exactly one of 50 concurrent updates with one ETag win', async () => {
      const { calls, items } = shop(dialect, Item, options);
      const { etag } = await calls.get({ itemId: 'a' });
      const updates = Array.from({ length: 50 }, (_none, index) =>
        calls.update({ id: index % 2 ? 'a' : 'A', value: { name: `N${index}` } }, { etag }),
      );
      const outcomes = await Promise.all(
        updates.map((update) =>
          update.then(
            () => 'won',
            (error) => error.kind,
          ),
        ),
      );
      expect(outcomes.toSorted()).toEqual([...Array(49).fill('concurrency'), 'won']);
      expect(items.get('a').name).toBe(`N${outcomes.indexOf('won')}`);
    });

    it('gives each update the tag for the next, and answers an unchanged read with 304', async () => {
      const { calls } = shop(dialect, Item, options);
      const previous = await calls.get({ itemId: 'a' });
      expect((await calls.get({ itemId: 'a' }, { previous })).status).toBe(304);
      const { etag } = await calls.update({ id: 'a', value: { name: 'Ash' } }, { etag: previous.etag });
      await calls.update({ id: 'a', value: { name: 'Elm' } }, { etag });
      expect((await calls.get({ itemId: 'a' }, { previous })).data.name).toBe('Elm');
    });
  });

  it('a patch merges structures and maps, replaces lists, and clears with null', async () => {
    const { calls, items } = shop(dialect, Tagged);
    const value = { note: null, size: null, address: { city: 'Rye' }, labels: { a: null, c: '3' }, tags: ['z'] };
    await calls.patch({ id: 'a', value }, { etag: '1' });
    expect(items.get('a')).toEqual({
      name: 'Oak',
      note: null,
      address: { city: 'Rye', street: 'High' },
      labels: { b: '2', c: '3' },
      tags: ['z'],
      etag: '2',
    });
  });

  it('a patch that changes nothing saves nothing', async () => {
    const { calls, update } = shop(dialect, Tagged);
    const { data } = await calls.patch({
      id: 'a',
      value: { name: 'Oak', tags: ['x', 'y'], labels: { none: null }, etag: '1' },
    });
    expect(data).toEqual({ ...first, etag: '1' });
    expect(update).not.toHaveBeenCalled();
  });

  it("a patch goes through the update's steps", async () => {
    const validate = ({ value }) => [value.note === 'old' && { path: 'note', text: `Not for ${value.name}.` }];
    const { calls } = shop(dialect, Tagged, { steps: { validate } });
    await expect(calls.patch({ id: 'a', value: { name: 'Ash' } }, { etag: '1' })).rejects.toMatchObject({
      messages: [{ path: 'note', text: 'Not for Ash.' }],
    });
  });

  it('an update of a deleted record is not found', async () => {
    const { calls } = shop(dialect, Tagged);
    await calls.delete({ id: 'a' });
    await expect(calls.update({ id: 'a', value: { name: 'Ash' } }, { etag: '1' })).rejects.toMatchObject({
      kind: 'not-found',
    });
  });
});

it('a patch answers with the entity also where its update returns nothing', async () => {
  const { calls, update } = shop(plain, Untagged, { hasVersion: true });
  const save = update.getMockImplementation();
  update.mockImplementation(async (input) => void (await save(input)));
  expect(await calls.patch({ id: 'a', value: { name: 'Ash' } }, { etag: '1' })).toMatchObject({
    data: { name: 'Ash', size: 1 },
    etag: '2',
  });
});

it('concurrent patches without tags lose no change', async () => {
  const { calls, items } = shop(plain, Untagged);
  await Promise.all(
    Array.from({ length: 20 }, (_none, index) => calls.patch({ id: 'a', value: { labels: { [index]: 'x' } } })),
  );
  expect(Object.keys(items.get('a').labels)).toHaveLength(22);
});

it('a write that fails, or is slow, holds up no other', async () => {
  const gate = new EventEmitter();
  const held = once(gate, 'open');
  const before = ({ value }) =>
    value.name === 'Slow' ? held.then(() => Promise.reject(new ServiceError('business', 'No.'))) : 0;
  const { calls } = shop(plain, Tagged, { steps: { before } });
  const slow = calls.update({ id: 'a', value: { name: 'Slow' } }, { etag: '1' }).catch((error) => error.kind);
  expect((await calls.update({ id: 'b', value: { name: 'Ash' } }, { etag: '1' })).etag).toBe('2');
  const next = calls.update({ id: 'a', value: { name: 'Elm' } }, { etag: '1' });
  gate.emit('open');
  expect([await slow, (await next).etag]).toEqual(['business', '2']);
});

it('in plain HTTP a wildcard matches, a delete is checked, and a put may create', async () => {
  const { api } = shop(plain, Tagged);
  const statusOf = async (line, tag, body) =>
    (await send(api, line, { body, headers: tag && { 'if-match': tag } })).status;
  expect(await statusOf('PUT /items/a', undefined, { name: 'Ash' })).toBe(412);
  expect(await statusOf('PUT /items/a', '*', { name: 'Ash' })).toBe(200);
  expect(await statusOf('PUT /items/c', '*', { name: 'Ash' })).toBe(404);
  expect(await statusOf('PUT /items/c', undefined, { name: 'Ash' })).toBe(200);
  expect(await statusOf('DELETE /items/a', '"1"')).toBe(412);
  expect(await statusOf('DELETE /items/a', '"2"')).toBe(204);
});

describe('the conditions of RFC 9110', () => {
  it.each([
    ['PUT /items/a', { 'if-match': '"7", "1"' }, 204],
    ['PUT /items/a', { 'if-match': '"7", "8"' }, 412],
    ['PUT /items/a', { 'if-match': '"1"', 'if-none-match': '"1"' }, 412],
    ['PUT /items/a', { 'if-none-match': '*' }, 412],
    ['PUT /items/a', { 'if-none-match': '"7", W/"1"' }, 412],
    ['PUT /items/a', { 'if-none-match': '"7"' }, 204],
    ['PUT /items/new', { 'if-none-match': '*' }, 204],
    ['PATCH /items/a', { 'if-none-match': '*' }, 412],
    ['DELETE /items/a', { 'if-none-match': '"1"' }, 412],
    ['DELETE /items/a', { 'if-match': '"7", "1"' }, 204],
    ['GET /items/a', { 'if-match': '"7"' }, 412],
    ['GET /items/a', { 'if-match': '"1"', 'if-none-match': '"1"' }, 304],
    ['HEAD /items/a', { 'if-none-match': '*' }, 304],
    ['GET /items/new', { 'if-none-match': '*' }, 404],
  ])('answer %s with %j by %i', async (line, headers, status) => {
    const { api, items } = shop(plain, Untagged, { hasVersion: true });
    const before = [...items];
    const body = line.startsWith('P') ? { name: 'Ash' } : undefined;
    expect((await send(api, line, { headers, body })).status).toBe(status);
    if (status >= 300) expect([...items]).toEqual(before);
  });

  it.each([xomega, beef, plain])(
    'let one of many create-only puts win, or none in $name if it exists',
    async (dialect) => {
      const { api, update } = shop(dialect, Untagged);
      const put = (id) => send(api, `PUT /items/${id}`, { headers: { 'if-none-match': '*' }, body: { name: 'Ash' } });
      expect((await put('a')).status).toBe(412);
      await Promise.all([put('new'), put('new'), put('new')]);
      expect(update).toHaveBeenCalledTimes(dialect === beef ? 0 : 1);
    },
  );

  it('compare dates with the Last-Modified that a handler sets', async () => {
    const [before, at] = ['Mon, 07 Apr 2031 10:00:00 GMT', 'Tue, 08 Apr 2031 10:00:00 GMT'];
    const operations = {
      get: { method: 'GET', path: 'note', output: z.string() },
      remove: { method: 'DELETE', path: 'note' },
    };
    const get = (_input, { reply }) => reply.headers.set('last-modified', at) ?? 'text';
    const api = createApi([implement(service({ name: 'Note', dialect: plain, operations }), { get, remove() {} })]);
    const statuses = (line, name) =>
      Promise.all(
        [before, at, 'soon'].map(async (date) => (await send(api, line, { headers: { [name]: date } })).status),
      );
    expect(await statuses('GET /note', 'if-modified-since')).toEqual([200, 304, 200]);
    expect(await statuses('DELETE /note', 'if-unmodified-since')).toEqual([412, 204, 204]);
  });
});

it('a record that has no version yet can be updated without one', async () => {
  const { calls, items } = shop(plain, Tagged);
  items.set('a', first);
  expect((await calls.update({ id: 'a', value: { name: 'Ash' } })).etag).toBe('1');
});

it('a tag that a header cannot hold still makes the round trip', async () => {
  const { calls, items } = shop(plain, Tagged);
  items.set('a', { ...first, etag: '2031-04-09 13:05 "借"' });
  const { etag } = await calls.get({ itemId: 'a' });
  expect((await calls.update({ id: 'a', value: { name: 'Ash' } }, { etag })).status).toBe(200);
});
