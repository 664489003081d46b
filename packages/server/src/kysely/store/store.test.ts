import { plain, service } from '@mortise/contracts';
import { createApi, implement, passwordSignIn } from '@mortise/server';
import { createOutbox, createStore, table, transactionsOf } from '@mortise/server/kysely';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { databases } from '../../../test/databases.js';
import { send } from '../../../test/http.js';

const Note = z.object({ id: z.int().optional(), body: z.string() });
const create = { method: 'POST', path: 'notes', input: { value: Note }, body: 'value', output: Note };
const INotes = service({ name: 'Notes', dialect: plain, operations: { create } });

function serverOn(db, transaction = transactionsOf(db)) {
  const notes = table(db, Note, { name: 'note', key: 'id' });
  const handlers = { create: ({ value }, context) => notes.create(value, context) };
  return createApi([implement(INotes, handlers, { transaction })], {
    idempotency: { store: createStore(db) },
    log() {},
  });
}
const post = (api) => send(api, 'POST /notes', { body: { body: 'A' }, headers: { 'idempotency-key': 'k' } });

describe.each(databases)('on %s', (_name, open) => {
  let db = null;
  let other = null;
  let close = null;
  beforeAll(async () => {
    ({ db, other, close } = await open());
    await sql`create table note (id serial primary key, body text)`.execute(db);
    await Promise.all([db, other].flatMap((own) => [createStore(own).createTable(), createOutbox(own).createTable()]));
  });
  beforeEach(() => sql`truncate note, store restart identity`.execute(db));
  afterAll(() => close());
  const countOf = async (name) => (await sql`select from ${sql.table(name)}`.execute(db)).rows.length;

  test('a store swaps a text only for the one expected, and forgets it in time', async () => {
    const store = createStore(db);
    const swaps = [
      [undefined, 'a'],
      [undefined, 'b'],
      ['b', 'c'],
      ['a', 'c'],
      ['c', undefined],
      [undefined, 'd'],
    ];
    const outcomes = [];
    for (const [expected, next] of swaps) outcomes.push(await store.swap('k', expected, next, 60_000));
    expect([outcomes, await store.get('k')]).toEqual([[true, false, false, true, true, true], 'd']);
    await store.swap('k', 'd', 'e', -1);
    expect(await store.get('k')).toBeUndefined();
    await createStore(db).swap('other', undefined, 'f', 60_000);
    expect(await countOf('store')).toBe(1);
  });

  test('one key at two servers at once makes one record, and all get its answer', async () => {
    const servers = [serverOn(db), serverOn(other)];
    const replies = await Promise.all(Array.from({ length: 6 }, (_none, at) => post(servers[at % 2])));
    expect([replies.map(({ json }) => json.id), await countOf('note')]).toEqual([Array(6).fill(1), 1]);
  });

  test('an answer is kept exactly if its write is, whatever the server learns of the commit', async () => {
    const lost = () => Promise.reject(new Error('Connection terminated unexpectedly'));
    const beforeCommit = (work) => db.transaction().execute((transaction) => work(transaction).then(lost));
    const afterCommit = (work) => db.transaction().execute(work).then(lost);
    expect([(await post(serverOn(db, beforeCommit))).status, await countOf('store')]).toEqual([503, 0]);
    expect((await post(serverOn(db, afterCommit))).status).toBe(503);
    expect([(await post(serverOn(other))).headers['idempotent-replayed'], await countOf('note')]).toEqual(['true', 1]);
  });

  test('servers share their count of wrong passwords, and their used refresh tokens', async () => {
    const checkPassword = vi.fn(({ password }) => password === 'pw' && { sub: 'ann' });
    const options = { secret: 's'.repeat(32), checkPassword, attempts: { limit: 3 }, refreshGrace: 0 };
    const servers = [db, other].map((own) =>
      createApi([], { authentication: passwordSignIn({ ...options, store: createStore(own) }) }),
    );
    const signIn = (at, password) => send(servers[at % 2], 'POST /auth/jwt', { body: { userName: 'ann', password } });
    const body = (await signIn(0, 'pw')).json.result;
    const refreshes = await Promise.all(servers.map((api) => send(api, 'POST /auth/refresh', { body })));
    expect(refreshes.map(({ status }) => status).sort()).toEqual([200, 401]);
    await Promise.all(Array.from({ length: 8 }, (_none, at) => signIn(at, 'no')));
    expect(checkPassword).toHaveBeenCalledTimes(1 + 3);
  });
});

test('a database that is out of reach is a transient failure', async () => {
  const refused = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
  const db = new Kysely({ dialect: new PostgresDialect({ pool: { connect: () => Promise.reject(refused) } }) });
  expect((await post(serverOn(db))).status).toBe(503);
  await expect(table(db, Note, { name: 'note', key: 'id' }).get({ id: 1 })).rejects.toMatchObject({
    kind: 'transient',
  });
});
