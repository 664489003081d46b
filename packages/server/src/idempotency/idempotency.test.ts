import { setTimeout as pause } from 'node:timers/promises';
import { beef, plain, ServiceError, service, xomega } from '@mortise/contracts';
import { createApi, implement, passwordSignIn } from '@mortise/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

const Note = z.object({ id: z.int().optional(), text: z.string(), etag: z.string().optional() });
const one = { path: 'notes/{id}', input: { id: z.int() } };
const operations = {
  create: {
    method: 'POST',
    path: 'notes',
    input: { value: Note },
    body: 'value',
    output: Note,
    location: 'notes/{slug}',
  },
  read: { ...one, method: 'GET', output: Note },
  update: { ...one, method: 'PUT', input: { ...one.input, value: Note }, body: 'value', output: Note },
  convert: {
    method: 'POST',
    path: 'convert',
    input: { form: z.object({ file: z.file() }) },
    body: 'form',
    bodyFormat: 'multipart',
    output: z.file(),
    outputFormat: 'binary',
  },
};
const authentication = { authenticate: ({ headers }) => ({ id: headers.get('x-user') ?? 'ann', claims: {} }) };

function notebook(dialect = plain, options = { authentication }, serviceOptions = {}) {
  const notes = [];
  const create = vi.fn(async ({ value }, { reply }) => {
    await pause(1);
    reply.warn('Short.');
    reply.headers.append('set-cookie', 'last=1');
    const id = notes.push({ ...value, id: notes.length + 1, etag: '1' });
    return { ...notes[id - 1], slug: `no-${id}` };
  });
  const handlers = {
    create,
    read: ({ id }) => notes[id - 1],
    update: ({ id, value }) => Object.assign(notes[id - 1], value, { etag: String(Number(value.etag) + 1) }),
    convert: async ({ form }) =>
      new File([await form.file.text(), String(notes.push(0))], 'out.txt', { type: 'text/plain' }),
  };
  const contract = service({ name: 'Note', dialect, operations });
  const api = createApi([implement(contract, handlers, serviceOptions)], { log() {}, ...options });
  const post = (key, text = 'A', headers = {}) =>
    send(api, 'POST /notes', {
      body: { text },
      headers: { 'idempotency-key': key, 'x-correlation-id': 'c', ...headers },
    });
  return { api, notes, create, post };
}

/** A store of the test's own, which stands for one that processes share. */
function sharedStore() {
  const texts = new Map();
  return {
    get: (key) => texts.get(key),
    swap: (key, expected, next) => texts.get(key) === expected && Boolean(texts.set(key, next)),
  };
}

afterEach(() => vi.useRealTimers());

