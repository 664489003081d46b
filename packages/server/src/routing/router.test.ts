import { beef, plain, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { Hono } from 'hono';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

/** A service that answers each path with that path and its arguments. */
function routes(paths, dialect = plain, name = 'Route') {
  const operations = paths.map((path) => {
    const names = [...path.matchAll(/\{(.+?)\}/g)].map(([, own]) => [own, z.string()]);
    return [path, { method: 'GET', path, input: Object.fromEntries(names), output: z.unknown(), location: undefined }];
  });
  const handlers = paths.map((path) => [path, (input) => [path, ...Object.values(input)]]);
  return implement(
    service({ name, dialect, operations: Object.fromEntries(operations) }),
    Object.fromEntries(handlers),
  );
}

const paths = [
  'orders/{id}',
  'orders/{id}/lines',
  'orders/{id}:cancel',
  'orders/recent',
  '{tenant}/recent/report',
  'slots/{shelf},{slot}',
  'files/{name}.{type}',
  'parcels',
  'parcels?zone=north',
  'depots?zone={zone}',
  '/größe tabelle/',
  '',
];

it.each([
  ['/orders/7', ['orders/{id}', '7']],
  ['/orders/recent', ['orders/recent']],
  ['/ORDERS/Recent/', ['orders/recent']],
  ['/orders/recent/lines', ['orders/{id}/lines', 'recent']],
  ['/orders/recent/report', ['{tenant}/recent/report', 'orders']],
  ['/orders/Ab:Cancel', ['orders/{id}:cancel', 'Ab']],
  ['/slots/a%2Cb,c', ['slots/{shelf},{slot}', 'a,b', 'c']],
  ['/files/v1.2.json', ['files/{name}.{type}', 'v1.2', 'json']],
  ['/parcels?zone=north&x=1', ['parcels?zone=north']],
  ['/parcels?zone=south', ['parcels']],
  ['/depots?zone=a%26b', ['depots?zone={zone}', 'a&b']],
  ['/gr%C3%B6%C3%9Fe%20tabelle', ['/größe tabelle/']],
  ['/', ['']],
])('routes %s in whichever order the operations are listed', async (address, expected) => {
  for (const listed of [paths, paths.toReversed()]) {
    expect((await send(createApi([routes(listed)]), `GET ${address}`)).json).toEqual(expected);
  }
});

it.each(['/orders', '/orders//lines', '/slots/a', '/slots/,b', '/constructor'])(
  'has no route for %s',
  async (address) => {
    expect((await send(createApi([routes(paths)]), `GET ${address}`)).status).toBe(404);
  },
);

it('answers HEAD as GET, without the body', async () => {
  expect(await send(createApi([routes(paths)]), 'HEAD /orders/7')).toMatchObject({ status: 200, text: '' });
});

it('holds services of several dialects', async () => {
  const api = createApi([routes(['a'], xomega), routes(['b'], beef), routes(['c'], plain)]);
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((path) => send(api, `GET /${path}`)));
  expect([a.json.result, b.json, c.json]).toEqual([['a'], ['b'], ['c']]);
  expect([b.headers.etag?.[0], c.headers.etag]).toEqual(['W', undefined]);
});

it('can be part of another app, behind its middleware and before its other routes', async () => {
  const app = new Hono()
    .use((context, next) => next(context.header('x-shop', 'yes')))
    .route('/:tenant', createApi([routes(paths)], { basePath: '/api' }))
    .get('*', (context) => context.text('page'));
  expect(await send(app, 'GET /north/api/orders/7')).toMatchObject({
    json: ['orders/{id}', '7'],
    headers: { 'x-shop': 'yes' },
  });
  expect((await send(app, 'GET /north/api')).json).toEqual(['']);
  expect((await send(app, 'GET /north/api/unknown')).text).toBe('page');
});

it('refuses two handlers for one route, an unknown operation and an unknown dialect', () => {
  expect(() => createApi([routes(['a/{x}']), routes(['A/{y}'], plain, 'Other')])).toThrow(
    'Route.a/{x} and Other.A/{y} both answer',
  );
  expect(() => implement(routes(['a']).service, { b() {} })).toThrow('has no operation "b". Its operations are: a.');
  expect(() => createApi([routes(['a'], { ...plain, name: 'soap' })])).toThrow('Use one of: beef, plain, xomega.');
});
