import axios from 'axios';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { beef, createClient, plain, service } from '../index.js';
import { Pages, readAllRows } from '../wire.js';

const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

const [whole, words] = [z.int().optional(), z.string().optional()];
const upTo = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }));
const ids = (rows) => rows.map(({ id }) => id);
const json = (body, headers = {}, status = 200) => HttpResponse.json(body, { headers, status });

/** Serves one list. `answer` gets the query as a record, and the request. */
function serve({ input, search, dialect = plain }, answer) {
  const requests = [];
  server.resetHandlers(
    http.get('*', ({ request }) => {
      requests.push(request);
      return answer(Object.fromEntries(new URL(request.url).searchParams), request);
    }),
  );
  const list = { method: 'GET', path: 'things', input, search, output: z.any() };
  const operation = service({ name: 'Things', dialect, operations: { list } }).operations.list;
  const instance = axios.create({ headers: { authorization: 'secret' } });
  const client = createClient({ baseUrl: 'http://shop.test/api', retry: false, axios: instance });
  return { requests, client, operation, pages: (options) => new Pages(client, operation, { size: 25, ...options }) };
}

const byOffset = {
  input: { skip: whole, limit: whole, name: words },
  search: { paging: { skip: 'skip', take: 'limit' } },
};
const byPage = (more) => ({
  input: { page: whole, size: whole },
  search: { paging: { page: 'page', pageSize: 'size', ...more } },
});
const cut = (rows, skip, size) => rows.slice(Number(skip), Number(skip) + Number(size));
const nextAt = (rows, end) => (end < rows.length ? end : null);