describe('a write that repeats its key', () => {
  it.each([plain, beef, xomega])(
    'gets the first answer in the $name dialect, also while that is on its way',
    async (dialect) => {
      const { post, notes } = notebook(dialect);
      const [first, ...others] = [...(await Promise.all([post('k'), post('k'), post('k')])), await post('"k"')];
      expect(notes).toHaveLength(1);
      const repeats = [first, ...others].filter(({ headers }) => headers['idempotent-replayed']);
      const original = [first, ...others].find((reply) => !repeats.includes(reply));
      expect(original).toMatchObject({ status: 201, headers: { location: expect.stringMatching(/notes\/no-1$/) } });
      expect(repeats).toEqual(
        Array(3).fill({ ...original, headers: { ...original.headers, 'idempotent-replayed': 'true' } }),
      );
    },
  );

  it('is not refused for the version that it has itself replaced', async () => {
    const { api, post, notes } = notebook();
    await post('first');
    const put = (key) =>
      send(api, 'PUT /notes/1', { body: { text: 'B', etag: '1' }, headers: { 'idempotency-key': key } });
    const replies = [await put('k'), await put('k'), await put('other')];
    expect([replies.map(({ status }) => status), notes[0].etag]).toEqual([[200, 200, 412], '2']);
  });

  it('is known by its files, whatever its boundary, and gets its file again', async () => {
    const { api } = notebook();
    const upload = (content) => {
      const body = new FormData();
      body.set('file', new File([content], 'in.txt'));
      return send(api, 'POST /convert', { body, headers: { 'idempotency-key': 'k' } });
    };
    await upload('a');
    expect(await upload('a')).toMatchObject({
      text: 'a1',
      headers: { 'content-disposition': 'attachment; filename="out.txt"' },
    });
    expect((await upload('b')).status).toBe(422);
  });

  it('is refused if it asks for something else', async () => {
    const { post, notes } = notebook();
    await post('k');
    expect(await post('k', 'B')).toMatchObject({ status: 422, json: { code: 'idempotency-key-reused' } });
    expect([(await post('k'.repeat(256))).status, notes.length]).toEqual([400, 1]);
  });

  it("never gets another user's answer", async () => {
    const { post } = notebook();
    await post('k');
    expect((await post('k', 'A', { 'x-user': 'bob' })).json.id).toBe(2);
    const behindMiddleware = notebook(plain, {});
    await behindMiddleware.post('k', 'A', { authorization: 'Basic ann' });
    expect((await behindMiddleware.post('k', 'A', { authorization: 'Basic bob' })).status).toBe(422);
  });

  it('runs again after a failure, and after its lifetime', async () => {
    const { post, create, notes } = notebook(plain, { idempotency: { lifetime: 1000 } });
    create.mockRejectedValueOnce(new ServiceError('transient', 'Busy.'));
    expect([(await post('k')).status, (await post('k')).status, notes.length]).toEqual([503, 201, 1]);
    vi.setSystemTime(Date.now() + 1001);
    expect((await post('k')).json.id).toBe(2);
  });

  it('runs again if its commit failed, and has one answer if its transaction was tried twice', async () => {
    const transaction = vi.fn((work) => work().then(work));
    transaction.mockImplementationOnce((work) => work().then(() => Promise.reject(new Error('No commit.'))));
    const { post } = notebook(plain, {}, { transaction });
    expect((await post('k')).status).toBe(500);
    expect([(await post('k')).json.id, (await post('k')).json.id]).toEqual([3, 3]);
  });

  it('is told to wait while another process has it, and is never run after that one has died', async () => {
    const idempotency = { store: sharedStore() };
    const [dying, other] = [notebook(plain, { idempotency }), notebook(plain, { idempotency })];
    await new Promise((started) => {
      dying.create.mockImplementation(() => new Promise(() => started()));
      dying.post('k');
    });
    expect(await other.post('k')).toMatchObject({ status: 409, headers: { 'retry-after': '1' } });
    vi.setSystemTime(Date.now() + 600_000);
    expect([(await other.post('k')).json.code, other.notes]).toEqual(['outcome-unknown', []]);
  });
});

it('the document declares the key on every write, unless keys are turned off', async () => {
  const declaring = async (api) =>
    Object.values((await send(api, 'GET /openapi.json')).json.paths)
      .flatMap(Object.values)
      .filter(({ parameters }) => parameters?.some(({ name }) => name === 'Idempotency-Key'))
      .map(({ operationId }) => operationId);
  expect((await declaring(notebook().api)).sort()).toEqual(['Note_convert', 'Note_create', 'Note_update']);
  const { api, post, notes } = notebook(plain, { idempotency: false });
  await Promise.all([post('k'), post('k')]);
  expect([await declaring(api), notes.length]).toEqual([[], 2]);
});

it('tokens are never kept', async () => {
  const store = { get: vi.fn(), swap: vi.fn() };
  const signIn = passwordSignIn({ secret: 's'.repeat(32), checkPassword: () => ({ sub: 'ann' }) });
  const api = createApi([], { authentication: signIn, idempotency: { store } });
  const body = { userName: 'ann', password: 'pw' };
  expect((await send(api, 'POST /auth/jwt', { body, headers: { 'idempotency-key': 'k' } })).status).toBe(200);
  expect(store.swap).not.toHaveBeenCalled();
});
