// biome-ignore-all lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
import { describe, expect, test } from 'vitest';
import {
  accepts,
  documentOf,
  gives,
  object,
  readDocument,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../../test/openapi.js';

const whole = { type: 'integer' };
const ifKind = { if: { required: ['kind'] }, then: { properties: { b: whole }, required: ['b'] } };

const cases = {
  'a member of a branch': [
    { ...object({ kind: string }), ...ifKind, unevaluatedProperties: false },
    [{ kind: 'x', b: 1 }, {}],
    [{ kind: 'x' }, { b: 1 }, { kind: 'x', b: 'x' }, { kind: 'x', b: 1, z: 1 }],
  ],
  'other members that count as evaluated': [
    { type: 'object', additionalProperties: true, unevaluatedProperties: false },
    [{ b: 1 }],
    [5],
  ],
  'names that no pattern matches': [
    { patternProperties: { '^x-': whole } },
    [{ 'x-a': 1, other: 'text' }],
    [{ 'x-a': 'text' }],
  ],
  'the dependencies of older drafts': [
    { type: 'object', dependencies: { a: ['b'], b: { required: ['c'] } } },
    [{ c: 1 }],
    [{ a: 1 }, { b: 1 }],
  ],
  'null inside alternatives': [{ anyOf: [{ anyOf: [{ type: 'null' }] }] }, [null], [5]],
  'a format with no type': [{ format: 'date' }, ['2031-03-01', 5], ['soon']],
  'an address with any legal sign': [
    { ...string, format: 'email' },
    ['r&d@example.com', 'a=b@example.com'],
    ['a b@example.com'],
  ],
  'a member that every object inherits': [
    object({ constructor: string, valueOf: whole }),
    [{}, { constructor: 'Lotus' }],
    [{ constructor: 5 }],
  ],
  'an integer below an exclusive maximum': [{ ...whole, exclusiveMaximum: 10 }, [9], [10]],
  'an integer above an exclusive minimum': [{ ...whole, exclusiveMinimum: 10 }, [11], [10]],
};

describe('a schema accepts what is valid and refuses the rest, with no warning', async () => {
  const document = documentOf({
    schemas: Object.fromEntries(Object.values(cases).map(([schema], n) => [`S${n}`, schema])),
  });
  const sdk = await sdkOf(document).load();

  test.each(Object.entries(cases).map(([title, [, valid, invalid]], n) => [title, n, valid, invalid]))(
    '%s',
    (_, n, valid, invalid) => {
      expect([...valid, ...invalid].filter((value) => accepts(sdk[`S${n}`], value))).toEqual(valid);
    },
  );

  test('all of them', () => {
    expect(readDocument(document).diagnostics).toEqual([]);
  });

  test('and names the member that is at fault', () => {
    const pathsOf = (value) => sdk.S0.safeParse(value).error.issues.map(({ path }) => path.join('.'));
    expect([pathsOf({ kind: 'x' }), pathsOf({ z: 1 })]).toEqual([['b'], ['z']]);
  });
});

test('a rule does not make a request carry what only the server sets', async () => {
  const Order = {
    ...object({ id: { ...whole, readOnly: true }, paid: string, at: string }),
    dependentRequired: { paid: ['id', 'at'] },
  };
  const paths = { '/orders': { post: { ...takes(ref('Order')), ...gives(ref('Order')) } } };
  const { OrderInput } = await sdkOf(documentOf({ schemas: { Order }, paths })).load();
  expect([accepts(OrderInput, { paid: 'x', at: 'x' }), accepts(OrderInput, { paid: 'x' })]).toEqual([true, false]);
});

test('a rule follows the words of OpenAPI 3.0', async () => {
  const not = {
    type: 'object',
    required: ['a'],
    properties: { a: { ...whole, nullable: true, minimum: 1, exclusiveMinimum: true } },
  };
  const { A } = await sdkOf(documentOf({ openapi: '3.0.3', schemas: { A: { type: 'object', not } } })).load();
  expect([null, 1, 2].map((a) => accepts(A, { a }))).toEqual([false, true, false]);
});
