import { plain, ServiceError, service } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';

const Book = z.object({
  id: z.int32().optional(),
  title: z.string().min(2),
  copies: z.int32().default(1),
  note: z.string().nullish(),
  notes: z.array(z.object({ text: z.string() })).optional(),
});
const id = z.int32();
const list = { method: 'GET', output: z.array(Book) };

const IBookService = service({
  name: 'Book',
  dialect: plain,
  operations: {
    list: { ...list, path: 'books', search: { paging: true, sort: true, filter: true } },
    browse: {
      ...list,
      path: 'shelf',
      input: {
        page: z.int32().optional(),
        size: z.int32().optional(),
        order: z.string().optional(),
        fields: z.string().optional(),
      },
      search: { paging: { page: 'page', pageSize: 'size' }, sort: { argument: 'order', descending: '{field}:desc' } },
    },
    find: { ...list, path: 'books/search', emptyStatus: 404 },
    read: { method: 'GET', path: 'books/{id}', input: { id }, output: Book },
    owner: { method: 'GET', path: 'books/{id}/owner', input: { id }, output: z.string().nullable() },
    create: {
      method: 'POST',
      path: 'books',
      input: { body: Book },
      body: 'body',
      output: Book,
      location: 'books/{id}',
    },
    change: { method: 'PATCH', path: 'books/{id}', input: { id, body: Book.partial() }, body: 'body' },
    delete: { method: 'DELETE', path: 'books/{id}', input: { id } },
  },
});

const apiOf = (handlers, options = {}) => createApi([implement(IBookService, handlers)], options);
const failing =
  (...error) =>
  () =>
    Promise.reject(new ServiceError(...error));
const books = ['Pier', 'oak', 'Äther', 'Quay'].map((title, index) => ({
  id: index + 1,
  title,
  copies: 0,
  note: index ? 'x' : null,
}));

describe('a success', () => {
  it('is bare JSON with its nulls and defaults, and no ETag', async () => {
    const { status, text, headers } = await send(apiOf({ read: () => ({ ...books[0], notes: null }) }), 'GET /books/1');
    expect([status, text]).toEqual([200, '{"id":1,"title":"Pier","copies":0,"note":null}']);
    expect(headers).toEqual({ 'content-type': 'application/json; charset=utf-8' });
  });

  it('of a create is 201 with an absolute Location', async () => {
    const api = apiOf({ create: ({ body }) => ({ ...body, id: 12 }) }, { basePath: '/api/' });
    expect(await send(api, 'POST /api/books', { body: { title: 'Quay' } })).toMatchObject({
      status: 201,
      headers: { location: 'http://shop.test/api/books/12' },
      json: { id: 12, title: 'Quay', copies: 1 },
    });
  });

  it('without output is 204, and a patch gains no defaults', async () => {
    const change = vi.fn();
    expect(await send(apiOf({ change }), 'PATCH /books/1', { body: { note: null, x: 1 } })).toMatchObject({
      status: 204,
      text: '',
    });
    expect(change.mock.calls[0][0]).toEqual({ id: 1, body: { note: null } });
  });

  it('can be null where the contract allows it', async () => {
    expect(await send(apiOf({ owner: () => null }), 'GET /books/1/owner')).toMatchObject({ status: 200, text: 'null' });
  });

  it("has a handler's own status, headers and warnings", async () => {
    const read = (_input, { reply }) => {
      reply.status = 203;
      reply.headers.set('Cache-Control', 'max-age=60');
      reply.warn('Out of print.');
      return books[0];
    };
    expect(await clientOf(apiOf({ read })).service(IBookService).read({ id: 1 })).toMatchObject({
      status: 203,
      headers: { 'cache-control': 'max-age=60' },
      messages: [{ severity: 'warning', text: 'Out of print.' }],
    });
  });
});

describe('a failure', () => {
  it("is problem details, also for the contract's alternate status", async () => {
    for (const line of ['GET /books/9', 'GET /books/search']) {
      const { status, headers, json } = await send(apiOf({ read() {}, find() {} }), line);
      expect([status, headers['content-type']]).toEqual([404, 'application/problem+json']);
      expect(json).toEqual({
        type: 'https://tools.ietf.org/html/rfc9110#section-15.5.5',
        title: 'Not Found',
        status: 404,
        traceId: expect.any(String),
      });
    }
  });

  it('of validation lists the errors by path', async () => {
    const { json } = await send(apiOf({ create() {} }), 'POST /books', { body: { title: 'Q', notes: [{}] } });
    expect(json).toMatchObject({
      title: 'One or more validation errors occurred.',
      status: 400,
      errors: { title: ['Title must have at least 2 characters.'], 'notes[0].text': ['Text is required.'] },
    });
  });

  it.each([
    ['validation', 400],
    ['business', 400],
    ['authentication', 401],
    ['authorization', 403],
    ['not-found', 404],
    ['conflict', 409],
    ['duplicate', 409],
    ['concurrency', 412],
    ['transient', 503],
  ])('of kind %s has status %i, and the client reads it back', async (kind, status) => {
    const api = apiOf({ read: failing(kind, [{ code: 'own', text: 'No.' }], { retryAfter: 1500 }) });
    expect(await send(api, 'GET /books/1')).toMatchObject({
      status,
      headers: { 'retry-after': '2' },
      json: { status, detail: 'No.' },
    });
    const call = clientOf(api).service(IBookService).read({ id: 1 });
    await expect(call).rejects.toMatchObject({ kind, messages: [{ code: 'own', text: 'No.' }] });
  });

  it('has the status that its error gives, unless that is a success', async () => {
    expect(
      (await send(apiOf({ read: failing('transient', 'Slow down.', { status: 429 }) }), 'GET /books/1')).status,
    ).toBe(429);
    expect((await send(apiOf({ read: failing('business', 'No.', { status: 200 }) }), 'GET /books/1')).status).toBe(400);
  });
});

describe('a list', () => {
  const idsOf = ({ json }) => json.map((book) => book.id);

  it('is sorted, paged and counted by the server when a handler returns all of it', async () => {
    const api = apiOf({ list: () => books });
    const reply = await send(api, 'GET /books?sort=title&skip=1&take=2&count=true&fields=id');
    expect([reply.text, reply.headers['x-total-count']]).toEqual(['[{"id":2},{"id":1}]', '4']);
    expect(idsOf(await send(api, 'GET /books?sort=note,-id'))).toEqual([1, 4, 3, 2]);
    expect(await send(api, 'GET /books?take=-1')).toMatchObject({
      status: 400,
      json: { errors: { take: [expect.any(String)] } },
    });
  });

  it('is left as it is when a handler has paged it', async () => {
    const api = apiOf({ list: (_input, { reply }) => reply.page(books.slice(0, 2), 90) });
    const reply = await send(api, 'GET /books?sort=-id&skip=50&take=2&count=true');
    expect([idsOf(reply), reply.headers['x-total-count']]).toEqual([[1, 2], '90']);
  });

  it('with arguments of its own for paging and sorting gives them to a handler as a search', async () => {
    const browse = vi.fn(() => books);
    const api = apiOf({ browse }, { limits: { pageSize: 50 } });
    const reply = await send(api, 'GET /shelf?page=3&size=70&order=title:desc,id&fields=mine');
    expect(browse.mock.calls[0][1].search).toMatchObject({
      skip: 100,
      take: 50,
      sort: [
        { field: 'title', direction: 'desc' },
        { field: 'id', direction: 'asc' },
      ],
    });
    expect(browse.mock.calls[0][0].size).toBe(50);
    expect(reply.json).toEqual(books);
  });
});
