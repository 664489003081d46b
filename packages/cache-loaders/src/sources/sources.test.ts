import { beef, createClient, plain, service, xomega } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { cacheLoader, cacheLoaders, LookupCache, serverLookup } from '../index.js';

const baseUrl = 'http://localhost/api';
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

function answer(path, reply, init?) {
  const urls = [];
  server.use(
    http.all(`${baseUrl}/${path}`, ({ request }) => {
      const url = new URL(request.url);
      urls.push(url.pathname + url.search);
      return typeof reply === 'function' ? reply(url.searchParams) : HttpResponse.json(reply, init);
    }),
  );
  return urls;
}

const newCache = () => LookupCache.of(createClient({ baseUrl }));
const Shelf = z.object({
  shelfId: z.int32(),
  label: z.string(),
  open: z.boolean().nullish(),
  kind: z.string().nullish(),
});
const { operations } = service({
  name: 'Shelf',
  dialect: plain,
  operations: {
    list: {
      method: 'GET',
      path: 'room/{roomId}/shelf',
      input: { roomId: z.int32(), q: z.string().optional() },
      output: z.array(Shelf),
    },
    wrapped: { method: 'GET', path: 'shelf', output: z.object({ results: z.array(Shelf) }) },
    paged: { method: 'GET', path: 'shelf', output: z.array(Shelf), search: { paging: true } },
    create: { method: 'POST', path: 'new-shelf' },
  },
});

describe('a cache loader', () => {
  const options = { operation: operations.list, id: 'shelfId', text: 'label', active: 'open' } as const;

  it("takes its parameters and its ids' type from the operation, and its attributes from the row", async () => {
    const urls = answer('room/4/shelf', [
      { shelfId: 1, label: 'Maps', kind: 'wide' },
      { shelfId: 2, label: 'Old', open: false },
    ]);
    const Shelves = cacheLoader('shelf', options);
    const table = await newCache().load(Shelves, { roomId: 4, q: null });
    expect(Shelves).toMatchObject({ idType: 'number', required: ['roomId'] });
    expect(table.items).toMatchObject([
      { id: 1, text: 'Maps', active: true, attributes: { kind: 'wide' } },
      { id: 2, text: 'Old', active: false },
    ]);
    expect(urls).toEqual(['/api/room/4/shelf']);
  });

  it('reads rows from a reply that wraps them', async () => {
    answer('shelf', { results: [{ shelfId: 1, label: 'Maps' }] });
    const Shelves = cacheLoader('shelf', {
      operation: operations.wrapped,
      rows: (reply) => reply.results,
      id: 'shelfId',
      text: (row) => `#${row.label}`,
    });
    expect((await newCache().load(Shelves)).get(1)?.text).toBe('#Maps');
    expect(Shelves.idType).toBe('number');
  });

  it('takes further attributes from a list of names and values', async () => {
    const facts = [
      { key: 'Loan Days', value: 7 },
      { key: 'branch', value: 'north' },
      { key: 'branch', value: 'east' },
    ];
    answer('room/4/shelf', []);
    const rows = () => [{ shelfId: 1, label: 'Maps', facts }];
    const Shelves = cacheLoader('shelf', { ...options, rows, pairs: { list: 'facts', name: 'key', value: 'value' } });
    expect((await newCache().load(Shelves, { roomId: 4 })).items).toMatchObject([
      { text: 'Maps', attributes: { loanDays: 7, branch: ['north', 'east'] } },
    ]);
  });

  it('reads a paged operation to its end, or as far as it is told', async () => {
    const shelves = [1, 2, 3, 4, 5].map((shelfId) => ({ shelfId, label: 'Shelf' }));
    answer('shelf', (query) => {
      const skip = Number(query.get('skip'));
      return HttpResponse.json(shelves.slice(skip, skip + 2), { headers: { 'x-total-count': '5' } });
    });
    const paged = { ...options, operation: operations.paged };
    expect((await newCache().load(cacheLoader('shelf', paged))).items).toHaveLength(5);
    expect((await newCache().load(cacheLoader('shelf', { ...paged, maxRows: 2 }))).items).toHaveLength(2);
  });

  it('fills several tables from one request, and refuses a name that no row has', async () => {
    const urls = answer('room/4/shelf', [
      { shelfId: 1, label: 'Maps', kind: 'wide' },
      { shelfId: 1, label: 'Poems', kind: 'slim' },
    ]);
    const shelves = cacheLoaders({ ...options, table: 'kind' });
    const cache = newCache();
    const tables = await Promise.all(['wide', 'slim'].map((name) => cache.load(shelves(name), { roomId: 4 })));
    expect(tables.map((table) => table.get(1)?.text)).toEqual(['Maps', 'Poems']);
    await expect(cache.load(shelves('tall'), { roomId: 4 })).rejects.toThrow(/no lookup table "tall"/);
    expect(urls).toHaveLength(1);
  });

  it('is invalidated by a write that succeeds, and not by one that fails', async () => {
    const urls = answer('room/4/shelf', []);
    const Shelves = cacheLoader('shelf', { ...options, invalidatedBy: [operations.create] });
    const client = createClient({ baseUrl });
    for (const status of [400, 200, 400]) {
      answer('new-shelf', {}, { status });
      await LookupCache.of(client).load(Shelves, { roomId: 4 });
      await client.call(operations.create).catch(() => {});
    }
    expect(urls).toHaveLength(2);
  });

  it('shares nothing between two clients', async () => {
    const urls = answer('room/4/shelf', []);
    const Shelves = cacheLoader('shelf', options);
    await Promise.all([newCache(), newCache()].map((cache) => cache.load(Shelves, { roomId: 4 })));
    expect(urls).toHaveLength(2);
  });

  it('says so when there is no client to call', async () => {
    await expect(new LookupCache().load(cacheLoader('shelf', options), { roomId: 4 })).rejects.toThrow(/Pass a client/);
  });
});

