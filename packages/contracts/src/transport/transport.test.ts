import { createClient, plain, service } from '@mortise/contracts';
import axios from 'axios';
import { HttpResponse } from 'msw';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();
const output = z.object({ id: z.int() });
const INotes = service({
  name: 'Notes',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'notes/1', output },
    create: { method: 'POST', path: 'notes', output },
    update: { method: 'PUT', path: 'notes/1', output },
    delete: { method: 'DELETE', path: 'notes/1' },
    export: { method: 'GET', path: 'notes.csv', output: z.string(), outputFormat: 'text' },
  },
});
const notes = createClient({ baseUrl, retry: { delay: 0 } }).service(INotes);
const moved = (status, location = `${baseUrl}/moved`) => raw(status, null, { location });

describe('a redirect', () => {
  test.each([
    ['create', 301],
    ['create', 302],
    ['create', 303],
    ['update', 303],
    ['delete', 303],
  ])('that would turn a %s into a GET by a %i fails, and is not followed', async (name, status) => {
    answer(moved(status), { id: 1 });
    const error = await failure(notes[name]());
    expect([error.kind, error.messages[0].code, requests.length]).toEqual(['unexpected', 'redirected', 1]);
  });

  test.each([
    ['create', 307, 'POST'],
    ['update', 301, 'PUT'],
    ['read', 303, 'GET'],
  ])('of a %s by a %i keeps its method, and is followed', async (name, status, method) => {
    answer(moved(status), { id: 1 });
    expect([(await notes[name]()).data, requests[1].method]).toEqual([{ id: 1 }, method]);
  });

  test("to another origin leaves the credentials of the user's own axios behind", async () => {
    const instance = axios.create({ headers: { 'X-Api-Key': 'k', 'X-Auth-Token': 't', 'X-Tenant': 'north' } });
    answer(moved(302, 'http://files.localhost/1'), { id: 1 });
    await createClient({ baseUrl, axios: instance }).service(INotes).read();
    expect(Object.keys(requests[1].headers).filter((name) => name.startsWith('x-'))).toEqual(['x-tenant']);
  });
});

test.each([[201], [200], [204], [201, 'Created']])(
  'a write that is answered %i with no record succeeds',
  async (...reply) => {
    answer(raw(reply[0], reply[1], { location: '/notes/8' }));
    expect(await notes.create()).toMatchObject({ data: undefined, headers: { location: '/notes/8' } });
  },
);

test('a read that is answered with no record fails', async () => {
  answer(raw(200));
  expect((await failure(notes.read())).kind).toBe('invalid-reply');
});

test('a delete that finds the record gone has succeeded only if it is a retry', async () => {
  answer(HttpResponse.error(), json(404, {}));
  expect((await notes.delete()).status).toBe(204);
  expect((await failure(notes.delete())).kind).toBe('not-found');
});

test.each([
  ['text/csv; charset=ISO-8859-1', 'latin1'],
  ['text/csv;charset="utf-16le"', 'utf16le'],
  ['text/csv; charset=unheard-of', 'utf8'],
  ['text/csv', 'utf8'],
])('a text and an error in %s are read', async (type, encoding) => {
  const reply = (status) => raw(status, Buffer.from('Müller', encoding), { 'content-type': type });
  answer(reply(200), reply(400));
  expect([(await notes.export()).data, (await failure(notes.create())).message]).toEqual(['Müller', 'Müller']);
});

test('a text in windows-1252 keeps its euro sign', async () => {
  answer(raw(200, new Uint8Array([0x35, 0x80]), { 'content-type': 'text/plain; charset=windows-1252' }));
  expect((await notes.export()).data).toBe('5€');
});

test.each(['latin1', 'utf8'])('JSON that is labelled Latin-1 is read when it is %s', async (encoding) => {
  answer(raw(400, Buffer.from('{"detail":"Müller"}', encoding), { 'content-type': 'application/json;charset=latin1' }));
  expect((await failure(notes.create())).message).toBe('Müller');
});
