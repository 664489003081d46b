import { createClient, plain, service } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import {
  child,
  choice,
  dataCriteria,
  dataList,
  dataObject,
  date,
  dateTime,
  integer,
  money,
  text,
} from '../../index.js';

const Row = z.object({ id: z.int(), part: z.int().optional(), name: z.string().optional() });
const Line = z.object({ id: z.int().nullish(), price: z.number() });
const Stored = z.object({ orderId: z.int(), lines: z.array(Line) });
const { operations } = service({
  name: 'Shop',
  dialect: plain,
  operations: {
    list: {
      method: 'GET',
      path: 'rows',
      input: { name: z.string().optional(), size: z.int().optional(), ownerId: z.int().optional() },
      output: z.array(Row),
      search: { paging: true, sort: true },
    },
    filter: { method: 'GET', path: 'rows', output: z.array(Row), search: { filter: true } },
    update: { method: 'PUT', path: 'order', input: { data: Stored }, body: 'data', output: Stored },
  },
});
class Criteria extends dataCriteria({ name: text(), size: integer() }, { operators: false }) {}
const columns = { id: integer({ key: true }), part: integer({ key: true }), name: text() };
const options = { read: operations.list, criteria: Criteria, pageSize: 2, selection: 'multiple' };
class ServerList extends dataList(columns, { ...options, paging: 'server' }) {}
class ClientList extends dataList(columns, options) {}

const server = setupServer();
const client = createClient({ baseUrl: 'http://shop.test', retry: false });
const ids = (rows) => rows.map(({ id }) => id);
let table = [];
let queries = [];
let answer = page;

function page(query, { counts = true, cap = 1000 } = {}) {
  const rows = query.get('sort') === '-id' ? table.toReversed() : table;
  const skip = Number(query.get('skip'));
  const headers = counts && (query.has('count') || !query.has('take')) ? { 'x-total-count': `${rows.length}` } : {};
  return HttpResponse.json(rows.slice(skip, skip + Math.min(cap, query.get('take') ?? cap)), { headers });
}

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());
beforeEach(() => {
  table = [1, 2, 3, 4, 5].map((id) => ({ id, part: 1 }));
  queries = [];
  answer = page;
  server.resetHandlers(
    http.get('http://shop.test/rows', ({ request }) => {
      const query = new URL(request.url).searchParams;
      queries.push(Object.fromEntries(query));
      return answer(query);
    }),
  );
});

async function searched(List = ServerList) {
  const list = List.create({ client, locale: 'en-US' });
  await list.read();
  return list;
}

