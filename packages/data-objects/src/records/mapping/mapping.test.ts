import { mergePatch, midnightDate } from '@mortise/contracts';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { json, raw } from '../../../../contracts/test/mock-http.js';
import { id, save, serveThings, summary, thingsApi } from '../../../test/things.js';
import { boolean, child, dataList, dataObject, date, dateTime, file, integer, money, text } from '../../index.js';

const { http, open, classOf, newClient, lastBody, writes, calls } = serveThings();
const name = z.string();
const same = (Thing) => thingsApi({ reply: Thing, create: Thing, update: Thing });

describe('an envelope', () => {
  const Inner = z.object({ name, type: name.optional() });
  const reply = z.object({ data: z.object({ id: name, type: name, attributes: Inner }) });
  const update = z.object({ thing: Inner });
  const options = {
    ...thingsApi({ reply, create: update, update, written: reply }),
    envelopes: { reply: 'data.attributes', request: 'thing' },
  };
  const members = { id: text({ key: true, readFrom: '../id' }), name: text(), type: text() };
  const stored = { data: { id: '1', type: 'things', attributes: { name: 'First' } } };

  it('is taken off a reply and put around a request, and its own members stay out of the form', async () => {
    const form = await open(members, options, stored);
    expect(form.toJSON()).toEqual({ id: '1', name: 'First', type: null });
    expect([await save(form, { name: 'Second' }), lastBody()]).toEqual([true, { thing: { name: 'Second' } }]);
  });

  it('gives a new record its id, which then fills an argument of another type', async () => {
    http.answer(stored);
    const form = classOf(members, options).create({ client: newClient() });
    await save(form, { name: 'First' });
    await save(form, { name: 'Second' });
    expect(calls()).toEqual(['POST /things', 'PUT /things/1']);
  });

  it.each(['thing.name', '/data/attributes/name', 'name'])(
    'does not keep an error for %s from its field',
    async (path) => {
      const form = await open(members, options, stored, json(422, { errors: { [path]: ['Taken.'] } }));
      expect(await save(form, { name: 'Second' })).toEqual(['name: Taken.']);
    },
  );

  it('that reports a failure under the status 200 fails the save, and one that is empty fails the read', async () => {
    const Wrapped = z.object({ success: z.boolean(), message: name.nullish(), data: Inner.nullish() });
    const options = { ...thingsApi({ reply: Wrapped, update: Inner, written: Wrapped }), envelopes: { reply: 'data' } };
    const refusal = { success: false, message: 'Locked.', data: null };
    const form = await open({ name: text() }, options, { success: true, data: { name: 'A' } }, refusal);
    expect([await save(form, { name: 'B' }), form.modified]).toEqual([['Locked.'], true]);
    http.answer({ success: true, data: null });
    expect([await form.read({ id: 2 }), form.at('name').value]).toEqual([false, 'B']);
  });

  it('can say that a reply is only an acknowledgement', async () => {
    const Thing = z.object({ name, status: name });
    const api = thingsApi({ reply: Thing, update: Thing, written: z.object({ status: name }) });
    const envelopes = { reply: { update: false } };
    const form = await open(
      { name: text(), status: text() },
      { ...api, envelopes },
      { name: 'A', status: 'open' },
      { status: 'ok' },
    );
    expect([await save(form, { name: 'B' }), form.at('status').value]).toEqual([true, 'open']);
  });

  it('that is kept as a child holds only its changes in a patch, beside what names the record', async () => {
    const Whole = z.object({
      data: z.object({ id, type: name, attributes: z.object({ a: name, b: name }).partial() }).partial(),
    });
    const attributes = child(dataObject({ a: text(), b: text() }), { onlyChanges: true });
    const data = child(dataObject({ id: integer(), type: text(), attributes }), { onlyChanges: true });
    const stored = { data: { id: 1, type: 'things', attributes: { a: 'A', b: 'B' } } };
    await save(await open({ data }, thingsApi({ reply: Whole, patch: Whole }), stored), { 'data.attributes.b': 'C' });
    expect(lastBody()).toEqual({ data: { id: 1, type: 'things', attributes: { b: 'C' } } });
  });
});

