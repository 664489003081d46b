import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { plain, service } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

function post(schema, body, bodyFormat) {
  const add = { method: 'POST', path: 'tags', input: { body: schema }, body: 'body', bodyFormat };
  const api = createApi([implement(service({ name: 'Tags', dialect: plain, operations: { add } }), { add() {} })]);
  return send(api, 'POST /tags', { body });
}
const tags = z.array(z.string().min(2));
const many = (last) => [...Array(3000).fill('ab'), last];

it.each([
  [z.object({ order: z.object({ tags }).optional() }), { order: { tags: many('') } }, ['order.tags[3000]']],
  [z.record(z.string(), tags), { a: ['ab'], b: many('') }, ['b[3000]']],
  [z.union([z.string(), z.object({ tags })]), { tags: many('') }, ['tags[3000]']],
  [z.object({ tags: tags.max(10) }), { tags: many('ab') }, ['tags']],
  [z.object({ tags: tags.catch([]) }), { tags: many('') }, []],
  [z.union([tags, z.array(z.string())]), many(''), []],
])('a large body has the faults that a small one would have (%#)', async (schema, body, paths) => {
  const { status, json } = await post(schema, body);
  expect([status, Object.keys(json?.errors ?? {})]).toEqual([paths.length > 0 ? 400 : 204, paths]);
});

it('a refusal stays small, however long the names in the body are', async () => {
  const { status, text } = await post(z.record(z.string(), tags), { ['k'.repeat(900_000)]: Array(500).fill('') });
  expect([status, text.length < 100_000]).toEqual([400, true]);
});

it('an upload is refused if it has too many parts, or more JSON than a body may have', async () => {
  const Form = z.object({ tags, notes: z.array(z.object({})), text: z.string() }).partial();
  const statusOf = async (entries) => {
    const form = new FormData();
    for (const [name, value] of entries) form.append(name, value);
    return (await post(Form, form, 'multipart')).status;
  };
  const json = JSON.stringify(Array(400_000).fill({}));
  expect(await statusOf(Array(11_000).fill(['tags', 'ab']))).toBe(413);
  expect([await statusOf([['notes', json]]), await statusOf([['text', json]])]).toEqual([413, 204]);
});

it('a body that is all faults is refused within a heap of 192 MB', { timeout: 120_000 }, async () => {
  const script = join(import.meta.dirname, '../../test/many-faults.ts');
  const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=192', '--import=tsx', script]);
  expect(stdout.trim().split('\n')).toEqual(Array(5).fill('400'));
});
