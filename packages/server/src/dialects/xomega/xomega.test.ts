import { ServiceError, service, xomega } from '@mortise/contracts';
import { createApi, implement, implementLookup } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../../test/http.js';

const Book = z.object({
  isbn: z.string().min(1).max(13),
  price: z.number().nullish(),
  added: z.iso.date().nullish(),
  printed: z.iso.datetime({ offset: true, local: true }).nullish(),
  note: z.string().nullish(),
});
const Row = z.object({ bookId: z.int32(), title: z.string(), price: z.number() });
const criterion = (value) => z.object({ operator: z.string().nullish(), values: z.array(value).nullish() }).nullish();
const Criteria = z.object({ price: criterion(z.number()), title: criterion(z.string()) });
const FlatCriteria = z.object({
  priceOperator: z.string().nullish(),
  price: z.number().nullish(),
  price2: z.number().nullish(),
  bindingOperator: z.string().nullish(),
  binding: z.array(z.string()).nullish(),
  shelf: z.string().nullish(),
});
const key = { bookId: z.int32() };

const IBookService = service({
  name: 'Book',
  dialect: xomega,
  operations: {
    read: { method: 'GET', path: 'book/{bookId}', input: key, output: Book },
    update: { method: 'PUT', path: 'book/{bookId}', input: { ...key, data: Book }, body: 'data' },
    readList: {
      method: 'GET',
      path: 'book',
      input: { criteria: Criteria.optional() },
      output: z.array(Row),
      search: { criteria: 'criteria', encoding: 'operators', paging: true, sort: true },
    },
    readOldList: {
      method: 'GET',
      path: 'old-book',
      input: { criteria: FlatCriteria.optional() },
      output: z.array(Row),
      search: { criteria: 'criteria', encoding: 'flat' },
    },
  },
});

const quiet = { errors: [], errorsText: '', httpStatus: 200 };
const rows = [1, 2, 3].map((bookId) => ({ bookId, title: `Book ${bookId}`, price: bookId * 10 }));
const apiOf = (handlers, options = {}) =>
  createApi([implement(IBookService, handlers)], { basePath: '/api', ...options });

async function searchOf(address, options) {
  const list = vi.fn(() => []);
  const reply = await send(apiOf({ readList: list, readOldList: list }, options), `GET /api/${address}`);
  return list.mock.calls[0]?.[1].search ?? reply;
}

