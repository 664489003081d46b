import { createClient, plain, service } from '@mortise/contracts';
import { HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();
const post = { method: 'POST', path: 'orders' };
const header = { input: { key: z.string() }, parameters: { key: { in: 'header', name: 'Idempotency-Key' } } };
const orders = createClient({ baseUrl, retry: { delay: 0 } }).service(
  service({
    name: 'Orders',
    dialect: plain,
    operations: {
      bare: post,
      patch: { ...post, method: 'PATCH' },
      keyed: { ...post, idempotencyKey: true },
      argument: { ...post, ...header },
    },
  }),
);
const keys = () => requests.map(({ headers }) => headers['idempotency-key']);

test('a write that declares a key is retried with the same one, and the next call has another', async () => {
  answer(HttpResponse.error(), json(409, {}, { 'Retry-After': '0' }), {});
  await orders.keyed();
  await orders.keyed();
  const [first, , , next] = keys();
  expect(first).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(keys()).toEqual([first, first, first, next]);
  expect(next).not.toBe(first);
});

test.each(['keyed', 'argument'])('the key of the caller is sent by the %s operation', async (name) => {
  answer(HttpResponse.error(), {});
  await orders[name]({}, { idempotencyKey: 'k1' });
  expect(keys()).toEqual(['k1', 'k1']);
});

test.each(['bare', 'patch'])('the %s write declares no key, so it sends none and is not retried', async (name) => {
  answer(HttpResponse.error(), {});
  expect((await failure(orders[name]({}, { idempotencyKey: 'k1' }))).kind).toBe('network');
  expect(keys()).toEqual([undefined]);
});
