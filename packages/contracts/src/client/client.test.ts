import { createClient, plain, ServiceError, service } from '@mortise/contracts';
import { losslessJson } from '@mortise/contracts/int64';
import axios from 'axios';
import { delay, HttpResponse } from 'msw';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();

const Book = z.object({
  title: z.string().max(5),
  size: z.enum(['S', 'M']).optional(),
  added: z.iso.date().optional(),
  id: z.int().optional(),
  lines: z.array(z.object({ unitPrice: z.number().min(0) })).optional(),
});
const IBooks = service({
  name: 'Books',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'books/{id}', input: { id: z.int() }, output: Book },
    list: { method: 'GET', path: 'books', output: z.array(Book), notFoundIsEmpty: true },
    create: { method: 'POST', path: 'books', input: { body: Book }, body: 'body', output: Book },
    remove: { method: 'DELETE', path: 'books/{id}', input: { id: z.int() } },
    scan: {
      method: 'POST',
      path: 'scans',
      input: {
        body: z.object({ scans: z.array(z.file()), meta: z.object({ dpi: z.int() }), note: z.string().optional() }),
      },
      body: 'body',
      bodyFormat: 'multipart',
    },
    download: { method: 'GET', path: 'export', output: z.file(), outputFormat: 'binary' },
  },
});
const books = (options = {}) => createClient({ baseUrl, retry: { delay: 1 }, ...options }).service(IBooks);
const readAs = (output, options = {}) =>
  createClient({ baseUrl })
    .service(
      service({ name: 'Any', dialect: plain, ...options, operations: { get: { method: 'GET', path: 'x', output } } }),
    )
    .get();

describe('a request', () => {
  test('with faulty arguments is not sent, and the error lists every fault by its field', async () => {
    const error = await failure(
      books().create({ body: { title: 'too long', lines: [{ unitPrice: 1 }, { unitPrice: -1 }] } }),
    );
    expect(error).toBeInstanceOf(ServiceError);
    expect(error).toMatchObject({ kind: 'validation', messages: [{ path: 'title' }, { path: 'lines.1.unitPrice' }] });
    expect(requests).toEqual([]);
  });

  test("has the client's headers, unless the call has its own of that name", async () => {
    answer([]);
    const service = books({ headers: { 'Time-Zone': 'Asia/Tokyo', Tenant: 'east' } });
    await service.list({}, { headers: { tenant: 'west' } });
    expect(['time-zone', 'tenant'].map((name) => requests[0].headers[name])).toEqual(['Asia/Tokyo', 'west']);
  });

  test('with a misspelt argument names the right ones', async () => {
    await expect(books().read({ id: 1, Id: 2 })).rejects.toThrow(
      'Books.read has no argument "Id". Its arguments are: id.',
    );
  });

  test("goes through the user's own axios instance, whose interceptors see failures as failures", async () => {
    const instance = axios.create({ baseURL: baseUrl, headers: { 'X-Tenant': 'north' } });
    const seen = vi.fn((error) => Promise.reject(error));
    instance.interceptors.response.use(undefined, seen);
    answer(raw(404));
    expect(await failure(createClient({ axios: instance }).service(IBooks).read({ id: 1 }))).toMatchObject({
      kind: 'not-found',
      status: 404,
    });
    expect(requests[0]).toMatchObject({ url: '/books/1', headers: { 'x-tenant': 'north' } });
    expect(seen).toHaveBeenCalledOnce();
  });

  test('stays under the base URL even if its path looks absolute', async () => {
    answer({});
    const IOdd = service({
      name: 'Odd',
      dialect: plain,
      operations: { get: { method: 'GET', path: 'http://localhost:1/x' } },
    });
    await createClient({ baseUrl }).service(IOdd).get();
    expect(requests[0].request.url).toBe(`${baseUrl}/http://localhost:1/x`);
  });

  test.each(['http', 'fetch'])(
    'sends files, a JSON part and no absent member as multipart, over %s',
    async (adapter) => {
      answer(raw(204));
      await books({ axios: axios.create({ adapter }) }).scan({
        body: { scans: [new File(['one'], 'a.png'), new File(['two'], 'b.png')], meta: { dpi: 300 } },
      });
      expect(requests[0].headers['content-type']).toMatch(/^multipart\/form-data; boundary=./);
      const form = await requests[0].request.formData();
      expect(await Promise.all(form.getAll('scans').map(async (file) => [file.name, await file.text()]))).toEqual([
        ['a.png', 'one'],
        ['b.png', 'two'],
      ]);
      expect([form.get('meta').type, await form.get('meta').text(), form.has('note')]).toEqual([
        'application/json',
        '{"dpi":300}',
        false,
      ]);
    },
  );

  test('sends a file as the type that its contract states', async () => {
    answer(raw(204));
    const put = {
      method: 'PUT',
      path: 'cover',
      input: { body: z.file() },
      body: 'body',
      bodyFormat: 'binary',
      contentType: 'image/png',
    };
    const covers = createClient({ baseUrl }).service(service({ name: 'Covers', dialect: plain, operations: { put } }));
    await covers.put({ body: new File(['bytes'], 'cover') });
    expect(requests[0]).toMatchObject({ body: 'bytes', headers: { 'content-type': 'image/png' } });
  });

  test('announces a write that succeeded, but no read and no failure', async () => {
    const client = createClient({ baseUrl });
    const writes = [];
    client.writes$.subscribe(({ name }) => writes.push(name));
    answer({ title: 'a' }, raw(404), raw(204));
    await client.service(IBooks).read({ id: 1 });
    await failure(client.service(IBooks).remove({ id: 1 }));
    await client.service(IBooks).remove({ id: 1 });
    expect(writes).toEqual(['remove']);
  });
});

