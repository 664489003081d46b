import { beef, createClient, plain, service, xomega } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();
const client = createClient({ baseUrl, retry: false });

const Kiln = z.object({
  title: z.string().nullish(),
  etag: z.string().optional(),
  fired: z.iso.date().nullish(),
  shelves: z.array(z.object({ maxLoad: z.number() })).nullish(),
});
const kilns = (dialect) =>
  client.service(
    service({
      name: 'Kilns',
      dialect,
      operations: {
        get: { method: 'GET', path: 'kilns/1', output: Kiln },
        list: {
          method: 'GET',
          path: 'kilns',
          input: { args: z.object({ hotterThan: z.int() }).optional() },
          output: z.array(Kiln),
        },
        put: { method: 'PUT', path: 'kilns/{id}', input: { id: z.int(), value: Kiln }, body: 'value' },
      },
    }),
  );
const refusal = (dialect, reply) => {
  answer(reply);
  return failure(kilns(dialect).put({ id: 1, value: {} }));
};

describe('xomega', () => {
  const envelope = (...errors) => ({ messages: { errors, errorsText: '', httpStatus: 0 }, totalCount: null });
  const message = (type, severity = 2, code = 'Code') => ({ code, message: 'Text.', severity, type });

  test('unwraps the result, the warnings and the total', async () => {
    answer({
      ...envelope(message(7, 1, 'Service_MaxRows')),
      result: [{ title: 'a', fired: '2024-03-09T00:00:00' }],
      totalCount: 1200,
    });
    expect(await kilns(xomega).list()).toMatchObject({
      data: [{ title: 'a', fired: '2024-03-09' }],
      messages: [{ severity: 'warning', code: 'Service_MaxRows', text: 'Text.' }],
      total: 1200,
    });
  });

  test("reads a legacy host's PascalCase", async () => {
    answer({ Result: { Title: 'a', Shelves: [{ MaxLoad: 2 }] }, Messages: null });
    expect((await kilns(xomega).get()).data).toStrictEqual({ title: 'a', shelves: [{ maxLoad: 2 }] });
  });

  test.each([
    [0, 409, 'concurrency'],
    [1, 404, 'not-found'],
    [2, 502, 'transient'],
    [3, 403, 'authorization'],
    [4, 500, 'unexpected'],
    [5, 400, 'validation'],
    [6, 400, 'business'],
    [6, 207, 'business'],
    [6, 409, 'conflict'],
  ])('takes an error of type %i with status %i as %s', async (type, status, kind) => {
    const error = await refusal(xomega, json(status, envelope(message(7, 0), message(type))));
    expect(error).toMatchObject({
      kind,
      status,
      messages: [{ severity: 'info' }, { severity: 'error', text: 'Text.' }],
    });
  });

  test('understands failures that have no envelope', async () => {
    expect(await refusal(xomega, raw(401))).toMatchObject({
      kind: 'authentication',
      message: 'Kilns.put failed with status 401.',
    });
    const problem = json(400, { title: 'Invalid', status: 400, errors: { Title: ['Needed.'] } });
    expect((await refusal(xomega, problem)).messages).toMatchObject([{ path: 'title', text: 'Needed.' }]);
  });

  test('reads a lookup table, with attributes as an object or as pairs', async () => {
    const data = [
      { id: 'G  ', text: 'Gas', isActive: true, attributes: { 'peak heat': '1300' } },
      { id: 'W', text: 'Wood', isActive: false, attributes: [{ Key: 'peak heat', Value: '1100' }] },
    ];
    answer({ result: { type: 'kiln fuel', caseSensitive: true, data } });
    expect(await client.lookupTable({ name: 'kiln fuel', dialect: xomega })).toEqual({
      caseSensitive: true,
      items: [
        { id: 'G', text: 'Gas', active: true, attributes: { 'peak heat': '1300' } },
        { id: 'W', text: 'Wood', active: false, attributes: { 'peak heat': '1100' } },
      ],
    });
    expect(requests[0].url).toBe('/lookup-table/kiln%20fuel');
  });
});

