import { beef, createClient, mergePatch, plain, service, xomega } from '@mortise/contracts';
import { mockApi } from '@mortise/server/msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';

const baseUrl = 'http://localhost/api';
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

function start(dialect, operations) {
  const IService = service({ name: 'Garden', dialect, operations });
  const mock = mockApi([IService], { baseUrl, remember: true, rows: 12 });
  server.resetHandlers(...mock.handlers);
  return Object.assign({ mock }, createClient({ baseUrl, retry: false, replies: 'strict' }).service(IService));
}
const route = (method, path, input, output, more) => ({
  method,
  path,
  input,
  output,
  ...(input.body && { body: 'body' }),
  ...more,
});
const dataOf = async (call) => (await call).data;

const id = z.int32();
const Bed = z.object({ id, name: z.string() });
const Tag = z.object({ id: z.guid(), name: z.string() });
const Plant = z.object({
  id,
  name: z.string().meta({ examples: ['Fern'] }),
  price: z.number(),
  note: z.string().nullable(),
  bed: z.object({ id, name: z.string() }),
  tags: z.array(Tag),
});
const PlantInput = z.object({
  name: z.string(),
  price: z.number(),
  note: z.string().optional(),
  secret: z.string().optional(),
  bed_id: id,
  tag_ids: z.array(z.guid()).optional(),
});
const criteria = z.object({ q: z.string(), price_gte: z.number(), bed_id: id, sort: z.string(), skip: id, limit: id });
const PatchSteps = z.array(z.object({ op: z.string(), path: z.string(), value: z.unknown().optional() }));
const garden = () =>
  start(plain, {
    beds: route('GET', 'beds', {}, z.array(Bed)),
    rename: route('PUT', 'beds/{id}', { id, body: z.object({ name: z.string() }) }, Bed),
    removeBed: route('DELETE', 'beds/{id}', { id }),
    inBed: route('GET', 'beds/{bedId}/plants', { bedId: id }, z.array(Plant)),
    tags: route('GET', 'tags', {}, z.array(Tag)),
    list: route('GET', 'plants', criteria.partial().shape, z.array(Plant), {
      search: { paging: { skip: 'skip', take: 'limit' }, sort: { argument: 'sort' }, operators: { GE: '{field}_gte' } },
    }),
    create: route('POST', 'plants', { body: PlantInput }, Plant),
    read: route('GET', 'plants/{plantId}', { plantId: id }, z.object({ data: Plant })),
    update: route('PUT', 'plants/{plantId}', { plantId: id, body: PlantInput }, Plant),
    patch: route('PATCH', 'plants/{plantId}', { plantId: id, body: PatchSteps }, Plant),
    remove: route('DELETE', 'plants/{plantId}', { plantId: id }),
  });

