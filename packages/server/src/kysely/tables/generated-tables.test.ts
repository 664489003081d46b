import { randomUUID } from 'node:crypto';
import { beef, plain, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import fc from 'fast-check';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { databases } from '../../../test/databases.js';
import { build, designs } from '../../../test/generated-tables.js';
import { send } from '../../../test/http.js';

const runs = { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.RUNS ?? 40) };

describe.each(databases)('on %s', (_name, open) => {
  const schemaName = `made_${randomUUID().slice(0, 8)}`;
  let db = null;
  let close = null;
  beforeAll(async () => ({ db, close } = await open()));
  afterAll(() => close());

  /** Every cell of some tables, as the database prints it. */
  async function cellsOf(tables) {
    const cells = {};
    for (const name of tables) {
      const columns = sql`select attname from pg_attribute where attrelid = ${name}::text::regclass and attnum > 0`;
      const texts = (await columns.execute(db)).rows.map(
        ({ attname }) => sql`${attname}::text, ${sql.id(attname)}::text`,
      );
      const all = sql`select id::text, array[${sql.join(texts)}] as pairs from ${sql.raw(name)}`;
      for (const { id, pairs } of (await all.execute(db)).rows) {
        for (let at = 0; at < pairs.length; at += 2) cells[`${name} ${id} ${pairs[at]}`] = pairs[at + 1];
      }
    }
    return cells;
  }

  async function saveOverHttp(rows, Row, id, dialect) {
    const operations = {
      read: { method: 'GET', path: 'read', output: Row },
      save: { method: 'POST', path: 'save', input: { value: Row }, body: 'value' },
    };
    const handlers = {
      read: (_input, context) => rows.get({ id }, context),
      save: ({ value }, context) => rows.update({ ...value, id }, context),
    };
    const api = createApi([implement(service({ name: 'Rows', dialect, operations }), handlers)]);
    const { json } = await send(api, 'GET /read');
    const { status, text } = await send(api, 'POST /save', { body: dialect === xomega ? json.result : json });
    expect(status, `${dialect.name}: ${text}`).toBeLessThan(300);
  }

  test('a save of any generated record changes what was edited, and nothing else', { timeout: 600_000 }, async () => {
    async function holds(design, choice) {
      const { statements, schema, options, members, tables } = build(design, schemaName);
      for (const statement of statements) await sql.raw(statement).execute(db);
      const rows = table(db, schema, options);
      const [{ id }] = await rows.search({}, sql`parent is null`);
      const before = await cellsOf(tables);

      await rows.update(await rows.get({ id }));
      expect(await cellsOf(tables)).toEqual(before);
      for (const dialect of [plain, beef, xomega]) {
        await saveOverHttp(rows, schema, id, dialect);
        expect(await cellsOf(tables), dialect.name).toEqual(before);
      }

      const { depth, path, column, isReadOnly, value } = members[choice % members.length];
      const ownerIn = (record) => {
        let row = record;
        for (let level = 0; level < depth; level++) row = row.items[1];
        return path.includes('.') ? Object.assign(row, { inner: row.inner ?? {} }).inner : row;
      };
      const record = await rows.get({ id });
      // The other members of a structure that was absent are sent as they are stored.
      for (const other of members.filter(
        (own) => own.depth === depth && own.path.includes('.') && path.includes('.'),
      )) {
        ownerIn(record)[other.path.slice(6)] ??= null;
      }
      const name = path.replace('inner.', '');
      ownerIn(record)[name] = value;
      const saved = await rows.update(record);
      const after = await cellsOf(tables);
      const changed = Object.keys({ ...before, ...after }).filter((cell) => after[cell] !== before[cell]);
      expect(changed.filter((cell) => isReadOnly || !cell.endsWith(` ${column}`))).toEqual([]);
      expect(changed.length).toBeLessThan(2);
      if (!isReadOnly) expect([ownerIn(saved)[name]]).toMatchObject([value]);

      saved.items?.reverse();
      const reordered = await rows.update(saved);
      if (options.children?.items.position) expect(reordered).toEqual(saved);
      await rows.delete({ id });
      expect(await cellsOf(tables)).toEqual({});
    }

    await fc.assert(
      fc.asyncProperty(designs, fc.nat(), async (design, choice) => {
        await sql`create schema ${sql.id(schemaName)}`.execute(db);
        await holds(design, choice).finally(() => sql`drop schema ${sql.id(schemaName)} cascade`.execute(db));
      }),
      { ...runs, endOnFailure: true },
    );
  });
});
