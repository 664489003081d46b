import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, json, mockHttp } from '../../../../contracts/test/mock-http.js';
import {
  array,
  documentOf,
  gives,
  inPath,
  integer,
  object,
  query,
  readDocument,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../test/openapi.js';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { guessSignIn } from '../../transforms/sign-in/guess-sign-in.js';
import { plainName } from '../../transforms/views/labels.js';

const http = mockHttp();
const number = { type: 'number' };
const undeclared = { responses: { 200: { description: '' } } };
const lastBody = () => JSON.parse(http.requests.findLast(({ method }) => method !== 'GET').body);

/** The routes of a kind of record. What is not given declares no reply. */
function routes(path, { read, list, create, update, method = 'patch', parameters = [], id = string, prefix = path }) {
  const named = (name, reply) => ({
    operationId: `${prefix}_${name}`,
    tags: [path],
    ...(reply ? gives(reply) : undeclared),
  });
  return {
    [`/${path}`]: {
      get: { ...named('findAll', list), parameters },
      post: create && { ...named('create'), ...takes(create) },
    },
    [`/${path}/{id}`]: {
      parameters: [inPath('id', id)],
      get: named('findOne', read),
      [method]: update && { ...named('update'), ...takes(update) },
    },
  };
}

async function create(document, name) {
  const sdk = await sdkOf(document).load();
  return sdk[name].create({ client: createClient({ baseUrl }), locale: 'de-DE' });
}

describe('NestJS', () => {
  const Lamp = object(
    { id: number, name: string, price: number, note: string, colours: array(object({ id: number })) },
    'id',
    'name',
    'price',
    'note',
    'colours',
  );
  const update = object({ name: string, colourIds: array(number) });
  const parameters = [query('page', number), query('limit', number), query('sortBy')];
  const paths = routes('lamps', { read: ref('Lamp'), update, parameters, prefix: 'LampsController' });
  const document = documentOf({ schemas: { Lamp }, paths });

  test('opens a record with a decimal as text and an undeclared null', async () => {
    const form = await create(document, 'LampObject');
    http.answer(json(200, { id: 1, name: 'Arc', price: '12.50', note: null, colours: [{ id: 4 }] }));
    expect(await form.read({ id: '1' })).toBe(true);
    expect(form.toJSON()).toMatchObject({ price: 12.5, colourIds: [4] });
  });

  test('needs the lists that a save replaces', () => {
    expect(readDocument(document).model.services[0].looseReplies).toEqual({ needs: ['colours'] });
  });

  test('lists the records of an undeclared reply, and sorts them', async () => {
    const list = await create(document, 'LampList');
    http.answer(json(200, { data: [{ id: 1, name: 'Arc' }], meta: { totalItems: 1 } }));
    await list.read();
    expect(list.pageRows).toMatchObject([{ name: 'Arc' }]);
    const { search } = readDocument(document).model.services[0].operations[0];
    expect(search.sort).toMatchObject({ argument: 'sortBy', descending: '{field}:DESC' });
  });

  test('is taken at its word if the configuration says so', () => {
    const [service] = readDocument(document, { looseReplies: false }).model.services;
    expect([service.looseReplies, service.operations[0].output]).toEqual([undefined, undefined]);
  });
});

test('reads the replies of Flask-Smorest loosely, and those of other servers not', () => {
  const paths = routes('lamps', { read: object({ id: integer }), list: array(object({ id: integer })) });
  const looseIn = (schemas) => readDocument(documentOf({ schemas, paths })).model.services[0].looseReplies;
  expect([looseIn({ PaginationMetadata: object({ first_page: integer }) }), looseIn({})]).toEqual([
    { needs: [] },
    undefined,
  ]);
});

describe('a document that declares no replies', () => {
  const NewLamp = object({ name: string, makerId: integer, password: string }, 'name');
  const documentWith = (parameters = []) =>
    documentOf({
      schemas: { NewLamp },
      paths: {
        ...routes('lamps', { create: ref('NewLamp'), update: ref('NewLamp'), parameters }),
        ...routes('makers', { create: object({ name: string }) }),
      },
    });

  test('reads what it writes, in a form that is still named after its create', async () => {
    const form = await create(documentWith(), 'NewLampObject');
    http.answer(({ url }) =>
      json(200, `${url}`.includes('makers') ? [{ id: 3, name: 'Lux' }] : { id: 1, name: 'Arc', maker: { id: 3 } }),
    );
    expect(await form.read({ id: '1' })).toBe(true);
    expect(form.toJSON()).toMatchObject({ id: '1', name: 'Arc', makerId: 3 });
    const maker = form.at('makerId');
    maker.value = null;
    maker.value = (await maker.suggest('Lu'))[0].id;
    expect([maker.value, maker.displayText]).toEqual([3, 'Lux']);
  });

  test('gives no list whose further pages it could not reach', () => {
    const { model } = readDocument(documentWith([query('cursor')]));
    expect(model.services[0].operations[0].output).toBeUndefined();
  });
});

describe('a record of a plain API', () => {
  const day = { type: 'string', format: 'date' };
  const written = { name: string, price: string, made: day };
  const lamps = (key, update = object(written, 'name')) => {
    const read = ref('Lamp');
    const paths = routes('lamps', { read, list: array(read), create: object(written, 'name'), update, method: 'put' });
    return documentOf({ schemas: { Lamp: object({ [key]: string, ...written }) }, paths });
  };

  test('learns its id from a reply that is not declared', async () => {
    const form = await create(lamps('id'), 'LampObject');
    http.answer(json(200, { id: 'a7', name: 'Created' }));
    form.at('name').value = 'Arc';
    expect(await form.save()).toBe(true);
    expect(form.toJSON()).toMatchObject({ id: 'a7', name: 'Arc' });
  });

  test('takes a price that is plain text as the locale writes it', async () => {
    const form = await create(lamps('id'), 'LampObject');
    form.at('price').edit('1.012,75');
    form.at('price').leave();
    expect(form.at('price').value).toBe('1012.75');
  });

  test.each([
    ['in MongoDB', lamps('_id'), { name: 'Arc', made: null }],
    ['whose PUT requires nothing', lamps('id', object(written)), { name: 'Arc', made: null }],
    ['whose PUT replaces it', lamps('id'), { name: 'Arc' }],
  ])('%s empties a day', async (_, document, body) => {
    const form = await create(document, 'LampObject');
    http.answer(json(200, { id: 'a', _id: 'a', name: 'Arc', made: '2020-01-02' }));
    await form.read({ id: 'a' });
    http.answer(json(200, { id: 'a', _id: 'a', name: 'Arc' }));
    form.at('made').value = null;
    expect(await form.save()).toBe(true);
    expect(lastBody()).toEqual(body);
  });

  test("shows a refusal in an envelope's data on its field", async () => {
    const form = await create(lamps('id'), 'LampObject');
    http.answer(() => json(400, { success: false, message: 'Validation failed', data: { name: 'is too short' } }));
    form.at('name').value = 'A';
    expect(await form.save()).toBe(false);
    expect(form.at('name').messages).toMatchObject([{ text: 'is too short' }]);
  });
});

test("refers to the records of a list that requires Spring's pageable", async () => {
  const Maker = object({ id: integer, name: string });
  const pageable = query('pageable', object({ page: { ...integer, minimum: 0 }, size: integer }), { required: true });
  const list = object({ content: array(ref('Maker')), totalElements: integer });
  const paths = {
    ...routes('makers', { read: ref('Maker'), list, parameters: [pageable], id: integer }),
    ...routes('lamps', { read: ref('Lamp'), update: ref('Lamp'), id: integer }),
  };
  const form = await create(
    documentOf({ schemas: { Maker, Lamp: object({ id: integer, makerId: integer }) }, paths }),
    'LampObject',
  );
  http.answer(json(200, { content: [{ id: 3, name: 'Lux' }], totalElements: 1 }));
  expect(await form.at('makerId').suggest('Lu')).toMatchObject([{ id: 3, text: 'Lux' }]);
});

test.each([
  [undefined, 'choice'],
  ['5ebac534954b54139806c112', 'choice'],
  ['Lux Ltd', 'text'],
])('takes a text with the example %s beside a MongoDB list of its name as a %s', (example, kind) => {
  const schemas = {
    Maker: object({ _id: string, name: string }),
    Lamp: object({ _id: string, maker: { ...string, example }, __v: integer }),
  };
  const paths = {
    ...routes('makers', { read: ref('Maker'), list: array(ref('Maker')) }),
    ...routes('lamps', { read: ref('Lamp'), update: ref('Lamp') }),
  };
  const form = readDocument(documentOf({ schemas, paths })).model.dataObjects.find(({ name }) => name === 'LampObject');
  expect(form.members).toMatchObject([{ name: '_id' }, { name: 'maker', kind }, { name: '__v', visible: false }]);
});

test("names a device at Laravel Sanctum's login", () => {
  const body = object({ email: string, password: string, device_name: string }, 'email', 'password', 'device_name');
  const { model } = readDocument(
    documentOf({ paths: { '/sanctum/token': { post: { ...takes(body), ...gives(object({ token: string })) } } } }),
  );
  expect(guessSignIn(model, {}, new Diagnostics()).login.body).toEqual({
    email: '{userName}',
    password: '{password}',
    device_name: 'Web browser',
  });
});

test.each([
  ['ApiResponseLampDto', 'api/lamps', 'Lamp'],
  ['CreateLampDto', 'lamps', 'Lamp'],
  ['ApiKey', 'api-keys', 'ApiKey'],
  ['ModelYear', 'model-years', 'ModelYear'],
])('shows %s at %s as %s', (name, path, plain) => {
  expect(plainName(name, path)).toBe(plain);
});
