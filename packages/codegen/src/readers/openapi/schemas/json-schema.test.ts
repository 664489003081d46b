import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { documentOf, readDocument, ref, sdkOf } from '../../../../test/openapi.js';

const seed = 5;
const schemaCount = 200;
const names = ['a', 'b', 'c'];
const texts = ['', 'a', 'b', 'ab', 'abc', 'ba'];
const numbers = [-1, 0, 1, 1.5, 2, 3, 4, 6];

const some = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const small = fc.integer({ min: 0, max: 3 });
const typed = (type, keywords) => some({ type: fc.constant(type) }, keywords);

const bounds = { minimum: small, maximum: small, exclusiveMinimum: small, exclusiveMaximum: small };
const textRules = { minLength: small, maxLength: small, pattern: fc.constantFrom('^a', 'b$', 'c') };
const numberRules = { ...bounds, multipleOf: fc.constantFrom(2, 3) };
const requiredNames = fc.subarray(names);
const rule = some({ required: requiredNames }, {});

// Every schema states its type and admits no null, because there the reader prefers what authors mean to the standard.
const { schema } = fc.letrec((tie) => {
  const members = fc.dictionary(fc.constantFrom(...names), tie('schema'), { noNullPrototype: true });
  const open = typed('object', { properties: members, required: requiredNames });
  const list = (item) => fc.array(item, { minLength: 2, maxLength: 3 });
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.oneof(
        typed('string', textRules),
        typed('integer', numberRules),
        typed('number', numberRules),
        typed('boolean', {}),
        some({ enum: fc.subarray([...texts, ...numbers, true], { minLength: 1 }) }, {}),
        some({ const: fc.constantFrom(...texts, ...numbers) }, {}),
        some({ type: fc.constant(['string', 'integer']) }, { ...textRules, ...bounds }),
        fc.constantFrom('Node', 'Base', 'Word').map(ref),
      ),
      typed('array', { items: tie('schema'), minItems: small, maxItems: small }),
      typed('array', { items: fc.constant(ref('Word')), uniqueItems: fc.boolean() }),
      typed('array', {
        prefixItems: list(tie('schema')),
        items: fc.oneof(fc.boolean(), tie('schema')),
        minItems: small,
      }),
      open,
      some(
        { type: fc.constant('object'), additionalProperties: fc.oneof(fc.boolean(), tie('schema')) },
        { properties: members, minProperties: small, maxProperties: small },
      ),
      list(fc.oneof(open, fc.constant(ref('Base')), rule)).map((allOf) => ({ type: 'object', allOf })),
      some({ allOf: list(fc.oneof(typed('string', textRules), fc.constant(ref('Word')))) }, {}),
      some({ allOf: list(fc.oneof(typed('integer', numberRules), typed('number', numberRules))) }, {}),
      some({ anyOf: list(tie('schema')) }, {}),
      some({ oneOf: list(tie('schema')) }, {}),
      fc
        .tuple(open, fc.constantFrom('oneOf', 'anyOf'), list(fc.oneof(open, rule)))
        .map(([shared, keyword, options]) => ({ ...shared, [keyword]: options })),
    ),
  };
});