describe('the envelope', () => {
  it('wraps a result, with its nulls written and its dates at midnight', async () => {
    const api = apiOf({ read: () => ({ isbn: '9780000000002', price: 12.5, added: '2024-03-09', secret: 'x' }) });
    const { status, headers, text } = await send(api, 'GET /api/book/7');
    expect([status, headers['content-type']]).toEqual([200, 'application/json; charset=utf-8']);
    expect(text).toBe(
      '{"result":{"isbn":"9780000000002","price":12.5,"added":"2024-03-09T00:00:00","printed":null,"note":null},' +
        '"messages":{"errors":[],"errorsText":"","httpStatus":200},"totalCount":null,"httpStatus":200}',
    );
  });

  it('has no result, and is still a 200, for an operation without output', async () => {
    const { status, json } = await send(apiOf({ update() {} }), 'PUT /api/book/7', { body: { isbn: '1' } });
    expect(status).toBe(200);
    expect(json).toEqual({ messages: quiet, totalCount: null, httpStatus: 200 });
  });

  it('carries the warnings and the status of a handler', async () => {
    const update = (_input, { reply }) => {
      reply.status = 207;
      reply.warn({ code: 'LowStock', text: 'Few are left.' });
      reply.warn({ severity: 'info', text: 'Saved.' });
    };
    const { status, json } = await send(apiOf({ update }), 'PUT /api/book/7', { body: { isbn: '1' } });
    expect(status).toBe(207);
    expect(json.messages).toEqual({
      errors: [
        { code: 'LowStock', message: 'Few are left.', severity: 1, type: 7, httpStatus: 200 },
        { code: 'info', message: 'Saved.', severity: 0, type: 7, httpStatus: 200 },
      ],
      errorsText: 'Few are left.\nSaved.',
      httpStatus: 207,
    });
  });

  it('says EntityNotFoundByKey when a handler finds nothing', async () => {
    const { status, json } = await send(apiOf({ read: () => undefined }), 'GET /api/book/7');
    expect(status).toBe(404);
    expect(json.messages.errors).toMatchObject([
      { code: 'EntityNotFoundByKey', severity: 2, type: 1, httpStatus: 404 },
    ]);
  });

  it('says Exception_Unhandled, and nothing of its cause, when a handler breaks', async () => {
    const api = apiOf({ read: () => Promise.reject(new Error('password=hunter2')) }, { log() {} });
    const { status, json, text } = await send(api, 'GET /api/book/7');
    expect(status).toBe(500);
    expect(json.messages.errors).toMatchObject([{ code: 'Exception_Unhandled', severity: 3, type: 4 }]);
    expect(text).not.toContain('hunter2');
  });

  it.each([
    ['concurrency', 409, 0],
    ['not-found', 404, 1],
    ['transient', 502, 2],
    ['authorization', 403, 3],
    ['authentication', 401, 3],
    ['validation', 400, 5],
    ['business', 400, 6],
    ['conflict', 409, 6],
    ['duplicate', 409, 6],
  ])('answers a %s error with status %i and type %i, which the client reads back', async (kind, status, type) => {
    const api = apiOf({
      read: () => Promise.reject(new ServiceError(kind, [{ code: 'Own', text: 'No.', path: 'isbn' }])),
    });
    expect(await send(api, 'GET /api/book/7')).toMatchObject({
      status,
      json: { messages: { errors: [{ message: 'No.', severity: 2, type, httpStatus: status }] }, httpStatus: status },
    });
    const call = clientOf(api, { baseUrl: 'http://shop.test/api' }).service(IBookService).read({ bookId: 7 });
    await expect(call).rejects.toMatchObject({ kind, messages: [{ text: 'No.', path: 'isbn' }] });
  });

  it('is left out when routing refuses a request', async () => {
    const api = apiOf({ update() {} });
    expect(await send(api, 'GET /api/nothing')).toMatchObject({ status: 404, text: '' });
    expect(await send(api, 'POST /api/book/7')).toMatchObject({
      status: 405,
      text: '',
      headers: { allow: 'GET, HEAD, PUT' },
    });
    const asText = { body: '{"isbn":"1"}', headers: { 'content-type': 'text/plain' } };
    expect(await send(api, 'PUT /api/book/7', asText)).toMatchObject({ status: 415, text: '' });
  });
});

describe('input', () => {
  it('gives one message for each violation, whose code repeats its text', async () => {
    const { status, json } = await send(apiOf({ update() {} }), 'PUT /api/book/7', { body: '{"isbn":"","price":"x"}' });
    const entry = (text, path) => ({ code: text, message: text, severity: 2, type: 5, httpStatus: 400, path });
    expect(status).toBe(400);
    expect(json).toEqual({
      messages: {
        errors: [entry('Isbn is required.', 'isbn'), entry('Price must be a number.', 'price')],
        errorsText: 'Isbn is required.\nPrice must be a number.',
        httpStatus: 400,
      },
      totalCount: null,
      httpStatus: 400,
    });
  });

  it('reads keys in any case and dates in both spellings, and ignores unknown keys', async () => {
    const update = vi.fn();
    const body = '{"ISBN":"1","Added":"2024-03-09T00:00:00","printed":"2024-03-09","colour":"red"}';
    await send(apiOf({ update }), 'PUT /api/Book/7', { body });
    expect(update.mock.calls[0][0]).toEqual({
      bookId: 7,
      data: { isbn: '1', added: '2024-03-09', printed: '2024-03-09T00:00:00' },
    });
  });
});

