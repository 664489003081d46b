import { beef, plain, service } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { table, transactionsOf } from '@mortise/server/kysely';
import { CamelCasePlugin, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { databases } from '../../../test/databases.js';
import { send } from '../../../test/http.js';

const id = z.int32().optional();
const instant = z.iso.datetime({ offset: true });

describe.each(databases)('on %s', (_name, open) => {
  let db = null;
  let close = null;
  beforeAll(async () => ({ db, close } = await open()));
  afterAll(() => close());

  const run = async (...statements) => {
    let result = null;
    for (const statement of statements) result = await sql.raw(statement).execute(db);
    return result.rows.map((row) => Object.values(row).join(' '));
  };
  const refusal = (work) =>
    work.then(
      () => 'saved',
      ({ kind, messages, message }) => (kind ? `${kind} ${messages.map(({ path }) => path ?? '-')}` : message),
    );

  describe('a timestamp', () => {
    beforeAll(() => run('create table moment (id serial primary key, instant timestamptz, wall timestamp)'));
    const momentsIn = (timeZone, schema = instant) =>
      table(db, z.object({ id, instant: schema.optional(), wall: schema.optional() }), {
        name: 'moment',
        key: 'id',
        timeZone,
      });

    test.each([
      ['2031-01-01 10:00:00.000001Z', '2031-01-01T10:00:00.000001Z'],
      ['1850-01-01 00:00Z', '1850-01-01T00:00:00.000Z'],
      ['0099-03-01 00:00Z', '0099-03-01T00:00:00.000Z'],
      ['0044-03-15 12:00Z BC', '-000043-03-15T12:00:00.000Z'],
      ['4713-01-02 00:00Z BC', '-004712-01-02T00:00:00.000Z'],
      ['294276-12-30 23:59:59.5Z', '+294276-12-30T23:59:59.500Z'],
    ])('that is stored as %s is read as %s, and is written as the same', async (stored, read) => {
      const moments = momentsIn('America/St_Johns');
      const [key] = await run(`insert into moment (instant) values ('${stored}') returning id`);
      expect((await moments.get({ id: Number(key) })).instant).toBe(read);
      const copy = await moments.create({ instant: read, wall: read });
      expect([copy.instant, copy.wall]).toEqual([read, read]);
      expect(await run(`select instant = '${stored}' from moment where id = ${copy.id}`)).toEqual(['true']);
    });

    test.each(['Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'])(
      'is converted in %s as PostgreSQL would convert it',
      async (zone) => {
        const moments = momentsIn(zone, z.iso.datetime({ local: true }));
        const clocks = [
          '1880-01-01T12:00',
          '2024-03-31T02:30',
          '2024-10-27T02:30',
          '2024-11-03T01:30',
          '2024-04-07T01:45',
          '2999-07-01T00:00',
        ];
        for (const clock of clocks) {
          const row = await moments.create({ instant: `${clock}:00`, wall: `${clock}:00Z` });
          const right = `select instant = '${clock}'::timestamp at time zone '${zone}' and wall = '${clock}Z'::timestamptz at time zone '${zone}'`;
          expect(await run(`${right} from moment where id = ${row.id}`), clock).toEqual(['true']);
          const criteria = [{ field: 'wall', operator: 'In', values: [`${clock}:00Z`] }];
          expect(await moments.count({ search: { criteria } }, sql`id = ${row.id}`)).toBe(1);
        }
      },
    );

    test("of an audit column is on the clock of the table's zone", async () => {
      const audit = { createdDate: 'wall' };
      const row = await table(db, z.object({ id }), {
        name: 'moment',
        key: 'id',
        audit,
        timeZone: 'Asia/Tokyo',
      }).create({});
      const age = "abs(extract(epoch from now() - (wall at time zone 'Asia/Tokyo')))";
      expect(await run(`select ${age} < 600 from moment where id = ${row.id}`)).toEqual(['true']);
    });
  });

  describe('what is read-only', () => {
    test('stays inside a JSON column, where what the contract does not show stays too', async () => {
      await run(
        'create table claim (id serial primary key, data jsonb)',
        `insert into claim (data) values ('{"note":"a","secret":1.10,"check":{"by":"ann","ok":true},"items":[{"id":1,"paid":true},{"id":2,"paid":false}]}')`,
      );
      const Claim = z.object({
        id,
        data: z.object({
          note: z.string(),
          check: z.object({ by: z.string(), ok: z.boolean() }).nullish(),
          items: z.array(z.object({ id, paid: z.boolean() })),
        }),
      });
      const claims = table(db, Claim, {
        name: 'claim',
        key: 'id',
        columns: { data: 'data' },
        readOnly: ['data.check.ok', 'data.items.paid'],
      });
      const data = { note: 'b', check: null, items: [2, 3].map((key) => ({ id: key, paid: true })) };
      await claims.update({ id: 1, data });
      await claims.create({ data: { note: 'c', check: { by: 'bob', ok: true } } });
      expect(await run('select data::text from claim order by id')).toEqual([
        '{"note": "b", "check": {"ok": true}, "items": [{"id": 2, "paid": false}, {"id": 3}], "secret": 1.10}',
        '{"note": "c", "check": {"by": "bob"}}',
      ]);
    });

    test('stays in child rows, and a generated column needs no option', async () => {
      await run(
        'create table bill (id serial primary key)',
        'create table part (id int generated always as identity primary key, bill_id int references bill, price int default 5, twice int generated always as (price * 2) stored)',
      );
      const Bill = z.object({ id, parts: z.array(z.object({ id, price: z.int(), twice: z.int() })) });
      const billsWith = (more) =>
        table(db, Bill, {
          name: 'bill',
          key: 'id',
          children: { parts: { name: 'part', key: 'id', parent: 'bill_id' } },
          ...more,
        });
      const parts = [{ id: 70, price: 1, twice: 9 }];
      const fixed = await billsWith({ immutable: ['parts'] }).create({ parts });
      expect(fixed.parts).toEqual([{ id: 1, price: 1, twice: 2 }]);
      expect(await billsWith({ immutable: ['parts'] }).update({ id: 1, parts: [] })).toEqual(fixed);
      expect((await billsWith({ readOnly: ['parts.price'] }).create({ parts })).parts).toEqual([
        { id: 2, price: 5, twice: 10 },
      ]);
      expect((await billsWith({ readOnly: ['parts'] }).create({ parts })).parts).toEqual([]);
      expect(await refusal(billsWith({ readOnly: ['parts'] }).delete({ id: 1 }))).toBe('conflict -');
    });
  });

  describe('a constraint', () => {
    const Booking = z
      .object({
        id,
        code: z.string(),
        low: z.int(),
        high: z.int(),
        share: z.number(),
        other: z.number(),
        span: z.string(),
        roomId: z.int(),
        colour: z.string(),
        tags: z.array(z.string()),
      })
      .partial();
    let bookings = null;
    beforeAll(async () => {
      await run(
        'create domain share as numeric(3, 2) check (value <= 1)',
        "create type colour as enum ('red')",
        'create table room (id int primary key)',
        `create table booking (id serial primary key, "The Code" text, low smallint check (low > 0), high int, check (low < high), share share, other share,
          span int4range, exclude using gist (span with &&), room_id int references room deferrable initially deferred, colour colour, tags varchar(2)[])`,
        'create unique index on booking (lower("The Code")) where high is null',
        "create function no_13() returns trigger language plpgsql as $$ begin if new.high = 13 then raise 'secret'; end if; return new; end $$",
        'create trigger no_13 before insert on booking for each row execute function no_13()',
        'insert into room values (1)',
        `insert into booking ("The Code", span, room_id) values ('a', '[1,5)', 1)`,
      );
      bookings = table(db, Booking, { name: 'booking', key: 'id', columns: { code: 'The Code' } });
    });

    test.each([
      [{ code: 'A' }, 'duplicate code'],
      [{ code: Array.from({ length: 2000 }, (_none, at) => ((at * 7919) ** 2).toString(36)).join('') }, 'validation -'],
      [{ low: 0 }, 'validation low'],
      [{ low: 2, high: 1 }, 'validation low,high'],
      [{ low: 40_000, high: 50_000 }, 'validation low'],
      [{ share: 0.5, other: 2 }, 'validation other'],
      [{ share: 10, other: 0.5 }, 'validation share'],
      [{ span: '[4,9)' }, 'conflict span'],
      [{ span: 'soon', colour: 'blue' }, 'validation span,colour'],
      [{ tags: ['abc'] }, 'validation tags'],
      [{ roomId: 2 }, 'validation roomId'],
      [{ high: 13 }, 'business -'],
    ])('refuses a row on its members (%#)', async (row, expected) => {
      expect([await refusal(bookings.create(row)), await bookings.count()]).toEqual([expected, 1]);
    });

    test.each([
      ['a transaction of its own', () => (work) => db.transaction().execute(work)],
      ['transactionsOf', () => transactionsOf(db)],
    ])('is a refusal for a service with %s, also at the commit', async (_title, transactionOf) => {
      const rooms = table(db, z.object({ id }), { name: 'room', key: 'id' });
      const operations = {
        book: { method: 'POST', path: 'bookings', input: { value: Booking }, body: 'value' },
        close: { method: 'DELETE', path: 'rooms/{id}', input: { id: z.int() } },
      };
      const handlers = { book: ({ value }, context) => bookings.create(value, context), close: rooms.delete };
      const api = createApi([
        implement(service({ name: 'Rooms', dialect: plain, operations }), handlers, { transaction: transactionOf() }),
      ]);
      const faults = async (body) => Object.keys((await send(api, 'POST /bookings', { body })).json.errors);
      expect([await faults({ roomId: 2 }), await faults({ tags: ['abc'] })]).toEqual([['roomId'], ['tags']]);
      expect((await send(api, 'DELETE /rooms/1')).status).toBe(409);
    });

    test('is found among child rows at the commit, behind a view, and in a partition', async () => {
      await run(
        'create table tour (id serial primary key)',
        'create table stop (id serial primary key, tour_id int, room_id int references room deferrable initially deferred)',
        'create table part_list (id int, "the Code" text, unique (id, "the Code")) partition by range (id)',
        'create table part_one partition of part_list for values from (0) to (10)',
        'create view low_parts as select * from part_list where id < 5 with check option',
      );
      const Tour = z.object({ id, stops: z.array(z.object({ id, roomId: z.int() })) });
      const tours = table(db, Tour, {
        name: 'tour',
        key: 'id',
        children: { stops: { name: 'stop', key: 'id', parent: 'tour_id' } },
      });
      expect(await refusal(tours.create({ stops: [1, 9, 1].map((roomId) => ({ roomId })) }))).toBe(
        'validation stops.1.roomId',
      );
      const parts = table(db, z.object({ id, code: z.string() }), {
        name: 'low_parts',
        key: 'id',
        columns: { code: 'the Code' },
      });
      expect(await parts.update({ ...(await parts.create({ id: 1, code: 'a' })), code: 'b' })).toEqual({
        id: 1,
        code: 'b',
      });
      expect(await refusal(parts.create({ id: 1, code: 'b' }))).toBe('duplicate id,code');
      expect([await refusal(parts.create({ id: 7 })), await refusal(parts.create({ id: -1 }))]).toEqual(
        Array(2).fill('validation -'),
      );
    });

    test("is a refusal in a handler's own query, and a column that no member fills is one too", async () => {
      const insert = (transaction) => transaction.insertInto('room').values({ id: 1 }).execute();
      expect(await refusal(transactionsOf(db)(insert, { method: 'POST' }))).toBe('duplicate -');
      await run('create table strict (id serial primary key, needed text not null)');
      expect(await refusal(table(db, z.object({ id }), { name: 'strict', key: 'id' }).create({}))).toBe('validation -');
    });
  });

  describe('child rows', () => {
    test('may hand on a unique value, in either direction, but not trade one', async () => {
      await run(
        'create table person (id serial primary key)',
        'create table phone (id serial primary key, person_id int, main boolean, rank int, unique (person_id, rank))',
        'create unique index on phone (person_id) where main',
      );
      const Person = z.object({ id, phones: z.array(z.object({ id, main: z.boolean(), rank: z.int() })) });
      const people = table(db, Person, {
        name: 'person',
        key: 'id',
        children: { phones: { name: 'phone', key: 'id', parent: 'person_id' } },
      });
      const person = (main, ranks) => ({
        id: 1,
        phones: ranks.map((rank, at) => ({ id: at + 1, main: at === main, rank })),
      });
      await people.create(person(2, [1, 2, 3]));
      for (const next of [person(0, [1, 2, 3]), person(0, [2, 3, 4]), person(1, [1, 2, 3])])
        expect(await people.update(next)).toEqual(next);
      expect(await refusal(people.update(person(1, [2, 1, 3])))).toMatch(/^duplicate phones\.\d\.rank$/);
    });

    test('move under a position that is part of their key', async () => {
      await run(
        'create table song (id serial primary key)',
        'create table verse (song_id int, place int, words text, primary key (song_id, place))',
      );
      const Song = z.object({ id, verses: z.array(z.object({ place: id, words: z.string() })) });
      const songs = table(db, Song, {
        name: 'song',
        key: 'id',
        children: { verses: { name: 'verse', key: 'place', parent: 'song_id', position: 'place' } },
      });
      const { verses } = await songs.create({ verses: [{ words: 'a' }, { words: 'b' }] });
      await songs.update({ id: 1, verses: [verses[1], { words: 'c' }, verses[0]] });
      expect(await run('select place, words from verse order by place')).toEqual(['0 b', '1 c', '2 a']);
    });

    test('are removed in any number', async () => {
      await run(
        'create table book (id int primary key)',
        'create table page (id serial primary key, book_id int)',
        'insert into book values (1)',
        'insert into page (book_id) select 1 from generate_series(1, 70000)',
      );
      const books = table(db, z.object({ id, pages: z.array(z.object({ id })) }), {
        name: 'book',
        key: 'id',
        children: { pages: { name: 'page', key: 'id', parent: 'book_id' } },
      });
      const criteria = [{ field: 'id', operator: 'In', values: Array.from({ length: 70_000 }, (_none, at) => at) }];
      expect(await books.count({ search: { criteria } })).toBe(1);
      expect(await books.update({ id: 1, pages: [{ id: 5 }] })).toEqual({ id: 1, pages: [{ id: 5 }] });
    }, 60_000);
  });

  test('a record of a million escapes, or of 300 columns, is read and saved', async () => {
    const names = Array.from({ length: 300 }, (_none, at) => `c${at}`);
    await run(`create table wide (id int primary key, ${names.map((name) => `${name} text`)})`);
    const Wide = z.object({ id, ...Object.fromEntries(names.map((name) => [name, z.string()])) });
    const wides = table(db, Wide, { name: 'wide', key: 'id' });
    const row = { id: 1, ...Object.fromEntries(names.map((name) => [name, name])), c0: '"\n'.repeat(500_000) };
    await wides.create(row);
    expect(await wides.update({ ...row, c299: 'last' })).toEqual({ ...row, c299: 'last' });
  });

  test('a search finds values of any type, and orders a decimal that travels as text by its number', async () => {
    await run(
      "create type grade as enum ('a', 'b')",
      'create domain mark as grade',
      'create table item (id int primary key, price numeric, mark mark, name text, tags jsonb, seen timestamp)',
      String.raw`insert into item values (1, 9, 'a', 'x"\,', '["t"]', '2031-01-01 10:00'), (2, 10, 'b', 'NULL', 'null', '2031-01-02')`,
    );
    const Item = z.object({
      id,
      price: z.string(),
      mark: z.string(),
      name: z.string(),
      tags: z.array(z.string()).nullish(),
      seen: z.iso.date(),
    });
    const items = table(db, Item, { name: 'item', key: 'id', searchable: true });
    const found = async (field, operator, ...values) =>
      (
        await items.search({
          search: { criteria: [{ field, operator, values }], sort: [{ field: 'price', direction: 'asc' }] },
        })
      ).map((row) => row.id);
    expect([await found('price', 'GT', '9.5'), await found('mark', 'In', 'b'), await found('mark', 'EQ', 'b')]).toEqual(
      [[2], [2], [2]],
    );
    expect([await found('tags', 'CN', 't'), await found('seen', 'EQ', '2031-01-01')]).toEqual([[1], [1]]);
    expect(await found('name', 'In', 'x"\\,', 'NULL')).toEqual([1, 2]);
  });

  test('a version may be missing in old rows, or be any, and a Beef caller reads back the time that they sent', async () => {
    await run('create table old_row (id int primary key, etag int, at timestamp)', 'insert into old_row values (1)');
    const Old = z.object({ id, etag: z.string(), at: z.iso.datetime({ local: true }).optional() });
    const rows = table(db.withPlugin(new CamelCasePlugin()), Old, {
      name: 'oldRow',
      key: 'id',
      version: 'etag',
      timeZone: 'Asia/Tokyo',
    });
    expect((await rows.update(await rows.get({ id: 1 }))).etag).toBe('1');
    expect((await rows.update({ id: 1 }, { etag: '*' })).etag).toBe('2');
    const operations = { save: { method: 'POST', path: 'old', input: { value: Old }, body: 'value', output: Old } };
    const api = createApi([
      implement(service({ name: 'Old', dialect: beef, operations }), {
        save: ({ value }, context) => rows.update(value, context),
      }),
    ]);
    const { json } = await send(api, 'POST /old', { body: { id: 1, etag: '2', at: '2031-01-01T10:00:00' } });
    expect(json.at).toBe('2031-01-01T10:00:00.000Z');
  });
});
