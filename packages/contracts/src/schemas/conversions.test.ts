import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { baseUrl, mockHttp } from '../../test/mock-http.js';
import { createClient, plain, service } from '../index.js';

const http = mockHttp();

function callWith(definition, input, replies) {
  const IPrices = service({
    name: 'Prices',
    dialect: plain,
    operations: { get: { method: 'GET', path: 'prices', ...definition } },
  });
  return createClient({ baseUrl, replies }).service(IPrices).get(input);
}

describe('a reply has the type that its schema promises', () => {
  const price = z.string().max(5).transform(Number);

  it.each(['tolerant', 'strict'])('with transforms at any depth, when %s', async (replies) => {
    http.answer(() => Response.json({ lines: [{ price: '12.50' }], count: '1' }));
    const output = z.object({ lines: z.array(z.object({ price })), count: z.preprocess(Number, z.int()) });
    expect((await callWith({ output }, {}, replies)).data).toEqual({ lines: [{ price: 12.5 }], count: 1 });
  });

  it('though a length is broken, and with a Date', async () => {
    http.answer(() => Response.json({ price: '1234.50', at: '2031-03-01T10:00:00Z' }));
    const { data } = await callWith({ output: z.object({ price, at: z.date() }) }, {});
    expect(data).toEqual({ price: 1234.5, at: new Date('2031-03-01T10:00:00Z') });
  });

  it('or else is an error that names the member', async () => {
    http.answer(() => Response.json({ price: 'free' }));
    const call = callWith({ output: z.object({ price: price.pipe(z.number()) }) }, {});
    await expect(call).rejects.toMatchObject({ kind: 'invalid-reply', messages: [{ path: 'price' }] });
  });
});

it('sends a Date in a query as a timestamp', () => {
  const operations = { list: { method: 'GET', path: 'orders', input: { since: z.date() } } };
  const { url } = service({ name: 'Orders', dialect: plain, operations }).getListRequest({ since: new Date(0) });
  expect(new URL(url, 'http://localhost').searchParams.get('since')).toBe('1970-01-01T00:00:00.000Z');
});