describe('a search', () => {
  it('reads criteria, sorting and paging', async () => {
    const query =
      'Price.Operator=bw&Price.Values=5&Price.Values=20&title.operator=CN&Title.Values=sea' +
      '&Sort[0].FieldName=Price&Sort[0].SortDirection=Descending&Sort[1].FieldName=BookId&Skip=25&Take=25&GetTotalCount=true';
    expect(await searchOf(`book?${query}`)).toEqual({
      criteria: [
        { field: 'price', operator: 'BW', values: [5, 20] },
        { field: 'title', operator: 'CN', values: ['sea'] },
      ],
      sort: [
        { field: 'price', direction: 'desc' },
        { field: 'bookId', direction: 'asc' },
      ],
      skip: 25,
      take: 25,
      count: true,
    });
  });

  it('reads flat criteria, where only a field without an operator of its own needs none', async () => {
    const { criteria } = await searchOf(
      'old-book?PriceOperator=BW&Price=5&Price2=20&BindingOperator=In&Binding=HC&Binding=SP',
    );
    expect(criteria).toEqual([
      { field: 'price', operator: 'BW', values: [5, 20] },
      { field: 'binding', operator: 'In', values: ['HC', 'SP'] },
    ]);
    expect((await searchOf('old-book?Price=5&Shelf=A')).criteria).toEqual([
      { field: 'shelf', operator: 'EQ', values: ['A'] },
    ]);
    expect((await searchOf('old-book?PriceOperator=BW&Price=5')).criteria).toEqual([]);
  });

  it('ignores values without an operator, and takes ranges and the operators of the application', async () => {
    expect((await searchOf('book?Price.Values=5')).criteria).toEqual([]);
    expect((await searchOf('book?Price.Operator=%5B10%2C50)')).criteria).toMatchObject([{ operator: '[10,50)' }]);
    expect((await searchOf('book?Title.Operator=sounds', { operators: ['Sounds'] })).criteria).toMatchObject([
      { operator: 'Sounds' },
    ]);
  });

  it.each([
    ['Sort[0].FieldName=price', 'SortField_NotSupported'],
    ['Sort[0].FieldName=Weight', 'SortField_NotSupported'],
    ['Price.Operator=Near&Price.Values=5', 'Operator_NotSupported'],
    ['Price.Operator=[x,y)', 'Operator_NotSupported'],
    ['Price.Operator=BW&Price.Values=5', 'Operator_NumberOfValues'],
    ['Take=many', 'Take must be a whole number.'],
  ])('refuses %s', async (query, code) => {
    expect(await searchOf(`book?${query}`)).toMatchObject({ status: 400, json: { messages: { errors: [{ code }] } } });
  });

  it('gives the total only when asked', async () => {
    const api = apiOf({ readList: () => rows });
    const query = 'Sort[0].FieldName=Price&Sort[0].SortDirection=Descending&Skip=2&Take=2';
    expect((await send(api, `GET /api/book?${query}&GetTotalCount=true`)).json).toEqual({
      result: [{ bookId: 1, title: 'Book 1', price: 10 }],
      messages: quiet,
      totalCount: 3,
      httpStatus: 200,
    });
    expect((await send(api, `GET /api/book?${query}`)).json.totalCount).toBeNull();
    expect((await send(api, 'GET /api/book')).json.totalCount).toBeNull();
  });

  it('caps the rows, and then says so and gives the total', async () => {
    const { status, json } = await send(apiOf({ readList: () => rows }, { limits: { pageSize: 2 } }), 'GET /api/book');
    expect([status, json.result.length, json.totalCount]).toEqual([200, 2, 3]);
    expect(json.messages.errors).toMatchObject([{ code: 'Service_MaxRows', severity: 1 }]);
  });
});

describe('lookup tables', () => {
  const attributes = { 'loan days': '21', branch: ['north', 'east'], one: ['x'], none: null };
  const api = createApi(
    [
      implementLookup({ name: 'binding', dialect: xomega }, [{ id: 'HC', text: 'Hard cover', attributes }]),
      implementLookup({ name: 'sales / region', dialect: xomega }, async () => [{ id: 5, active: false }]),
    ],
    { authentication: { authenticate: () => null } },
  );

  it('are served by name, to strangers too', async () => {
    expect((await send(api, 'GET /lookup-table/binding')).json).toEqual({
      result: {
        type: 'binding',
        caseSensitive: true,
        data: [
          {
            type: 'binding',
            id: 'HC',
            text: 'Hard cover',
            isValid: true,
            isActive: true,
            defaultFormat: '[t]',
            attributes: { 'loan days': '21', branch: ['north', 'east'], one: 'x' },
          },
        ],
      },
      messages: quiet,
      totalCount: null,
      httpStatus: 200,
    });
  });

  it('have ids that are text, and names that need encoding', async () => {
    const { items } = await clientOf(api).lookupTable({ name: 'sales / region', dialect: xomega });
    expect(items).toEqual([{ id: '5', text: '5', active: false, attributes: {} }]);
  });

  it('answer 404 for an unknown name, and an empty 200 to an eviction', async () => {
    const unknown = { status: 404, json: { messages: { errors: [{ code: 'LookupTableNotFound' }] } } };
    expect(await send(api, 'GET /lookup-table/colour')).toMatchObject(unknown);
    expect(await send(api, 'DELETE /lookup-table/binding')).toMatchObject({ status: 200, text: '' });
  });
});