describe('a member that is read in one shape and written in another', () => {
  const Named = z.object({ id, name });
  const reply = z.object({
    name,
    status: z.object({ value: name }).nullish(),
    tags: z.array(Named).optional(),
    lines: z.array(z.object({ id, book: Named, count: id })).optional(),
  });
  const update = z.object({
    name,
    status: name.nullish(),
    tagIds: z.array(id).optional(),
    lines: z.array(z.object({ id, book: id, count: id })).optional(),
  });
  const members = {
    name: text(),
    status: text({ readFrom: 'status.value' }),
    tagIds: integer({ multiple: true, readFrom: 'tags.id' }),
    lines: child(dataList({ id: integer({ key: true }), book: integer({ readFrom: 'book.id' }), count: integer() })),
  };
  const [red, blue] = [4, 7].map((id) => ({ id, name: `No. ${id}` }));
  const stored = { name: 'A', status: { value: 'open' }, tags: [red, blue], lines: [{ id: 1, book: red, count: 2 }] };
  const api = thingsApi({ reply, update });

  it('goes back as its id or value, in rows too', async () => {
    const form = await open(members, api, stored);
    await save(form, { tagIds: [...form.at('tagIds').value, 14] });
    expect(lastBody()).toEqual({
      name: 'A',
      status: 'open',
      tagIds: [4, 7, 14],
      lines: [{ id: 1, book: 4, count: 2 }],
    });
  });

  it('stays out if it was absent', async () => {
    await save(await open(members, api, { name: 'A' }), { name: 'B' });
    expect(lastBody()).toEqual({ name: 'B' });
  });

  it('is null if it was absent and the request demands it', async () => {
    const update = z.object({ a: name.nullable(), b: z.unknown() });
    await save(await open({}, thingsApi({ reply: z.object({}), update }), {}));
    expect(lastBody()).toEqual({ a: null, b: null });
  });

  it('is read from a reply that has the shape of the request', async () => {
    const written = { name: 'B', status: 'shut', tagIds: [7], lines: [] };
    const form = await open(members, thingsApi({ reply, update, written: update }), stored, written);
    await save(form, { name: 'B' });
    expect(form.toJSON()).toMatchObject(written);
  });

  it.each(['tags', 'tagIds[1]', 'tags[0].id'])('shows an error for %s on its field', async (path) => {
    const form = await open(members, api, stored, json(400, { errors: { [path]: ['No such tag.'] } }));
    expect(await save(form, { name: 'B' })).toEqual(['tagIds: No such tag.']);
  });

  it('can be a bare id that is sent as a structure', async () => {
    const api = thingsApi({ reply: z.object({ owner: id }), update: z.object({ owner: z.object({ id }) }) });
    await save(await open({ owner: child(dataObject({ id: integer({ key: true }) })) }, api, { owner: 5 }));
    expect(lastBody()).toEqual({ owner: { id: 5 } });
  });

  it.each([
    ['a number as text', money({ sendAs: 'text' }), name.regex(/^\d+\.\d\d$/), '112.50', 7.5, '7.50'],
    ['a text as a number', text({ sendAs: 'number' }), z.number(), 3, '4.50', 4.5],
    [
      'a day as a timestamp',
      date({ sendAs: 'timestamp' }),
      name.min(19),
      '2020-01-02T09:30:00+01:00',
      '2021-03-04',
      '2021-03-04T00:00:00+01:00',
    ],
    [
      'a day as a zoneless one',
      date({ sendAs: 'timestamp' }),
      name.min(19),
      '2020-01-02T00:00:00',
      '2021-03-04',
      '2021-03-04T00:00:00',
    ],
    [
      'a day that is stored with a time',
      date(),
      midnightDate(),
      '2020-01-02T14:30:00',
      '2021-03-04',
      '2021-03-04T00:00:00',
    ],
  ])('can be %s, and keeps its spelling until it is edited', async (_, it, schema, stored, edited, sent) => {
    const Thing = z.object({ it: schema, rows: z.array(z.object({ it: schema, note: name })) });
    const rows = child(dataList({ it, note: text() }));
    const form = await open({ it, rows }, same(Thing), { it: stored, rows: [{ it: stored, note: 'A' }] });
    expect(form.at('rows').rows[0].it).toBe(form.at('it').value);
    for (const note of ['B', 'C']) {
      expect([await save(form, { 'rows.0.note': note }), lastBody()]).toEqual([
        true,
        { it: stored, rows: [{ it: stored, note }] },
      ]);
    }
    await save(form, { it: edited, 'rows.0.it': edited });
    expect(lastBody()).toEqual({ it: sent, rows: [{ it: sent, note: 'C' }] });
  });

  it('is refused as a number if its text has more digits than a number holds', async () => {
    const form = await open({ it: text({ sendAs: 'number' }) }, same(z.object({ it: z.number() })), { it: 1 });
    expect(await save(form, { it: '1234567890.123456789' })).toEqual(['it: It is not valid.']);
  });

  it('can be a list that is sent as one text', async () => {
    const api = thingsApi({ reply: z.object({ tags: z.array(name) }), update: z.object({ tags: name }) });
    const form = await open({ tags: text({ multiple: true, sendAs: 'commaList' }) }, api, { tags: ['a', 'b'] });
    await save(form);
    await save(form, { tags: null });
    expect(writes().map(({ body }) => body)).toEqual(['{"tags":"a,b"}', '{"tags":""}']);
  });

  it('can be a file, whose address is never sent in its place', async () => {
    const update = z.object({ name, scan: z.file().nullish() });
    const api = thingsApi({ reply: z.object({ name, scan: name }), update }, { update: { bodyFormat: 'multipart' } });
    const form = await open({ name: text(), scan: file() }, api, { name: 'A', scan: '/1.pdf' });
    for (const edits of [{ name: 'B' }, { scan: new File(['x'], '2.pdf') }, { name: 'C' }, { scan: null }])
      await save(form, edits);
    const scans = await Promise.all(writes().map(async ({ request }) => (await request.formData()).get('scan')));
    expect(scans.map((scan) => scan?.name ?? scan)).toEqual([null, '2.pdf', null, '']);
  });

  it('can be a list whose removed rows are marked', async () => {
    const Line = z.object({ id, note: name, _destroy: z.boolean().optional() });
    const api = thingsApi({
      reply: z.object({ lines: z.array(Line) }),
      patch: z.object({ lines_attributes: z.array(Line) }),
    });
    const lines = child(dataList({ id: integer({ key: true }), note: text() }), {
      readFrom: 'lines',
      removeWith: '_destroy',
    });
    const form = await open({ lines_attributes: lines }, api, { lines: [{ id: 1, note: 'A' }] });
    form.at('lines_attributes').remove(form.at('lines_attributes').rows[0]);
    expect([await save(form), lastBody()]).toEqual([true, { lines_attributes: [{ id: 1, _destroy: true }] }]);
  });
});