describe('a reply', () => {
  const newer = { title: 'a longer title', size: 'XL', colour: 'red' };

  test('that only breaks a length or an enum, or has more members, is delivered', async () => {
    answer(newer);
    expect((await books().read({ id: 1 })).data).toEqual(newer);
  });

  test('is held to its lengths and enums by a strict client', async () => {
    answer(newer);
    const error = await failure(books({ replies: 'strict' }).read({ id: 1 }));
    expect(error).toMatchObject({ kind: 'invalid-reply', messages: [{ path: 'title' }, { path: 'size' }] });
  });

  test.each([
    [{ title: 'a', lines: [{ unitPrice: 1 }, { unitPrice: '2' }] }, 'lines.1.unitPrice'],
    [{}, 'title'],
    [{ title: null }, 'title'],
    [{ title: 'a', id: 1.5 }, 'id'],
    [{ title: 'a', size: 3 }, 'size'],
  ])('of the wrong shape, %j, is an error at %s', async (body, path) => {
    answer(body);
    expect(await failure(books().read({ id: 1 }))).toMatchObject({
      kind: 'invalid-reply',
      status: 200,
      messages: [{ path }],
    });
  });

  test('has its dates without their midnight, and nothing for a null that the contract does not allow', async () => {
    answer({ title: 'a', added: '2031-03-01T00:00:00', size: null });
    expect((await books().read({ id: 1 })).data).toStrictEqual({ title: 'a', added: '2031-03-01' });
  });

  test('may lack required members when only some were asked for', async () => {
    answer({ id: 1 });
    expect((await books().read({ id: 1 }, { fields: ['id'] })).data).toEqual({ id: 1 });
  });

  test('is checked at any depth of a recursive structure', async () => {
    const Team = z.object({
      name: z.string(),
      get parent() {
        return Team.optional();
      },
    });
    answer({ name: 'a', parent: { name: 'b', parent: { name: 'c', parent: { name: 4 } } } });
    expect((await failure(readAs(Team))).messages[0].path).toBe('parent.parent.parent.name');
  });

  test('is read by its discriminator, and a kind that the contract does not know is delivered', async () => {
    const Pets = z.array(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('cat'), born: z.iso.date() }),
        z.object({ kind: z.literal('dog') }),
      ]),
    );
    answer([{ kind: 'cat', born: '2020-01-02T00:00:00' }, { kind: 'owl' }], [{ kind: 'cat' }]);
    expect((await readAs(Pets)).data).toEqual([{ kind: 'cat', born: '2020-01-02' }, { kind: 'owl' }]);
    expect((await failure(readAs(Pets))).messages[0].path).toBe('0.born');
  });

  test.each([{}, { json: losslessJson }])('with a member named __proto__ changes no prototype', async (options) => {
    answer(raw(200, '{"__proto__":{"admin":true},"a":{}}'));
    const { data } = await readAs(z.record(z.string(), z.looseObject({})), options);
    expect([Object.getPrototypeOf(data) === Object.prototype, data.admin, {}.admin]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });

  test('with no body is a success where none is declared, and an empty 404 is an error', async () => {
    answer(raw(204), raw(200, null, { 'content-type': 'application/json' }), raw(404));
    expect((await books().remove({ id: 1 })).data).toBeUndefined();
    expect((await books().remove({ id: 1 })).data).toBeUndefined();
    expect(await failure(books().remove({ id: 1 }))).toMatchObject({ kind: 'not-found', status: 404 });
  });

  test('with no body is null where the contract allows null, and otherwise an error', async () => {
    answer(raw(204));
    expect((await readAs(Book.nullable())).data).toBeNull();
    expect((await failure(readAs(Book))).kind).toBe('invalid-reply');
  });

  test('with 204, or with 404 where the operation says so, is an empty list', async () => {
    answer(raw(204), raw(404, 'No books match.'));
    expect([(await books().list()).data, (await books().list()).data]).toEqual([[], []]);
  });

  test.each([
    [502, 'transient'],
    [200, 'invalid-reply'],
  ])('that is a web page with status %i is a %s error, with the page only in its body', async (status, kind) => {
    const page = '<html><h1>Gateway</h1></html>';
    answer(raw(status, page, { 'content-type': 'text/html' }));
    for (const call of [books().read({ id: 1 }), books().remove({ id: 1 })].map(failure)) {
      expect(await call).toMatchObject({ kind, status, body: page });
      expect((await call).message).not.toContain('<');
    }
  });

  test.each([
    [`attachment; filename="_l.csv"; filename*=UTF-8''%C3%B6l.csv`, 'öl.csv'],
    ['attachment; filename="a;b.csv"', 'a;b.csv'],
    ['attachment; filename=../../plan.csv', 'plan.csv'],
  ])('with %s is the file %s, byte for byte', async (disposition, name) => {
    answer(raw(200, new Uint8Array([0, 255, 200]), { 'content-disposition': disposition }));
    const { data } = await books().download();
    expect([data.name, [...new Uint8Array(await data.arrayBuffer())]]).toEqual([name, [0, 255, 200]]);
  });

  test('of 304 brings back the data of the previous one', async () => {
    answer(json(200, { title: 'a' }, { etag: '"v1"' }), raw(304));
    const previous = await books().read({ id: 1 });
    expect(await books().read({ id: 1 }, { previous })).toMatchObject({
      status: 304,
      data: { title: 'a' },
      etag: 'v1',
    });
    expect(requests[1].headers['if-none-match']).toBe('"v1"');
  });
});

