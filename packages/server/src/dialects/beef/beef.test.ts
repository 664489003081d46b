import { createHash } from 'node:crypto';
import { beef, mergePatch, midnightDate, ServiceError, service } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../../test/http.js';

const Loan = z.object({
  id: z.int32().optional(),
  branch: z.string(),
  dueBy: midnightDate().nullish(),
  takenAt: z.iso.datetime({ offset: true, local: true }).nullish(),
  renewals: z.int32().optional(),
  fine: z.number().nullish(),
  isLost: z.boolean().optional(),
  copyId: z.guid().optional(),
  address: z.object({ city: z.string().nullish(), street: z.string().nullish() }).nullish(),
  notes: z.array(z.object({ text: z.string() })).nullish(),
  etag: z.string().nullish(),
});
const Args = z.object({ colours: z.array(z.string()).nullish(), size: z.int32().nullish() });
const id = z.int32();
const write = { path: 'loans/{id}', body: 'value', output: Loan, bodyKeys: { id: 'id' } };

const ILoanService = service({
  name: 'Loan',
  dialect: beef,
  operations: {
    get: { method: 'GET', path: 'loans/{id}', input: { id }, output: Loan },
    getByArgs: {
      method: 'GET',
      path: 'loans',
      input: { args: Args.optional() },
      output: z.array(Loan),
      search: { criteria: 'args', paging: true, sort: true, filter: true },
    },
    create: {
      method: 'POST',
      path: 'loans',
      input: { value: Loan },
      body: 'value',
      output: Loan,
      status: 201,
      location: '/loans/{id}',
    },
    update: { ...write, method: 'PUT', input: { id, value: Loan } },
    patch: { ...write, method: 'PATCH', input: { id, value: mergePatch(Loan) }, bodyFormat: 'merge-patch' },
    delete: { method: 'DELETE', path: 'loans/{id}', input: { id } },
    renew: { method: 'POST', path: 'loans/{id}/renew', input: { id, days: z.int32().optional() }, output: Loan },
  },
});

const apiOf = (handlers, options = {}) => createApi([implement(ILoanService, handlers)], options);
const loans = Array.from({ length: 57 }, (_, index) => ({ id: index + 1, branch: index % 2 ? 'N' : 'S' }));
const failing = (kind, problem) => () => Promise.reject(new ServiceError(kind, problem));
const hashOf = (text) => createHash('sha256').update(text).digest('base64');

describe('JSON', () => {
  it('leaves out nulls and defaults, but not a nullable zero', async () => {
    const copyId = '00000000-0000-0000-0000-000000000000';
    const get = () => ({
      id: 7,
      branch: 'N',
      dueBy: '2031-04-09',
      takenAt: null,
      renewals: 0,
      fine: 0,
      isLost: false,
      copyId,
    });
    expect((await send(apiOf({ get }), 'GET /loans/7')).text).toBe(
      '{"id":7,"branch":"N","dueBy":"2031-04-09T00:00:00","fine":0}',
    );
  });

  it('is read in any case, with texts trimmed, empty ones null, and zoneless times as UTC', async () => {
    const create = vi.fn(({ value }) => value);
    const body = {
      Branch: ' N  ',
      Address: { CITY: '  ' },
      dueBy: '2031-04-09T00:00:00',
      takenAt: '2031-04-09T13:05:00',
      x: 1,
    };
    await send(apiOf({ create }), 'POST /loans', { body });
    expect(create.mock.calls[0][0].value).toEqual({
      branch: ' N',
      address: { city: null },
      dueBy: '2031-04-09',
      takenAt: '2031-04-09T13:05:00Z',
    });
  });

  it('comes with the correlation id of the request, or a new one', async () => {
    const api = apiOf({ get: () => loans[0] });
    const idOf = async (headers) => (await send(api, 'GET /loans/1', { headers })).headers['x-correlation-id'];
    expect(await idOf({ 'x-correlation-id': 'abc-1' })).toBe('abc-1');
    expect(await idOf({})).toMatch(/^[\da-f-]{36}$/);
    expect(await idOf({ 'x-correlation-id': 'a b %s' })).toMatch(/^[\da-f-]{36}$/);
  });

  it('comes with warnings in a header', async () => {
    const create = ({ value }, { reply }) => {
      reply.warn({ text: 'Überfällig 借', path: 'notes.0.text' });
      return value;
    };
    const { headers } = await send(apiOf({ create }), 'POST /loans', { body: { branch: 'N' } });
    expect(JSON.parse(headers['x-messages'])).toEqual([
      { type: 'Warning', text: 'Überfällig 借', property: 'value.notes[0].text' },
    ]);
  });
});

