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
  readDocument,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../../test/openapi.js';

const http = mockHttp();
const done = { responses: { 204: { description: 'Done' } } };
const format = (name) => ({ ...string, format: name });
const named = object({ id: integer, name: string });

/** A document of things. Each body is a schema; `written` is the reply to every write. */
function things({ reply, create, put, patch, written, patchType, parameters }) {
  const write = (body, type?) => body && { parameters, ...takes(body, type), ...(written ? gives(written) : done) };
  const paths = {
    '/things': { post: write(create) },
    '/things/{id}': {
      parameters: [inPath('id')],
      get: gives(ref('Thing')),
      put: write(put),
      patch: write(patch, patchType),
    },
  };
  return documentOf({ schemas: { Thing: reply }, paths });
}

const formOf = (shapes, settings?) =>
  readDocument(things(shapes), settings).model.dataObjects.find(({ name }) => name === 'ThingObject');
const memberOf = (shapes, name, settings?) => formOf(shapes, settings).members.find((member) => member.name === name);
const notesOf = (shapes, settings?) =>
  readDocument(things(shapes), settings).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
const record = (members, ...required) => object({ name: string, ...members }, ...required);
const fields = (settings) => ({ forms: { ThingObject: { fields: settings } } });

async function open(shapes, stored, settings?) {
  const { ThingObject } = await sdkOf(things(shapes), settings).load();
  http.answer(({ method }) => (method === 'GET' ? stored : raw(204)));
  const form = ThingObject.create({ client: createClient({ baseUrl }), locale: 'de-DE' });
  expect(await form.read({ id: 1 })).toBe(true);
  return form;
}

async function sent(form) {
  expect([await form.save(), form.messages.filter(({ severity }) => severity === 'error')]).toEqual([true, []]);
  return JSON.parse(http.requests.findLast(({ method }) => method !== 'GET').body);
}

describe('an envelope', () => {
  const inner = record({ town: string });
  const document = object({
    data: object({ id: string, type: string, attributes: inner }),
    links: object({ self: string }),
  });

  test.each([
    ['of a reply', { reply: object({ data: inner, success: { type: 'boolean' } }), put: inner }, { reply: 'data' }],
    ['of a request', { reply: inner, put: object({ thing: inner }) }, { request: 'thing' }],
    [
      'of both, unlike',
      { reply: document, put: object({ data: inner }) },
      { reply: 'data.attributes', request: 'data' },
    ],
    [
      'of a write only',
      { reply: inner, put: inner, written: object({ result: inner, message: string }) },
      { reply: { update: 'result' } },
    ],
    [
      'that holds no record',
      { reply: record({ status: string }), put: inner, written: object({ status: string, message: string }) },
      { reply: { update: false } },
    ],
    [
      'named as a member is',
      { reply: object({ data: object({ data: string }) }), put: object({ data: string }) },
      { reply: 'data' },
    ],
  ])('%s is declared', (_, shapes, envelopes) => {
    expect(formOf(shapes).envelopes).toEqual(envelopes);
  });

  test("is not seen in a record's own member", () => {
    const reply = record({ data: object({ town: string, zip: string, floor: integer }) });
    expect(formOf({ reply, put: record({ town: string, zip: string }) }).envelopes).toBeUndefined();
    const own = object({ id: integer, data: inner });
    expect(memberOf({ reply: own, patch: own }, 'data').onlyChanges).toBeUndefined();
  });

  test('can be stated, and a wrong path is an error', () => {
    const shapes = { reply: object({ name: string, payload: inner }), put: inner };
    const stating = (envelopes) => ({ resources: { Thing: { envelopes } } });
    expect(formOf(shapes, stating({ reply: 'payload' })).members.map(({ name }) => name)).toEqual(['name', 'town']);
    expect(notesOf(shapes, stating({ reply: 'pay' }))).toContainEqual(
      expect.stringMatching(/^error.*no envelope 'pay'/),
    );
  });

  test('gives a flat form that has the id beside the attributes', async () => {
    const shapes = { reply: document, put: inner };
    const form = await open(shapes, { data: { id: '1', type: 'things', attributes: { name: 'A', town: 'Bath' } } });
    form.at('name').value = 'B';
    expect([await sent(form), form.keys[0].value]).toEqual([{ name: 'B', town: 'Bath' }, '1']);
  });

  test('stays a child where both sides have it, and a created record can be patched', async () => {
    const type = { enum: ['things'] };
    const body = (id, ...required) =>
      object({ data: object({ ...id, type, attributes: inner }, 'type', ...required) }, 'data');
    const reply = body({ id: integer }, 'id');
    const { ThingObject } = await sdkOf(things({ reply, create: body({}), patch: reply, written: reply })).load();
    http.answer(({ body }) =>
      json(200, { data: { id: 8, type: 'things', attributes: { town: 'Bath', ...JSON.parse(body).data.attributes } } }),
    );
    const form = ThingObject.create({ client: createClient({ baseUrl }) });
    form.at('data.attributes.name').value = 'A';
    expect(await sent(form)).toEqual({ data: { type: 'things', attributes: { name: 'A' } } });
    form.at('data.attributes.name').value = 'B';
    expect([await sent(form), http.requests.at(-1).url]).toEqual([
      { data: { id: 8, type: 'things', attributes: { name: 'B' } } },
      '/things/8',
    ]);
  });
});