describe('an id and the record beside it', () => {
  const Author = z.object({ id, name });
  const members = {
    name: text(),
    authorId: integer(),
    author: child(dataObject({ id: integer({ key: true }), name: text() }), { optional: true, recordOf: 'authorId' }),
  };
  const stored = { name: 'A', authorId: 1, author: { id: 1, name: 'Ann' } };
  const openBook = (author = Author.optional()) =>
    open(members, same(z.object({ name, authorId: id.nullable(), author })), stored);

  it('both go back while they agree', async () => {
    await save(await openBook(), { name: 'B' });
    expect(lastBody()).toEqual({ ...stored, name: 'B' });
  });

  it.each([2, null])('go as the id alone once that is %s, in the next save too', async (authorId) => {
    const form = await openBook();
    await save(form, { authorId });
    await save(form, { name: 'B' });
    expect(writes().map(({ body }) => JSON.parse(body))).toEqual([
      { name: 'A', authorId },
      { name: 'B', authorId },
    ]);
    expect(form.at('author.name').value).toBe(null);
  });

  it('go as the id and a record of only that id where the record is required', async () => {
    await save(await openBook(Author), { authorId: 2 });
    expect(lastBody().author).toEqual({ id: 2 });
  });

  it("follow the record's key if that is what was edited", async () => {
    await save(await openBook(), { 'author.id': 2, 'author.name': 'Bob' });
    expect(lastBody()).toMatchObject({ authorId: 2, author: { id: 2 } });
  });
});

