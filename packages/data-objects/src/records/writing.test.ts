import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { json, raw } from '../../../contracts/test/mock-http.js';
import { id, save, serveThings, summary, thingsApi } from '../../test/things.js';
import { child, dataObject, integer, text } from '../index.js';

const { http, open, classOf, newClient, lastBody, writes, calls } = serveThings();
const words = z.string().optional();
const Thing = z.object({ id: id.optional(), name: words, note: words, stamp: words, views: id.optional() });
const members = {
  name: text(),
  note: text(),
  stamp: text({ editable: false, visible: false }),
  views: integer({ editable: false }),
};
const api = thingsApi({ reply: Thing, create: Thing, update: Thing, patch: Thing });

/** A server of one thing, which answers writes with no content. With `refusal` it compares the stamp in the body. */
function keepThing(refusal?) {
  const server = { stored: { id: 1, name: 'A', note: 'A', stamp: '0', views: 0 } };
  http.answer(({ method, body }) => {
    if (!server.stored) return raw(404);
    if (method === 'GET') return { ...server.stored, views: ++server.stored.views };
    const sent = JSON.parse(body);
    if (refusal && sent.stamp !== server.stored.stamp) return refusal;
    const stamp = `${Number(server.stored.stamp) + 1}`;
    server.stored = { ...(method === 'PATCH' && server.stored), ...sent, id: 1, stamp };
    return raw(204);
  });
  return server;
}

async function twoForms(options) {
  const forms = [1, 2].map(() => classOf(members, { ...api, ...options }).create({ client: newClient() }));
  for (const form of forms) await form.read({ id: 1 });
  return forms;
}

describe('a version in the body', () => {
  it.each(['update', 'patch'])('goes with each %s, and is read again after it', async (saveWith) => {
    keepThing(raw(409));
    const [form] = await twoForms({ version: 'stamp', saveWith, onConflict: 'fail' });
    expect([await save(form, { name: 'B' }), await save(form, { name: 'C' }), lastBody().stamp]).toEqual([
      true,
      true,
      '1',
    ]);
  });

  it.each([409, 400, 500])('leads to a merge when it is refused with %i', async (status) => {
    const server = keepThing(json(status, { title: 'Out of date.' }));
    const [first, second] = await twoForms({ version: 'stamp' });
    await save(first, { name: 'B' });
    expect([await save(second, { note: 'B' }), server.stored]).toMatchObject([true, { name: 'B', note: 'B' }]);
  });

  it('leaves a refusal standing if it has not changed', async () => {
    const form = await open(
      members,
      { ...api, version: 'stamp' },
      { stamp: '0' },
      json(409, { title: 'Name is taken.' }),
    );
    expect([await save(form, { name: 'B' }), writes().length]).toEqual([['Name is taken.'], 1]);
  });

  it('is read before the next save if it could not be read after the last', async () => {
    http.answer({ stamp: '0' }, raw(204), Response.error(), { name: 'B', stamp: '1' }, raw(204), { stamp: '2' });
    const form = classOf(members, { ...api, version: 'stamp' }).create({ client: newClient() });
    await form.read({ id: 1 });
    expect([await save(form, { name: 'B' }), await save(form, { name: 'C' }), lastBody().stamp]).toEqual([
      true,
      true,
      '1',
    ]);
  });

  it('fills an argument If-Match', async () => {
    const header = { input: { tag: z.string() }, parameters: { tag: { in: 'header', name: 'If-Match' } } };
    const form = await open(
      members,
      { ...thingsApi({ reply: Thing, update: Thing }, { update: header }), version: 'stamp' },
      { stamp: '7' },
    );
    expect([await save(form), writes()[0].headers['if-match']]).toEqual([true, '"7"']);
  });
});

