import {
  cacheLoader,
  customLookup,
  type Lookup,
  LookupCache,
  serverLookup,
  staticLookup,
} from '@mortise/cache-loaders';
import { service, xomega } from '@mortise/contracts';
import { expectTypeOf, it } from 'vitest';
import * as z from 'zod';

const Card = z.object({ cardId: z.int32(), name: z.string(), expYear: z.int32().nullish() });
const { operations } = service({
  name: 'Card',
  dialect: xomega,
  operations: {
    list: { method: 'GET', path: 'person/{personId}/card', input: { personId: z.int32() }, output: z.array(Card) },
    all: { method: 'GET', path: 'card', output: z.object({ results: z.array(Card) }) },
  },
});
const Cards = cacheLoader('card', { operation: operations.list, id: 'cardId', text: 'name' });
const cache = new LookupCache();

it('types the ids and attributes of a loader from its operation', async () => {
  const { items } = await cache.load(Cards, { personId: 1 });
  expectTypeOf(items[0]?.id).toEqualTypeOf<number>();
  expectTypeOf(items[0]?.attributes.expYear).toEqualTypeOf<number | null | undefined>();
  const All = cacheLoader('card', {
    operation: operations.all,
    rows: (reply) => reply.results,
    id: 'name',
    text: (row) => row.name,
  });
  expectTypeOf((await cache.load(All)).items[0]?.id).toEqualTypeOf<string>();
});

it('refuses a missing or wrongly typed parameter, and a member that rows lack', () => {
  // @ts-expect-error
  cache.load(Cards);
  // @ts-expect-error
  cache.load(Cards, { personId: 'ann' });
  // @ts-expect-error
  cacheLoader('card', { operation: operations.list, id: 'card', text: 'name' });
});

it('types the other sources', async () => {
  const { table } = staticLookup('size', [{ id: 1, attributes: { litres: 2 } }, { id: 2 }]);
  expectTypeOf(table.items[0]?.attributes.litres).toEqualTypeOf<number | undefined>();
  const Regions = serverLookup<number, { group?: string }>('region', { dialect: xomega, id: 'number' });
  expectTypeOf(Regions).toExtend<Lookup>();
  // @ts-expect-error
  serverLookup<number>('region', { dialect: xomega });
  const Towns = customLookup('town', {
    id: 'number',
    load: async ({ zip }: { zip: string }) => [{ id: 1, attributes: { zip } }],
  });
  expectTypeOf((await cache.load(Towns, { zip: '1' })).items[0]?.id).toEqualTypeOf<number>();
});
