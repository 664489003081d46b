import { cacheLoader, staticLookup } from '@mortise/cache-loaders';
import { plain, service } from '@mortise/contracts';
import {
  type ChoiceProperty,
  choice,
  dataObject,
  integer,
  type Property,
  remoteSearch,
  text,
} from '@mortise/data-objects';
import { expectTypeOf, it } from 'vitest';
import * as z from 'zod';

const { operations } = service({
  name: 'Card',
  dialect: plain,
  operations: {
    list: {
      method: 'GET',
      path: 'person/{personId}/card',
      input: { personId: z.int32(), q: z.string().optional() },
      output: z.array(z.object({ cardId: z.int32(), name: z.string(), expYear: z.int32() })),
    },
  },
});
const Cards = cacheLoader('card', { operation: operations.list, id: 'cardId', text: 'name' });
const Sizes = staticLookup('size', [{ id: 'S', attributes: { litres: 2 } }]);
const form = dataObject({
  personId: integer(),
  name: text(),
  cardId: choice({ id: 'number' }),
  code: choice(),
  sizes: choice(Sizes, { multiple: true, displayText: (item) => `${item.attributes.litres} l` }),
}).create();
const { personId, name, cardId, code, sizes } = form.properties;

it('types the value by the ids, and the item by the lookup', () => {
  expectTypeOf(cardId.value).toEqualTypeOf<number | null>();
  expectTypeOf(code.value).toEqualTypeOf<string | null>();
  expectTypeOf(sizes.value).toEqualTypeOf<readonly string[] | null>();
  expectTypeOf(cardId.loadChoices(Cards, { personId }).item?.attributes.expYear).toEqualTypeOf<number | undefined>();
  expectTypeOf(sizes).toExtend<ChoiceProperty>();
  expectTypeOf(sizes).toExtend<Property>();
  // @ts-expect-error
  cardId.value = 'visa';
});

it('takes a property, a formula or a constant for a parameter', () => {
  cardId.loadChoices(Cards, { personId: () => personId.value, q: name });
  cardId.loadChoices(Cards, { personId: 7 });
  cardId.loadChoices(Cards, { personId: cardId });
});

it('refuses a missing, unknown or wrongly typed parameter', () => {
  // @ts-expect-error
  cardId.loadChoices(Cards);
  // @ts-expect-error
  cardId.loadChoices(Cards, { q: name });
  // @ts-expect-error
  cardId.loadChoices(Cards, { personId, owner: personId });
  // @ts-expect-error
  cardId.loadChoices(Cards, { personId: name });
  // @ts-expect-error
  cardId.loadChoices(Cards, { personId: () => name.value });
  // @ts-expect-error
  cardId.loadChoices(Cards, { personId: '7' });
});

it('refuses a lookup whose ids the field cannot hold', () => {
  // @ts-expect-error
  code.loadChoices(Cards, { personId });
});

it('checks the parameters and attributes that options name', () => {
  choice(Cards, { parameters: { personId: 'customer.personId' }, cascade: { expYear: 'year' } });
  choice(Cards, { parameters: { personId: { value: 7 } }, search: remoteSearch('q') });
  // @ts-expect-error
  choice(Cards, { parameters: { q: 'name' } });
  // @ts-expect-error
  choice(Cards, { parameters: { personId: { value: '7' } } });
  // @ts-expect-error
  choice(Cards, { search: remoteSearch('query') });
  // @ts-expect-error
  sizes.cascade('colour', name);
});
