import { beef, service } from '@mortise/contracts';
import { createApi, implement, implementLookup } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

const branchText = z
  .string()
  .nullish()
  .meta({ textOf: { member: 'branch', lookup: 'Branch' } });
const Stop = z.object({ branch: z.string().nullish(), branchText });
const Loan = Stop.extend({ route: z.array(Stop).optional() });
const ILoans = service({
  name: 'Loans',
  dialect: beef,
  operations: {
    get: { method: 'GET', path: 'loan', output: Loan },
    update: {
      method: 'PUT',
      path: 'loan',
      input: { value: Loan },
      body: 'value',
      output: Loan,
      entity: { get: 'get', requireEtag: true },
    },
  },
});

function apiOf(loan, options = {}) {
  const load = vi.fn(() => [
    { id: 'N', text: 'North' },
    { id: 'W', text: 'West', active: false },
  ]);
  const loans = implement(ILoans, { get: () => loan, update: () => loan });
  return { load, api: createApi([loans, implementLookup({ name: 'Branch', dialect: beef }, load, options)]) };
}

describe('the text companion of a code', () => {
  it.each(['$text=true', '$includeText=TRUE'])('is filled at any depth for %s, from one load', async (query) => {
    const route = [{ branch: 'w' }, { branch: '?' }, { branch: 'N', branchText: 'Own' }, {}];
    const { api, load } = apiOf({ branch: 'N', route });
    expect((await send(api, `GET /loan?${query}`)).json).toEqual({
      branch: 'N',
      branchText: 'North',
      route: [{ branch: 'w', branchText: 'West' }, ...route.slice(1)],
    });
    expect([load.mock.calls.length, route[0]]).toEqual([1, { branch: 'w' }]);
  });

  it('is left out unless it is asked for', async () => {
    const { api, load } = apiOf({ branch: 'N' });
    expect([(await send(api, 'GET /loan')).json, load.mock.calls]).toEqual([{ branch: 'N' }, []]);
  });

  it('is left out for a user who may not read its table', async () => {
    const { api } = apiOf({ branch: 'N' }, { access: { roles: ['Staff'] } });
    expect((await send(api, 'GET /loan?$text=true')).json).toEqual({ branch: 'N' });
  });

  it('does not change the version that a write answers with', async () => {
    const { api } = apiOf({ branch: 'N' });
    const { etag } = (await send(api, 'GET /loan')).headers;
    const saved = await send(api, 'PUT /loan?$text=true', { body: {}, headers: { 'if-match': etag } });
    expect([saved.json.branchText, saved.headers.etag]).toEqual(['North', etag]);
  });
});
