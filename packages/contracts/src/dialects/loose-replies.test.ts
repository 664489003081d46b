import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, json, mockHttp } from '../../test/mock-http.js';
import { createClient, looseReplies, service } from '../index.js';

const http = mockHttp();
const Lamp = z.object({
  id: z.string(),
  price: z.number(),
  lit: z.boolean(),
  note: z.string(),
  shelf: z.string().nullable(),
  makerId: z.int(),
  colourIds: z.array(z.int()),
});

function call(name, body, { needs, replies } = {}) {
  const operations = {
    read: { method: 'GET', path: 'lamps/1', output: Lamp },
    list: { method: 'GET', path: 'lamps', output: z.array(Lamp) },
  } as const;
  http.answer(json(200, body));
  const lamps = service({ name: 'Lamp', dialect: looseReplies({ needs }), operations });
  return createClient({ baseUrl, replies }).service(lamps)[name]();
}

describe('a loose reply', () => {
  test.each([
    [
      { id: 7, price: '12.50', lit: 1 },
      { id: '7', price: 12.5, lit: true },
    ],
    [
      { id: 'a', note: null, shelf: null },
      { id: 'a', shelf: null },
    ],
    [{ _id: 'a' }, { _id: 'a', id: 'a' }],
    [
      { id: 'a', makerId: { id: 3 } },
      { id: 'a', makerId: 3 },
    ],
    [
      { maker: { id: 3 }, colours: [{ id: 4 }] },
      { maker: { id: 3 }, colours: [{ id: 4 }], makerId: 3, colourIds: [4] },
    ],
    [{ statusCode: 200, data: { id: 'a' } }, { id: 'a' }],
  ])('reads %j', async (body, data) => {
    expect((await call('read', body)).data).toEqual(data);
  });

  test.each([
    [[{ id: 'a' }], undefined],
    [[[{ id: 'a' }], 9], 9],
    [{ data: [{ id: 'a' }], meta: { itemCount: 1, totalItems: 9 } }, 9],
    [{ success: true, data: { lamps: [{ id: 'a' }], count: 9 } }, 9],
    [{ items: [{ id: 'a' }], count: 1 }, undefined],
  ])('finds the rows in %j', async (body, total) => {
    expect(await call('list', body)).toMatchObject({ data: [{ id: 'a' }], total });
  });

  test.each([
    ['a number that would lose digits', { id: 'a', price: '12345678901234567.5' }],
    ['a word for a number', { id: 'a', price: 'free' }],
    ['something else altogether', { affected: 1 }],
    ['a refusal', { success: false, data: { id: 'a' } }],
    ['a record without a list that is needed', { id: 'a', colours: ['red'] }, { needs: ['colourIds'] }],
    ['a missing member, for a strict client', { id: 'a' }, { replies: 'strict' }],
  ])('refuses %s', async (_, body, options?) => {
    await expect(call('read', body, options)).rejects.toMatchObject({ kind: 'invalid-reply' });
  });
});