describe('paging on the server', () => {
  it('sends skip, take and sort, and asks for the total only to search and to refresh', async () => {
    const list = await searched();
    await list.goToPage(3);
    expect([ids(list.rows), list.page, list.total]).toEqual([[5], 3, 5]);
    await list.sort([{ field: 'id', direction: 'desc' }]);
    await list.setPageSize(3);
    await list.refresh();
    expect([ids(list.pageRows), list.page, list.pageCount]).toEqual([[5, 4, 3], 1, 2]);
    expect(queries).toEqual([
      { skip: '0', take: '2', count: 'true' },
      { skip: '4', take: '2' },
      { skip: '0', take: '2', sort: '-id' },
      { skip: '0', take: '3', sort: '-id' },
      { skip: '0', take: '3', sort: '-id', count: 'true' },
    ]);
  });

  it('pages by the applied criteria, and starts a new search on page 1', async () => {
    const list = ServerList.create({ client });
    list.criteria.at('name').value = 'a';
    await list.read();
    list.criteria.at('name').value = 'b';
    await list.goToPage(2);
    await list.refresh();
    expect([list.page, list.criteria.summaryText]).toEqual([2, 'Name: a']);
    await list.read();
    expect([list.page, queries.map(({ name }) => name)]).toEqual([1, ['a', 'a', 'a', 'b']]);
  });

  it('falls back to the last page when its page has ceased to exist', async () => {
    const list = await searched();
    await list.goToPage(3);
    table = table.slice(0, 2);
    await list.refresh();
    expect([ids(list.rows), list.page, list.total]).toEqual([[1, 2], 1, 2]);
  });

  it('offers a next page after a full one where the server does not count', async () => {
    answer = (query) => page(query, { counts: false });
    const list = await searched();
    expect([list.total, list.pageCount]).toEqual([undefined, 2]);
    await list.goToPage(2);
    await list.goToPage(3);
    expect([list.total, list.pageCount]).toEqual([5, 3]);
  });

  it('does not leave a page that has unsaved edits', async () => {
    const list = await searched();
    list.update(list.rows[0], { name: 'mine' });
    expect([await list.goToPage(2), list.rows[0].name, list.messages[0].code]).toEqual([false, 'mine', 'list.unsaved']);
  });

  it('reads all pages for an export, however few rows the server gives at a time', async () => {
    const list = await searched();
    for (const counts of [true, false]) {
      answer = (query) => page(query, { cap: 2, counts });
      expect([ids(await list.readAll()), ids(list.rows)]).toEqual([
        [1, 2, 3, 4, 5],
        [1, 2],
      ]);
    }
  });

  it('reads them in its own page size where the server refuses a larger one', async () => {
    const list = await searched();
    answer = (query) => (query.get('take') > 2 ? HttpResponse.json({}, { status: 400 }) : page(query));
    expect(await list.readAll()).toHaveLength(5);
    expect(queries.map(({ take }) => take)).toEqual(['2', '1000', '2', '2', '2']);
  });
});

describe('reading', () => {
  it('lets the latest request win, and builds it on the one under way', async () => {
    const list = await searched();
    let release = null;
    answer = (query) => new Promise((resolve) => (release = () => resolve(page(query))));
    list.criteria.at('name').value = 'a';
    const slow = list.read();
    await vi.waitUntil(() => release);
    answer = page;
    expect([list.status, await list.sort([{ field: 'id', direction: 'desc' }])]).toEqual(['loading', true]);
    release();
    expect([await slow, ids(list.rows), list.status, queries.at(-1).name]).toEqual([false, [5, 4], 'ready', 'a']);
  });

  it('keeps rows, page, order and applied criteria when it fails, and can be retried', async () => {
    const list = await searched();
    await list.goToPage(2);
    answer = () => HttpResponse.json({ title: 'Down' }, { status: 500 });
    expect(await list.sort([{ field: 'id', direction: 'desc' }])).toBe(false);
    list.criteria.at('name').value = 'a';
    await list.read();
    expect([ids(list.rows), list.page, list.sortOrder, list.criteria.applied]).toEqual([[3, 4], 2, [], []]);
    expect([list.status, list.messages.length]).toEqual(['failed', 1]);
    answer = page;
    await list.retry();
    expect([list.page, list.criteria.summaryText, list.messages]).toEqual([1, 'Name: a', []]);
  });

  it('keeps an edit that is made while it is under way', async () => {
    const list = await searched(ClientList);
    const reading = list.read();
    list.update(list.rows[0], { name: 'mine' });
    expect([await reading, list.rows[0].name]).toEqual([true, 'mine']);
  });

  it('sends nothing while a criterion is invalid', async () => {
    const list = ServerList.create({ client });
    list.criteria.at('size').edit('big');
    expect([await list.read(), queries, list.criteria.messages.length]).toEqual([false, [], 1]);
  });

  it('shows what the server says of a criterion on its field', async () => {
    answer = () => HttpResponse.json({ errors: { name: ['Too short.'] } }, { status: 400 });
    const list = await searched();
    expect(list.criteria.at('name').messages).toMatchObject([{ text: 'Too short.' }]);
    answer = page;
    expect(await list.read()).toBe(true);
  });

  it('warns with the full count when the server caps the result', async () => {
    answer = (query) => page(query, { cap: 3 });
    const { messages } = await searched(ClientList);
    expect(messages).toMatchObject([{ severity: 'warning', text: expect.stringContaining('first 3 of 5') }]);
  });

  it('pages and sorts on the client with no further request', async () => {
    const list = await searched(ClientList);
    await list.sort([{ field: 'id', direction: 'desc' }]);
    await list.goToPage(2);
    expect([ids(list.pageRows), queries]).toEqual([[3, 2], [{}]]);
  });

  it('keeps the selection by a composite key and unsaved edits on a refresh, and neither on a new search', async () => {
    const list = await searched(ClientList);
    list.selection.set(list.rows.slice(0, 3));
    list.update(list.rows[4], { name: 'mine' });
    table = [
      { id: 3, part: 1, name: 'new' },
      { id: 2, part: 2 },
      { id: 5, part: 1 },
    ];
    await list.refresh();
    expect([list.selection.rows, list.rows[2].name, list.modified]).toEqual([[table[0]], 'mine', true]);
    await list.read();
    expect([list.selection.rows, list.modified]).toEqual([[], false]);
  });

  it('is reset to no rows, criteria or summary, and ignores a reply that comes after', async () => {
    const list = await searched();
    list.criteria.at('name').value = 'a';
    const reading = list.read();
    list.reset();
    expect([await reading, list.rows, list.status, list.criteria.current, list.pending]).toEqual([
      false,
      [],
      'idle',
      [],
      false,
    ]);
  });

  it('takes its arguments from the parent, which reads it', async () => {
    const owner = dataObject({ ownerId: integer(), name: text(), rows: child(ClientList) }).create({ client });
    owner.load({ ownerId: 7, name: 'not a criterion' });
    expect([await owner.read(), queries, owner.at('rows').total]).toEqual([true, [{ ownerId: '7' }], 5]);
  });
});

