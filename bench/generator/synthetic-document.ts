const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object): object => ({ content: { 'application/json': { schema } } });
const gives = (schema: object): object => ({ 200: { description: 'Done.', ...json(schema) } });

function schemasOf(n: number): Record<string, object> {
  const fields = {
    name: { type: 'string', maxLength: 80, description: 'What people call it.' },
    due: { type: 'string', format: 'date', nullable: true },
    price: { type: 'number', minimum: 0 },
    state: ref(`State${n}`),
    tags: { type: 'array', items: { type: 'string' } },
    lines: { type: 'array', items: ref(`Line${n}`) },
  };
  return {
    [`State${n}`]: { type: 'string', enum: ['draft', 'open', 'closed'] },
    [`Line${n}`]: { type: 'object', properties: { text: { type: 'string' }, count: { type: 'integer' } } },
    [`Draft${n}`]: { type: 'object', required: ['name'], properties: fields },
    [`Item${n}`]: { allOf: [ref(`Draft${n}`), { type: 'object', properties: { id: { type: 'integer' } } }] },
  };
}

function pathsOf(n: number): Record<string, object> {
  const tags = [`Group${Math.floor(n / 5)}`];
  const write = { tags, requestBody: json(ref(`Draft${n}`)), responses: gives(ref(`Item${n}`)) };
  const query = (name: string, schema: object): object => ({ name, in: 'query', schema });
  const parameters = [query('state', ref(`State${n}`)), ...['skip', 'take'].map((q) => query(q, { type: 'integer' }))];
  return {
    [`/items${n}`]: {
      get: {
        operationId: `listItems${n}`,
        tags,
        parameters,
        responses: gives({ type: 'array', items: ref(`Item${n}`) }),
      },
      post: { operationId: `createItem${n}`, ...write },
    },
    [`/items${n}/{id}`]: {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: { operationId: `getItem${n}`, tags, responses: gives(ref(`Item${n}`)) },
      put: { operationId: `updateItem${n}`, ...write },
      delete: { operationId: `deleteItem${n}`, tags, responses: { 204: { description: 'Gone.' } } },
    },
  };
}

/** An OpenAPI document of so many resources, each with five operations and four schemas. */
export function syntheticDocument(resources: number): string {
  const all = (partsOf: (n: number) => Record<string, object>): object =>
    Object.fromEntries(Array.from({ length: resources }, (_, n) => Object.entries(partsOf(n))).flat());
  const info = { title: 'Synthetic', version: '1' };
  return JSON.stringify({ openapi: '3.0.3', info, paths: all(pathsOf), components: { schemas: all(schemasOf) } });
}
