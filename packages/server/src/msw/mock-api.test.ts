import { serverLookup, staticLookup } from '@mortise/cache-loaders';
import {
  beef,
  createClient,
  memberCount,
  mergePatch,
  plain,
  ServiceError,
  service,
  uniqueItems,
  xomega,
} from '@mortise/contracts';
import { losslessJson } from '@mortise/contracts/int64';
import { implement, implementLookup, passwordSignIn } from '@mortise/server';
import { mockApi } from '@mortise/server/msw';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';

const baseUrl = 'http://localhost/api';
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

const client = createClient({ baseUrl, retry: false, replies: 'strict' });
function start(parts, options) {
  const mock = mockApi(parts, { baseUrl, ...options });
  server.resetHandlers(...mock.handlers);
  return mock;
}

const Order = z.object({
  id: z.int32().optional(),
  customerId: z.int32().optional(),
  email: z.email(),
  total: z.number().optional(),
  etag: z.string().optional(),
});
const id = z.int32();
const write = { path: 'orders/{id}', body: 'value', output: Order };
const contractIn = (dialect) =>
  service({
    name: 'Order',
    dialect,
    access: { roles: ['Sales'] },
    operations: {
      get: { method: 'GET', path: 'orders/{id}', input: { id }, output: Order },
      recent: { method: 'GET', path: 'orders/recent', output: z.array(Order), search: { paging: true, sort: true } },
      ofCustomer: {
        method: 'GET',
        path: 'customers/{customerId}/orders',
        input: { customerId: id },
        output: z.array(Order),
      },
      update: { ...write, method: 'PUT', input: { id, value: Order } },
      patch: { ...write, method: 'PATCH', input: { id, value: mergePatch(Order) }, bodyFormat: 'merge-patch' },
      delete: { method: 'DELETE', path: 'orders/{id}', input: { id } },
    },
  });
const IOrderService = contractIn(plain);
const { get, update } = IOrderService.operations;
const orders = client.service(IOrderService);
const email = 'ann@example.com';

describe.each([xomega, beef, plain])('with no code, in the $name dialect', (dialect) => {
  const contract = contractIn(dialect);
  const calls = client.service(contract);

  it('a fixed route wins over a placeholder that is declared before it, and its rows are paged', async () => {
    start([contract], { rows: 30 });
    const { data, total } = await calls.recent(
      {},
      { sort: [{ field: 'id', direction: 'desc' }], skip: 2, take: 3, count: true },
    );
    expect([data.map((order) => order.id), total]).toEqual([[28, 27, 26], 30]);
  });

  it('a read agrees with its row in a list, and a write with what was sent', async () => {
    start([contract]);
    expect((await calls.get({ id: 3 })).data).toEqual((await calls.recent()).data[2]);
    expect((await calls.update({ id: 9, value: { email } })).data).toMatchObject({ id: 9, email });
    expect((await calls.patch({ id: 9, value: { total: 2.5 } })).data).toMatchObject({ id: 9, total: 2.5 });
    expect((await calls.delete({ id: 9 })).data).toBeUndefined();
  });

  it.each([
    'validation',
    'business',
    'authorization',
    'not-found',
    'duplicate',
    'concurrency',
    'transient',
    'network',
    'unexpected',
  ])('an error of kind %s reaches the client as that', async (error) => {
    start([contract]).override(contract.operations.get, { error });
    await expect(calls.get({ id: 1 })).rejects.toMatchObject({ kind: error });
  });
});