describe('beef', () => {
  test.each([
    ['BusinessError', 400, 'business'],
    ['DuplicateError', 409, 'duplicate'],
    ['ConflictError', 409, 'conflict'],
    ['ConcurrencyError', 412, 'concurrency'],
    ['TransientError', 503, 'transient'],
  ])('takes %s with status %i as %s', async (type, status, kind) => {
    const error = await refusal(beef, raw(status, 'Not now.', { 'x-error-type': type, 'content-type': 'text/plain' }));
    expect(error).toMatchObject({ kind, status, messages: [{ text: 'Not now.' }] });
  });

  test("gives field paths without the argument's name, in the contract's spelling", async () => {
    const faults = {
      'value.Shelves[1].MaxLoad': ['a', 'b'],
      title: ['c'],
      id: ['d'],
      value: ['e'],
      'value.other': ['f'],
    };
    const { messages } = await refusal(beef, json(400, faults));
    expect(messages.map(({ path }) => path)).toEqual([
      'shelves.1.maxLoad',
      'shelves.1.maxLoad',
      'title',
      'id',
      undefined,
      'other',
    ]);
    answer(json(400, { 'args.hotterThan': ['a'], $filter: ['b'] }));
    expect((await failure(kilns(beef).list())).messages.map(({ path }) => path)).toEqual(['hotterThan', '$filter']);
  });

  test('reads the total and the messages from headers', async () => {
    const messages = '[{"text":"Cooling."},{"type":"Warning","text":"Old.","property":"args.hotterThan"}]';
    answer(json(200, [], { 'x-paging-total-count': '57', 'x-messages': messages }));
    expect(await kilns(beef).list()).toMatchObject({
      total: 57,
      messages: [{ severity: 'info' }, { severity: 'warning', path: 'hotterThan' }],
    });
  });

  test("prefers the body's tag to the header's", async () => {
    answer(json(200, { etag: 'AAAB' }, { etag: 'W/"hash"' }), json(200, {}, { etag: 'W/"hash"' }));
    expect([(await kilns(beef).get()).etag, (await kilns(beef).get()).etag]).toEqual(['AAAB', 'hash']);
  });

  test('reads reference data by code, where an absent flag or a past end means inactive', async () => {
    answer([
      { id: 1, code: 'G', text: 'Gas', isActive: true },
      { code: 'W', text: 'Wood' },
      { code: 'C', isActive: true, endDate: '2001-01-01T00:00:00' },
    ]);
    const { items } = await client.lookupTable({ name: 'Fuel', dialect: beef, path: 'ref/fuels' });
    expect(items).toMatchObject([
      { id: 'G', active: true, attributes: { id: 1 } },
      { id: 'W', active: false },
      { id: 'C', active: false },
    ]);
    expect(requests[0].url).toBe('/ref/fuels?$inactive=true');
  });
});

describe('plain', () => {
  test.each([
    [{ title: 'Not Found', detail: 'No such kiln.', status: 400 }, [{ text: 'No such kiln.' }]],
    [
      { title: 'Invalid', errors: { 'Shelves[0].MaxLoad': ['a'], '$.fired': ['b'], '': ['c'] } },
      [{ path: 'shelves.0.maxLoad' }, { path: 'fired' }, { text: 'c' }],
    ],
    [{ errors: [{ detail: 'a', pointer: '#/shelves/1/maxLoad' }] }, [{ text: 'a', path: 'shelves.1.maxLoad' }]],
    [{ detail: [{ msg: 'a', loc: ['value', 'title'] }] }, [{ text: 'a', path: 'title' }]],
    [{ title: ['Too short.'] }, [{ text: 'Too short.', path: 'title' }]],
    ['The ids differ.', [{ text: 'The ids differ.' }]],
  ])('reads the error body %j', async (body, messages) => {
    expect(await refusal(plain, json(400, body))).toMatchObject({ kind: 'validation', messages });
  });

  test('reads plain text, and a problem that says it is a duplicate', async () => {
    expect((await refusal(plain, raw(500, 'Out of clay.'))).message).toBe('Out of clay.');
    expect((await refusal(plain, json(409, { title: 'Taken', kind: 'duplicate' }))).kind).toBe('duplicate');
  });
});