describe('an emptied field', () => {
  const marked = { other: name.nullish() };
  const REFUSED = ['it: It cannot be emptied once it has a value.'];
  const cases = {
    'nullable text': [text(), name.nullish(), 'A'],
    text: [text(), name.optional(), 'A'],
    'text with a least length': [text(), name.min(1).optional(), 'A'],
    'e-mail address': [text(), z.email().optional(), 'a@example.com'],
    'nullable list': [text({ multiple: true }), z.array(name).nullish(), ['A']],
    number: [integer(), id.optional(), 0],
    flag: [boolean(), z.boolean().optional(), false],
    date: [date(), z.iso.date().optional(), '2020-01-02'],
  };
  async function cleared(kind, role, others, extra) {
    const [it, schema, stored] = cases[kind];
    const Thing = z.object({ it: schema, ...others });
    const isMerge = role === 'merge';
    const bodies = isMerge ? { patch: mergePatch(Thing) } : { [role]: Thing };
    const api = thingsApi({ reply: Thing, ...bodies }, isMerge ? { patch: { bodyFormat: 'merge-patch' } } : {});
    const form = await open({ it }, api, () => (writes().length > 0 ? {} : { it: stored }));
    form.at('it').configure({ ...extra });
    const outcome = await save(form, { it: null });
    return outcome === true ? lastBody() : outcome;
  }

  it.each([
    ['nullable text', 'update', marked, { it: null }],
    ['text', 'update', marked, { it: '' }],
    ['text', 'patch', {}, { it: '' }],
    ['text', 'merge', marked, { it: null }],
    ['text with a least length', 'patch', marked, REFUSED],
    ['e-mail address', 'patch', marked, { it: '' }],
    ['nullable list', 'patch', marked, { it: [] }],
    ['number', 'update', marked, REFUSED],
    ['flag', 'patch', marked, REFUSED],
    ['date', 'merge', marked, REFUSED],
    ['number', 'patch', {}, { it: null }],
    ['date', 'patch', { any: z.unknown().optional() }, { it: null }],
    ['number', 'update', {}, {}],
  ])('that is a %s, in a %s, case %#', async (kind, role, others, expected) => {
    expect(await cleared(kind, role, others)).toEqual(expected);
  });

  it('is left out of a create, which has nothing to clear', async () => {
    http.answer(raw(201));
    const form = classOf({ it: integer() }, same(z.object({ it: id.optional(), ...marked }))).create({
      client: newClient(),
    });
    form.load({ it: 3 });
    expect([await save(form, { it: null }), lastBody()]).toEqual([true, {}]);
  });

  it('is sent as its option says, whatever the contract does', async () => {
    expect(await cleared('number', 'update', marked, { sendEmptyAs: 'null' })).toEqual({ it: null });
  });

  it('fails the save if the server keeps its value', async () => {
    const form = await open({ name: text(), count: integer() }, same(z.object({ name, count: id.optional() })), {
      name: 'A',
      count: 3,
    });
    expect(await save(form, { count: null })).toEqual([
      'count: The server did not empty Count. Your other changes are saved.',
    ]);
    expect(form.at('count').value).toBe(3);
  });

  it('is cleared in a stored row, and left out of a new one', async () => {
    const Thing = z.object({
      rows: z.array(z.object({ id: id.optional(), note: name.optional(), count: id.optional(), ...marked })),
    });
    const rows = child(dataList({ id: integer({ key: true }), note: text(), count: integer() }));
    const form = await open({ rows }, same(Thing), { rows: [{ id: 1, note: 'A', count: 1 }] });
    form.at('rows').insert({ count: 2 });
    await save(form, { 'rows.0.note': null });
    expect(lastBody().rows).toEqual([{ id: 1, note: '', count: 1 }, { count: 2 }]);
    expect(await save(form, { 'rows.0.count': null })).toEqual([
      'rows.0.count: Count cannot be emptied once it has a value.',
    ]);
  });

  it('is cleared member by member if it is a structure that cannot be null', async () => {
    const Thing = z.object({ home: z.object({ town: name.optional(), floor: id.nullish() }).optional() });
    const home = child(dataObject({ town: text(), floor: integer() }), { optional: true });
    await save(await open({ home }, same(Thing), { home: { town: 'Bath', floor: 2 } }), {
      'home.town': null,
      'home.floor': null,
    });
    expect(lastBody()).toEqual({ home: { town: '', floor: null } });
  });
});