describe('sample data', () => {
  async function samplesOf(output, definition = {}, seeds = 20) {
    const contract = service({
      name: 'Sample',
      dialect: plain,
      json: losslessJson,
      operations: { get: { method: 'GET', path: 's/{n}', input: { n: id }, output, ...definition } },
    });
    start([contract], { log() {} });
    return Promise.all(
      Array.from({ length: seeds }, async (_none, n) => (await client.service(contract).get({ n })).data),
    );
  }

  it('depends on the seed and the arguments, and not on earlier calls', async () => {
    start([IOrderService]);
    const [first, other] = [(await orders.get({ id: 1 })).data, (await orders.get({ id: 2 })).data];
    start([IOrderService]);
    expect([(await orders.get({ id: 2 })).data, (await orders.get({ id: 1 })).data]).toEqual([other, first]);
    start([IOrderService], { seed: 2 });
    expect((await orders.get({ id: 1 })).data).not.toEqual(first);
  });

  it('has other rows for each value of a required argument', async () => {
    start([IOrderService]);
    const [one, two] = await Promise.all(
      [1, 2].map(async (customerId) => (await orders.ofCustomer({ customerId })).data),
    );
    expect(two.map((order) => order.customerId)).toEqual([2, 2, 2, 2, 2]);
    expect(new Set([...one, ...two].map((order) => order.id)).size).toBe(10);
  });

  it('meets every kind of constraint', async () => {
    const Cat = z.object({ kind: z.literal('cat'), lives: z.int().min(1).max(9) });
    const Everything = z.object({
      texts: z.tuple([
        z.string().max(2),
        z.string().min(40),
        z.string().length(5),
        z.email().max(25),
        z.url(),
        z.uuid(),
        z.base64(),
      ]),
      patterns: z.tuple([
        z.string().regex(/^[A-Z]{2}-\d{4}$/),
        z
          .string()
          .regex(/^\p{Lu}[\p{L}\d]+$/u)
          .min(6)
          .max(8),
        z.stringFormat('hex', /^#[\da-f]{6}$/),
      ]),
      times: z.tuple([
        z.iso.date(),
        z.iso.datetime(),
        z.iso.time(),
        z.iso.duration(),
        z.ipv4(),
        z.ipv6(),
        z.hostname(),
      ]),
      numbers: z.tuple([
        z.int().min(1000),
        z.int().max(-5),
        z.number().gt(0).lt(0.001),
        z.number().multipleOf(0.25),
        z.int().multipleOf(500).min(1),
        z.int().min(7).max(7),
        z.int64(),
      ]),
      distinct: z
        .array(z.enum(['a', 'b', 'c']))
        .min(2)
        .check(uniqueItems()),
      map: z.record(z.string(), z.boolean()).check(memberCount({ min: 3 })),
      byEnum: z.record(z.enum(['x', 'y']), z.null()),
      pet: z.discriminatedUnion('kind', [Cat, z.object({ kind: z.literal('dog') })]),
      either: z.xor([z.object({ a: z.string() }), z.object({ b: z.string() })]),
      both: z.intersection(Cat, z.object({ name: z.string() })),
      never: z.never().optional(),
      stated: z
        .string()
        .refine((text) => text === 'only this')
        .meta({ examples: ['only this'] }),
    });
    const samples = await samplesOf(Everything);
    expect(samples.filter((sample) => !Everything.safeParse(sample).success)).toEqual([]);
    expect(new Set(samples.map(({ pet }) => pet.kind))).toEqual(new Set(['cat', 'dog']));
  });

  it('is finite and small for recursive structures', async () => {
    const Team = z.object({
      name: z.string(),
      members: z.array(z.lazy(() => Member)),
      parent: z.lazy(() => Team).optional(),
    });
    const Member = z.object({ name: z.string(), team: Team, mentor: z.lazy(() => Member).nullable() });
    const Rule = z.union([
      z.object({ all: z.array(z.lazy(() => Rule)).min(2) }),
      z.object({ not: z.lazy(() => Rule) }),
      z.object({ field: z.string() }),
    ]);
    const samples = await samplesOf(z.object({ team: Team, rule: Rule }));
    expect(samples[0].team.members[0].team).toEqual({ name: expect.any(String), members: [] });
    expect(Math.max(...samples.map((sample) => JSON.stringify(sample).length))).toBeLessThan(5000);
  });

  it('fails at once for a structure that can never end', async () => {
    const Loop = z.object({ left: z.lazy(() => Loop), right: z.lazy(() => Loop) });
    await expect(samplesOf(Loop, {}, 1)).rejects.toMatchObject({ status: 500 });
  });

  it('fills a reply that wraps its rows, and one that is a file', async () => {
    const [page] = await samplesOf(
      z.object({ count: z.int(), results: z.array(Order) }),
      { search: { rows: 'results', total: 'count' } },
      1,
    );
    expect([page.count, page.results.length]).toEqual([5, 5]);
    const [file] = await samplesOf(z.file(), { outputFormat: 'binary' }, 1);
    expect(await file.text()).toBe('Sample');
  });
});

describe('an override', () => {
  it('answers with its handler until the mock is reset', async () => {
    const mock = start([IOrderService]);
    mock.override(get, ({ id }) => (id === 7 ? { id, email } : undefined));
    expect((await orders.get({ id: 7 })).data).toEqual({ id: 7, email });
    await expect(orders.get({ id: 8 })).rejects.toMatchObject({ kind: 'not-found' });
    mock.reset();
    expect([(await orders.get({ id: 8 })).status, mock.calls().length]).toEqual([200, 1]);
  });

  it('can fail a number of calls, after which the one before it counts again', async () => {
    const mock = start([IOrderService]);
    mock.override(get, () => ({ email }));
    mock.override(get, { error: new ServiceError('transient', 'Busy.', { retryAfter: 0 }), times: 2 });
    expect((await createClient({ baseUrl }).call(get, { id: 1 })).data).toEqual({ email });
    expect(mock.calls(get).map(({ status }) => status)).toEqual([503, 503, 200]);
  });

  it('can delay each call by its input, or for ever', async () => {
    const mock = start([IOrderService]);
    mock.override(get, { delay: ({ id }) => (id === 1 ? Number.POSITIVE_INFINITY : 5) });
    const controller = new AbortController();
    const slow = orders.get({ id: 1 }, { signal: controller.signal });
    await orders.get({ id: 2 });
    expect(mock.calls(get).map(({ status }) => status)).toEqual([undefined, 200]);
    controller.abort(new Error('Gave up.'));
    await expect(slow).rejects.toThrow('Gave up.');
  });

  it('is refused for an operation that is not mocked', () => {
    expect(() => mockApi([contractIn(beef)]).override(get, {})).toThrow('Order.get is not part of this mock');
  });
});

describe('a mock', () => {
  it('records each call with its decoded input, also if it is invalid', async () => {
    const mock = start([IOrderService]);
    await orders.update({ id: 7, value: { email } }, { etag: 'v1' });
    await orders.recent({}, { take: 2 });
    await fetch(`${baseUrl}/orders/x`, { headers: { 'x-own': 'yes' } });
    expect(mock.calls(update)).toMatchObject([{ input: { id: 7, value: { email } }, etag: 'v1', status: 200 }]);
    expect(mock.calls().slice(1)).toMatchObject([{ search: { take: 2 } }, { input: { id: 'x' }, status: 400 }]);
    expect(mock.calls(get)[0].request.headers.get('x-own')).toBe('yes');
  });

  it("runs an application's own handlers, with their version checks, and samples the rest", async () => {
    const save = vi.fn(({ value }) => value);
    start([implement(IOrderService, { get: () => ({ email, etag: 'v2' }), update: save })]);
    await expect(orders.update({ id: 1, value: { email } }, { etag: 'v1' })).rejects.toMatchObject({
      kind: 'concurrency',
    });
    await orders.patch({ id: 1, value: { total: 3 } }, { etag: 'v2' });
    expect(save.mock.calls[0][0].value).toEqual({ email, total: 3, etag: 'v2' });
    expect((await orders.recent()).data).toHaveLength(5);
  });

  it('checks access only when it is given authentication', async () => {
    start([IOrderService], {
      authentication: passwordSignIn({ secret: 'x'.repeat(32), checkPassword: () => undefined }),
    });
    await expect(orders.get({ id: 1 })).rejects.toMatchObject({ kind: 'authentication' });
  });

  it('serves lookup tables: given ones, those of an SDK, and any that a Xomega client asks for', async () => {
    const GenderTable = { name: 'Gender', dialect: beef, path: 'ref/genders' };
    const binding = { name: 'binding', dialect: xomega };
    start({
      IOrderService: contractIn(xomega),
      GenderTable,
      Order,
      version: 1,
      bindings: implementLookup(binding, [{ id: 'HC' }]),
    });
    const textsOf = async (address) => (await client.lookupTable(address)).items.map(({ text }) => text);
    expect(await textsOf(binding)).toEqual(['HC']);
    expect(await textsOf(GenderTable)).toContain('Gender 1');
    expect(await textsOf({ name: 'sales territory', dialect: xomega })).toContain('Sales territory 5');
  });

  it('gives a member ids from the table that it is named after', async () => {
    const Person = z.object({ status: z.int(), gender: z.string(), homeBranchCodes: z.array(z.string()) });
    const Gender = z.object({ id: z.guid(), code: z.string(), text: z.string(), isActive: z.boolean() });
    const operations = {
      list: { method: 'GET', path: 'people', output: z.array(Person) },
      genders: { method: 'GET', path: 'ref/genders', output: z.array(Gender) },
    };
    const sdk = {
      IPersonService: service({ name: 'Person', dialect: beef, operations }),
      OrderStatusTable: staticLookup('order status', [{ id: 100 }]),
      PersonStatusTable: staticLookup('person status', [{ id: 200 }, { id: 300, active: false }]),
      GenderTable: serverLookup('Gender', { dialect: beef, path: 'ref/genders' }),
      branches: implementLookup({ name: 'Branch', dialect: beef }, [{ id: 'N' }]),
    };
    const mock = start(sdk);
    const genders = (await client.lookupTable(sdk.GenderTable)).items.flatMap(({ id, active }) => (active ? id : []));
    for (const person of (await client.service(sdk.IPersonService).list()).data) {
      expect(person).toEqual({ status: 200, gender: expect.toBeOneOf(genders), homeBranchCodes: ['N'] });
    }
    expect(mock.calls(sdk.IPersonService.operations.genders)).toHaveLength(1);
  });

  it('leaves other addresses to other handlers', async () => {
    start([IOrderService], { baseUrl: '/api' });
    server.resetHandlers(
      ...server.listHandlers(),
      http.all('*', () => HttpResponse.text('other')),
    );
    const textOf = async (url) => (await fetch(url)).text();
    expect(await textOf('http://127.0.0.1/api/orders/1')).toContain('"id":1');
    expect([await textOf('http://localhost/apiary/orders/1'), await textOf(`${baseUrl}/unknown`)]).toEqual([
      'other',
      'other',
    ]);
  });

  it('says so when it is given nothing to mock', () => {
    expect(() => mockApi([get])).toThrow('Item 0');
    expect(() => mockApi({ Order })).toThrow('nothing to mock');
  });
});