describe('statuses', () => {
  it('are 201 with a relative Location for a create', async () => {
    const api = apiOf({ create: ({ value }) => ({ ...value, id: 12 }) }, { basePath: 'api' });
    const reply = await send(api, 'POST /api/loans', { body: { branch: 'N' } });
    expect(reply).toMatchObject({ status: 201, headers: { location: '/api/loans/12' }, json: { id: 12 } });
  });

  it('are 204 for a delete, even if nothing was there', async () => {
    expect((await send(apiOf({ delete() {} }), 'DELETE /loans/7')).status).toBe(204);
    expect((await send(apiOf({ delete: failing('not-found', 'Gone.') }), 'DELETE /loans/7')).status).toBe(204);
  });

  it('are an empty 404 for a get without a result, and 204 for a list or a custom operation', async () => {
    const api = apiOf({ get() {}, getByArgs: () => null, renew() {} });
    const missing = await send(api, 'GET /loans/7');
    expect([missing.status, missing.text, missing.headers['x-error-type']]).toEqual([404, '', undefined]);
    expect((await send(api, 'GET /loans')).status).toBe(204);
    expect((await send(api, 'POST /loans/7/renew?DAYS=3')).status).toBe(204);
  });
});

describe('errors', () => {
  it.each([
    ['validation', 400, 'ValidationError', '1'],
    ['business', 400, 'BusinessError', '2'],
    ['authorization', 403, 'AuthorizationError', '3'],
    ['concurrency', 412, 'ConcurrencyError', '4'],
    ['not-found', 404, 'NotFoundError', '5'],
    ['conflict', 409, 'ConflictError', '6'],
    ['duplicate', 409, 'DuplicateError', '7'],
    ['authentication', 401, 'AuthenticationError', '8'],
    ['transient', 503, 'TransientError', '9'],
  ])('of kind %s are status %i with the type %s', async (kind, status, type, code) => {
    const reply = await send(apiOf({ get: failing(kind, 'Not now.') }), 'GET /loans/7');
    expect(reply).toMatchObject({
      status,
      text: 'Not now.',
      headers: { 'content-type': 'text/plain; charset=utf-8', 'x-error-type': type, 'x-error-code': code },
    });
    expect(reply.headers['retry-after']).toBe(kind === 'transient' ? '120' : undefined);
  });

  it('of fields are a bare map whose paths start with the argument', async () => {
    const api = apiOf({ create() {}, getByArgs() {}, get() {} });
    const reply = await send(api, 'POST /loans', { body: '{"notes":[{"text":"a"},{}]}' });
    expect([reply.status, reply.headers['x-error-type']]).toEqual([400, undefined]);
    expect(reply.text).toBe('{"value.branch":["Branch is required."],"value.notes[1].text":["Text is required."]}');
    expect((await send(api, 'GET /loans?size=big')).json).toEqual({ 'args.size': ['Size must be a number.'] });
    expect((await send(api, 'GET /loans/x')).json).toEqual({ id: ['Id must be a number.'] });
  });

  it.each([undefined, '{"branch":'])('of a body that is %s are a ValidationError in plain text', async (body) => {
    const reply = await send(apiOf({ create() {} }), 'POST /loans', { body });
    expect(reply).toMatchObject({
      status: 400,
      headers: { 'x-error-type': 'ValidationError' },
      text: expect.stringContaining('body'),
    });
  });

  it('that are unexpected hold only the correlation id', async () => {
    const api = apiOf({ get: () => JSON.parse('secret') }, { log() {} });
    const reply = await send(api, 'GET /loans/7', { headers: { 'x-correlation-id': 'r1' } });
    expect([reply.status, reply.headers['x-error-type']]).toEqual([500, undefined]);
    expect(reply.text).toBe('An unexpected error occurred. CorrelationId=r1');
  });

  it('keep the field of a duplicate for the client', async () => {
    const api = apiOf({ create: failing('duplicate', [{ path: 'branch', text: 'Taken.' }]) });
    const call = clientOf(api)
      .service(ILoanService)
      .create({ value: { branch: 'N' } });
    await expect(call).rejects.toMatchObject({ kind: 'duplicate', messages: [{ path: 'branch', text: 'Taken.' }] });
  });
});

