import { beef } from '@mortise/contracts';
import { createApi, implementLookup } from '@mortise/server';
import { describe, expect, it } from 'vitest';
import { clientOf, send } from '../../../test/http.js';

describe('reference data', () => {
  const api = createApi([
    implementLookup({ name: 'Branch', dialect: beef, path: 'ref/branches' }, [
      { id: 'S', text: 'South', attributes: { sortOrder: 2 } },
      { id: 'N', text: 'North', attributes: { id: 'a1', sortOrder: 1, etag: 'AAAD', description: null } },
      { id: 'W', text: 'West', active: false, attributes: { sortOrder: 3 } },
      { id: 'E', text: 'East', attributes: { sortOrder: 4, endDate: '2001-01-01T00:00:00Z' } },
    ]),
    implementLookup({ name: 'UKRegion', dialect: beef, path: 'ref/ukregions' }, [{ id: 'SE' }]),
  ]);
  const codesOf = (items) => items.map(({ code }) => code).join('');

  it('has the shape of a reference item, on which isActive is absent if false', async () => {
    expect((await send(api, 'GET /ref/branches?codes=n')).json).toEqual([
      { id: 'a1', code: 'N', text: 'North', sortOrder: 1, isActive: true, etag: 'AAAD' },
    ]);
    expect((await send(api, 'GET /ref/branches?codes=W&$inactive=true')).json).toEqual([
      { id: 'W', code: 'W', text: 'West', sortOrder: 3 },
    ]);
  });

  it.each([
    ['', 'NS'],
    ['codes=S&codes=W', 'S'],
    ['text=nor*', 'N'],
    ['text=*th', 'NS'],
    ['text=*out*', 'S'],
    ['text=Nor', ''],
    ['$includeInactive=true', 'NSWE'],
  ])('answers "%s" with the current items in their order', async (query, codes) => {
    expect(codesOf((await send(api, `GET /ref/branches?${query}`)).json)).toBe(codes);
  });

  it('refuses a wildcard in the middle', async () => {
    expect(await send(api, 'GET /ref/branches?text=N*h')).toMatchObject({
      status: 400,
      json: { text: [expect.any(String)] },
    });
  });

  it.each([
    ['Branch=N,E&UKRegion&Planet', { branch: 'N', ukRegion: 'SE' }],
    ['names=branch,UKRegion', { branch: 'NS', ukRegion: 'SE' }],
    ['Branch&$inactive=true', { branch: 'NSWE' }],
  ])('serves several lists for %s', async (query, expected) => {
    const { json } = await send(api, `GET /ref?${query}`);
    expect(Object.fromEntries(Object.entries(json).map(([name, items]) => [name, codesOf(items)]))).toEqual(expected);
  });

  it("is read by the client's lookups", async () => {
    const { items } = await clientOf(api).lookupTable({ name: 'Branch', dialect: beef, path: 'ref/branches' });
    expect(items.map(({ id, active }) => [id, active])).toEqual([
      ['N', true],
      ['S', true],
      ['W', false],
      ['E', false],
    ]);
  });
});
