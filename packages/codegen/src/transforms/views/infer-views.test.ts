import { createClient } from '@mortise/contracts';
import { describe, expect, onTestFinished, test } from 'vitest';
import { baseUrl, mockHttp, raw } from '../../../../contracts/test/mock-http.js';
import { garden } from '../../../test/garden.js';
import {
  array,
  documentOf,
  gives,
  inPath,
  integer,
  object,
  readDocument,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../test/openapi.js';
import { plainName } from './labels.js';

const http = mockHttp();
const fern = { id: 7, name: 'Fern', light: 1, sown: 'May' };
const note = { id: 3, text: 'Dry' };
const generated = sdkOf(garden, { enums: { Light: { 0: 'Shade', 1: 'Half shade', 2: 'Sun' } } });
const sdk = await generated.load();

async function open(View, parameters?) {
  http.answer(({ method, url }) => {
    const path = url.split('?')[0];
    if (/notes/.test(path)) return method === 'GET' && path.endsWith('notes') ? [note] : note;
    if (path.endsWith('water')) return { litres: 2 };
    if (path.endsWith('label')) return { text: 'F' };
    return /\d\/\w+$|feedback/.test(path) ? raw(204) : path === '/plants' ? [fern] : fern;
  });
  const view = View.create({ client: createClient({ baseUrl }), confirm: () => true });
  onTestFinished(() => view.dispose());
  await view.open(parameters);
  return view;
}

const writes = () =>
  http.requests
    .filter(({ method }) => method !== 'GET')
    .map(({ method, url, body }) => `${method} ${url} ${body}`.trim());
const menuOf = ({ views }) =>
  views.flatMap(({ title, menu }) =>
    menu.map(({ group, label = title }) => [group, label].filter(Boolean).join(' > ')),
  );

test('the views compile, and the menu has the lists and lone forms but no sign-in', () => {
  expect(generated.compile()).toBe('');
  expect(menuOf(readDocument(garden).model)).toEqual(['Plants', 'Feedback']);
});

test('a resource has its plain name as a second export', () => {
  expect([sdk.PlantObject, sdk.PlantList]).toEqual([sdk.PlantSingleObject, sdk.PlantSingleList]);
  expect(sdk.PlantObject).toBeDefined();
});

test("a list searches as it opens, with the API's version, and a row opens its record under its name", async () => {
  const { data, links } = await open(sdk.PlantListView);
  expect(http.requests.map(({ url }) => url)).toEqual(['/plants?api-version=2']);
  expect(data.criteria.fields.filter(({ visible }) => visible)).toEqual([]);
  await links.open.open(data.rows[0]);
  const { title, data: form } = links.open.target;
  expect([title, form.at('api-version').visible, form.at('light').displayText]).toEqual([
    'Plant Fern',
    false,
    'Half shade',
  ]);
  expect(form.layout.groups).toMatchObject([{ title: 'Details', members: ['sown'] }]);
});

test('a view patches and has undo, while the form by itself still replaces', async () => {
  const { data } = await open(sdk.PlantView, { id: 7 });
  const plain = sdk.PlantObject.create({ client: data.context.client });
  await plain.read({ id: 7 });
  for (const form of [data, plain]) {
    form.at('name').value = 'Moss';
    await form.save();
  }
  expect(writes()).toEqual([
    'PATCH /plants/7?api-version=2 {"name":"Moss"}',
    'PUT /plants/7?api-version=2 {"name":"Moss","light":1}',
  ]);
  expect([!!data.history, !!plain.history]).toEqual([true, false]);
});

test('operations under a record are its buttons, and ask for their body and their query', async () => {
  const { operations } = await open(sdk.PlantView, { id: 7 });
  await operations.water.run();
  expect(operations.water.results[0].messages).toMatchObject([{ text: 'Litres: 2' }]);
  const fill = async (action, values) => {
    const run = action.run();
    const { form } = action.prompt;
    expect(Object.keys(form.properties)).toEqual(Object.keys(values));
    for (const [name, value] of Object.entries(values)) form.at(name).value = value;
    expect(await action.prompt.accept()).toBe(true);
    await run;
  };
  await fill(operations.sell, { buyer: 'Ann', notify: true });
  await fill(operations.changePhoto, { file: new File(['bytes'], 'fern.png') });
  expect(writes()).toEqual([
    'POST /plants/7/water?api-version=2',
    'POST /plants/7/sell?notify=true {"buyer":"Ann"}',
    'PUT /plants/7/photo bytes',
  ]);
});

test('they are buttons for the selected rows too', async () => {
  const { data, operations } = await open(sdk.PlantListView);
  data.selection.selectAll();
  await operations.water.run();
  expect([writes(), operations.water.results[0].name]).toEqual([['POST /plants/7/water?api-version=2'], 'Fern']);
});

test('selected rows can be deleted, unless the delete needs the version of its record', () => {
  const operationsWith = (...parameters) => {
    const book = { parameters: [inPath('id')], get: gives(ref('Book')), delete: { ...gives(ref('Book')), parameters } };
    const paths = { '/books': { get: gives(array(ref('Book'))) }, '/books/{id}': book };
    const { views } = readDocument(
      documentOf({ paths, schemas: { Book: object({ id: integer, name: string }) } }),
    ).model;
    return views.find(({ name }) => name === 'BookListView').operations;
  };
  expect(operationsWith()).toMatchObject([{ name: 'delete', confirm: true, fromRow: { id: 'id' }, rowName: 'name' }]);
  expect(operationsWith({ name: 'If-Match', in: 'header', required: true, schema: string })).toEqual([]);
});

test('a list under a record is inside its view, and what is created there can be saved again', async () => {
  const { sublists, links } = await open(sdk.PlantView, { id: 7 });
  await sublists.notes.open();
  const notes = sublists.notes.view;
  await notes.links.create.open();
  const form = notes.links.create.target.data;
  for (const text of ['Dry', 'Wet']) {
    form.at('text').value = text;
    expect(await form.save()).toBe(true);
  }
  expect(writes()).toEqual(['POST /plants/7/notes {"text":"Dry"}', 'PUT /notes/3 {"text":"Wet"}']);
  await notes.links.open.open(notes.data.rows[0]);
  expect(http.requests.at(-1).url).toBe('/notes/3');
  await links.label.open();
  expect(links.label.target.data.at('text').value).toBe('F');
});

test('a POST alone gives a form', async () => {
  const view = await open(sdk.FeedbackView, { _action: 'create' });
  expect(view.title).toBe('Feedback');
  view.data.at('text').value = 'Lovely';
  expect([await view.data.save(), writes()]).toEqual([true, ['POST /feedback {"text":"Lovely"}']]);
  expect(view.parameters.has('_action')).toBe(false);
});

describe('settings', () => {
  test('rename, group and move what was guessed', () => {
    const { model } = readDocument(garden, {
      resources: { PlantSingle: { pluralLabel: 'Stock', title: '{name}', menu: 'Nursery' } },
      operations: {
        water: { action: false },
        sell: { action: { label: 'Sell now' } },
        clearCache: { action: { resource: 'Note' } },
      },
    });
    const view = (name) => model.views.find((found) => found.name === name);
    expect([menuOf(model), view('PlantView').title]).toEqual([['Nursery > Stock', 'Feedback'], '{name}']);
    expect(view('PlantView').operations.map(({ label }) => label)).toEqual(['Sell now', 'Change Photo']);
    expect(view('NoteView').operations.map(({ label }) => label)).toEqual(['Remove Cache']);
  });

  test.each([
    [{ enums: { Lihgt: {} } }, "unknown enum 'Lihgt'"],
    [{ enums: { Light: { 5: 'Glare' } } }, "unknown value '5'"],
    [{ arguments: { 'api-versoin': '1' } }, "unknown argument 'api-versoin'"],
    [{ operations: { water: { action: { resource: 'Tree' } } } }, "unknown resource with a read 'Tree'"],
    [{ resources: { PlantSingle: { title: '{nmae}' } } }, "unknown field 'nmae'"],
  ])('refuse %j', (settings, message) => {
    expect(readDocument(garden, settings).diagnostics.map((found) => found.message)).toEqual([
      expect.stringContaining(message),
    ]);
  });
});

test('a long menu is grouped by tag and sorted, and a tag with one entry is no group', () => {
  const names = Array.from({ length: 13 }, (_, index) => `thing${'mlkjihgfedcba'[index]}`);
  const get = (name, index) => ({
    get: { tags: [index ? (index % 2 ? 'stock' : 'staff') : 'alone'], ...gives(array(object({ [name]: string }))) },
  });
  const menu = menuOf(
    readDocument(documentOf({ paths: Object.fromEntries(names.map((name, index) => [`/${name}`, get(name, index)])) }))
      .model,
  );
  expect([menu[0], menu[1], menu[6], menu[12]]).toEqual([
    'Staff > Thingas',
    'Staff > Thingcs',
    'Stock > Thingbs',
    'Thingms',
  ]);
});

test.each([
  ['BookDto', 'books', 'Book'],
  ['V1BookSingle2', 'v1/books', 'Book'],
  ['DeviceWithContext', 'devices', 'Device'],
  ['DeviceModel', 'device-models', 'DeviceModel'],
  ['OrderDetails', 'order-details', 'OrderDetails'],
  ['StorageS3', 'storage/s3', 'StorageS3'],
  ['Model', 'things', 'Model'],
])('%s at %s is called %s', (name, path, plain) => {
  expect(plainName(name, path)).toBe(plain);
});

describe('the operations of a form', () => {
  const Book = object({ id: integer, title: string });
  const item = { parameters: [inPath('id')], get: { operationId: 'get', ...gives(ref('Book')) } };
  const formsOf = (paths, settings?) => {
    const { model, diagnostics } = readDocument(documentOf({ schemas: { Book }, paths }), settings);
    return {
      form: model.dataObjects.find(({ name }) => name === 'BookObject'),
      model,
      messages: diagnostics.map(({ message }) => message),
    };
  };

  test('are neither of two writes with an equal claim, until a setting chooses', () => {
    const put = (operationId, body) => ({
      parameters: [inPath('id')],
      put: { operationId, ...takes(body), ...gives(ref('Book')) },
    });
    const paths = {
      '/books/{id}': { ...item, ...put('replace', ref('Book')) },
      '/books/{id}/edit': put('retitle', object({ title: string })),
    };
    const unsure = formsOf(paths);
    expect([unsure.form.update, unsure.messages]).toEqual([
      undefined,
      ["the update of 'Book' could be 'Books.replace' or 'Books.retitle', so neither is used"],
    ]);
    expect(unsure.model.views[0].operations).toEqual([]);
    const offered = formsOf(paths, { operations: { retitle: { action: { label: 'Rename' } } } }).model.views[0];
    expect(offered.operations).toMatchObject([{ label: 'Rename', fromParameters: { id: 'id' } }]);
    const chosen = formsOf(paths, { resources: { Book: { update: 'Books.replace' } } });
    expect([chosen.form.update.operation, chosen.messages]).toEqual(['replace', []]);
  });

  test('have no button for a write at a path with other keys', () => {
    const post = { parameters: [inPath('from'), inPath('to')], post: { operationId: 'move', responses: {} } };
    const { model } = formsOf({ '/books/{id}': item, '/books/{from}/{to}/move': post });
    expect(model.views.map(({ title, operations = [] }) => [title, operations.length])).toEqual([
      ['Books Move', 0],
      ['Book {title}', 0],
    ]);
  });

  test('leave out a write that only happens to have one similar member', () => {
    const patch = {
      operationId: 'vote',
      ...takes(object({ titles: string, voter: string, score: integer })),
      responses: {},
    };
    expect(formsOf({ '/books/{id}': { ...item, patch } }).form.patch).toBeUndefined();
  });

  test('name an inline structure of a wrapped record after that record', () => {
    const schemas = {
      Facts: object({ title: string, prints: array(object({ year: integer })) }),
      Book: object({ data: object({ id: integer, attributes: ref('Facts') }) }),
    };
    const put = { operationId: 'put', ...takes(ref('Facts')), responses: {} };
    const { model } = readDocument(documentOf({ schemas, paths: { '/books/{id}': { ...item, put } } }));
    expect(model.dataObjects.map(({ name }) => name)).toContain('FactsPrintList');
  });

  test('take a PUT that is named as a create for one', () => {
    const { form } = formsOf({
      '/books/{id}': item,
      '/books': { put: { operationId: 'createBook', ...takes(ref('Book')), ...gives(ref('Book')) } },
    });
    expect([form.create?.operation, form.update]).toEqual(['createBook', undefined]);
  });

  test('never read by a command that the API also takes as a GET', () => {
    const restart = {
      ...item,
      get: { ...item.get, operationId: 'go' },
      patch: { operationId: 'restart', ...takes(ref('Book')), ...gives(ref('Book')) },
    };
    const { model } = formsOf({ '/books/{id}': item, '/books/{id}/restart': restart });
    expect(model.dataObjects.flatMap(({ read }) => read?.operation ?? [])).toEqual(['get']);
    expect(model.views[0].operations.map(({ label }) => label)).toEqual(['Restart']);
  });
});