describe('saving with the parent', () => {
  class Lines extends dataList({ id: integer({ key: true }), price: money() }, { selection: 'single' }) {}
  class Order extends dataObject({ orderId: integer(), lines: child(Lines) }, { update: operations.update }) {}

  function loadedOrder(reply) {
    server.use(http.put('http://shop.test/order', async ({ request }) => reply(await request.json())));
    const order = Order.create({ client });
    order.load({ orderId: 1, lines: [{ id: 1, price: 5 }] });
    return [order, order.at('lines')];
  }

  it('gives new rows their keys, and keeps the selection and what was edited meanwhile', async () => {
    const [order, lines] = loadedOrder((sent) => {
      lines.update(lines.rows[1], { price: 8 });
      return HttpResponse.json({ ...sent, lines: sent.lines.map((line, index) => ({ ...line, id: index + 1 })) });
    });
    lines.selection.select(lines.insert({ price: 7 }));
    expect([await order.save(), lines.selection.rows, order.modified]).toEqual([true, [{ id: 2, price: 8 }], true]);
    order.at('lines.1.price').value = 7;
    expect(order.modified).toBe(false);
  });

  it.each(['Lines[1].Price', 'lines.1.price', '/lines/1/price'])('puts an error for %s on that cell', async (path) => {
    const [order, lines] = loadedOrder(() => HttpResponse.json({ errors: { [path]: ['Too low.'] } }, { status: 400 }));
    lines.insert({ price: 1 });
    expect(await order.save()).toBe(false);
    expect(order.at('lines.1.price').messages).toMatchObject([{ text: 'Too low.' }]);
    lines.update(lines.rows[1], { price: 2 });
    expect([order.messages, order.valid]).toEqual([[], true]);
  });
});

it('sends a relative period as its two ends to an operation that takes a filter expression', async () => {
  const criteria = dataCriteria({ due: date(), seen: dateTime() });
  const context = { client, clock: () => Date.parse('2031-04-09T22:30:00Z'), timeZone: 'Europe/Berlin' };
  const list = dataList(columns, { read: operations.filter, criteria }).create(context);
  list.criteria.field('due').operator.value = '[boM,eoM)';
  list.criteria.field('seen').operator.value = '[bod,eod)';

  expect(await list.read()).toBe(true);
  expect(queries[0].filter).toBe(
    '(due ge 2031-04-01) and (due lt 2031-05-01) and (seen ge 2031-04-09T22:00:00.000Z) and (seen lt 2031-04-10T22:00:00.000Z)',
  );
  expect(list.criteria.applied.map(({ operator }) => operator)).toEqual(['[boM,eoM)', '[bod,eod)']);
});

