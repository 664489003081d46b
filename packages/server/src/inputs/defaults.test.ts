import { beef, mergePatch, plain, service } from '@mortise/contracts';
import { losslessJson } from '@mortise/contracts/int64';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

const assuming = (schema, value) => schema.optional().meta({ default: value });
const Loan = z.object({
  branch: z.string().optional(),
  renewable: assuming(z.boolean(), true),
  desk: assuming(z.string().nullable(), 'front'),
  lines: z.array(z.object({ copies: assuming(z.int64(), 1), tags: assuming(z.array(z.string()), []) })).optional(),
  broken: assuming(z.int(), 'ten'),
});

function loansIn(dialect, stored = {}) {
  const seen = [];
  const write = { path: 'loan', body: 'value', output: Loan };
  const ILoans = service({
    name: 'Loans',
    dialect,
    json: losslessJson,
    operations: {
      get: { method: 'GET', path: 'loan', input: { days: assuming(z.int(), 21) }, output: Loan },
      update: { ...write, method: 'PUT', input: { value: Loan } },
      patch: { ...write, method: 'PATCH', input: { value: mergePatch(Loan) } },
    },
  });
  const handle = (input) => seen.push(input) && stored;
  return { seen, api: createApi([implement(ILoans, { get: handle, update: handle })]) };
}

describe('a default that a contract states with meta', () => {
  it('is given to an argument that is left out', async () => {
    const { api, seen } = loansIn(plain);
    await send(api, 'GET /loan');
    await send(api, 'GET /loan?days=0');
    expect(seen).toEqual([{ days: 21 }, { days: 0 }]);
  });

  it('is given to absent members at any depth, as a copy of the declared type, unless it breaks its schema', async () => {
    const { api, seen } = loansIn(plain);
    await send(api, 'PUT /loan', { body: { desk: null, lines: [{}, { copies: 3 }] } });
    const [{ value }] = seen;
    expect(value).toEqual({
      renewable: true,
      desk: null,
      lines: [
        { copies: 1n, tags: [] },
        { copies: 3n, tags: [] },
      ],
    });
    expect(value.lines[0].tags).not.toBe(value.lines[1].tags);
  });

  it('is given to the get behind a patch, but neither to the patch nor to what it saves', async () => {
    const { api, seen } = loansIn(plain, { desk: 'back' });
    await send(api, 'PATCH /loan', { body: { branch: 'N' } });
    expect(seen.slice(0, 2)).toEqual([{ days: 21 }, { value: { branch: 'N', desk: 'back' } }]);
  });

  it('makes Beef send a false or a null, which would otherwise come back as the default', async () => {
    const { api } = loansIn(beef, { renewable: false, desk: null });
    expect((await send(api, 'GET /loan')).json).toEqual({ renewable: false, desk: null });
  });
});