const habits = {
  'an offset with no total': [
    byOffset,
    (rows) =>
      ({ skip = 0, limit = 50 }) =>
        json(cut(rows, skip, limit)),
  ],
  'an offset whose size is capped': [
    byOffset,
    (rows) =>
      ({ skip = 0, limit = 7 }) =>
        json(cut(rows, skip, Math.min(limit, 7))),
  ],
  'a size that is refused': [
    byOffset,
    (rows) =>
      ({ skip = 0, limit = 10 }) =>
        limit > 20 ? json({ errors: { limit: ['At most 20.'] } }, {}, 400) : json(cut(rows, skip, limit)),
  ],
  'an offset from 1': [
    {
      input: { startIndex: whole, count: whole },
      search: { paging: { skip: 'startIndex', take: 'count', firstRow: 1 } },
    },
    (rows) =>
      ({ startIndex = 1, count = 50 }) =>
        json(cut(rows, startIndex - 1, count)),
  ],
  'a size that the contract caps, and requires': [
    { ...byOffset, input: { skip: z.int(), limit: z.int().min(5).max(12) } },
    (rows) =>
      ({ skip, limit }) =>
        json(cut(rows, skip, limit)),
  ],
  'pages that start where the uncapped size would put them': [
    byPage(),
    (rows) =>
      ({ page = 1, size = 20 }) =>
        json(cut(rows, (page - 1) * size, Math.min(size, 20))),
  ],
  'pages with no size, and a 404 past the end': [
    { input: { page: whole }, search: { paging: { page: 'page' } } },
    (rows) =>
      ({ page = 1 }) =>
        page > 1 && (page - 1) * 10 >= rows.length ? json({}, {}, 404) : json(cut(rows, (page - 1) * 10, 10)),
  ],
  'pages that repeat the last one past the end': [
    byPage(),
    (rows) =>
      ({ page = 1, size = 20 }) =>
        json(cut(rows, (Math.min(page, Math.ceil(rows.length / size)) - 1) * size, size)),
  ],
  'pages from 0': [
    byPage({ firstPage: 0 }),
    (rows) =>
      ({ page = 0, size = 20 }) =>
        json(cut(rows, page * size, size)),
  ],
  'pages from 0 that the contract is unsure of': [
    byPage({ checkFirstPage: true }),
    (rows) =>
      ({ page = 0, size = 20 }) =>
        json(cut(rows, page * size, size)),
  ],
  'pages from 1 that the contract is unsure of': [
    byPage({ checkFirstPage: true }),
    (rows) =>
      ({ page = 1, size = 20 }) =>
        page < 1 ? json({}, {}, 500) : json(cut(rows, (page - 1) * size, size)),
  ],
  'numbers declared as text, inside a structure': [
    {
      input: { page: z.object({ number: words, size: words }).optional() },
      search: { paging: { page: 'page.number', pageSize: 'page.size' } },
    },
    (rows) =>
      ({ number = 1, size = 20 }) =>
        json(cut(rows, (number - 1) * size, size)),
  ],
  'a count that is only the length of the page': [
    { ...byOffset, search: { ...byOffset.search, rows: 'data', total: 'count' } },
    (rows) =>
      ({ skip = 0, limit = 20 }) =>
        json({ data: cut(rows, skip, limit), count: cut(rows, skip, limit).length }),
  ],
  'a token in the body': [
    {
      input: { cursor: words, limit: whole },
      search: { paging: { cursor: 'cursor', take: 'limit' }, rows: 'data', next: 'meta.next' },
    },
    (rows) =>
      ({ cursor = '/0', limit = 20 }) => {
        const next = nextAt(rows, Number(cursor.slice(1)) + Number(limit));
        return json({ data: cut(rows, cursor.slice(1), limit), meta: { next: next ? `/${next}` : '' } });
      },
  ],
  'a token in a header': [
    { input: { cursor: words }, search: { paging: { cursor: 'cursor' } } },
    (rows) =>
      ({ cursor = 0 }) =>
        json(cut(rows, cursor, 9), { 'x-next-cursor': `${nextAt(rows, Number(cursor) + 9) ?? ''}` }),
  ],
  "the last row's id as the token": [
    {
      input: { starting_after: words, limit: whole },
      search: { paging: { cursor: 'starting_after', take: 'limit', after: 'id' }, rows: 'data', more: 'has_more' },
    },
    (rows) =>
      ({ starting_after: after = 0, limit = 10 }) =>
        json({ data: cut(rows, after, limit), has_more: Number(after) + Number(limit) < rows.length }),
  ],
  'a link in the body, which names a host behind the proxy': [
    { search: { paging: { links: true }, rows: 'value', next: '@odata.nextLink' } },
    (rows) =>
      ({ $skiptoken: at = 0 }) => {
        const next = nextAt(rows, Number(at) + 10);
        return json({
          value: cut(rows, at, 10),
          ...(next && { '@odata.nextLink': `http://inner:8000/v2/things?$skiptoken=${next}` }),
        });
      },
  ],
  'a link whose path differs': [
    { search: { paging: { links: true }, rows: 'data', next: '_links.next' } },
    (rows) =>
      (_query, { url }) => {
        const at = Number(/api\/things\/from\/(\d+)$/.exec(url)?.[1] ?? 0);
        return json({
          data: cut(rows, at, 10),
          _links: nextAt(rows, at + 10) ? { next: { href: `/api/things/from/${at + 10}` } } : {},
        });
      },
  ],
  'a Link header that nothing declares': [
    {},
    (rows) =>
      ({ from = 0 }) =>
        json(
          cut(rows, from, 30),
          nextAt(rows, Number(from) + 30)
            ? { link: `<?from=0>; rel="first", <?from=${Number(from) + 30}>; title="a, <b>"; rel=next` }
            : {},
        ),
  ],
  "Beef's token": [
    { search: { paging: true }, dialect: beef },
    (rows) =>
      ({ $token = 0, $take = 20 }) => {
        const next = nextAt(rows, Number($token) + Number($take));
        return json(cut(rows, $token, $take), next ? { 'x-paging-token': `${next}` } : {});
      },
  ],
};

describe.each(Object.entries(habits))('%s', (_name, [contract, answerFrom]) => {
  it.each([0, 3, 20, 50, 61])('reaches each of %i rows once, by walking and by turning pages', async (count) => {
    const rows = upTo(count);
    const { client, operation, pages, requests } = serve(contract, answerFrom(rows));
    for (const size of [undefined, 1000]) {
      expect(await readAllRows(client, operation, { size })).toMatchObject({ rows, complete: true, total: count });
    }
    const turned = pages();
    const shown = new Map();
    for (let page = await turned.read(1); ; page = await turned.read(page.number + 1)) {
      shown.set(page.skip, page.rows);
      expect([undefined, count]).toContain(page.total);
      if (!page.hasNext) break;
    }
    expect([...shown.values()].flat()).toEqual(rows);
    expect(requests.filter(({ url }) => !url.startsWith('http://shop.test/api/things'))).toEqual([]);
  });

  it('goes straight to the page that has a row', async () => {
    const { rows, skip } = await serve(contract, answerFrom(upTo(61)))
      .pages()
      .readAt(52);
    expect(rows[52 - skip]).toEqual({ id: 53 });
  });
});

