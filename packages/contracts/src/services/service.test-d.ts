import { createClient, type Operation, plain, service } from '@mortise/contracts';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const Shirt = z.object({ size: z.enum(['S', 'M']), copies: z.int().default(1) });
const Pet = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('cat'), lives: z.int() }),
  z.object({ kind: z.literal('dog') }),
]);
interface Team {
  name: string;
  active: boolean;
  parent?: Team | null;
}
declare const Team: z.ZodType<Team, Team>;

const IShop = service({
  name: 'Shop',
  dialect: plain,
  operations: {
    get: { method: 'GET', path: 'shirts/{id}', input: { id: z.int(), lang: z.string().optional() }, output: Shirt },
    put: { method: 'PUT', path: 'shirts', input: { body: Shirt }, body: 'body' },
    pet: { method: 'GET', path: 'pet', output: Pet },
    team: { method: 'GET', path: 'team', output: Team },
  },
});
const client = createClient();
const shop = client.service(IShop);

test('a wrong or missing argument does not compile', () => {
  shop.get({ id: 1 });
  shop.put({ body: { size: 'S' } });
  // @ts-expect-error: the id is a number
  shop.get({ id: '1' });
  // @ts-expect-error: the id is required
  shop.get();
  // @ts-expect-error: there is no such size
  shop.put({ body: { size: 'XL' } });
  // @ts-expect-error: the id is a number
  IShop.getGetRequest({ id: '1' });
  // @ts-expect-error: the id is required
  client.call(IShop.operations.get, {});
});

test('an enum in a reply is open, and the reply can still be sent back', async () => {
  const { data } = await shop.get({ id: 1 });
  expectTypeOf(data.size).not.toExtend<'S' | 'M'>();
  expectTypeOf(data.size === 'XL').toBeBoolean();
  expectTypeOf(data.copies).toEqualTypeOf<number>();
  shop.put({ body: data });
});

test('a discriminator still narrows, and a structure with no enum keeps its own type', async () => {
  const { data } = await shop.pet();
  if (data.kind === 'cat') expectTypeOf(data.lives).toBeNumber();
  expectTypeOf((await shop.team()).data).toEqualTypeOf<Team>();
});

test('an operation that is only known at run time takes any arguments', async () => {
  const operation: Operation = IShop.operations.get;
  expectTypeOf((await client.call(operation, { id: 1 })).data).toBeUnknown();
});