describe('reading again, on a server without versions', () => {
  it("keeps both people's edits, and names only what the other changed", async () => {
    const server = keepThing();
    const [first, second] = await twoForms({ readAgain: true });
    expect([await save(first, { name: 'B' }), first.messages]).toEqual([true, []]);
    expect([await save(second, { note: 'B' }), server.stored]).toMatchObject([true, { name: 'B', note: 'B' }]);
    expect(summary(second)).toEqual([expect.stringMatching(/changed Name/)]);
  });

  it.each([
    [{}, { name: 'C' }, 1],
    [{ onConflict: 'ask' }, { note: 'C' }, 0],
    [{ onConflict: 'fail' }, { note: 'C' }, 0],
  ])('writes nothing with %j and the edit %j', async (options, edits, conflicts) => {
    keepThing();
    const [first, second] = await twoForms({ readAgain: true, saveWith: 'patch', ...options });
    expect(await save(first, { name: 'B' })).toBe(true);
    expect(await save(second, edits)).not.toBe(true);
    expect([writes().length, second.modified, second.conflicts.length]).toEqual([1, true, conflicts]);
  });

  it('does not trust an ETag that the contract never mentions', async () => {
    http.answer(json(200, { name: 'A' }, { etag: 'W/"1"' }));
    const form = classOf(members, {
      ...thingsApi({ reply: Thing, update: Thing, written: Thing }),
      readAgain: true,
    }).create({ client: newClient() });
    await form.read({ id: 1 });
    await save(form, { name: 'B' });
    expect(calls()).toEqual(['GET /things/1', 'GET /things/1', 'PUT /things/1']);
  });

  it('is off unless it is asked for', async () => {
    await save(await open(members, api, {}), { name: 'B' });
    expect(calls()).toEqual(['GET /things/1', 'PUT /things/1']);
  });
});

describe('a create whose reply is lost', () => {
  const keyed = thingsApi(
    { reply: Thing, create: Thing, update: Thing, written: Thing },
    { create: { idempotencyKey: true } },
  );
  const keys = () => writes().map(({ headers }) => headers['idempotency-key']);
  const fresh = (operations) => classOf(members, operations).create({ client: newClient() });

  it('is repeated under the same key, and the next create gets another', async () => {
    http.answer(Response.error(), { id: 1, name: 'A' });
    const form = fresh(keyed);
    expect([await save(form, { name: 'A' }), form.saveUnconfirmed]).toEqual([
      [expect.stringMatching(/safe to repeat/)],
      false,
    ]);
    await save(form);
    form.reset();
    await save(form, { name: 'A' });
    expect([keys()[0], keys()[0] === keys()[1], keys()[0] === keys()[2]]).toEqual([expect.any(String), true, false]);
  });

  it('is repeated as it was before what has been edited since is saved', async () => {
    http.answer(Response.error(), ({ body }) => ({ ...JSON.parse(body), id: 1 }));
    const form = fresh(keyed);
    await save(form, { name: 'A' });
    expect([await save(form, { name: 'B' }), keys()[0] === keys()[1]]).toEqual([true, true]);
    expect(writes().map(({ method, body }) => method + JSON.parse(body).name)).toEqual(['POSTA', 'POSTA', 'PUTB']);
  });

  it('gives way to the new values if its repeat is refused', async () => {
    http.answer(Response.error(), json(400, { title: 'No.' }), { id: 1, name: 'B' });
    const form = fresh(keyed);
    await save(form, { name: 'A' });
    expect([await save(form, { name: 'B' }), calls().at(-1), keys()[0] === keys()[2]]).toEqual([
      true,
      'POST /things',
      false,
    ]);
  });

  it.each([Response.error(), raw(504)])('warns of a duplicate where the server takes no key: %#', async (failure) => {
    http.answer(failure, raw(201, null, { location: '/things/1' }));
    const form = fresh(api);
    const [said] = await save(form, { name: 'A' });
    expect([said, form.saveUnconfirmed, keys()]).toEqual([
      expect.stringMatching(/Look for it before/),
      true,
      [undefined],
    ]);
    expect(said).not.toMatch(/try again/i);
    expect([await save(form), form.saveUnconfirmed]).toEqual([true, false]);
  });
});

describe('a create that does not return the record', () => {
  it.each([
    [z.object({ ID: id }), json(201, { ID: 8 })],
    [z.string(), json(201, 'Created', { location: '/things/8/' })],
    [Thing, raw(201, null, { location: 'http://localhost/api/Things(8)' })],
  ])('still leads to an update of it: %#', async (output, reply) => {
    http.answer(reply, raw(204));
    const form = classOf(
      members,
      thingsApi({ reply: Thing, create: Thing, update: Thing }, { create: { output } }),
    ).create({ client: newClient() });
    await save(form, { name: 'A' });
    await save(form, { name: 'B' });
    expect(calls()).toEqual(['POST /things', 'PUT /things/8']);
  });

  it('succeeds with no key at all, and is then never sent again', async () => {
    http.answer(raw(201));
    const form = classOf(members, api).create({ client: newClient() });
    expect(await save(form, { name: 'A' })).toBe(true);
    expect([await save(form, { name: 'B' }), calls().length]).toEqual([
      [expect.stringMatching(/^It is not known which/)],
      1,
    ]);
  });
});