describe('a member that is read in one shape and written in another', () => {
  test.each([
    [
      'status',
      { status: object({ value: string, label: string }) },
      { enum: ['open'] },
      { kind: 'choice', readFrom: 'status.value' },
    ],
    ['parent', { parent: named }, integer, { kind: 'integer', readFrom: 'parent.id' }],
    ['parent', { parent: object({ id: integer, slug: string, name: string }) }, string, { readFrom: 'parent.slug' }],
    ['authorId', { author: object({ authorId: integer, name: string }) }, string, { readFrom: 'author.authorId' }],
    ['tag_ids', { tags: array(named) }, array(integer), { multiple: true, readFrom: 'tags.id' }],
    ['category_ids', { categories: array(integer) }, array(integer), { readFrom: 'categories' }],
    ['first_name', { firstName: string }, string, { readFrom: 'firstName' }],
    ['tags', { tags: array(string) }, string, { multiple: true, sendAs: 'commaList' }],
    ['owner', { owner: integer }, named, { kind: 'child' }],
    [
      'lines_attributes',
      { lines: array(named) },
      array(object({ id: integer, _destroy: { type: 'boolean' } })),
      { readFrom: 'lines', removeWith: '_destroy', label: 'Lines' },
    ],
  ])('%s is filled from %j', (name, read, written, expected) => {
    const shapes = { reply: record(read), put: record({ [name]: written }) };
    expect([memberOf(shapes, name), notesOf(shapes)]).toMatchObject([expected, []]);
  });

  test('is not filled from a name where it takes an id', () => {
    expect(
      memberOf({ reply: record({ customer: string }), put: record({ customerId: string }) }, 'customerId').readFrom,
    ).toBeUndefined();
  });

  test('is mapped in rows too, and all of it compiles and goes back', async () => {
    const line = (book) => array(object({ book, count: integer }));
    const shapes = {
      reply: record({
        tags: array(named),
        lines: line(named),
        price: format('decimal'),
        day: format('date-time'),
        ownerId: integer,
        owner: named,
      }),
      put: record({
        tag_ids: array(integer),
        lines: line(integer),
        price: format('decimal'),
        day: format('date-time'),
        ownerId: integer,
        owner: named,
      }),
    };
    const settings = fields({ day: { kind: 'date' } });
    const [first, second] = [1, 2].map((id) => ({ id, name: `No. ${id}` }));
    const stored = {
      tags: [first],
      lines: [{ book: second, count: 1 }],
      price: '1.50',
      day: '2020-01-02T00:00:00Z',
      ownerId: 1,
      owner: first,
    };
    const form = await open(shapes, stored, settings);
    form.at('price').edit('12.345.678.901.234.567,89');
    form.at('day').value = '2021-03-04';
    form.at('ownerId').value = 2;
    expect(await sent(form)).toEqual({
      tag_ids: [1],
      lines: [{ book: 2, count: 1 }],
      price: '12345678901234567.89',
      day: '2021-03-04T00:00:00Z',
      ownerId: 2,
    });
    expect(sdkOf(things(shapes), settings).compile()).toBe('');
  });

  test('can be corrected, and a wrong path is an error', () => {
    const shapes = { reply: record({ boss: named }), put: record({ managerId: integer }) };
    expect(notesOf(shapes, fields({ managerId: { readFrom: 'boss.id' } }))).toEqual([]);
    expect(notesOf(shapes, fields({ managerId: { readFrom: 'boss.di' } }))).toEqual([
      expect.stringMatching(/^error.*'di'/),
    ]);
  });
});