// Inside a rule nothing is guessed, so these schemas need no type.
const { test: anySchema } = fc.letrec((tie) => ({
  test: fc.oneof(
    { maxDepth: 2 },
    some({}, textRules),
    some({}, numberRules),
    some({ enum: fc.subarray([...texts, ...numbers, null, [], { a: 1 }], { minLength: 1 }) }, {}),
    fc.constantFrom(ref('Word'), { type: 'integer' }, { type: 'array' }),
    some({ not: tie('test') }, {}),
    some({ oneOf: fc.array(tie('test'), { minLength: 2, maxLength: 2 }) }, {}),
  ),
}));
const someMembers = (of) => fc.dictionary(fc.constantFrom(...names), of, { noNullPrototype: true, minKeys: 1 });
const scalar = fc.constantFrom({ type: 'string' }, { type: 'integer' }, { type: 'number', minimum: 2 });
const aboutMembers = some({}, { properties: someMembers(anySchema), required: requiredNames });
const branch = some({}, { properties: someMembers(scalar), required: requiredNames });
const memberRules = fc.oneof(
  some({ not: aboutMembers.filter((one) => Object.keys(one).length > 0) }, {}),
  // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
  some({ if: aboutMembers, then: branch }, { else: branch }),
  some({ dependentRequired: someMembers(requiredNames) }, {}),
  some({ dependentSchemas: someMembers(branch) }, {}),
  some(
    { patternProperties: fc.constantFrom({ '^[bz]': { type: 'string' } }, { a: { type: 'integer' }, c: true }) },
    {},
  ),
);
const others = fc.oneof(fc.boolean(), scalar);
const closing = fc.oneof(some({ additionalProperties: others }, {}), some({}, { unevaluatedProperties: others }));
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const ruled = fc.oneof(
  merged(typed('object', { properties: someMembers(scalar) }), memberRules, closing),
  merged(typed('object', { properties: someMembers(scalar) }), memberRules, memberRules),
  some({ allOf: memberRules.map((rules) => [ref('Base'), rules]) }, {}),
  typed('object', { anyOf: fc.array(branch, { minLength: 2, maxLength: 2 }), unevaluatedProperties: others }),
  typed('object', { propertyNames: fc.oneof(some({}, textRules), some({ not: anySchema }, {})) }),
  merged(scalar, some({ not: anySchema.filter((one) => Object.keys(one).length > 0) }, {})),
  some({ allOf: anySchema.map((one) => [ref('Word'), { not: { allOf: [one] } }]) }, {}),
  some({ type: fc.constant('array'), contains: anySchema }, { minContains: small, maxContains: small }),
  typed('array', { prefixItems: fc.tuple(scalar), items: fc.boolean(), unevaluatedItems: others }),
  some({ enum: fc.constant([{ a: 1 }, [], 'a']) }, {}),
  some({ unevaluatedItems: scalar }, {}),
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...texts, ...numbers, true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...names, 'z'), tie('value'), { noNullPrototype: true }),
  ),
}));

const shared = {
  Word: { type: 'string', minLength: 1 },
  Base: { type: 'object', properties: { a: ref('Word'), b: { type: 'integer' } } },
  Node: { type: 'object', properties: { a: ref('Node'), c: { type: 'array', items: ref('Node') } } },
};

test.each([
  ['types', schema],
  ['rules', ruled],
])('random %s accept and refuse the same values as a JSON Schema validator', async (_, schemas) => {
  // A schema that contradicts itself draws a warning, and is then read leniently.
  const samples = fc
    .sample(schemas, { seed, numRuns: schemaCount })
    .filter((sample) => readDocument(documentOf({ schemas: { ...shared, sample } })).diagnostics.length === 0);
  const document = documentOf({ schemas: { ...shared, ...Object.fromEntries(samples.map((s, n) => [`S${n}`, s])) } });
  const sdk = await sdkOf(document, { layout: 'all' }).load();
  const ajv = new Ajv2020({ strict: false, validateSchema: false }).addSchema(document, 'api');
  const values = fc.sample(value, { seed, numRuns: 400 });

  let accepted = 0;
  const differences = samples.flatMap((sample, n) => {
    const isValid = ajv.getSchema(`api#/components/schemas/S${n}`);
    accepted += values.filter((candidate) => isValid(candidate)).length;
    // A member that no schema names is dropped, and so it is the value without it that counts.
    const differs = (candidate) => {
      const { success, data } = sdk[`S${n}`].safeParse(candidate);
      return success !== isValid(candidate) && !(schemas === ruled && success && isValid(data));
    };
    const index = values.findIndex(differs);
    return index < 0 ? [] : JSON.stringify({ sample, value: values[index], valid: isValid(values[index]) });
  });
  expect(differences).toEqual([]);
  expect(samples.length).toBeGreaterThan(schemaCount / 2);
  expect(accepted).toBeGreaterThan(samples.length * 10);
});
