import { beef, createClient, plain, service, suppliedTokenFlow, tokenFlow, xomega } from '@mortise/contracts';
import axios from 'axios';
import { delay } from 'msw';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();

const Row = z.object({ code: z.string() });
const listIn = (dialect, changes = {}) => {
  const list = { method: 'GET', path: 'rows', output: z.array(Row), search: { paging: true }, ...changes };
  return service({ name: 'Rows', dialect, operations: { list } }).operations.list;
};
const clientWith = (options = {}) => createClient({ baseUrl, retry: false, ...options });

describe('a contract that does not fit', () => {
  test.each([[[{ code: 'a' }]], [{ rows: [] }]])(
    'is no empty list when Xomega gets %j with no envelope',
    async (body) => {
      answer(body);
      const error = await failure(clientWith().call(listIn(xomega)));
      expect(error).toMatchObject({
        kind: 'invalid-reply',
        body,
        message: expect.stringMatching(/no Xomega envelope/),
      });
    },
  );

  test('sends nothing if its path has a placeholder with no argument', async () => {
    const list = listIn(plain, { path: 'shelves/{shelfid}', input: { shelfId: z.int() } });
    expect((await failure(clientWith().call(list, { shelfId: 7 }))).message).toMatch(/Rows.list has \{shelfid\}/);
    expect(requests).toEqual([]);
  });
});

describe('a search', () => {
  test.each([{ take: Number.NaN }, { take: 2.5 }, { skip: -1 }])('is refused with %o', async (paging) => {
    const error = await failure(clientWith().call(listIn(beef), {}, paging));
    expect(error).toMatchObject({ kind: 'validation', message: expect.stringMatching(/whole number from 0/) });
  });

  test.each(['-1', 'many'])('has no total if the server says %s', async (total) => {
    answer(json(200, [], { 'x-total-count': total }));
    expect((await clientWith().call(listIn(plain))).total).toBeUndefined();
  });

  test('quotes text that looks like a date, also where the reply wraps its rows', async () => {
    answer({ items: [] });
    const list = listIn(plain, { output: z.object({ items: z.array(Row) }), search: { filter: true, rows: 'items' } });
    await clientWith().call(list, {}, { criteria: [{ field: 'code', operator: 'EQ', values: ['2031-04-09'] }] });
    expect(decodeURIComponent(requests[0].url)).toBe("/rows?filter=code eq '2031-04-09'");
  });
});

describe('a time-out', () => {
  test.each([0, 5000, 2 ** 31])("of %d ms replaces that of the user's axios instance", async (timeout) => {
    answer(() => delay(40).then(() => []));
    const client = clientWith({ axios: axios.create({ timeout: 5, adapter: 'fetch' }) });
    expect((await client.call(listIn(plain), {}, { timeout })).data).toEqual([]);
  });
});

describe('a session', () => {
  test('stays signed out if the answer to an earlier sign-in comes after the sign-out', async () => {
    answer({ result: 'token' });
    const { session } = clientWith({ signIn: tokenFlow() });
    const signingIn = failure(session.signIn({ userName: 'ann', password: 'pw' }));
    await session.signOut();
    expect([(await signingIn).kind, session.user]).toEqual(['authentication', null]);
  });

  test('lets a call be cancelled while it waits for a supplied token', async () => {
    const client = clientWith({ signIn: suppliedTokenFlow(() => new Promise(() => {})) });
    const controller = new AbortController();
    const call = failure(client.call(listIn(plain), {}, { signal: controller.signal }));
    controller.abort('left');
    expect(await call).toBe('left');
  });
});

describe('a Beef reply', () => {
  const output = z.object({
    open: z.boolean().optional(),
    count: z.int64().optional(),
    rank: z.int().min(1).optional(),
    rate: z.number().nullish(),
  });

  test('has false and 0 where its server left them out, and nothing for what can be null or cannot be 0', async () => {
    answer({});
    expect((await clientWith().call(listIn(beef, { output }))).data).toEqual({ open: false, count: 0n });
  });

  test('gives an error in its header the code of its kind', async () => {
    const messages = JSON.stringify([{ type: 'Error', text: 'Taken.', property: 'code' }]);
    answer(json(409, 'Taken.', { 'x-error-type': 'DuplicateError', 'x-messages': messages }));
    const error = await failure(clientWith().call(listIn(beef)));
    expect(error.messages).toEqual([{ severity: 'error', code: 'duplicate', text: 'Taken.', path: 'code' }]);
  });

  test('gains nothing after a selection of fields', async () => {
    answer({ rate: 2 });
    expect((await clientWith().call(listIn(beef, { output }), {}, { fields: ['rate'] })).data).toEqual({ rate: 2 });
  });
});

test('the failure of a repeated call has that of the try before as its cause', async () => {
  answer(json(503, {}), json(412, {}));
  const error = await failure(clientWith({ retry: { delay: 1 } }).call(listIn(plain, { method: 'PUT' })));
  expect([error.kind, error.cause.kind]).toEqual(['concurrency', 'transient']);
});
