import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, json, mockHttp, raw } from '../../../../../contracts/test/mock-http.js';
import {
  array,
  documentOf,
  gives,
  inPath,
  integer,
  object,
  query,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../../test/openapi.js';

const http = mockHttp();
const client = createClient({ baseUrl });
const binary = { type: 'string', format: 'binary' };
const point = object({ x: integer, y: integer });

/** The service of a document whose one operation is `run`. */
async function serviceOf(method, path, operation, rest = {}) {
  const paths = { [path]: { [method]: { operationId: 'run', tags: ['Test'], ...operation } } };
  return (await sdkOf(documentOf({ paths, ...rest })).load()).ITestService;
}

const swagger = { openapi: undefined, swagger: '2.0' };

describe('names', () => {
  const paths = {
    '/api/v1/orders': { get: {}, post: { operationId: 'getOrders' } },
    '/api/v1/orders/{id}': { parameters: [inPath('id')], get: {}, put: { operationId: 'getOrders' } },
    '/a': {
      get: { operationId: 'import', tags: ['stock items', 'other'] },
      put: { operationId: 'items/list-all', tags: ['Stock Items'] },
    },
    '/b/{class}': {
      get: {
        operationId: 'new',
        tags: ['stock items'],
        parameters: [inPath('class'), query('default'), query('2fa-code'), query('class')],
      },
    },
  };
  const generated = sdkOf(documentOf({ paths }));

  test('come from the id, else from the route, and are numbered where they clash', async () => {
    const { IOrdersService, IStockItemsService } = await generated.load();
    expect(Object.keys(IOrdersService.operations)).toEqual(['getOrders2', 'getOrders', 'getOrdersById', 'getOrders3']);
    expect(Object.keys(IStockItemsService.operations)).toEqual(['import', 'itemsListAll', 'new']);
  });

  test('may be reserved words or no identifiers, and keep their spelling on the wire', async () => {
    const { IStockItemsService } = await generated.load();
    http.answer(raw(204));
    await client.service(IStockItemsService).new({ class: 1, default: 'x', '2fa-code': '7', classQuery: 'y' });
    expect(http.requests[0].url).toBe('/b/1?default=x&2fa-code=7&class=y');
    expect(generated.compile()).toBe('');
  });
});

describe('a parameter', () => {
  test.each([
    [query('a', array(integer)), [1, 2], 'p?a=1&a=2'],
    [query('a', array(integer), { explode: false }), [1, 2], 'p?a=1,2'],
    [query('a', array(integer), { style: 'spaceDelimited' }), [1, 2], 'p?a=1%202'],
    [query('a', array(integer), { style: 'pipeDelimited' }), [1, 2], 'p?a=1%7C2'],
    [query('a', point), { x: 1, y: 2 }, 'p?x=1&y=2'],
    [query('a', point, { style: 'deepObject', explode: true }), { x: 1 }, 'p?a%5Bx%5D=1'],
    [{ name: 'a', in: 'query', content: { 'application/json': { schema: point } } }, { x: 1 }, 'p?a=%7B%22x%22%3A1%7D'],
    [inPath('a', array(integer)), [1, 2], 'p/1,2'],
    [inPath('a', integer, { style: 'label' }), 1, 'p/.1'],
    [inPath('a', array(integer), { style: 'matrix', explode: true }), [1, 2], 'p/;a=1;a=2'],
  ])('%j sends %j as %s', async (parameter, a, url) => {
    const service = await serviceOf('get', parameter.in === 'path' ? '/p/{a}' : '/p', { parameters: [parameter] });
    expect(service.getRunRequest({ a }).url).toBe(url);
  });

  test.each([
    [undefined, 'a=1,2'],
    ['multi', 'a=1&a=2'],
    ['tsv', 'a=1%092'],
  ])('of Swagger 2.0 with the collection format %s is sent as %s', async (collectionFormat, sent) => {
    const parameters = [{ name: 'a', in: 'query', required: true, ...array(integer), collectionFormat }];
    const service = await serviceOf('get', '/p', { parameters }, swagger);
    expect(service.getRunRequest({ a: [1, 2] }).url).toBe(`p?${sent}`);
  });

  test('may be a header or a cookie, but not one that the client sets itself', async () => {
    const parameters = ['X-Tenant', 'Accept'].map((name) => ({ name, in: 'header', schema: string }));
    const service = await serviceOf('get', '/p', {
      parameters: [...parameters, { name: 'seen', in: 'cookie', schema: string }],
    });
    expect(Object.keys(service.operations.run.input)).toEqual(['X-Tenant', 'seen']);
    expect(service.getRunRequest({ 'X-Tenant': 'n', seen: 'y' }).headers).toMatchObject({
      'X-Tenant': 'n',
      Cookie: 'seen=y',
    });
  });

  test("is found for a placeholder in a framework's syntax, or in the query", async () => {
    const service = await serviceOf('get', '/p/{Id:int}?v=2&q={q}#more', { parameters: [inPath('id'), query('q')] });
    expect(service.getRunRequest({ id: 7, q: 'x' }).url).toBe('p/7?v=2&q=x');
  });
});

describe('a body', () => {
  test.each([
    ['application/json', point, { x: 1 }, '{"x":1}'],
    ['application/vnd.shop+json', point, { x: 1 }, '{"x":1}'],
    ['application/x-www-form-urlencoded', point, { x: 1, y: 2 }, 'x=1&y=2'],
    ['text/csv', string, 'a,b', 'a,b'],
    ['image/png', binary, new File(['png'], 'a.png'), 'png'],
  ])('of %s is sent as that', async (mediaType, schema, body, sent) => {
    http.answer(raw(204));
    await client.service(await serviceOf('post', '/p', takes(schema, mediaType))).run({ body });
    expect(http.requests[0]).toMatchObject({ body: sent, headers: { 'content-type': mediaType } });
  });

  const upload = object({ scans: array(binary), meta: point, note: string });
  const content = { 'application/json': { schema: upload }, 'multipart/form-data': { schema: upload } };
  const formData = [
    { name: 'scans', in: 'formData', ...array({ type: 'file' }) },
    { name: 'note', in: 'formData', ...string },
  ];

  test.each([
    ['3', { requestBody: { content } }, {}],
    ['2.0', { parameters: formData }, swagger],
  ])('with files is multipart in version %s', async (_, operation, rest) => {
    http.answer(raw(204));
    const scans = [new File(['1'], 'a.txt'), new File(['2'], 'b.txt')];
    await client.service(await serviceOf('post', '/p', operation, rest)).run({ body: { scans } });
    const sent = await http.requests[0].request.formData();
    expect([...sent].map(([name, file]) => `${name} ${file.name}`)).toEqual(['scans a.txt', 'scans b.txt']);
  });

  test('of JSON holds a binary member as a text', async () => {
    const { run } = (await serviceOf('post', '/p', takes(object({ bytes: binary })))).operations;
    expect(run.input.body.parse({ bytes: 'abc' })).toEqual({ bytes: 'abc' });
  });

  test('of Swagger 2.0 is called body, whatever its parameter is', async () => {
    const parameters = [
      { name: 'payload', in: 'body', schema: { $ref: '#/definitions/Point' } },
      { name: 'body', in: 'query', ...string },
    ];
    const service = await serviceOf('post', '/p', { parameters }, { ...swagger, definitions: { Point: point } });
    expect(service.getRunRequest({ body: { x: 1 }, bodyQuery: 'q' })).toMatchObject({
      url: 'p?body=q',
      data: '{"x":1}',
    });
  });

  test('that is a merge patch of the record may hold any part of it', async () => {
    const record = { get: gives(ref('Note')), patch: takes(ref('Note'), 'application/merge-patch+json') };
    const schemas = { Note: object({ title: string, text: string }, 'title') };
    const { INoteService } = await sdkOf(documentOf({ schemas, paths: { '/note': record } })).load();
    http.answer(raw(204));
    await client.service(INoteService).patchNote({ body: { text: null } });
    expect(http.requests[0]).toMatchObject({
      body: '{"text":null}',
      headers: { 'content-type': 'application/merge-patch+json' },
    });
  });
});

describe('a reply', () => {
  const call = async (operation, ...answers) => {
    const service = client.service(await serviceOf('get', '/p', operation));
    http.answer(...answers);
    const results = [];
    for (const _ of answers) results.push((await service.run()).data);
    return results;
  };

  test('is JSON where that is offered, also under a wildcard', async () => {
    const offered = { content: { 'text/plain': { schema: point }, 'application/json': { schema: point } } };
    expect(await call({ responses: { 200: offered } }, { x: 1 })).toEqual([{ x: 1 }]);
    expect(await call(gives(point, '*/*'), { x: 1 })).toEqual([{ x: 1 }]);
  });

  test('may be a text', async () => {
    expect(await call(gives(string, 'text/csv'), raw(200, '1,2'))).toEqual(['1,2']);
  });

  test('may be a file, which has the name that the server gives', async () => {
    const headers = { 'content-disposition': `attachment; filename="_l.csv"; filename*=UTF-8''%C3%B6l.csv` };
    const [file] = await call(gives(binary, 'text/csv'), raw(200, 'a;b', headers));
    expect([file.name, await file.text()]).toEqual(['öl.csv', 'a;b']);
  });

  test('may be any of the successes, and is null for an empty one', async () => {
    const responses = { ...gives(point).responses, ...gives(string, undefined, 202).responses, 204: {} };
    expect(await call({ responses }, { x: 1 }, json(202, 'later'), raw(204))).toEqual([{ x: 1 }, 'later', null]);
  });

  test('is the default response where none is a success, unless that is an error', async () => {
    const { default: fallback } = gives(point, undefined, 'default').responses;
    expect(await call({ responses: { default: fallback } }, { x: 1 })).toEqual([{ x: 1 }]);
    expect(await call({ responses: { default: { ...fallback, description: 'An error' } } }, raw(204))).toEqual([
      undefined,
    ]);
  });
});

test.each([
  [undefined, 'user'],
  [[], 'anonymous'],
  [[{ key: [] }, {}], 'anonymous'],
  [[{ oauth: ['read', 'write'] }], { permissions: ['read', 'write'] }],
  [
    [{ oauth: ['read', 'write'] }, { oauth: ['read', 'admin'] }],
    { anyOf: [{ permissions: ['read', 'write'] }, { permissions: ['read', 'admin'] }] },
  ],
  [[{ bearer: ['Sales'], oauth: ['read'] }], { roles: ['Sales'], permissions: ['read'] }],
  [[{ bearer: ['Sales'] }, { oauth: ['read'] }], { anyOf: [{ roles: ['Sales'] }, { permissions: ['read'] }] }],
  [[{ oauth: ['read'] }, { key: [] }], 'user'],
  [[{ bearer: ['Sales'] }, { bearer: ['Admin'] }], { roles: ['Sales', 'Admin'] }],
])('the security %j, in a document that asks for a key, is the access %j', async (security, access) => {
  const securitySchemes = { key: { type: 'apiKey' }, bearer: { type: 'http' }, oauth: { type: 'oauth2' } };
  const service = await serviceOf(
    'get',
    '/p',
    { security },
    { security: [{ key: [] }], components: { securitySchemes } },
  );
  expect(service.operations.run.access).toEqual(access);
});