describe('a write whose reply is not the whole record', () => {
  const Strict = Thing.required({ name: true });

  it.each([
    ['only what was sent', Thing, { id: 1, name: 'B' }],
    ['something else', Thing, { affected: 1 }],
    ['something that breaks the contract', Strict, { affected: 1 }],
  ])('but %s empties nothing, and the record is read again', async (_, written, reply) => {
    http.answer({ id: 1, name: 'A', note: 'N' }, reply, { id: 1, name: 'B', note: 'N' });
    const form = classOf(members, thingsApi({ reply: Thing, patch: Thing, written })).create({
      client: newClient(),
      onError() {},
    });
    await form.read({ id: 1 });
    expect([await save(form, { name: 'B' }), form.toJSON(), calls().length]).toMatchObject([
      true,
      { name: 'B', note: 'N' },
      3,
    ]);
  });

  it('is no success if it may be a refusal', async () => {
    http.answer({ id: 1, name: 'A' }, { success: false });
    const form = classOf(members, thingsApi({ reply: Thing, patch: Thing, written: Strict })).create({
      client: newClient(),
      onError() {},
    });
    await form.read({ id: 1 });
    expect([await save(form, { name: 'B' }), form.modified]).toEqual([[expect.stringMatching(/cannot be read/)], true]);
  });
});

it('warns of an edit that the server has ignored', async () => {
  const stored = { name: 'A', note: 'A' };
  const form = await open(members, thingsApi({ reply: Thing, update: Thing, written: Thing }), stored, {
    ...stored,
    name: 'b',
  });
  expect([await save(form, { name: 'B', note: 'B' }), summary(form)]).toEqual([
    true,
    ['note: The server has kept the earlier value of Note.'],
  ]);
});

it('takes a repeated delete that finds nothing for a success, but not a first one', async () => {
  const lost = await open(members, api, {}, Response.error(), raw(404));
  expect([await lost.delete(), await lost.delete(), lost.isNew]).toEqual([false, true, true]);
  const missing = await open(members, api, {}, raw(404));
  expect([await missing.delete(), summary(missing)]).toEqual([
    false,
    ['This was not found. It may have been deleted.'],
  ]);
});

it('makes a deleted record anew with all that it shows, under a new key', async () => {
  const create = Thing.omit({ note: true });
  const Extra = z.object({ text: words });
  const extra = thingsApi(
    { reply: Extra, update: Extra },
    { read: { path: 'things/{id}/extra' }, update: { path: 'things/{id}/extra' } },
  );
  const options = { ...thingsApi({ reply: Thing, create, update: Thing }), version: 'stamp' };
  const form = classOf({ ...members, extra: child(dataObject({ text: text() }, extra)) }, options).create({
    client: newClient(),
  });
  http.answer(({ url }) => (url.endsWith('extra') ? { text: 'E' } : { id: 1, name: 'A', note: 'N', stamp: '5' }));
  await form.read({ id: 1 });
  http.answer(raw(404));
  await save(form, { name: 'B' });
  form.conflicts[0].resolve('mine');

  let stored = {};
  http.requests.length = 0;
  http.answer(({ method, url, body }) => {
    if (method !== 'GET' && !url.endsWith('extra')) stored = { ...JSON.parse(body), id: 2, stamp: '0' };
    return method === 'GET' ? stored : raw(method === 'POST' ? 201 : 204, null, { location: '/things/2' });
  });
  expect([await save(form), form.modified]).toEqual([true, false]);
  expect(writes().map(({ method, url, body }) => [method, url, JSON.parse(body)])).toEqual([
    ['POST', '/things', { name: 'B' }],
    ['PUT', '/things/2', { id: 2, name: 'B', note: 'N', stamp: '0' }],
    ['PUT', '/things/2/extra', { text: 'E' }],
  ]);
});

it.each([401, 403, 404, 409, 412, 418, 500])(
  'words a bare %i without naming the operation or its status code',
  async (status) => {
    const form = await open(members, { ...api, onConflict: 'fail' }, {}, raw(status));
    expect(await save(form, { name: 'B' })).toEqual([expect.not.stringMatching(/Things|status/)]);
  },
);