describe('a 64-bit integer', () => {
  test('beyond the safe range is an error that names the member and the setting', async () => {
    answer(raw(200, '{"title":"a","id":9007199254740993}'));
    await expect(books().read({ id: 1 })).rejects.toThrow(/^id: .*int64: "bigint"/);
    await expect(books().read({ id: 2 ** 53 + 2 })).rejects.toThrow(/^id: .*int64: "bigint"/);
  });

  test('declared as a bigint keeps its digits in replies, paths and bodies', async () => {
    const Row = z.object({ id: z.int64(), parent: z.int64(), price: z.number() });
    const put = { method: 'PUT', path: 'rows/{id}', input: { id: z.int64(), body: Row }, body: 'body', output: Row };
    const rows = createClient({ baseUrl }).service(
      service({ name: 'Rows', dialect: plain, json: losslessJson, operations: { put } }),
    );
    const text = '{"id":9007199254740993,"parent":7,"price":1234567890123.45}';
    const row = { id: 9007199254740993n, parent: 7n, price: 1234567890123.45 };
    answer(raw(200, text));
    expect((await rows.put({ id: row.id, body: row })).data).toEqual(row);
    expect(requests[0]).toMatchObject({ url: '/rows/9007199254740993', body: text });
  });
});

describe('a call', () => {
  afterEach(() => vi.useRealTimers());

  test("that is cancelled rejects with the signal's reason", async () => {
    const controller = new AbortController();
    answer(() => {
      controller.abort();
      return delay('infinite');
    });
    expect((await failure(books().read({ id: 1 }, { signal: controller.signal }))).name).toBe('AbortError');
    expect(requests).toHaveLength(1);
  });

  test('that gets no answer in time is a time-out', async () => {
    answer(() => delay('infinite'));
    expect(await failure(books({ timeout: 20 }).read({ id: 1 }))).toMatchObject({ kind: 'timeout', status: undefined });
  });

  test('that is idempotent is tried again after a network failure or a 503', async () => {
    answer(HttpResponse.error(), raw(503), { title: 'a' });
    expect((await books().read({ id: 1 })).data).toEqual({ title: 'a' });
  });

  test('is tried three times at most', async () => {
    answer(HttpResponse.error());
    expect((await failure(books().read({ id: 1 }))).kind).toBe('network');
    expect(requests).toHaveLength(3);
  });

  test('is not tried again after a failure that will not pass', async () => {
    answer(raw(500));
    expect((await failure(books().read({ id: 1 }))).kind).toBe('unexpected');
    expect(requests).toHaveLength(1);
  });

  test('that posts is repeated only when asked', async () => {
    answer(raw(503), raw(503), { title: 'a' });
    expect((await failure(books().create({ body: { title: 'a' } }))).kind).toBe('transient');
    expect(requests).toHaveLength(1);
    await books().create({ body: { title: 'a' } }, { retry: true });
    expect(requests).toHaveLength(3);
  });

  test('waits as long as Retry-After says', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    answer(raw(429, null, { 'retry-after': '4' }), { title: 'a' });
    const call = books({ timeout: 0 }).read({ id: 1 });
    while (requests.length === 0 || vi.getTimerCount() === 0) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(3999);
    expect(vi.getTimerCount()).toBe(1);
    expect(requests).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(1);
    expect((await call).data).toEqual({ title: 'a' });
  });

  test('fails at once if Retry-After asks for more than the longest wait', async () => {
    answer(raw(503, null, { 'retry-after': '120' }));
    expect(await failure(books().read({ id: 1 }))).toMatchObject({ kind: 'transient', retryAfter: 120_000 });
    expect(requests).toHaveLength(1);
  });
});
