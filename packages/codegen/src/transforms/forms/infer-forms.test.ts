import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, mockHttp } from '../../../../contracts/test/mock-http.js';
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

const http = mockHttp();
const client = createClient({ baseUrl });

const editable = {
  title: { ...string, maxLength: 40 },
  notes: { ...string, maxLength: 2000 },
  due: { ...string, format: 'date', default: 'today' },
  budget: { type: 'number', minimum: 0, multipleOf: 0.01 },
  urgent: { type: 'boolean' },
  state: ref('State'),
  labels: array({ enum: ['red', 'EUR'] }),
  extras: { type: 'object' },
  parent: ref('Task'),
  steps: array(object({ id: integer, text: string }, 'text')),
};
const schemas = {
  State: { enum: ['in_progress', 'ON_HOLD', 'done'] },
  Task: object(
    { id: integer, code: string, created: { ...string, format: 'date-time' }, ...editable },
    'id',
    'created',
  ),
  NewTask: object({ code: string, password: string, ...editable }, 'code', 'password', 'title', 'urgent', 'labels'),
  TaskChanges: object(editable),
  TaskPage: object({ results: array(ref('Task')), meta: object({ count: integer, total: integer }) }),
};
const paths = {
  '/projects/{project}/tasks': {
    parameters: [inPath('project', string)],
    get: {
      parameters: [
        query('state', array(ref('State'))),
        query('page', integer),
        query('per_page', integer),
        query('ordering'),
      ],
      ...gives(ref('TaskPage')),
    },
    post: { ...takes(ref('NewTask')), ...gives(ref('Task')) },
  },
  '/projects/{project}/tasks/{task_id}': {
    parameters: [inPath('project', string), inPath('task_id')],
    get: gives(ref('Task')),
    patch: { ...takes(ref('TaskChanges')), ...gives(ref('Task')) },
    delete: {},
  },
};
const stored = { id: 7, code: 'A', created: '2031-04-09T13:05:00Z', title: 'Paint', urgent: true, extras: { a: [1] } };

const generated = sdkOf(documentOf({ schemas, paths }));
const sdk = await generated.load();

test('the forms compile', () => {
  expect(generated.compile()).toBe('');
});

test('a file of a multipart body is a field that a save uploads', async () => {
  const scan = object({ id: integer, title: string });
  const upload = object({ title: string, page: { ...string, format: 'binary' } }, 'page');
  const routes = {
    '/scans': { post: { ...takes(upload, 'multipart/form-data'), ...gives(ref('Scan')) } },
    '/scans/{id}': { parameters: [inPath('id')], get: gives(ref('Scan')) },
  };
  const { ScanObject } = await sdkOf(documentOf({ schemas: { Scan: scan }, paths: routes })).load();
  const form = ScanObject.create({ client });
  expect(form.at('page')).toMatchObject({ kind: 'file', required: true });
  http.answer({ id: 1 });
  form.at('page').value = new File(['ink'], 'page.txt');
  expect(await form.save()).toBe(true);
  expect(http.requests[0].body).toMatch(/filename="page.txt".*ink/s);
});

describe('the form of a resource', () => {
  test('has a property of the fitting kind for each member of its replies and requests', () => {
    const { properties } = sdk.TaskObject.create();
    expect(properties).toMatchObject({
      id: { kind: 'integer', key: true, editable: false, visible: false },
      created: { kind: 'dateTime', editable: false, required: false },
      title: { kind: 'text', required: true, maxLength: 40 },
      notes: { options: { multiline: true } },
      due: { kind: 'date', value: null, valid: true },
      budget: { kind: 'decimal', options: { min: 0, scale: 2 } },
      urgent: { kind: 'boolean', value: false },
      labels: { kind: 'choice', multiple: true, required: false },
      extras: { kind: 'json' },
      password: { options: { password: true, sensitive: true } },
    });
  });

  test('offers the values of an enum in their order, as words', async () => {
    const task = sdk.TaskObject.create();
    await task.settled();
    const texts = (name) => task.at(name).choices.map(({ text }) => text);
    expect([texts('state'), texts('labels')]).toEqual([
      ['In progress', 'On hold', 'Done'],
      ['Red', 'EUR'],
    ]);
  });

  test('has children without calls of their own, also where it contains itself', () => {
    const task = sdk.TaskObject.create();
    expect(task.at('parent.parent')).toBeInstanceOf(sdk.NestedTaskObject);
    expect(task.at('parent').options.read).toBeUndefined();
    expect(task.at('steps').properties).toMatchObject({ id: { key: true }, text: { required: true } });
  });

  test('creates under the parent that its route names, and then patches by its key', async () => {
    http.answer(stored);
    const task = sdk.TaskObject.create({ client });
    for (const [name, value] of Object.entries({ project: 'home', code: 'A', password: 's', title: 'Paint' }))
      task.at(name).value = value;
    expect(await task.save()).toBe(true);
    expect(task.at('code').editable).toBe(false);
    task.at('title').value = 'Sand';
    expect(await task.save()).toBe(true);
    expect(http.requests.map(({ method, url, body }) => [method, url, JSON.parse(body)])).toMatchObject([
      ['POST', '/projects/home/tasks', { code: 'A', title: 'Paint', urgent: false, labels: [] }],
      ['PATCH', '/projects/home/tasks/7', { title: 'Sand' }],
    ]);
  });

  test('saves a record that was read, though the reply lacks its parent and what only a create takes', async () => {
    http.answer(stored);
    const task = sdk.TaskObject.create({ client });
    await task.read({ project: 'home', task_id: 7 });
    task.at('title').value = 'Sand';
    expect(await task.save()).toBe(true);
    expect(http.requests[1]).toMatchObject({ url: '/projects/home/tasks/7', body: '{"title":"Sand"}' });
  });
});