describe('a text', () => {
  test.each([
    [format('decimal'), 'decimalText'],
    [{ ...string, pattern: '^-?\\d{0,6}(?:\\.\\d{0,2})?$' }, 'decimalText'],
    [{ anyOf: [{ type: 'number' }, string] }, 'decimalText'],
    [{ ...string, pattern: '^\\d+\\.\\d+$' }, 'text'],
    [{ ...string, pattern: '^\\d+(\\.\\d+)*$' }, 'text'],
    [{ ...string, pattern: '^\\d{5}$' }, 'text'],
  ])('that is %j has the kind %s', (it, kind) => {
    expect(memberOf({ reply: record({ it }), put: record({ it }) }, 'it').kind).toBe(kind);
  });

  test('that is given a numeric kind is still sent as a text', () => {
    const reply = record({ it: format('decimal') });
    expect(memberOf({ reply, put: reply }, 'it', fields({ it: { kind: 'money' } }))).toMatchObject({
      kind: 'money',
      sendAs: 'text',
    });
  });
});

describe('a version', () => {
  const versionOf = (members, required = [], settings?) => {
    const reply = record(members);
    return formOf({ reply, put: reply, create: record(members, ...required) }, settings).version;
  };

  test.each(['rowVersion', 'etag', 'concurrencyStamp', 'lock_version'])('named %s is declared and hidden', (name) => {
    const reply = record({ [name]: string });
    expect(formOf({ reply, put: reply })).toMatchObject({
      version: name,
      members: [{}, { visible: false, editable: false }],
    });
  });

  test("named 'version' is one only if it is a counter that no one chooses", () => {
    const counter = { version: integer };
    const described = { version: { ...integer, description: 'Of the protocol.' } };
    expect([
      versionOf(counter),
      versionOf(counter, ['version']),
      versionOf(described),
      versionOf({ version: string }),
    ]).toEqual(['version', undefined, undefined, undefined]);
  });

  test('can be stated or denied', () => {
    const stating = (version) => ({ forms: { ThingObject: { version } } });
    expect([
      versionOf({ stamp: string }, [], stating('stamp')),
      versionOf({ etag: string }, [], stating(false)),
    ]).toEqual(['stamp', undefined]);
  });

  test('is no field that the user fills in if it is a header, and nor is an idempotency key', async () => {
    const parameters = ['If-Match', 'Idempotency-Key'].map((name) => ({
      name,
      in: 'header',
      required: true,
      schema: string,
    }));
    const form = await open(
      { reply: record({ etag: string }), put: record({}), parameters },
      { name: 'A', etag: '"7"' },
    );
    await sent(form);
    expect(Object.values(form.properties).flatMap(({ name, visible }) => (visible ? name : []))).toEqual(['name']);
    expect(http.requests.find(({ method }) => method === 'PUT').headers).toMatchObject({
      'if-match': '"7"',
      'idempotency-key': expect.any(String),
    });
  });
});

describe('the check that what is read can be written back', () => {
  test.each([
    [{}, { it: string }, [], /'it': the read does not give it, so a save may erase it/],
    [{}, { it: string }, ['it'], /'it': the read does not give it, and each save demands it/],
    [{ it: array(named) }, { it: integer }, [], /'it': it is read in another shape/],
    [
      { it: array(object({ a: string })) },
      { it: array(object({ a: string, b: string })) },
      [],
      /'it.b': the read does not give it/,
    ],
  ])('warns of a read of %j and an update of %j', (read, written, required, words) => {
    expect(notesOf({ reply: record(read), put: record(written, ...required) })).toEqual([expect.stringMatching(words)]);
  });

  test('passes over a password, and what a patch can leave out', () => {
    expect(notesOf({ reply: record({}), put: record({ password: string }) })).toEqual([]);
    expect(notesOf({ reply: record({}), patch: record({ it: string }) })).toEqual([]);
  });

  test.each(['it', 'password'])('turns to the patch where only the update demands the unread %s', (name) => {
    const shapes = { reply: record({}), put: record({ [name]: string }, name), patch: record({ [name]: string }) };
    expect([formOf(shapes).saveWith, notesOf(shapes)]).toEqual(['patch', []]);
  });

  test('warns of a kind that the request cannot take', () => {
    const reply = record({ it: format('date') });
    expect(notesOf({ reply, put: reply }, fields({ it: { kind: 'dateTime' } }))).toEqual([
      expect.stringMatching(/cannot be saved as the day/),
    ]);
  });
});

test('a member that only the create carries is locked in a stored record, in rows too', async () => {
  const lines = (members, ...required) => record({ lines: array(record(members, ...required)) });
  const form = await open({ reply: lines({}), put: lines({}), create: lines({ code: string }, 'code') }, { name: 'A' });
  form.at('lines').insert({ name: 'New' });
  expect([form.at('lines.0.code').editable, await sent(form)]).toEqual([
    false,
    { name: 'A', lines: [{ name: 'New' }] },
  ]);
});

