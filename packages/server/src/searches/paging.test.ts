import { plain, service } from '@mortise/contracts';
import { readAllRows } from '@mortise/contracts/wire';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';
import { createApi, implement } from '../index.js';

const Row = z.object({ id: z.int(), at: z.iso.datetime({ offset: true }).optional() });
const [whole, words] = [z.int().optional(), z.string().optional()];
const rows = Array.from({ length: 23 }, (_, index) => ({ id: index + 1 }));
const wrapped = (more) => z.object({ data: z.array(Row), ...more });

function serve(definition, list) {
  const operations = { list: { method: 'GET', path: 'rows', output: z.array(Row), ...definition } };
  const IRows = service({ name: 'Rows', dialect: plain, operations });
  return { api: createApi([implement(IRows, { list })]), operation: IRows.operations.list };
}

describe('a handler that pages by skip and take', () => {
  it.each(
    Object.entries({
      'an offset from 1': {
        input: { start: whole, count: whole },
        search: { paging: { skip: 'start', take: 'count', firstRow: 1 } },
      },
      'numbers as text in a structure': {
        input: { pageable: z.object({ page: words, size: words }).optional() },
        search: { paging: { page: 'pageable.page', pageSize: 'pageable.size', firstPage: 0 } },
      },
      'tokens in the body': {
        input: { cursor: words, limit: whole },
        output: wrapped({ meta: z.object({ next: z.string().nullable(), more: z.boolean() }).optional() }),
        search: { paging: { cursor: 'cursor', take: 'limit' }, rows: 'data', next: 'meta.next', more: 'meta.more' },
      },
      'tokens with no place of their own': {
        input: { cursor: words, limit: whole },
        search: { paging: { cursor: 'cursor', take: 'limit' } },
      },
      'links in the body': {
        input: { limit: whole },
        output: wrapped({ '@odata.nextLink': z.url().optional() }),
        search: { paging: { links: true, take: 'limit' }, rows: 'data', next: '@odata.nextLink' },
      },
      'a Link header': {
        input: { limit: whole },
        search: { paging: { links: true, take: 'limit' }, total: 'header:X-Hits' },
      },
    }),
  )('serves a contract with %s', async (_name, definition) => {
    const { api, operation } = serve(definition, (_input, { search: { skip, take }, reply }) => {
      const page = rows.slice(skip, skip + take);
      return reply.page(definition.output ? { data: page } : page, rows.length);
    });
    expect(await readAllRows(clientOf(api), operation, { size: 10 })).toMatchObject({ rows, complete: true });
  });
});

it('leaves the tokens of a handler that makes its own', async () => {
  const search = { paging: { cursor: 'cursor' }, rows: 'data', next: 'next' };
  const { api } = serve(
    { input: { cursor: words }, output: wrapped({ next: words }), search },
    ({ cursor }, { reply }) => reply.page(cursor ? { data: [rows[1]] } : { data: [rows[0]], next: 'own' }, 2),
  );
  expect([(await send(api, 'GET /rows')).json.next, (await send(api, 'GET /rows?cursor=own')).json.next]).toEqual([
    'own',
    undefined,
  ]);
});

it('tells a handler the order that two arguments ask for, and takes neither for a criterion', async () => {
  const sort = {
    argument: 'by',
    direction: { argument: 'down', ascending: false, descending: true },
    fields: { at: 'when' },
  };
  let seen: unknown;
  const { api } = serve(
    { input: { by: words, down: z.boolean().optional() }, search: { sort } },
    (_input, { search }) => {
      seen = search;
      return [];
    },
  );
  await send(api, 'GET /rows?by=when&down=true');
  expect(seen).toMatchObject({ sort: [{ field: 'at', direction: 'desc' }], criteria: [] });
});

it('sorts timestamps as instants, whatever their zones', async () => {
  const times = ['2031-01-01T10:00:00.500Z', '2031-01-01T10:00:00Z', '2031-01-01T12:00:00+05:00'];
  const { api } = serve({ search: { sort: true } }, () => times.map((at, id) => ({ id, at })));
  expect((await send(api, 'GET /rows?sort=at')).json.map(({ id }) => id)).toEqual([2, 1, 0]);
});
