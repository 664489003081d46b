import { beef, createClient, service, xomega } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, mockHttp } from '../../test/mock-http.js';

const { answer } = mockHttp();

function queryOf(dialect, list, options) {
  const declared = service({ name: 'Kilns', dialect, operations: { list: { method: 'GET', path: 'kilns', ...list } } });
  return decodeURIComponent(declared.getListRequest({}, options).url.replace('kilns?', ''));
}

describe('Xomega', () => {
  const criterion = z.object({ operator: z.string(), values: z.array(z.unknown()).optional() }).optional();
  const list = {
    input: { criteria: z.object({ at: criterion }) },
    search: { criteria: 'criteria', encoding: 'operators' },
  };

  test.each([
    ['[2031-02-27,2031-02-28]', 'At.Operator=[2031-02-27,2031-03-01)'],
    ['(2031-12-31,]', 'At.Operator=[2032-01-01,]'],
    ['[2031-02-27,2031-02-28)', 'At.Operator=[2031-02-27,2031-02-28)'],
    ['[bod-30d,ct]', 'At.Operator=[bod-30d,ct]'],
    ['[-5,5]', 'At.Operator=BW&At.Values=-5&At.Values=5'],
    ['(-5,)', 'At.Operator=GT&At.Values=-5'],
    ['[,-0.5]', 'At.Operator=LE&At.Values=-0.5'],
  ])('is sent the interval %s as %s', (operator, query) => {
    expect(queryOf(xomega, list, { criteria: [{ field: 'at', operator, values: [] }] })).toBe(query);
  });
});

describe('Beef', () => {
  const list = { output: z.array(z.object({ id: z.guid(), name: z.string() })), search: { filter: true } };
  const guid = 'fe000000-0000-4000-8000-000000000001';
  const lacks = { field: 'name', operator: 'NCN', values: ['a) or (b'] };
  const named = { field: 'name', operator: 'EQ', values: [guid] };

  test.each([
    [{ criteria: [lacks, named] }, `not (contains(name, 'a) or (b')) and (name eq '${guid}')`],
    [{ criteria: [named, lacks] }, `(name eq '${guid}') and not (contains(name, 'a) or (b'))`],
    [{ filter: 'not (a eq 1) or b eq 2', criteria: [named] }, `(not (a eq 1) or b eq 2) and (name eq '${guid}')`],
    [{ criteria: [{ field: 'id', operator: 'In', values: [guid] }] }, 'id in (fe000000000040008000000000000001)'],
  ])('is sent the search %j as %s', (search, filter) => {
    expect(queryOf(beef, list, search)).toBe(`$filter=${filter}`);
  });

  test('reference data is active on its last day', async () => {
    answer([{ code: 'N', isActive: true, endDate: `${new Date().toISOString().slice(0, 10)}T00:00:00` }]);
    const { items } = await createClient({ baseUrl }).lookupTable({ name: 'Branch', dialect: beef });
    expect(items[0].active).toBe(true);
  });
});