describe('a list of ids whose entries are read without their ids', () => {
  const put = record({ tagIds: { ...array(integer), default: [] }, password: string });
  const shapes = { reply: record({ tags: array(string) }), put };
  const stored = { name: 'A', tags: ['red'] };
  const refusal = async (form) => [await form.save(), form.messages.map(({ path, code }) => `${path} ${code}`)];
  const refused = [false, ['tagIds chooseAll']];

  test.each([
    ['tags', string, 'red', []],
    ['tagNames', string, 'red', ['tagIds']],
    ['tags', object({ name: string }), { name: 'red' }, []],
  ])('must be chosen whole before an update replaces %s of %j', async (name, item, entry, required) => {
    const form = await open(
      { reply: record({ [name]: array(item) }), put: record({ tagIds: array(integer) }, ...required) },
      { name: 'A', [name]: [entry] },
    );
    form.at('name').value = 'B';
    expect([await refusal(form), await refusal(form)]).toEqual([refused, refused]);
    expect(http.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
    form.at('tagIds').value = [1, 2];
    expect(await sent(form)).toEqual({ name: 'B', tagIds: [1, 2] });
    form.at('name').value = 'C';
    expect(await sent(form)).toEqual({ name: 'C', tagIds: [1, 2] });
  });

  test('says for each record that a choice replaces the others, before it does', async () => {
    const form = await open(shapes, stored);
    for (const id of [1, 2]) {
      await form.read({ id });
      form.at('tagIds').value = [2];
      expect(await refusal(form)).toEqual(refused);
      expect(await sent(form)).toEqual({ name: 'A', tagIds: [2] });
    }
  });

  test('is left out where nothing is stored, where a patch can do it, or where a setting says so', async () => {
    expect(await sent(await open(shapes, { name: 'A', tags: [] }))).toEqual({ name: 'A' });
    expect(await sent(await open(shapes, stored, fields({ tagIds: { replaces: false } })))).toEqual({ name: 'A' });
    const form = await open({ ...shapes, patch: put }, stored);
    form.at('name').value = 'B';
    expect([await sent(form), http.requests.at(-1).method]).toEqual([{ name: 'B' }, 'PATCH']);
    form.at('tagIds').value = [2];
    expect(await refusal(form)).toEqual(refused);
  });
});

test('the default of a member that is never read does not overwrite it', async () => {
  const form = await open(
    { reply: record({}), put: record({ notify: { type: 'boolean', default: true } }) },
    { name: 'A' },
  );
  expect(await sent(form)).toEqual({ name: 'A' });
});

test('a JSON Patch makes the record editable, and is sent as its changes', async () => {
  const patch = array(object({ op: string, path: string, value: {} }));
  const form = await open(
    { reply: record({ town: string }), patch, patchType: 'application/json-patch+json' },
    { name: 'A', town: 'Bath' },
  );
  form.at('name').edit('B');
  expect(await sent(form)).toEqual([{ op: 'replace', path: '/name', value: 'B' }]);
});

test("an owner's id in a path is not taken for the record's own", async () => {
  const paths = {
    '/budgets/{id}/limits': { parameters: [inPath('id')], post: { ...takes(record({})), ...gives(ref('Limit')) } },
    '/budgets/{id}/limits/{limitId}': {
      parameters: [inPath('id'), inPath('limitId')],
      get: gives(ref('Limit')),
      put: { ...takes(record({})), ...done },
    },
  };
  const { LimitObject } = await sdkOf(documentOf({ paths, schemas: { Limit: named } })).load();
  http.answer({ id: 8, name: 'A' }, raw(204));
  const form = LimitObject.create({ client: createClient({ baseUrl }) });
  form.at('budgetId').value = 3;
  await sent(form);
  await sent(form);
  expect(http.requests.map(({ url }) => url)).toEqual(['/budgets/3/limits', '/budgets/3/limits/8']);
});

test('the settings of a model apply to each of its forms, unless one has its own', () => {
  const reply = record({ at: format('date-time'), until: format('date-time') });
  const settings = { saveWith: 'patch', readAgain: true, zoneless: true, ...fields({ until: { zoneless: false } }) };
  expect(formOf({ reply, put: reply, patch: reply }, settings)).toMatchObject({
    saveWith: 'patch',
    readAgain: true,
    members: [{}, { zoneless: 'always' }, { zoneless: 'never' }],
  });
});