describe('a mock that remembers', () => {
  it('starts with distinct samples, whose rows agree with their reads', async () => {
    const api = garden();
    const rows = await dataOf(api.list({}));
    expect(rows.map((row) => row.id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(new Set(rows.map(({ name }) => name)).size).toBeGreaterThan(8);
    expect((await dataOf(api.read({ plantId: 4 }))).data).toEqual(rows[3]);
    await expect(api.read({ plantId: 13 })).rejects.toMatchObject({ kind: 'not-found' });
  });

  it('points at records that exist, also after one is renamed or deleted', async () => {
    const api = garden();
    const [{ bed }, { bed: other }] = await dataOf(api.list({}));
    await api.rename({ id: bed.id, body: { name: 'Shade' } });
    expect((await dataOf(api.list({})))[0].bed).toEqual({ id: bed.id, name: 'Shade' });
    await api.removeBed({ id: other.id });
    const [plants, beds, tags] = await Promise.all([api.list({}), api.beds(), api.tags()].map(dataOf));
    for (const plant of plants) {
      expect(beds).toContainEqual(plant.bed);
      expect(tags).toEqual(expect.arrayContaining(plant.tags));
    }
  });

  it('keeps a create, in the shape of the reply and with only its members', async () => {
    const api = garden();
    const [beds, tags] = await Promise.all([api.beds(), api.tags()].map(dataOf));
    const body = { name: 'Hosta', price: 4, secret: 'x', bed_id: 9, tag_ids: [tags[2].id] };
    const made = { id: 13, name: 'Hosta', price: 4, note: null, bed: beds[8], tags: [tags[2]] };
    expect(await dataOf(api.create({ body }))).toEqual(made);
    expect((await dataOf(api.list({}))).at(-1)).toEqual(made);
    expect(await dataOf(api.inBed({ bedId: 9 }))).toContainEqual(made);
    expect(await dataOf(api.inBed({ bedId: 8 }))).not.toContainEqual(made);
  });

  it('empties what a replacement leaves out, and keeps what a patch leaves out', async () => {
    const api = garden();
    const before = (await dataOf(api.read({ plantId: 2 }))).data;
    const body = [{ op: 'replace', path: '/price', value: 1 }];
    expect(await dataOf(api.patch({ plantId: 2, body }))).toEqual({ ...before, price: 1 });
    const after = await dataOf(api.update({ plantId: 2, body: { name: 'Moss', price: 2, bed_id: before.bed.id } }));
    expect(after).toEqual({ ...before, name: 'Moss', price: 2, note: null, tags: [] });
  });

  it('forgets a deleted record until it is reset', async () => {
    const api = garden();
    await api.remove({ plantId: 1 });
    await expect(api.read({ plantId: 1 })).rejects.toMatchObject({ kind: 'not-found' });
    expect(await dataOf(api.list({}))).toHaveLength(11);
    api.mock.reset();
    expect(await dataOf(api.list({}))).toHaveLength(12);
  });

  it('filters, sorts and pages, and sends no total that the contract does not declare', async () => {
    const api = garden();
    const all = await dataOf(api.list({}));
    const dear = all.filter(({ price }) => price >= 200).sort((a, b) => b.price - a.price);
    const page = await api.list(
      { price_gte: 200 },
      { sort: [{ field: 'price', direction: 'desc' }], skip: 1, take: 2 },
    );
    expect([page.data, page.total]).toEqual([dear.slice(1, 3), undefined]);
    expect(await dataOf(api.list({ bed_id: all[0].bed.id }))).toEqual(
      all.filter(({ bed }) => bed.id === all[0].bed.id),
    );
    await api.patch({ plantId: 5, body: [{ op: 'replace', path: '/note', value: 'Quite Unlike' }] });
    expect((await dataOf(api.list({ q: 'unlike' }))).map((row) => row.id)).toEqual([5]);
  });

  it('checks and renews versions, and takes a filter expression', async () => {
    const Shed = z.object({ id: z.guid().optional(), name: z.string(), etag: z.string().optional() });
    const key = { id: z.guid() };
    const api = start(beef, {
      list: route('GET', 'sheds/query', {}, z.array(Shed), { search: { paging: true, filter: true } }),
      get: route('GET', 'sheds/{id}', key, Shed),
      update: route('PUT', 'sheds/{id}', { ...key, body: Shed }, Shed),
      patch: route('PATCH', 'sheds/{id}', { ...key, body: mergePatch(Shed) }, Shed, { bodyFormat: 'merge-patch' }),
    });
    const [shed] = await dataOf(api.list());
    const saved = await dataOf(api.patch({ id: shed.id, body: { name: 'Tools' } }, { etag: shed.etag }));
    await expect(api.update({ id: shed.id, body: shed })).rejects.toMatchObject({ kind: 'concurrency' });
    const found = await api.list({}, { filter: "startswith(name, 'too')", count: true });
    expect([found.data, found.total]).toEqual([[saved], 1]);
  });

  it('keeps the records of each parent apart, and answers a create with its key', async () => {
    const Line = z.object({ lineId: id, text: z.string() });
    const api = start(xomega, {
      lines: route('GET', 'order/{orderId}/line', { orderId: id }, z.array(Line)),
      add: route(
        'POST',
        'order/{orderId}/line',
        { orderId: id, body: Line.omit({ lineId: true }) },
        Line.omit({ text: true }),
      ),
      read: route('GET', 'order/line/{lineId}', { lineId: id }, Line.omit({ lineId: true })),
    });
    const { lineId } = await dataOf(api.add({ orderId: 1, body: { text: 'Twine' } }));
    expect(await dataOf(api.read({ lineId }))).toEqual({ text: 'Twine' });
    expect(await dataOf(api.lines({ orderId: 1 }))).toContainEqual({ lineId, text: 'Twine' });
    expect(await dataOf(api.lines({ orderId: 2 }))).not.toContainEqual({ lineId, text: 'Twine' });
  });

  it('keeps a record that has no key, and lets an override come first', async () => {
    const Settings = z.object({ theme: z.string() });
    const api = start(plain, {
      read: route('GET', 'settings', {}, Settings),
      write: route('PUT', 'settings', { body: Settings }),
    });
    await api.write({ body: { theme: 'Dusk' } });
    expect(await dataOf(api.read())).toEqual({ theme: 'Dusk' });
    api.mock.override(api.mock.calls().at(-1).operation, () => ({ theme: 'Mine' }));
    expect(await dataOf(api.read())).toEqual({ theme: 'Mine' });
  });
});

it('a mock that does not remember gives a required member of any type, however large the record is', async () => {
  const many = Object.fromEntries(Array.from({ length: 600 }, (_none, at) => [`m${at}`, z.boolean()]));
  const read = route('GET', 'settings', {}, z.object({ ...many, data: z.unknown() }));
  const IService = service({ name: 'Garden', dialect: plain, operations: { read } });
  server.resetHandlers(...mockApi([IService], { baseUrl }).handlers);
  expect(await dataOf(createClient({ baseUrl, retry: false }).service(IService).read())).toHaveProperty('data');
});