it('sorts rows that were loaded by hand itself, although a server would page it', async () => {
  const list = ServerList.create({ client });
  list.load([{ id: 1 }, { id: 3 }, { id: 2 }]);
  void list.sort([{ field: 'id', direction: 'desc' }]);
  expect([ids(list.rows), queries]).toEqual([[3, 2, 1], []]);

  answer = () => HttpResponse.json([{ id: 4 }, { id: 5 }]);
  await list.read();
  expect([ids(list.rows), queries[0].sort]).toEqual([[4, 5], '-id']);
});

describe('believing the server', () => {
  const many = Array.from({ length: 60 }, (_, index) => ({ id: index + 1, part: 1, name: `No. ${index + 1}` }));
  const maybe = { skip: z.int().optional(), take: z.int().optional(), page: z.int().optional() };
  const words = {
    at: z.string().optional(),
    sort: z.string().optional(),
    dir: z.string().optional(),
    q: z.string().optional(),
  };

  function listOver(search, more = {}, input = {}) {
    table = many;
    const list = { method: 'GET', path: 'rows', input: { ...maybe, ...words, ...input }, output: z.array(Row), search };
    const read = service({ name: 'Shop', dialect: plain, operations: { list } }).operations.list;
    const status = choice({ items: [{ id: 'a', text: 'Open' }] });
    return dataList({ ...columns, status }, { read, paging: 'server', selection: 'multiple', ...more }).create({
      client,
      locale: 'en',
    });
  }
  const byOffset = { skip: 'skip', take: 'take' };
  const byToken = (query) => {
    const at = Number(query.get('at'));
    return HttpResponse.json(table.slice(at, at + 10), { headers: at < 50 ? { 'x-next-cursor': `${at + 10}` } : {} });
  };

  it('takes the page size that the server grants, also after the user asks for more', async () => {
    answer = (query) => page(query, { cap: 20, counts: false });
    const list = listOver({ paging: byOffset });
    await list.read();
    await list.goToPage(2);
    expect([list.pageSize, list.pageOffset, list.total, list.pageCount]).toEqual([20, 20, undefined, 3]);
    await list.setPageSize(100);
    expect([list.pageSize, list.page, list.rows[0].id]).toEqual([20, 2, 21]);
  });

  it('goes forth and back by tokens, and says how far one step reaches', async () => {
    answer = byToken;
    const list = listOver({ paging: { cursor: 'at' } });
    await list.read();
    await list.goToPage(2);
    await list.goToPage(3);
    await list.goToPage(2);
    expect([list.rows[0].id, list.pageOffset, list.fixedPageSize, list.furthestPage]).toEqual([11, 10, true, 3]);
    expect(await list.readAll()).toEqual(many);
  });

  it('follows links that nothing declares, where it asked for all rows', async () => {
    answer = (query) => {
      const at = Number(query.get('at'));
      return HttpResponse.json(table.slice(at, at + 25), {
        headers: at < 50 ? { link: `<?at=${at + 25}>; rel="next"` } : {},
      });
    };
    const list = listOver(undefined, { paging: 'client' });
    await list.read();
    expect([list.total, list.messages, list.sortable]).toEqual([60, [], true]);
  });

  it('keeps a selection while the user looks at other pages, until a new search', async () => {
    const list = listOver({ paging: byOffset });
    await list.read();
    list.selection.select(list.rows[2]);
    await list.goToPage(2);
    list.selection.select(list.rows[0]);
    await list.goToPage(1);
    expect([ids(list.selection.rows), list.selection.has(list.rows[2])]).toEqual([[26, 3], true]);
    table = many.filter(({ id }) => id !== 3);
    await list.refresh();
    expect(ids(list.selection.rows)).toEqual([26]);
    await list.read();
    expect(list.selection.rows).toEqual([]);
  });

  it('offers only the sorts that the server has, and never sorts one page of many', async () => {
    const direction = { argument: 'dir', ascending: 'up', descending: 'down' };
    const list = listOver({
      paging: byOffset,
      sort: { argument: 'sort', direction, fields: ['id', 'name', 'status'] },
    });
    await list.read();
    expect(list.columns.filter((column) => list.sortableBy(column)).map(({ path }) => path)).toEqual(['id', 'name']);
    expect([await list.sort([{ field: 'part', direction: 'desc' }]), list.messages[0].text]).toEqual([
      false,
      'This list cannot be sorted by Part.',
    ]);
    await list.sort([
      { field: 'name', direction: 'desc' },
      { field: 'id', direction: 'asc' },
    ]);
    expect([queries.at(-1), list.sortOrder, list.rows[0].id]).toMatchObject([
      { sort: 'name', dir: 'down' },
      [{ field: 'name' }],
      1,
    ]);
  });

  it('offers a choice column where the server sorts it by a name', () => {
    const list = listOver({ paging: byOffset, sort: { argument: 'sort', fields: { status: 'status__label' } } });
    expect(list.sortableBy(list.column('status'))).toBe(true);
  });

  it('says so when the server ignores a sort', async () => {
    const list = listOver({ paging: byOffset, sort: { argument: 'sort', descending: '{field} desc' } });
    await list.read();
    await list.sort([{ field: 'id', direction: 'desc' }]);
    expect(list.messages).toMatchObject([{ code: 'list.unsorted' }]);
  });

  it('has the server sort a result that it has cut short', async () => {
    answer = (query) => page(query, { cap: 3 });
    const list = await searched(ClientList);
    await list.sort([{ field: 'id', direction: 'desc' }]);
    expect([ids(list.rows), list.quickSearch.available]).toEqual([[5, 4, 3], false]);
  });

  it('has no rows after a 404 to a search, and fails after one without a criterion', async () => {
    const list = await searched();
    answer = () => HttpResponse.json('Nothing matches.', { status: 404 });
    expect(await list.read()).toBe(false);
    list.criteria.at('name').value = 'x';
    expect([await list.read(), list.rows, list.total, list.messages]).toEqual([true, [], 0, []]);
  });

  it('sends each operator in the argument that stands for it', async () => {
    const criteria = dataCriteria({ price: integer(), name: text() }, { fields: { name: { nullable: true } } });
    const input = { minPrice: z.int().optional(), maxPrice: z.int().optional(), name__empty: z.boolean().optional() };
    const list = listOver(
      { operators: { GE: 'min{Field}', LE: 'max{Field}', NL: '{field}__empty' } },
      { criteria, paging: 'client' },
      input,
    );
    list.criteria.loadParams('price=1&price=9&price.op=BW&name.op=NNL');
    await list.read();
    expect(queries).toEqual([{ minPrice: '1', maxPrice: '9', name__empty: 'false' }]);
  });

  it('sends a quick search in the criterion that takes it', async () => {
    const list = listOver({ paging: byOffset }, { criteria: dataCriteria({ q: text() }, { quickSearch: 'q' }) });
    expect([await list.quickSearch.run(' tide '), queries[0].q, list.quickSearch.text]).toEqual([true, 'tide', 'tide']);
    expect(listOver({ paging: byOffset }).quickSearch.available).toBe(false);
  });

  it('keeps edits through a read with equal arguments, and not through one for another parent', async () => {
    const list = listOver(undefined, { paging: 'client' }, { of: z.array(z.int()) });
    await list.read({ of: [1] });
    list.update(list.rows[0], { name: 'mine' });
    await list.read({ of: [1] }, { keepEdits: true });
    expect(list.rows[0].name).toBe('mine');
    await list.read({ of: [2] }, { keepEdits: true });
    expect(list.rows[0].name).toBe('No. 1');
  });
});