describe('paging', () => {
  const pagingOf = async (query, options) => {
    const { headers, json } = await send(apiOf({ getByArgs: () => loans }, options), `GET /loans?${query}`);
    const paging = Object.entries(headers).filter(([name]) => name.startsWith('x-paging-'));
    return {
      first: json[0]?.id,
      rows: json.length,
      ...Object.fromEntries(paging.map(([name, value]) => [name.slice(9), value])),
    };
  };

  it.each([
    ['$skip=20&$take=2&$count=true', { first: 21, rows: 2, skip: '20', take: '2', 'total-count': '57' }],
    ['$OFFSET=20&$limit=2&$totalCount=1', { first: 21, rows: 2, skip: '20', take: '2' }],
    [
      '$page=3&$size=25&$count=true',
      { first: 51, rows: 7, 'page-number': '3', 'page-size': '25', 'total-count': '57', 'total-pages': '3' },
    ],
    ['$page=3&$skip=1&$top=1', { first: 2, rows: 1, skip: '1', take: '1' }],
    ['$skip=-5&$take=0', { first: 1, rows: 57, skip: '0', take: '100' }],
    ['$skip=x&$take=y', { first: 1, rows: 57, skip: '0', take: '100' }],
    ['$take=5000', { first: 1, rows: 57, skip: '0', take: '1000' }],
    ['colours=R', { first: 1, rows: 57 }],
  ])('answers %s', async (query, expected) => {
    expect(await pagingOf(query)).toEqual(expected);
  });

  it('hands a handler the criteria, the filter and the order', async () => {
    const getByArgs = vi.fn(() => []);
    const reply = await send(
      apiOf({ getByArgs }),
      "GET /loans?colours=R&Colours=G&$filter=branch+eq+'N'&$orderby=DueBy desc, branch&$take=5",
    );
    expect([reply.status, reply.text]).toEqual([200, '[]']);
    expect(getByArgs.mock.calls[0][1].search).toMatchObject({
      criteria: [{ field: 'colours', operator: 'In', values: ['R', 'G'] }],
      filter: "branch eq 'N'",
      sort: [
        { field: 'dueBy', direction: 'desc' },
        { field: 'branch', direction: 'asc' },
      ],
    });
  });

  it.each(['weight', 'branch sideways'])('refuses the order %s under its name', async (order) => {
    const reply = await send(apiOf({ getByArgs: () => loans }), `GET /loans?$orderby=${order}`);
    expect(reply).toMatchObject({ status: 400, json: { $orderby: [expect.any(String)] } });
  });
});

describe('field selection', () => {
  const loan = { id: 7, branch: 'N', address: { city: 'Ely', street: 'High' }, notes: [{ text: 'a' }] };
  const api = apiOf({ get: () => loan, getByArgs: () => [loan] });

  it.each([
    ['/7?$fields=ID,address.City', { id: 7, address: { city: 'Ely' } }],
    ['/7?$include=address,address.city', { address: loan.address }],
    ['/7?$exclude=address.street,notes.text,branch', { id: 7, address: { city: 'Ely' }, notes: [{}] }],
    ['/7?$fields=id&$exclude=id', { id: 7 }],
    ['/7?$fields=__proto__.x,constructor', {}],
    ['?$fields=notes.text', [{ notes: [{ text: 'a' }] }]],
  ])('answers %s', async (query, expected) => {
    expect((await send(api, `GET /loans${query}`)).json).toEqual(expected);
  });
});

