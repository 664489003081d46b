// Posts bodies just under the size limit in which every value is wrong, and prints the status of each.
import { plain, service } from '@mortise/contracts';
import * as z from 'zod';
import { createApi, implement } from '../src/index.js';

const emails = z.array(z.email().min(5));
const Row = z.object(Object.fromEntries(Array.from({ length: 30 }, (_none, at) => [`member${at}`, z.string()])));
const empties = Array(340_000).fill('');
const cases: [z.ZodType, unknown, object?][] = [
  [emails, empties],
  [z.preprocess((given) => given, z.object({ emails })), { emails: empties }, { cleanUp() {} }],
  [z.union([z.string(), emails]), empties],
  [z.array(Row), Array(340_000).fill({})],
  [z.record(z.string(), z.email()), Object.fromEntries(Array.from({ length: 90_000 }, (_none, at) => [at, '']))],
];

for (const [body, value, steps] of cases) {
  const add = { method: 'POST', path: 'add', input: { body }, body: 'body' } as const;
  const contract = service({ name: 'Faults', dialect: plain, operations: { add } });
  const api = createApi([implement(contract, { add: { ...steps, handle() {} } })]);
  const headers = { 'content-type': 'application/json' };
  console.log(String((await api.request('/add', { method: 'POST', headers, body: JSON.stringify(value) })).status));
}
