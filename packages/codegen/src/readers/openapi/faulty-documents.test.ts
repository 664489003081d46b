import { describe, expect, test } from 'vitest';
import { accepts, documentOf, object, readDocument, ref, sdkOf, string } from '../../../test/openapi.js';

const head = 'openapi: 3.0.3\ninfo: {}\n';

describe('a slightly invalid schema is read as far as it can be, with a warning at its place', () => {
  test.each([
    ['{ type: int }', "'int' is read as 'integer'", 1, 'x'],
    ['{ type: string, enum: [1, true] }', "not of the type 'string'", 'true', true],
    ['{ type: string, maxLength: few }', "'maxLength' is no count", 'long', 1],
    ['{ type: string, pattern: "(?i)a" }', 'pattern is not checked', 'b', 1],
    ['{ type: string, pattern: "[[:alpha:]]" }', 'pattern is not checked', 'b', 1],
    ['{ type: string, not: { pattern: "(?i)a" } }', "'not' is not checked", 'a', 1],
    ['{ type: array, anyOf: [short, null, { minItems: 2 }] }', 'this is no schema', [1], 1],
    ['{ type: array, items: string }', 'this is no schema', [1], 1],
    ['{ properties: { a: { type: string, required: true } } }', "'a' is taken to be required", { a: '' }, {}],
    ['{ allOf: [{ type: string }, { type: integer }] }', 'contradicts', 1, 'x'],
    ['{ $ref: "#/components/schemas/B", maxLength: 1 }', 'have no effect', 'long', 1],
  ])('%s', async (schema, message, right, wrong) => {
    const document = `${head}components:\n  schemas:\n    B: { type: string }\n    A: ${schema}`;
    expect(readDocument(document).diagnostics).toMatchObject([
      { severity: 'warning', file: 'api.yaml', line: 6, message: expect.stringContaining(message) },
    ]);
    const { A } = await sdkOf(document).load();
    expect([accepts(A, right), accepts(A, wrong)]).toEqual([true, false]);
  });
});

describe('a slightly invalid operation is kept, with a warning at its place', () => {
  test.each([
    ['/a/{id}: { get: {} }', "'id' has no parameter", ['id']],
    ['/a: { get: { parameters: [{ name: id, in: path }] } }', "no placeholder for 'id'", []],
    ['/a: { get: { parameters: [{ name: q, in: qeury }, { name: r, in: query }] } }', 'no known place', ['r']],
    ['/a: { get: { parameters: [{ in: query }] } }', 'has no name', []],
    ['/a: { get: { parameters: [{ $ref: "#/gone" }] } }', 'leads nowhere', []],
    ['/a: { get: { parameters: [{ name: q, in: query, style: commas }] } }', 'style is unknown', ['q']],
    ['/a: { get: {}, psot: {} }', "'psot' is no operation", []],
    ['/a: { get: { operationId: x }, put: { operationId: x } }', "this one is 'x2'", []],
  ])('%s', (route, message, names) => {
    const { model, diagnostics } = readDocument(`${head}paths:\n  ${route}`);
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 4, message: expect.stringContaining(message) }]);
    expect(model.services[0].operations[0].arguments.map(({ name }) => name)).toEqual(names);
  });
});

test('an unknown version is an error', () => {
  expect(readDocument('swagger: "1.2"\ninfo: {}').diagnostics).toMatchObject([
    { severity: 'error', line: 1, column: 10 },
  ]);
});

describe('a contrived document is read in bounded time and stack', () => {
  const many = (count, schemaAt) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`S${n}`, schemaAt(n)]));

  test('a long chain of structures', () => {
    const schemas = { ...many(5000, (n) => object({ next: ref(`S${n + 1}`) })), S5000: string };
    const { model, diagnostics } = readDocument(documentOf({ schemas }), { resources: { First: { type: 'S0' } } });
    expect([model.dataObjects.length, diagnostics]).toEqual([5000, []]);
  });

  test('a long chain of bases', () => {
    const schemas = { ...many(300, (n) => ({ allOf: [ref(`S${n + 1}`)] })), S300: string };
    expect(readDocument(documentOf({ schemas })).diagnostics[0].message).toContain('build on each other');
  });

  test('many unions that hold at once', () => {
    const allOf = Object.keys(many(40, String)).map((name) => ({ oneOf: [object({ [name]: string }), object({})] }));
    expect(readDocument(documentOf({ schemas: { A: { allOf } } })).model.types[0].type.parts).toHaveLength(41);
  });

  test('unions whose options double at each level', () => {
    const level = (n) => ({
      oneOf: ['a', 'b'].map((key) => ({ allOf: [ref(`S${n + 1}`), object({ [key + n]: string })] })),
    });
    const schemas = { ...many(24, level), S24: object({ last: string }) };
    expect(readDocument(documentOf({ schemas })).diagnostics).toMatchObject([
      { message: expect.stringContaining('merging') },
    ]);
  });
});