describe('ETags', () => {
  function library() {
    let loan = { id: 7, branch: 'S', dueBy: '2031-04-09', etag: 'AAAB' };
    const update = vi.fn(({ value }) => (loan = { ...value, etag: 'AAAC' }));
    return {
      update,
      api: apiOf({ get: ({ id }) => (id === 7 ? loan : undefined), update, delete() {}, getByArgs: () => loans }),
    };
  }

  it("are the entity's own, and else a hash, as after any query", async () => {
    const { api } = library();
    expect((await send(api, 'GET /loans/7')).headers.etag).toBe('W/"AAAB"');
    for (const address of ['/loans/7?$text=true', '/loans']) {
      const { headers, text } = await send(api, `GET ${address}`);
      expect(headers.etag).toBe(`W/"${hashOf(text)}"`);
    }
  });

  it.each([
    ['W/"AAAB"', 304],
    ['"AAAB"', 304],
    ['"AAAA"', 200],
  ])('answer If-None-Match: %s with %i', async (tag, status) => {
    const reply = await send(library().api, 'GET /loans/7', { headers: { 'if-none-match': tag } });
    expect([reply.status, reply.text === '', reply.headers.etag]).toEqual([status, status === 304, 'W/"AAAB"']);
  });

  it.each([
    ['the header', { 'if-match': 'W/"AAAB"' }, undefined, 200],
    ['the body', {}, 'AAAB', 200],
    ['the header before the body', { 'if-match': '"AAAA"' }, 'AAAB', 412],
    ['only the first in the header', { 'if-match': '"AAAA", "AAAB"' }, undefined, 412],
    ['no wildcard', { 'if-match': '*' }, undefined, 412],
    ['nowhere', {}, undefined, 412],
  ])('of an update come from %s', async (_title, headers, etag, status) => {
    const { api, update } = library();
    expect((await send(api, 'PUT /loans/7', { headers, body: { branch: 'N', etag } })).status).toBe(status);
    expect(update).toHaveBeenCalledTimes(status === 200 ? 1 : 0);
  });

  it('let the URL beat the body, and are checked by a delete', async () => {
    const { api } = library();
    expect((await send(api, 'PUT /loans/7', { body: { id: 8, branch: 'N', etag: 'AAAB' } })).json.id).toBe(7);
    expect((await send(api, 'DELETE /loans/7', { headers: { 'if-match': '"old"' } })).status).toBe(412);
    expect((await send(api, 'DELETE /loans/7', { headers: { 'if-match': '"AAAC"' } })).status).toBe(204);
  });

  it('guard a patch, which needs no handler', async () => {
    const { api } = library();
    const request = {
      headers: { 'if-match': '"AAAB"', 'content-type': 'application/merge-patch+json' },
      body: '{"branch":"N","dueBy":null}',
    };
    expect(await send(api, 'PATCH /loans/7', request)).toMatchObject({
      status: 200,
      headers: { etag: 'W/"AAAC"' },
      text: '{"id":7,"branch":"N","etag":"AAAC"}',
    });
    expect(await send(api, 'PATCH /loans/7', request)).toMatchObject({
      status: 412,
      headers: { 'x-error-type': 'ConcurrencyError', 'x-error-code': '4', 'content-type': 'text/plain; charset=utf-8' },
    });
  });

  it('come after parsing and loading among the checks of a patch, and before validation', async () => {
    const { api } = library();
    const patch = async (id, tag, body, type = 'application/json') =>
      (await send(api, `PATCH /loans/${id}`, { headers: { 'if-match': tag, 'content-type': type }, body })).status;
    expect(await patch(8, '"old"', '[]', 'application/json-patch+json')).toBe(415);
    expect(await patch(8, '"old"', '{')).toBe(400);
    expect(await patch(8, '"old"', '{"branch":null}')).toBe(404);
    expect(await patch(7, '"old"', '{"branch":null}')).toBe(412);
    expect(await patch(7, '"AAAB"', '{"branch":null}')).toBe(400);
  });
});
