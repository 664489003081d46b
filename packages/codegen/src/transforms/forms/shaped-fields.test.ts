// biome-ignore-all lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, mockHttp } from '../../../../contracts/test/mock-http.js';
import { array, documentOf, gives, inPath, integer, object, ref, sdkOf, string, takes } from '../../../test/openapi.js';

const tagged = (type, members, ...required) => object({ type: { const: type }, ...members }, 'type', ...required);
const map = (values, more = {}) => ({ type: 'object', additionalProperties: values, ...more });

const schemas = {
  Card: tagged(
    'credit_card',
    { number: string, note: { type: ['string', 'null'] }, brand: { enum: ['visa', 'amex'] } },
    'number',
    'note',
  ),
  Invoice: tagged('invoice', { days: integer, id: { ...integer, readOnly: true } }),
  Filter: { oneOf: [object({ field: string }, 'field'), object({ all: array(ref('Filter')) }, 'all')] },
  Order: {
    ...object(
      {
        id: { ...integer, readOnly: true },
        payment: { oneOf: [ref('Card'), ref('Invoice')], discriminator: { propertyName: 'type' } },
        size: { anyOf: [integer, { type: 'boolean' }, string] },
        labels: map(string, { propertyNames: { pattern: '^[a-z]+$' } }),
        extras: { type: 'object' },
        logins: map(object({ user: string, password: string })),
        filter: ref('Filter'),
        anything: {},
        country: string,
        card: string,
        expiry: string,
      },
      'labels',
      'country',
    ),
    if: { properties: { country: { const: 'US' } } },
    then: { properties: { state: { ...string, maxLength: 2 } }, required: ['state'] },
    else: { not: { required: ['zip'] } },
    dependentRequired: { card: ['expiry'] },
  },
};
const paths = {
  '/orders': { post: { ...takes(ref('Order')), ...gives(ref('Order')) } },
  '/orders/{id}': {
    parameters: [inPath('id')],
    get: gives(ref('Order')),
    put: { ...takes(ref('Order')), ...gives(ref('Order')) },
  },
};

const http = mockHttp();

describe('a generated form', async () => {
  const sdk = sdkOf(documentOf({ schemas, paths }));
  const { OrderObject, OrderInput } = await sdk.load();
  const labelsOf = ({ variants }) => variants.map(({ label }) => label);

  test('keeps each union and map at its path, and has raw JSON only where there is no schema', () => {
    const { properties } = OrderObject.create();
    const structures = ['payment', 'size', 'labels', 'extras', 'filter', 'anything'].map(
      (name) => properties[name].structure,
    );
    expect(structures).toEqual(['union', 'union', 'map', 'map', 'union', undefined]);
    expect([properties.payment.kind, properties.logins.options.sensitive]).toEqual(['json', true]);
  });

  test('names variants by their tag, their only required member or their kind', () => {
    const { payment, filter, size } = OrderObject.create().properties;
    expect([payment, filter, size].map(labelsOf)).toEqual([
      ['Credit card', 'Invoice'],
      ['Field', 'All'],
      ['Whole number', 'Yes or no', 'Text'],
    ]);
  });

  test('gives values that the contract takes', async () => {
    const order = OrderObject.create();
    const { payment, labels, country } = order.properties;
    country.value = 'DE';
    payment.choose('Credit card');
    expect(await order.validate()).toBe(false);
    order.memberAt('payment.number').edit('4111');
    order.memberAt('payment.brand').edit('Visa');
    labels.add().key.edit('Gift');
    expect(labels.valid).toBe(false);
    labels.entries[0].key.edit('gift');
    const values = { country: 'DE', payment: payment.value, labels: labels.value };
    expect(values).toMatchObject({
      payment: { type: 'credit_card', number: '4111', note: null, brand: 'visa' },
      labels: { gift: '' },
    });
    expect([await order.validate(), OrderInput.safeParse(values).success]).toEqual([true, true]);
  });

  test('saves an edited part with the rest of its value, and shows an error of the server on that part', async () => {
    const stored = {
      id: 1,
      country: 'DE',
      labels: {},
      payment: { type: 'invoice', days: 7 },
      extras: { a: [1], b: null },
    };
    const refusal = Response.json({ errors: { 'payment.days': ['Too long.'] } }, { status: 400 });
    http.answer(stored, refusal);
    const order = OrderObject.create({ client: createClient({ baseUrl }) });
    await order.read({ id: 1 });
    order.memberAt('payment.days').edit('90');
    order.memberAt('extras.b').variant.field.edit('New');
    await order.save();
    const { id, ...written } = stored;
    expect(JSON.parse(http.requests[1].body)).toEqual({
      ...written,
      payment: { type: 'invoice', days: 90 },
      extras: { a: [1], b: 'New' },
    });
    expect(order.memberAt('payment.days').messages).toMatchObject([{ text: 'Too long.' }]);
  });

  test('requires and shows fields as if, then and dependentRequired say', () => {
    const { country, state, zip, card, expiry } = OrderObject.create().properties;
    expect([state.visible, state.maxLength, expiry.visible, expiry.required, zip.visible]).toEqual([
      false,
      2,
      true,
      false,
      false,
    ]);
    country.value = 'US';
    card.value = '4111';
    expect([state.visible, state.required, expiry.required]).toEqual([true, true, true]);
  });

  test('puts a field behind the one that decides whether it shows', () => {
    expect(Object.keys(OrderObject.definitions).join()).toContain('country,state,');
  });

  test('compiles', () => {
    expect(sdk.compile()).toBe('');
  });
});
