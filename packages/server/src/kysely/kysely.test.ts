import { createOutbox, table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { databases } from '../../test/databases.js';

const text = z.string().optional();
const Keeper = z.object({
  id: z.int32().optional(),
  name: text,
  email: z.string().nullish(),
  hired: z.iso.date().optional(),
  seen: z.iso.datetime().optional(),
  wage: z.number().optional(),
  badge: z.int64().optional(),
  senior: z.boolean().optional(),
  skills: z.array(z.string()).optional(),
  photo: z.base64().optional(),
  settings: z.record(z.string(), z.unknown()).optional(),
  home: z.object({ city: text, country: z.object({ code: text }).optional() }).optional(),
  hives: z.array(z.object({ id: z.guid().optional(), label: text })).optional(),
  hiveCount: z.int().optional(),
  etag: text,
  changeLog: z.object({ createdBy: text, createdDate: z.iso.datetime().optional(), updatedBy: text }).optional(),
});
const schema = `
  create table keeper (
    id integer generated always as identity primary key, name varchar(20) not null, email text unique, hired date,
    seen timestamptz, wage numeric(15, 2), badge bigint, senior boolean not null default false, skills text[],
    photo bytea, settings jsonb, town text, home_country_code text, row_version integer not null,
    created_by text, created_date timestamptz, updated_by text, updated_date timestamptz);
  create table hive (
    id uuid primary key default gen_random_uuid(), keeper_id integer not null references keeper, place integer not null,
    label text unique);
  create table visit (keeper_id integer references keeper, day date, note text, primary key (keeper_id, day))`;
const options = {
  name: 'keeper',
  key: 'id',
  readOnly: ['id'],
  immutable: ['badge'],
  version: 'etag',
  audit: true,
  columns: {
    etag: 'row_version',
    'home.city': 'town',
    hiveCount: sql`select count(*) from hive where keeper_id = keeper.id`,
  },
  children: { hives: { name: 'hive', key: 'id', parent: 'keeper_id', position: 'place' } },
  searchable: ['name', 'email', 'hired', 'senior', 'home.city', 'hiveCount'],
  timeZone: 'America/Los_Angeles',
  criteria: {
    like: { field: 'name', wildcards: true },
    hiredFrom: { field: 'hired', operator: 'GE' },
  },
};
const failure = (work) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe.each(databases)('on %s', (_name, open) => {
  let db = null;
  let other = null;
  let close = null;
  let keepers = null;
  let outbox = null;
  beforeAll(async () => {
    ({ db, other, close } = await open());
    for (const statement of schema.split(';')) await sql.raw(statement).execute(db);
    outbox = createOutbox(db);
    await outbox.createTable();
    keepers = table(db, Keeper, options);
  });
  beforeEach(() => sql`truncate keeper, hive, visit, outbox restart identity`.execute(db));
  afterAll(() => close());

  describe('a row', () => {
    test('comes back with each value as it was written', async () => {
      const values = {
        name: "O'Neil; --",
        email: null,
        hired: '2031-03-01',
        seen: '2031-03-01T23:30:00.123Z',
        wage: 1234567890123.45,
        badge: 9007199254740993n,
        senior: true,
        skills: ['a,b', '"c"'],
        photo: Buffer.alloc(80, 250).toString('base64'),
        settings: { theme: ['dark'] },
        home: { city: 'Tromsø', country: { code: 'NO' } },
      };
      const created = await keepers.create({ ...values, id: 99 });
      expect(created).toEqual({
        ...values,
        id: 1,
        etag: '1',
        hives: [],
        hiveCount: 0,
        changeLog: { createdDate: expect.any(String) },
      });
      expect(await keepers.get({ id: 1 })).toEqual(created);
      expect(await keepers.get({ id: 2 })).toBeUndefined();
    });

    test('keeps 64-bit integers exact inside a JSON column', async () => {
      const Counted = z.object({
        id: z.int32().optional(),
        name: text,
        settings: z.array(z.object({ bees: z.int64() })),
      });
      const counted = table(db, Counted.extend({ rowVersion: z.int() }), { name: 'keeper', key: 'id' });
      const settings = [{ bees: 9007199254740993n }, { bees: 2n }];
      expect((await counted.create({ name: 'a', rowVersion: 1, settings })).settings).toEqual(settings);
    });

    test('is replaced whole by an update, apart from what is immutable or audited', async () => {
      const created = await keepers.create(
        { name: 'a', senior: true, badge: 1n, home: { city: 'x' } },
        { user: { name: 'first' } },
      );
      const updated = await keepers.update(
        { id: 1, etag: '1', name: 'b', badge: 2n, changeLog: { createdBy: 'forged' } },
        { user: { name: 'second' } },
      );
      expect(updated).toEqual({
        ...{ id: 1, name: 'b', email: null, senior: false, badge: 1n, etag: '2', hives: [], hiveCount: 0 },
        changeLog: { ...created.changeLog, createdBy: 'first', updatedBy: 'second' },
      });
    });

    test('is not updated or deleted under a stale or missing version', async () => {
      const row = await keepers.create({ name: 'a', hives: [{ label: 'h' }] });
      const attempts = [
        () => keepers.update({ ...row, etag: '0' }),
        () => keepers.update({ ...row, etag: undefined }),
        () => keepers.update(row, { etag: 'other' }),
        () => keepers.delete(row, { etag: '0' }),
      ];
      for (const attempt of attempts) expect((await failure(attempt())).kind).toBe('concurrency');
      expect(await keepers.get(row)).toEqual(row);
      expect((await failure(keepers.update({ ...row, id: 2 }))).kind).toBe('not-found');
      expect((await failure(keepers.update({ id: 2 }))).kind).toBe('not-found');
    });

    test('takes exactly one of 50 concurrent updates that carry one version, from two servers', async () => {
      const row = await keepers.create({ name: 'a' });
      const servers = [keepers, table(other, Keeper, options)];
      const outcomes = await Promise.allSettled(
        Array.from({ length: 50 }, (_, turn) =>
          servers[turn % 2].update({ ...row, name: `n${turn}`, hives: [{ label: `n${turn}` }] }),
        ),
      );
      const winners = outcomes.filter(({ status }) => status === 'fulfilled');
      expect(winners).toHaveLength(1);
      expect(outcomes.filter(({ reason }) => reason?.kind === 'concurrency')).toHaveLength(49);
      expect(await keepers.get(row)).toEqual(winners[0].value);
    });

    test('is deleted with its children, but not while other records refer to it', async () => {
      const row = await keepers.create({ name: 'a', hives: [{ label: 'h' }] });
      const visits = table(db, z.object({ keeperId: z.int(), day: z.iso.date(), note: text }), {
        name: 'visit',
        key: ['keeperId', 'day'],
      });
      const visit = await visits.create({ keeperId: 1, day: '2031-03-01' });
      expect((await visits.update({ ...visit, note: 'calm' })).note).toBe('calm');
      expect(await failure(visits.create({ ...visit, keeperId: 5 }))).toMatchObject({
        kind: 'validation',
        messages: [{ path: 'keeperId' }],
      });
      expect((await failure(keepers.delete(row))).kind).toBe('conflict');
      expect(await keepers.get(row)).toEqual(row);
      await visits.delete(visit);
      await keepers.delete(row);
      expect((await failure(keepers.delete(row))).kind).toBe('not-found');
    });

    test.each([
      [{ name: 'b', email: 'taken' }, 'duplicate', 'email'],
      [{ name: 'b', hives: [{ label: 'new' }, { label: 'taken' }] }, 'duplicate', 'hives.1.label'],
      [{}, 'validation', 'name'],
      [{ name: 'x'.repeat(21) }, 'validation', 'name'],
      [{ name: 'a\0b' }, 'validation', 'name'],
    ])('%j is refused as %s at %s, and nothing of it is stored', async (row, kind, path) => {
      await keepers.create({ name: 'a', email: 'taken', hives: [{ label: 'taken' }] });
      const error = await failure(keepers.create(row));
      expect([error.kind, error.messages[0].path, await keepers.count()]).toEqual([kind, path, 1]);
    });

    test('outside the scope does not exist, and cannot be made', async () => {
      const scoped = table(db, Keeper, { ...options, scope: ({ user }) => sql`town = ${user.id} or town is null` });
      const context = { user: { id: 'Oslo' } };
      const mine = await keepers.create({ name: 'mine', home: { city: 'Oslo' } });
      const theirs = await keepers.create({ name: 'theirs', home: { city: 'Rome' } });
      expect([await scoped.get(theirs, context), await scoped.search(context)]).toEqual([undefined, [mine]]);
      expect((await failure(scoped.update(theirs, context))).kind).toBe('not-found');
      expect((await failure(scoped.delete(theirs, context))).kind).toBe('not-found');
      expect((await failure(scoped.update({ ...mine, home: theirs.home }, context))).kind).toBe('authorization');
      expect(await keepers.search()).toEqual([mine, theirs]);
    });
  });

  describe('child rows', () => {
    test('are merged by key, and keep their order', async () => {
      const row = await keepers.create({ name: 'a', hives: [{ label: 'kept' }, { label: 'gone' }] });
      const [kept] = row.hives;
      const { hives } = await keepers.update({
        ...row,
        hives: [{ label: 'gone' }, { id: kept.id.toUpperCase(), label: 'renamed' }],
      });
      expect(hives).toEqual([
        { id: expect.not.stringMatching(row.hives[1].id), label: 'gone' },
        { id: kept.id, label: 'renamed' },
      ]);
    });

    test('of another parent cannot be taken over', async () => {
      const owner = await keepers.create({ name: 'a', hives: [{ label: 'h' }] });
      const taker = await keepers.create({ name: 'b' });
      expect((await failure(keepers.update({ ...taker, hives: [{ ...owner.hives[0], label: 'mine' }] }))).kind).toBe(
        'duplicate',
      );
      expect(await keepers.get(owner)).toEqual(owner);
    });
  });

  describe('a search', () => {
    beforeEach(async () => {
      await keepers.create({
        name: 'alder',
        hired: '2030-01-10',
        wage: 10,
        skills: ['wax'],
        seen: '2031-03-02T07:59:00Z',
        home: { city: 'Oslo' },
      });
      await keepers.create({
        name: 'Birch',
        hired: '2030-06-30',
        wage: 20,
        skills: ['wax', 'mead'],
        seen: '2031-03-02T08:00:00Z',
        senior: true,
      });
      await keepers.create({ name: '50%_Élm', wage: 30, hives: [{ label: 'h' }] });
    });
    const found = async (search) => (await keepers.search({ search })).map(({ id }) => id);

    test.each([
      ['name', 'EQ', ['alder'], [1]],
      ['name', 'CN', ['IR'], [2]],
      ['name', 'CN', ['%_'], [3]],
      ['name', 'NSW', ['a'], [2, 3]],
      ['name', 'EQ', ["' or 1=1 --"], []],
      ['name', 'LT', ['B'], [1, 3]],
      ['wage', 'BW', [10, 20], [1, 2]],
      ['wage', 'NBW', [10, 20], [3]],
      ['wage', 'gt', [10], [2, 3]],
      ['wage', '[10,30)', [], [1, 2]],
      ['id', 'In', [1, 3], [1, 3]],
      ['id', 'NIn', [1, 3], [2]],
      ['senior', 'EQ', [false], [1, 3]],
      ['hired', 'NL', [], [3]],
      ['hired', 'NEQ', ['2030-01-10'], [2, 3]],
      ['hired', 'Earlier', ['2030-06-30'], [1]],
      ['hired', '[2030-06-30,2030-06-30]', [], [2]],
      ['seen', 'EQ', ['2031-03-01'], [1]],
      ['seen', 'BW', ['2031-02-01', '2031-03-01'], [1]],
      ['seen', 'In', ['2031-03-01', '2031-05-05'], [1]],
      ['seen', 'GE', ['2031-03-02T00:00:00'], [2]],
      ['id', 'In', [], []],
      ['seen', 'Later', ['2031-03-01'], [2]],
      ['seen', 'Earlier', ['2031-03-02'], [1]],
      ['seen', 'GE', ['2031-03-02T08:00:00Z'], [2]],
      ['skills', 'CN', ['mead'], [2]],
      ['skills', 'NIn', ['mead'], [1, 3]],
      ['home.city', 'NNL', [], [1]],
      ['hiveCount', 'GT', [0], [3]],
      ['like', 'EQ', ['b*'], [2]],
      ['like', 'EQ', ['*élm'], [3]],
      ['like', 'EQ', ['ALDER'], [1]],
      ['hiredFrom', 'EQ', ['2030-06-30'], [2]],
    ])('for %s %s %j finds %j', async (field, operator, values, ids) => {
      expect(await found({ criteria: [{ field, operator, values }] })).toEqual(ids);
    });

    test('counts empty text as no value', async () => {
      await keepers.create({ name: '' });
      expect(await found({ criteria: [{ field: 'name', operator: 'NL', values: [] }] })).toEqual([4]);
      expect(await found({ criteria: [{ field: 'name', operator: 'LT', values: ['B'] }] })).toEqual([1, 3]);
    });

    test("reads a zoneless timestamp on the clock of the table's zone, in either type of column", async () => {
      await sql`create table swarm (id integer primary key, wall timestamp, instant timestamptz)`.execute(db);
      const moment = z.iso.datetime({ local: true });
      const Swarm = z.object({ id: z.int(), wall: moment, instant: moment });
      const swarms = table(db, Swarm, { name: 'swarm', key: 'id', timeZone: 'America/Los_Angeles' });
      const wall = '2031-03-01T01:00:00';
      expect(await swarms.create({ id: 1, wall, instant: wall })).toEqual({
        id: 1,
        wall,
        instant: '2031-03-01T09:00:00.000Z',
      });
      const criteria = ['wall', 'instant'].map((field) => ({ field, operator: 'EQ', values: ['2031-03-01'] }));
      expect(await swarms.count({ search: { criteria } })).toBe(1);
    });

    test('resolves a relative period by the clock', async () => {
      vi.setSystemTime('2030-06-30T20:00:00Z');
      const ids = found({ criteria: [{ field: 'hired', operator: '[boM,eoM)', values: [] }] });
      vi.useRealTimers();
      expect(await ids).toEqual([2]);
    });

    test("resolves a relative period by the calendar of the caller's zone", async () => {
      const inZone = (zone) => table(db, Keeper, { ...options, userTimeZone: () => zone });
      const search = { criteria: [{ field: 'hired', operator: '[boM,eoM)', values: [] }] };
      vi.setSystemTime('2030-06-30T20:00:00Z');
      const found = await Promise.all([undefined, 'Asia/Tokyo'].map((zone) => inZone(zone).search({ search })));
      vi.useRealTimers();
      expect(found.map((rows) => rows.some(({ id }) => id === 2))).toEqual([true, false]);
    });

    test('can be narrowed by a condition of the handler', async () => {
      const reply = { page: (rows, total) => [rows.map(({ id }) => id), total] };
      expect(await keepers.search({ reply, search: { take: 1, count: true } }, sql`wage > ${10}`)).toEqual([[2], 2]);
    });

    test('asks a custom criterion also when it is not set', async () => {
      const juniors = table(db, Keeper, {
        ...options,
        criteria: { seniors: (given) => (given?.values[0] ? undefined : sql`not senior`) },
      });
      const seniors = { field: 'seniors', operator: 'EQ', values: [true] };
      expect([await juniors.count(), await juniors.count({ search: { criteria: [seniors] } })]).toEqual([2, 3]);
    });

    test.each([
      ["startswith(Name, 'AL') or senior eq true", [1, 2]],
      ["not (hired ge 2030-02-01) and name in ('alder', 'o''x')", [1]],
      ["home/city eq null and endswith(name, 'm') or hiveCount gt 5", [3]],
      ['hired ne null', [1, 2]],
    ])('with the filter %s finds %j', async (filter, ids) => {
      expect(await found({ filter })).toEqual(ids);
    });

    test.each([
      [{ filter: 'wage gt 1' }, 'unsupported-filter', /cannot be filtered by "wage". Use one of: name,/],
      [{ filter: "name eq 'a'; drop table keeper" }, 'unsupported-filter', /has ; where it needs "and"/],
      [{ filter: "name eq 'a" }, 'unsupported-filter', /single quotes/],
      [{ filter: 'hired eq 5' }, 'unsupported-filter', /needs a date/],
      [{ filter: `${'('.repeat(99)}senior eq true` }, 'unsupported-filter', /nested more than/],
      [{ sort: [{ field: 'wage', direction: 'asc' }] }, 'unsupported-sort', /cannot be sorted by "wage"/],
      [{ criteria: [{ field: 'like', operator: 'EQ', values: ['a*r'] }] }, 'invalid-wildcard', /wildcard/],
      [{ criteria: [{ field: 'wage', operator: 'BW', values: [1] }] }, 'operator-values', /needs two values/],
      [
        { criteria: [{ field: 'wage', operator: 'CN', values: [1] }] },
        'unsupported-operator',
        /cannot be searched with/,
      ],
    ])('refuses %j', async (search, code, message) => {
      expect(await failure(found(search))).toMatchObject({
        kind: 'validation',
        messages: [{ code, text: expect.stringMatching(message) }],
      });
      expect((await failure(found(search))).messages[0].path).toBe(search.criteria?.[0].field);
    });

    test('sorts text without regard to case, and nulls first', async () => {
      expect(await found({ sort: [{ field: 'name', direction: 'asc' }] })).toEqual([3, 1, 2]);
      expect(await found({ sort: [{ field: 'hired', direction: 'asc' }] })).toEqual([3, 1, 2]);
      expect(await found({ sort: [{ field: 'hired', direction: 'desc' }] })).toEqual([2, 1, 3]);
    });

    test('pages through rows that tie without a gap or a repeat, and tells the total', async () => {
      const pages = [];
      const reply = { page: (rows, total) => pages.push([rows.map(({ id }) => id), total]) };
      await keepers.update(await keepers.get({ id: 1 }));
      for (const skip of [0, 2, 4]) {
        await keepers.search({
          reply,
          search: { sort: [{ field: 'email', direction: 'asc' }], skip, take: 2, count: true },
        });
      }
      expect(pages).toEqual([
        [[1, 2], 3],
        [[3], 3],
        [[], 3],
      ]);
    });
  });

  describe('the outbox', () => {
    async function drain(publish, more = {}) {
      const relay = outbox.relay(publish, more);
      await relay.flush();
      await relay.dispose();
    }

    test('publishes the events of saved changes, and none of a change that was rolled back', async () => {
      const told = table(db, Keeper, { ...options, events: { outbox, name: 'keeper' } });
      await told.delete(await told.update({ ...(await told.create({ name: 'a' })), name: 'b' }));
      const abandoned = db.transaction().execute(async (transaction) => {
        await told.create({ name: 'c' }, { transaction });
        throw new Error('No.');
      });
      await expect(abandoned).rejects.toThrow('No.');
      const events = [];
      await drain(({ type, subject, data }) => events.push(`${type} ${subject} ${data.name}`));
      await drain((event) => events.push(event));
      expect(events).toEqual(['keeper.created keeper/1 a', 'keeper.updated keeper/1 b', 'keeper.deleted keeper/1 b']);
    });

    test('tries a failed event again under the same id, holding back only its own subject', async () => {
      for (const [subject, type] of [
        ['a', 'first'],
        ['a', 'second'],
        ['b', 'other'],
      ])
        await outbox.add({ subject, type });
      const seen = [];
      const onError = vi.fn();
      const publish = (event) => {
        seen.push(event);
        if (event.type === 'first' && event.attempt === 1) throw new Error('The broker is down.');
      };
      const relay = outbox.relay(publish, { interval: 20, onError });
      await expect.poll(() => seen.length).toBe(4);
      await relay.dispose();
      expect(seen.slice(2).map(({ type }) => type)).toEqual(['first', 'second']);
      expect(seen[2].id).toBe(seen.find(({ type }) => type === 'first').id);
      expect(onError).toHaveBeenCalledOnce();
    });

    test('gives an event to another relay when the one that took it never finishes', async () => {
      await outbox.add({ type: 'lost' });
      const hang = vi.fn(() => new Promise(() => {}));
      const stuck = outbox.relay(hang, { lease: 20, onError() {} });
      await expect.poll(() => hang.mock.calls.length).toBe(1);
      await stuck.dispose();
      const seen = [];
      const relay = createOutbox(other).relay(({ attempt }) => seen.push(attempt), { interval: 10 });
      await expect.poll(() => seen).toEqual([2]);
      await relay.dispose();
    });

    test('publishes other subjects while publishers hang, however many, and says so', async () => {
      for (let at = 0; at < 25; at++)
        for (const type of ['first', 'second']) await outbox.add({ type, subject: `hung${at}` });
      const seen = [];
      const onError = vi.fn();
      const publish = ({ type, subject }) => seen.push(type) && subject !== 'free' && new Promise(() => {});
      const relay = outbox.relay(publish, { interval: 10, lease: 50, onError });
      await relay.flush();
      await outbox.add({ type: 'later', subject: 'free' });
      await expect.poll(() => seen).toEqual([...Array(25).fill('first'), 'later']);
      await relay.dispose();
      expect(onError).toHaveBeenCalledTimes(25);
    });

    test('drains a backlog of one subject in order, with two statements for each event', async () => {
      await sql`insert into outbox (type, subject, data) select 'n', 'busy', to_jsonb(n) from generate_series(0, 599) as n`.execute(
        db,
      );
      const transformQuery = vi.fn(({ node }) => node);
      const counted = db.withPlugin({ transformQuery, transformResult: ({ result }) => result });
      const seen = [];
      const relay = createOutbox(counted).relay(({ data }) => seen.push(data), { interval: 60_000 });
      await relay.flush();
      await relay.dispose();
      expect(seen).toEqual([...Array(600).keys()]);
      expect(transformQuery.mock.calls.length).toBeLessThan(2 * 600 + 20);
    }, 60_000);

    test('shares events between two relays, each once and in order by subject', async () => {
      for (let data = 0; data < 60; data++) await outbox.add({ type: 'n', subject: `s${data % 30}`, data });
      const seen = [];
      const relays = [outbox, createOutbox(other)].map((box) =>
        box.relay(({ data }) => seen.push(data), { interval: 10 }),
      );
      await expect.poll(() => seen.length).toBe(60);
      await Promise.all(relays.map((relay) => relay.dispose()));
      expect(new Set(seen).size).toBe(60);
      expect(seen.every((data, at) => data < 30 || seen.indexOf(data - 30) < at)).toBe(true);
    });
  });
});