describe('the total', () => {
  it.each([
    { 'X-Total': '61' },
    { 'X-WP-Total': '61', 'X-WP-TotalPages': '3' },
    { 'X-Pagination-Total-Count': '61' },
    { 'X-Pagination': '{"TotalPages":3,"TotalCount":61}' },
    { Pagination: '{"total_items":61}' },
    { 'Content-Range': 'things 0-24/61' },
  ])('is read from %o', async (headers) => {
    expect(
      await serve(byOffset, () => json(upTo(25), headers))
        .pages()
        .read(1),
    ).toMatchObject({ total: 61, hasNext: true });
  });

  it.each([
    { 'X-Total-Pages': '3' },
    { 'Content-Range': 'bytes 0-99/100' },
    { 'X-Pagination': '{' },
    { 'X-Total': '4' },
  ])('is not read from %o', async (headers) => {
    expect(
      (
        await serve(byOffset, () => json(upTo(25), headers))
          .pages()
          .read(1)
      ).total,
    ).toBeUndefined();
  });

  it('is asked for by its argument, and read from the header that the contract names', async () => {
    const paging = { ...byOffset.search.paging, count: 'all' };
    const contract = {
      input: { ...byOffset.input, all: z.boolean().optional() },
      search: { paging, total: 'header:X-Hits' },
    };
    const { pages } = serve(contract, ({ all }) => json(upTo(25), all === 'true' ? { 'x-hits': '61' } : {}));
    expect((await pages().read(1, { count: true })).total).toBe(61);
  });

  it('saves the request that would tell a short page from a capped one', async () => {
    const { pages, requests } = serve(byOffset, () => json(upTo(3), { 'x-total-count': '3' }));
    expect([(await pages().read(1)).hasNext, requests.length]).toEqual([false, 1]);
  });
});

it('keeps the criteria that a link leaves out, and never calls the origin that it names', async () => {
  const contract = { input: { name: words }, search: { paging: { links: true } } };
  const { client, operation, requests } = serve(contract, ({ page }) =>
    page ? json([{ id: 2 }]) : json([{ id: 1 }], { link: '<https://other.test/x/../steal?page=2>; rel="next"' }),
  );
  await readAllRows(client, operation, { criteria: [{ field: 'name', operator: 'EQ', values: ['a b'] }] });
  expect(requests.map(({ url }) => url)).toEqual([
    'http://shop.test/api/things?name=a%20b',
    'http://shop.test/api/things?page=2&name=a%20b',
  ]);
});

it('reads the link that a search by POST gives to another path', async () => {
  server.resetHandlers(
    http.post('http://shop.test/things/search', () =>
      json({ data: [{ id: 1 }], next: 'http://shop.test/things/more?at=1' }),
    ),
    http.get('http://shop.test/things/more', () => json({ data: [{ id: 2 }], next: null })),
  );
  const search = { criteria: 'body', paging: { links: true }, rows: 'data', next: 'next' };
  const list = {
    method: 'POST',
    path: 'things/search',
    input: { body: z.object({}) },
    body: 'body',
    output: z.any(),
    search,
  };
  const { operations } = service({ name: 'Things', dialect: plain, operations: { list } });
  expect(ids((await readAllRows(createClient({ baseUrl: 'http://shop.test' }), operations.list)).rows)).toEqual([1, 2]);
});

it('follows a token past an empty page', async () => {
  const contract = { input: { cursor: words }, search: { paging: { cursor: 'cursor' }, rows: 'data', next: 'next' } };
  const replies = { start: { data: [], next: 'a' }, a: { data: upTo(2), next: 'b' }, b: { data: [], next: 'b' } };
  const { client, operation } = serve(contract, ({ cursor = 'start' }) => json(replies[cursor]));
  expect(ids((await readAllRows(client, operation)).rows)).toEqual([1, 2]);
});

it('fails where a server has more rows and gives the same ones again', async () => {
  const { client, operation } = serve(byOffset, () => json(upTo(5), { 'x-total-count': '61' }));
  await expect(readAllRows(client, operation)).rejects.toMatchObject({ kind: 'invalid-reply' });
});

it('says so when it stops before the end', async () => {
  const { client, operation } = serve(byOffset, ({ skip = 0 }) => json(cut(upTo(61), skip, 10)));
  expect(await readAllRows(client, operation, { maxRows: 20 })).toMatchObject({
    rows: upTo(20),
    complete: false,
    total: undefined,
  });
});

it('reads a 404 as no rows only if there is a criterion', async () => {
  const { pages } = serve(byOffset, () => json('Nothing matches.', {}, 404));
  expect(await pages({ criteria: [{ field: 'name', operator: 'EQ', values: ['x'] }] }).read(1)).toMatchObject({
    rows: [],
    total: 0,
  });
  await expect(pages().read(1)).rejects.toMatchObject({ kind: 'not-found' });
});