describe('a stored value that the form would not accept', () => {
  const Row = z.object({ code: name.max(2), note: name });
  const Thing = z.object({
    name,
    code: name.max(2),
    kind: z.enum(['a']),
    mail: z.email(),
    title: name.min(1),
    rows: z.array(Row),
  });
  const code = text({ maxLength: 2 });
  const members = {
    name: text(),
    code,
    mail: text({ validate: z.email() }),
    title: text({ required: true }),
    rows: child(dataList({ code, note: text() })),
  };
  const stored = {
    name: 'A',
    code: 'long',
    kind: 'gone',
    mail: 'none',
    title: '',
    rows: [{ code: 'long', note: 'A' }],
  };

  it('goes back as it is, and blocks nothing', async () => {
    const form = await open(members, same(Thing), stored);
    expect([form.valid, await save(form, { name: 'B', 'rows.0.note': 'B' })]).toEqual([true, true]);
    expect(lastBody()).toEqual({ ...stored, name: 'B', rows: [{ code: 'long', note: 'B' }] });
  });

  it('is a warning on its field, and an error once it is edited', async () => {
    const form = await open(members, same(Thing), stored);
    form.at('code').leave();
    expect(form.messages).toMatchObject([{ path: 'code', severity: 'warning' }]);
    expect(await save(form, { code: 'longer', mail: 'other' })).toHaveLength(3);
    expect(form.messages.filter(({ severity }) => severity === 'error').map(({ path }) => path)).toEqual([
      'code',
      'mail',
    ]);
  });

  it('does not excuse what an edit of another field has made required', async () => {
    const Order = z.object({ shipped: z.boolean(), on: name.nullable() });
    const form = await open({ shipped: boolean(), on: text() }, same(Order), { shipped: false, on: null });
    form.at('on').required = () => form.at('shipped').value;
    expect(await save(form, { shipped: true })).toEqual(['on: On is required.']);
  });

  it('is an error in a new record', async () => {
    const form = classOf(members, same(Thing)).create({ client: newClient() });
    form.load(stored);
    expect(form.valid).toBe(false);
  });
});

describe('a value that only the contract refuses', () => {
  it.each([
    [z.string().max(2), text(), 'long', 'It must have at most 2 characters.'],
    [z.int().positive(), integer(), 0, 'It must be greater than 0.'],
    [z.array(name).min(2), text({ multiple: true }), ['a'], 'It needs more entries: at least 2.'],
    [z.uuid(), text(), 'x', 'It is not in the expected format.'],
    [z.int(), integer(), null, 'It is required.'],
    [z.string().min(3, 'Spell it out.'), text(), 'x', 'Spell it out.'],
  ])("is refused on its field in plain words, or in its schema's own: %#", async (it, field, value, words) => {
    const form = classOf({ it: field }, same(z.object({ it }))).create({ client: newClient(), locale: 'en-US' });
    expect([await save(form, { it: value }), calls()]).toEqual([[`it: ${words}`], []]);
  });
});

