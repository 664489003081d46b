import { describe, expect, test } from 'vitest';
import { accepts, documentOf, readDocument, sdkOf } from '../../../test/openapi.js';

const withSchemas = (lines) =>
  `openapi: 3.1.0\ninfo: {}\ncomponents:\n  schemas:\n${lines.map((line) => `    ${line}\n`).join('')}`;

describe('a reference', () => {
  test('may lead through other local files, from each by its own path, and back', async () => {
    const document = `${withSchemas(['Order: { $ref: "parts/the%20order.yaml" }', 'Id: { type: integer }'])}paths:
      /orders/{id}: { $ref: 'parts/paths.json#/~1orders~1{id}' }`;
    const files = {
      'parts/the order.yaml':
        'properties: { id: { $ref: "../api.yaml#/components/schemas/Id" }, to: { $ref: "address.yaml" } }',
      'parts/address.yaml': 'properties: { last: { $ref: "the order.yaml" } }',
      'parts/paths.json': JSON.stringify({
        '/orders/{id}': { get: { parameters: [{ $ref: '#/id' }], responses: { 200: { $ref: '#/found' } } } },
        id: { name: 'id', in: 'path', schema: { type: 'integer' } },
        found: { content: { 'application/json': { schema: { $ref: 'the order.yaml' } } } },
      }),
    };
    const sdk = await sdkOf(document, {}, files).load();
    expect(sdk.IOrdersService.operations.getOrdersById.output).toBe(sdk.Order);
    expect([1, 'x'].map((id) => accepts(sdk.Address, { last: { id } }))).toEqual([true, false]);
  });

  test.each([
    ['a part of another schema', '#/components/schemas/B/$defs/n'],
    ['an anchor', '#count'],
    ['an id', 'https://example.test/count'],
    ['the definitions of its own schema', '#/$defs/own'],
  ])('may name %s', async (_, $ref) => {
    const schemas = {
      A: { properties: { n: { $ref } }, $defs: { own: { type: 'integer' } } },
      B: { $defs: { n: { type: 'integer', $anchor: 'count', $id: 'https://example.test/count' } } },
    };
    const { A } = await sdkOf(documentOf({ schemas })).load();
    expect([1, 'x'].map((n) => accepts(A, { n }))).toEqual([true, false]);
  });

  test.each(['https://example.test/a.yaml#/B', '//example.test/a.yaml', '%5C%5Cexample.test/a.yaml'])(
    'to the remote %s is refused by name',
    (address) => {
      expect(readDocument(withSchemas([`A: { $ref: "${address}" }`])).diagnostics).toMatchObject([
        { severity: 'error', line: 5, message: expect.stringContaining(address) },
      ]);
    },
  );

  test('that leads nowhere is a warning with a suggestion, and stands for any value', async () => {
    const document = withSchemas([
      'Money: { type: number }',
      'A: { $ref: "#/components/schemas/Mony" }',
      'B: { $ref: b.yaml }',
    ]);
    expect(readDocument(document).diagnostics).toMatchObject([
      { severity: 'warning', line: 6, column: 16, hint: "did you mean 'Money'?" },
      { severity: 'warning', line: 7, message: expect.stringContaining("'b.yaml'") },
    ]);
    expect(accepts((await sdkOf(document).load()).A, [])).toBe(true);
  });

  test('may go round in a circle without a structure in it', () => {
    const circle = ['A: { $ref: "#/components/schemas/B" }', 'B: { allOf: [{ $ref: "#/components/schemas/A" }] }'];
    expect(sdkOf(withSchemas(circle)).compile()).toBe('');
  });
});

test('several documents make one model', async () => {
  const other = withSchemas(['A: { type: string }', 'C: { $ref: "api.yaml#/components/schemas/A" }']);
  const sdk = await sdkOf(withSchemas(['A: { type: integer }']), {}, { 'other.yaml': other }).load();
  expect([sdk.A, sdk.A2, sdk.C].map((schema) => accepts(schema, 1))).toEqual([true, false, true]);
});