test('a list pages, sorts and searches by the arguments of its operation', async () => {
  http.answer({ results: [stored], meta: { count: 1, total: 60 } });
  const list = sdk.TaskList.create({ client });
  list.criteria.at('state').value = ['done'];
  list.sort([{ field: 'title', direction: 'desc' }]);
  await list.read({ project: 'home' });
  await list.goToPage(2);
  expect(Object.keys(list.criteria.properties)).toEqual(['state']);
  expect(http.requests.at(-1).url).toBe(
    `/projects/home/tasks?state=done&page=2&per_page=${list.pageSize}&ordering=-title`,
  );
  expect([list.total, list.rows.length]).toEqual([60, 1]);
});

describe('resources are guessed', () => {
  const shelf = object({ id: integer, name: string });
  const objectsOf = (routes, more = {}) => {
    const { model } = readDocument(documentOf({ schemas: { ShelfDto: shelf, ...more }, paths: routes }));
    const calls = (made) => ['read', 'create', 'update', 'patch', 'delete'].filter((role) => made[role]).join();
    return Object.fromEntries(model.dataObjects.map((made) => [made.name, calls(made)]));
  };
  const byId = { parameters: [inPath('id')] };
  const [one, many, body] = [gives(ref('ShelfDto')), gives(array(ref('ShelfDto'))), takes(ref('ShelfDto'))];

  test('from routes that spell out their actions, under the name that the schema decorates', () => {
    const routes = {
      '/Shelf/GetAll': { get: many },
      '/Shelf/Get/{id}': { ...byId, get: one },
      '/Shelf/Upsert': { post: body },
      '/Shelf/Delete/{id}': { ...byId, post: {} },
    };
    expect(objectsOf(routes)).toEqual({ ShelfObject: 'read,create,update,delete', ShelfList: 'read' });
  });

  test('with every list of their records, also one that is searched by a POST', () => {
    const routes = {
      '/shelf/{id}': { ...byId, get: one },
      '/shelf/search': { post: { ...takes(object({ name: string })), ...many } },
      '/rooms/{id}/shelf': { ...byId, get: many },
    };
    expect(Object.keys(objectsOf(routes))).toEqual(['ShelfObject', 'ShelfList', 'ShelfCriteria', 'ShelfRoomsList']);
  });

  test('for a single record that can be changed, and not for an action or a report', () => {
    const routes = {
      '/settings': { get: gives(shelf), put: takes(shelf) },
      '/sign-in': { post: body },
      '/status': { get: one },
    };
    expect(objectsOf(routes)).toEqual({ SettingObject: 'read,update' });
  });

  test('without taking a record that holds a list for a page of rows', () => {
    const routes = { '/rooms/{id}': { ...byId, get: gives(ref('Room')) } };
    const cart = object({ items: array(ref('ShelfDto')), total: integer });
    expect(objectsOf({ '/cart': { get: gives(cart), put: takes(cart) } }).CartObject).toBe('read,update');
    expect(objectsOf(routes, { Room: object({ items: array(ref('ShelfDto')) }) }).RoomObject).toBe('read');
  });
});