describe('a member that only one operation carries', () => {
  it('is locked at any depth while the next save is the other one', async () => {
    const rows = (row) => z.object({ rows: z.array(z.object(row)) });
    const api = thingsApi({
      reply: rows({ note: name }),
      create: rows({ note: name, code: name }),
      update: rows({ note: name }),
    });
    const members = { rows: child(dataList({ note: text(), code: text({ required: true, onlyIn: 'create' }) })) };
    const [fresh, stored] = [classOf(members, api).create(), await open(members, api, { rows: [] })];
    for (const form of [fresh, stored]) form.at('rows').insert({ note: 'A' });
    expect([fresh, stored].map((form) => [form.at('rows.0.code').editable, form.valid])).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it('is saved by an update right after the create', async () => {
    const [create, update] = [z.object({ name }), z.object({ name, note: name.optional() })];
    http.answer(json(201, 1, {}), raw(204));
    const api = thingsApi({ reply: update, create, update }, { create: { output: id } });
    const form = classOf({ name: text(), note: text() }, api).create({ client: newClient() });
    expect([await save(form, { name: 'A', note: 'N' }), form.modified]).toEqual([true, false]);
    expect([calls(), lastBody()]).toEqual([['POST /things', 'PUT /things/1'], { name: 'A', note: 'N' }]);
  });

  it('chooses between the update and the patch, and takes both if it must', async () => {
    const [a, b] = [z.object({ a: name }), z.object({ b: name.optional() })];
    const form = await open({ a: text(), b: text() }, thingsApi({ reply: a.extend(b.shape), update: a, patch: b }), {
      a: 'A',
      b: 'B',
    });
    await save(form, { b: '1' });
    await save(form, { a: '2', b: '2' });
    expect(writes().map(({ method, body }) => method + body)).toEqual([
      'PATCH{"b":"1"}',
      'PUT{"a":"2"}',
      'PATCH{"b":"2"}',
    ]);
  });
});

describe('a patch', () => {
  const Thing = z.object({
    name,
    'a/b': name.optional(),
    count: id.optional(),
    home: z.object({ town: name, zip: name }),
  });
  const members = {
    name: text(),
    'a/b': text(),
    count: integer(),
    home: child(dataObject({ town: text(), zip: text() })),
  };
  const stored = { name: 'A', count: 1, home: { town: 'Bath', zip: '1' } };

  it('holds a changed structure whole, and nothing that did not change', async () => {
    await save(await open(members, thingsApi({ reply: Thing, patch: Thing.partial() }), stored), { 'home.zip': '2' });
    expect(lastBody()).toEqual({ home: { town: 'Bath', zip: '2' } });
  });

  it('can be a JSON Patch', async () => {
    const patch = z.array(z.object({ op: name, path: name, value: z.unknown() }));
    const form = await open(members, thingsApi({ reply: Thing, patch }), stored);
    expect(await save(form, { 'a/b': 'x', count: null, 'home.zip': '2' })).toBe(true);
    expect(lastBody()).toEqual([
      { op: 'add', path: '/a~1b', value: 'x' },
      { op: 'replace', path: '/home/zip', value: '2' },
      { op: 'remove', path: '/count' },
    ]);
  });
});

describe('an optional argument', () => {
  const Thing = z.object({ name });
  const optional = { input: { name: name.optional(), notify: z.boolean().optional() } };
  const api = thingsApi({ reply: Thing, update: Thing }, { read: optional, update: optional, delete: optional });

  it('is not filled from a member of the record that shares its name', async () => {
    const form = await open({ name: text() }, api, { name: 'A' });
    await form.read();
    await save(form, { name: 'B' });
    await form.delete();
    expect(calls().filter((call) => call.includes('?'))).toEqual([]);
  });

  it('is filled from a field that is only there for it, or that is named for it', async () => {
    const form = await open(
      { name: text(), notify: boolean() },
      { ...api, arguments: { name: 'name' } },
      { name: 'A' },
    );
    await save(form, { notify: true });
    expect(calls().at(-1)).toBe('PUT /things/1?name=A&notify=true');
  });
});

describe('a time that is typed into an empty field', () => {
  const Thing = z.object({ at: name.nullish(), created: name.optional() });
  const typed = (form) => {
    form.at('at').edit('3/5/2020 7:00');
    return form.at('at').value;
  };

  it.each([
    ['2020-01-01T10:00:00.123', undefined, '2020-03-05T07:00:00'],
    ['2020-01-01T10:00:00Z', undefined, '2020-03-04T22:00:00Z'],
    [undefined, undefined, '2020-03-04T22:00:00Z'],
    ['2020-01-01T10:00:00Z', 'always', '2020-03-05T07:00:00'],
    ['2020-01-01T10:00:00', 'never', '2020-03-04T22:00:00Z'],
  ])('beside %s, with the option %s, is %s', async (created, zoneless, expected) => {
    expect(typed(await open({ at: dateTime({ zoneless }), created: dateTime() }, same(Thing), { created }))).toBe(
      expected,
    );
  });

  it('gets a zone all the same if its contract demands one', async () => {
    const Zoned = Thing.extend({ at: z.iso.datetime().nullish() });
    const form = await open({ at: dateTime() }, same(Zoned), { created: '2020-01-01T10:00:00' });
    typed(form);
    expect([await save(form), lastBody().at]).toEqual([true, '2020-03-04T22:00:00.000Z']);
  });

  it('follows the rows of a list that the same client has read, and no other client', async () => {
    const client = newClient();
    const { read } = thingsApi({ reply: z.array(Thing) });
    http.answer([{ at: '2020-01-01T10:00:00', created: '2020-01-01T10:00:00Z' }]);
    const list = dataList({ at: dateTime() }, { read }).create({ client });
    expect([await list.read({ id: 1 }), summary(list)]).toEqual([true, []]);
    const forms = [client, newClient()].map((each) =>
      classOf({ at: dateTime() }).create({ client: each, locale: 'en-US', timeZone: 'Asia/Tokyo' }),
    );
    expect(forms.map(typed)).toEqual(['2020-03-05T07:00:00', '2020-03-04T22:00:00Z']);
  });
});