describe('a table served by name', () => {
  it("gives ids in the contract's type, attributes under member names, and translations", async () => {
    const item = {
      id: '5 ',
      text: 'Hard cover',
      isActive: true,
      attributes: { 'loan days': '21', 'lang-de': 'Gebunden' },
    };
    answer('lookup-table/binding', { result: { type: 'binding', caseSensitive: true, data: [item] }, messages: null });
    const table = await newCache().load(serverLookup('binding', { dialect: xomega, id: 'number' }));
    expect(table.items).toMatchObject([{ id: 5, attributes: { loanDays: '21' } }]);
    expect(table.caseSensitive).toBe(true);
    expect(table.translated('de-DE').get(5)?.text).toBe('Gebunden');
  });

  it('reads Beef reference data by code, in its own order, inactive items included', async () => {
    answer('ref/branches', [
      { id: 1, code: 'N', text: 'North', isActive: true },
      { id: 2, code: 'S', text: 'South' },
    ]);
    const table = await newCache().load(serverLookup('Branch', { dialect: beef, path: 'ref/branches' }));
    expect(table.ordered).toBe(true);
    expect(table.items).toMatchObject([
      { id: 'N', active: true },
      { id: 'S', active: false },
    ]);
  });

  it('reads Beef reference data by id, with the code as an attribute', async () => {
    answer('ref/branches', [{ code: 'N' }, { id: 2, code: 'S' }]);
    const byId = serverLookup<number>('Branch', {
      dialect: beef,
      path: 'ref/branches',
      id: 'number',
      idAttribute: 'id',
    });
    expect((await newCache().load(byId)).items).toMatchObject([{ id: 0 }, { id: 2, attributes: { code: 'S' } }]);
  });

  it('fails for a name that the server does not know', async () => {
    const errors = [{ code: 'LookupTableNotFound', message: 'No such table.', severity: 2, type: 1 }];
    answer('lookup-table/bindng', { messages: { errors } }, { status: 404 });
    await expect(newCache().load(serverLookup('bindng', { dialect: xomega }))).rejects.toMatchObject({
      kind: 'not-found',
    });
  });
});
