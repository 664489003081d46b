import { expect, test } from 'vitest';
import { readModel } from '../../../../test/sdk.js';
import { openApiReader } from '../openapi-reader.js';

test('a short title is a label, and a sentence is a description', () => {
  const properties = {
    sku: { type: 'string', title: 'Stock code' },
    open: { type: 'boolean', title: 'Whether orders can be placed for it' },
  };
  const document = { openapi: '3.1.0', info: {}, paths: {}, components: { schemas: { Item: { properties } } } };
  const { model } = readModel(openApiReader, { 'api.json': JSON.stringify(document) });
  expect(model.types[0].type.members.map(({ label, doc }) => [label, doc])).toEqual([
    ['Stock code', undefined],
    [undefined, 'Whether orders can be placed for it'],
  ]);
});
