import { createClient, mergePatch, plain, service } from '@mortise/contracts';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { baseUrl, json, mockHttp, raw } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer, sampleOrder } from '../../test/order-service.js';
import { german } from '../de.js';
import { child, dataObject, date, integer, text } from '../index.js';

const http = mockHttp();
const client = createClient({ baseUrl, retry: false });
const calls = () => http.requests.map(({ method, url }) => `${method} ${url}`);
const lastBody = () => JSON.parse(http.requests.at(-1).body);
const summary = (member) => member.messages.map(({ path, text }) => (path ? `${path}: ${text}` : text));
const declare = (operations) => service({ name: 'Test', dialect: plain, operations }).operations;

/** An answer that waits until the test gives it. */
function held() {
  let give: (reply?: unknown) => void;
  let arrive: (value?: unknown) => void;
  const reply = new Promise((resolve) => (give = resolve));
  const arrived = new Promise((resolve) => (arrive = resolve));
  const answer = () => {
    arrive();
    return reply;
  };
  return { answer, arrived, give };
}

async function readOrder(...laterAnswers) {
  const server = new OrderServer();
  http.answer(server.answer, ...laterAnswers);
  const order = Order.create({ client });
  await order.read({ id: 1 });
  return order;
}

describe('read', () => {
  it('loads the record, which is then neither new nor modified', async () => {
    const order = await readOrder();
    expect(order.toJSON()).toMatchObject(sampleOrder());
    expect([calls(), order.isNew, order.modified, order.busy]).toEqual([['GET /orders/1'], false, false, false]);
  });

  it('reads again by the same key, discards edits, and clears what the reply leaves out', async () => {
    const order = await readOrder({ id: 1, name: 'Bare' });
    order.at('name').value = 'Edited';
    expect(await order.read()).toBe(true);
    expect(order.toJSON()).toMatchObject({ name: 'Bare', note: null, address: { city: null }, lines: [] });
  });

  it('ignores a read that a later one has superseded', async () => {
    const slow = held();
    http.answer(slow.answer, { id: 2, name: 'Second' });
    const order = Order.create({ client });
    const first = order.read({ id: 1 });
    await slow.arrived;
    expect(await order.read({ id: 2 })).toBe(true);
    slow.give({ id: 1, name: 'First' });
    expect([await first, order.at('name').value, order.messages]).toEqual([false, 'Second', []]);
  });

  it('keeps what is typed while the same record is on its way', async () => {
    const slow = held();
    const order = await readOrder(slow.answer);
    const reading = order.read();
    order.at('note').edit('Typed');
    slow.give({ ...sampleOrder(), name: 'Newer' });
    await reading;
    expect([order.at('name').value, order.at('note').value, order.modified]).toEqual(['Newer', 'Typed', true]);
  });

  it('keeps the values and says why when it fails', async () => {
    const order = await readOrder(json(404, { title: 'No such order.' }));
    expect([await order.read({ id: 9 }), summary(order), order.at('id').value]).toEqual([false, ['No such order.'], 1]);
  });

  it('says what is missing when there is no client or operation', async () => {
    const onError = vi.fn();
    const [order, bare] = [
      Order.create({ onError }),
      dataObject({ a: text() }, { name: 'Bare' }).create({ client, onError }),
    ];
    expect([await order.read({ id: 1 }), await bare.save()]).toEqual([false, false]);
    expect([...summary(order), ...summary(bare)]).toEqual([
      'Order has no client to call with. Make it with create({ client }).',
      'Bare has no "create" operation. Declare one in the options of dataObject.',
    ]);
    expect(onError).toHaveBeenCalledTimes(2);
  });
});

describe('children with operations of their own', () => {
  const id = z.int();
  const Notes = z.object({ text: z.string() });
  const operations = declare({
    read: { method: 'GET', path: 'people/{id}', input: { id }, output: z.object({ name: z.string() }) },
    update: { method: 'PUT', path: 'people/{id}', input: { id, data: z.object({ name: z.string() }) }, body: 'data' },
    readNotes: { method: 'GET', path: 'people/{id}/notes', input: { id }, output: Notes },
    updateNotes: { method: 'PUT', path: 'people/{id}/notes', input: { id, data: Notes }, body: 'data' },
  });
  const notes = child(dataObject({ text: text() }, { read: operations.readNotes, update: operations.updateNotes }));
  const create = (options) =>
    dataObject(
      { id: integer({ key: true }), name: text(), notes },
      { read: operations.read, update: operations.update, ...options },
    ).create({ client });
  const answer = ({ url }) => (url.endsWith('notes') ? { text: 'Kind' } : { name: 'Ann' });

  it.each([{ id: 7 }, undefined])('are read beside their parent by %j, and their errors join its own', async (keys) => {
    const slow = held();
    const notesAsked = held();
    notesAsked.give(json(403, { title: 'Not for you.' }));
    http.answer(({ url }) => (url.endsWith('notes') ? notesAsked.answer() : slow.answer()));
    const person = create();
    person.load({ id: 3 });
    const reading = person.read(keys);
    await notesAsked.arrived;
    slow.give({ name: 'Ann' });
    expect([await reading, summary(person), person.at('name').value]).toEqual([false, ['notes: Not for you.'], 'Ann']);
  });

  it('wait for it if they need a value from its reply', async () => {
    const { byName } = declare({
      byName: { method: 'GET', path: '{name}/notes', input: { name: z.string() }, output: Notes },
    });
    const notes = child(dataObject({ text: text() }, { read: byName }));
    const person = dataObject({ name: text(), notes }, { read: operations.read }).create({ client });
    person.load({ name: 'Earlier' });
    http.answer(answer);
    expect([await person.read({ id: 7 }), calls()]).toEqual([true, ['GET /people/7', 'GET /Ann/notes']]);
  });

  it('can be read after it', async () => {
    http.answer(answer);
    const person = create({ readChildren: 'after' });
    await person.read({ id: 7 });
    expect([calls(), person.toJSON()]).toEqual([
      ['GET /people/7', 'GET /people/7/notes'],
      { id: 7, name: 'Ann', notes: { text: 'Kind' } },
    ]);
  });

  it('are saved after it, and stay modified if that fails', async () => {
    http.answer(answer);
    const person = create();
    await person.read({ id: 7 });
    person.at('notes.text').value = 'Late';
    http.answer(({ url }) => (url.endsWith('notes') ? json(400, { errors: { text: ['Rude.'] } }) : raw(204)));
    expect([await person.save(), person.modified, summary(person)]).toEqual([false, true, ['notes.text: Rude.']]);
    http.answer(raw(204));
    expect([await person.save(), person.modified, lastBody()]).toEqual([true, false, { text: 'Late' }]);
  });
});

describe('save', () => {
  it('sends nothing while there are errors, or text that does not parse', async () => {
    const order = Order.create({ client });
    order.at('price').edit('12x');
    expect([await order.save(), calls()]).toEqual([false, []]);
    expect(summary(order)).toEqual(['name: Name is required.', 'price: Price is not a number.']);
  });

  it('creates a new record, takes in its key, and then updates it with its ETag', async () => {
    http.answer(new OrderServer().answer);
    const order = Order.create({ client });
    order.at('name').value = 'New';
    order.at('lines').insert({ item: 'Pen' });
    expect([await order.save(), order.isNew, order.modified]).toEqual([true, false, false]);
    expect(order.toJSON()).toMatchObject({ id: 1, lines: [{ id: 101 }] });
    order.at('name').value = 'Newer';
    await order.save();
    expect([calls(), http.requests[1].headers['if-match']]).toEqual([['POST /orders', 'PUT /orders/1'], '"2"']);
  });

  it.each([
    ['the bare key', z.int(), json(201, 42)],
    ['only a Location', undefined, raw(201, null, { location: '/api/memos/42?view=full' })],
  ])('learns the key from a reply that has %s', async (_, output, reply) => {
    const { create } = declare({ create: { method: 'POST', path: 'memos', output } });
    http.answer(reply);
    const memo = dataObject({ id: integer({ key: true }) }, { create }).create({ client });
    expect([await memo.save(), memo.at('id').value, memo.modified]).toEqual([true, 42, false]);
  });

  it('sends once when it is called twice, after a pending check', async () => {
    const order = await readOrder();
    const check = held();
    order.at('name').addValidator(async () => check.answer());
    order.at('name').value = 'Checked';
    const saves = [order.save(), order.save()];
    expect([order.busy, order.actions.save.enabled, order.actions.delete.enabled]).toEqual([true, false, false]);
    check.give();
    expect([await Promise.all(saves), calls()]).toEqual([
      [true, true],
      ['GET /orders/1', 'PUT /orders/1'],
    ]);
  });

  it('sends nothing if the pending check fails', async () => {
    const order = await readOrder();
    order.at('name').addValidator(async () => 'Taken.');
    order.at('name').value = 'Checked';
    expect([await Promise.all([order.save(), order.save()]), calls().length]).toEqual([[false, false], 1]);
  });

  it('keeps edits that are made meanwhile, as modified against what was saved', async () => {
    const slow = held();
    const order = await readOrder(slow.answer);
    const [name, lines] = [order.at('name'), order.at('lines')];
    name.edit('A');
    const row = lines.insert({ item: 'Nib' });
    const saving = order.save();
    await slow.arrived;
    name.edit('B');
    lines.update(row, { quantity: 9 });
    slow.give({ ...sampleOrder(), name: 'A', price: 6, lines: [...sampleOrder().lines, { id: 3, item: 'Nib' }] });
    await saving;
    expect([name.value, name.baseline, name.modified, name.editing, order.at('price').value]).toEqual([
      'B',
      'A',
      true,
      true,
      6,
    ]);
    expect(lines.toJSON().slice(2)).toMatchObject([{ id: 3, item: 'Nib', quantity: 9 }]);
  });

  it.each([
    ['the network', Response.error()],
    ['a reply that is no record', raw(200, '<html>', { 'content-type': 'text/html' })],
    ['the server', json(500, { title: 'Oops.' })],
  ])('keeps values, modified and new when %s fails, and can be tried again', async (_, failure) => {
    http.answer(failure, new OrderServer().answer);
    const order = Order.create({ client, onError() {} });
    order.at('name').value = 'New';
    expect([await order.save(), order.isNew, order.modified, order.at('name').value]).toEqual([
      false,
      true,
      true,
      'New',
    ]);
    expect(order.messages).toEqual([expect.not.objectContaining({ path: expect.anything() })]);
    expect([await order.save(), order.messages]).toEqual([true, []]);
  });

  it.each(['Lines[1].Quantity', 'lines.1.quantity', '/lines/1/quantity'])(
    'puts an error for %s on its cell until that is edited',
    async (path) => {
      const order = await readOrder(json(400, { errors: { [path]: ['Too many.'], colour: ['Unknown.'] } }));
      await order.save();
      const cell = order.at('lines.1.quantity');
      expect([summary(cell), cell.valid]).toEqual([['lines.1.quantity: Too many.'], false]);
      cell.value = 1;
      expect(summary(order)).toEqual(['colour: Unknown.']);
    },
  );

  it('shows the warnings of a success', async () => {
    const warning = JSON.stringify([{ type: 'Warning', text: 'Low stock.' }]);
    const order = await readOrder(json(200, sampleOrder(), { 'x-messages': warning }));
    expect([await order.save(), order.messages]).toMatchObject([true, [{ severity: 'warning', text: 'Low stock.' }]]);
  });

  it('is offered when there is something to save, and delete when there is something to delete', async () => {
    const enabled = ({ actions }) => [actions.save.enabled, actions.delete.enabled];
    const order = await readOrder();
    expect([enabled(Order.create()), enabled(order)]).toEqual([
      [true, false],
      [false, true],
    ]);
    order.at('note').value = 'New';
    expect(enabled(order)).toEqual([true, true]);
    expect([await order.delete(), calls().at(-1), order.isNew]).toEqual([true, 'DELETE /orders/1', true]);
  });

  it('is aborted by disposal', async () => {
    const slow = held();
    const order = await readOrder(slow.answer);
    const saving = order.save();
    await slow.arrived;
    order.dispose();
    expect([await saving, order.messages]).toEqual([false, []]);
    slow.give({});
  });

  it('leaves text that does not parse modified, if it was typed meanwhile', async () => {
    const slow = held();
    const order = await readOrder(slow.answer);
    const saving = order.save();
    await slow.arrived;
    order.at('price').edit('12x');
    slow.give({ ...sampleOrder(), price: null });
    expect([await saving, order.at('price').editText, order.modified]).toEqual([true, '12x', true]);
  });

  it.each([
    [Response.error(), 'network', /^Der Server ist nicht erreichbar/],
    [raw(502, '<h1>Bad Gateway</h1>', { 'content-type': 'text/html' }), 'transient', /^Der Server konnte .*502/],
    [json(200, { id: 'one' }), 'invalid-reply', /^Die Antwort des Servers ist nicht lesbar. Vielleicht/],
    [json(503, { title: 'Back at noon.' }), 'transient', /^Back at noon/],
  ])("tells of a failure in the user's language, unless the server has worded it: %#", async (reply, code, words) => {
    http.answer(reply);
    const order = Order.create({ client, texts: german, onError() {} });
    order.at('name').value = 'New';
    await order.save();
    expect(order.messages).toEqual([{ severity: 'error', code, text: expect.stringMatching(words) }]);
  });
});

describe('what a save sends', () => {
  const Data = z.object({
    code: z.string(),
    nullable: z.string().nullish(),
    optional: z.string().optional(),
    tags: z.array(z.string()).optional(),
    due: z.iso.date().optional(),
    undeclared: z.int().optional(),
    address: z.strictObject({ city: z.string().nullish(), zip: z.string().nullish() }).nullish(),
  });
  const input = { itemCode: z.string() };
  const operations = declare({
    read: { method: 'GET', path: 'items/{itemCode}', input, output: Data },
    update: { method: 'PUT', path: 'items/{itemCode}', input: { ...input, value: Data }, body: 'value' },
    patch: {
      method: 'PATCH',
      path: 'items/{itemCode}',
      input: { ...input, value: mergePatch(Data) },
      body: 'value',
      bodyFormat: 'merge-patch',
    },
  });
  const members = {
    code: text({ key: true, editable: 'new' }),
    nullable: text(),
    optional: text(),
    tags: text({ multiple: true }),
    due: date(),
    local: text(),
    address: child(dataObject({ city: text(), zip: text(), local: text() }), { optional: true }),
  };
  const full = {
    code: 'a/é',
    nullable: 'n',
    optional: 'o',
    tags: ['t'],
    due: '2031-03-01',
    undeclared: 7,
    address: { city: 'Bath', zip: '1' },
  };

  async function saved(stored, edits, options = {}, Base = dataObject(members, { ...operations, ...options })) {
    http.answer(stored, raw(204));
    const item = Base.create({ client, timeZone: 'Pacific/Tongatapu' });
    await item.read({ itemCode: stored.code });
    for (const [path, value] of Object.entries(edits)) item.at(path).value = value;
    expect([await item.save(), item.modified]).toEqual([true, false]);
    return lastBody();
  }

  it("is the contract's members only, with those that the object does not declare", async () => {
    expect(await saved(full, { local: 'x', 'address.local': 'y' })).toEqual(full);
  });

  it('is null for a cleared value, or what the contract has in place of null', async () => {
    const cleared = { nullable: null, optional: null, tags: null, 'address.city': null, 'address.zip': null };
    expect(await saved(full, cleared)).toEqual({
      code: 'a/é',
      nullable: null,
      optional: '',
      tags: [],
      due: '2031-03-01',
      undeclared: 7,
      address: null,
    });
  });

  it.each([{ code: 'a' }, { code: 'a', nullable: null }, { code: 'a', nullable: '', optional: '', tags: [] }])(
    'is %j again if that was untouched',
    async (stored) => {
      expect(await saved(stored, {})).toEqual(stored);
    },
  );

  it('is the stored value for a hidden field whose text does not parse', async () => {
    const Hidden = dataObject({ ...members, due: date({ visible: false }) }, operations);
    http.answer(full, raw(204));
    const item = Hidden.create({ client });
    await item.read({ itemCode: 'a' });
    item.at('due').edit('soon');
    await item.save();
    expect(lastBody().due).toBe('2031-03-01');
  });

  it('goes to the stored key, encoded, also when the key was edited', async () => {
    await saved(full, { code: 'b' });
    expect(calls().at(-1)).toBe('PUT /items/a%2F%C3%A9');
  });

  it.each([{ saveWith: 'patch' }, { update: undefined }])('is only what changed with %j', async (options) => {
    const edits = { nullable: null, optional: null, 'address.zip': '2' };
    expect(await saved(full, edits, options)).toEqual({ nullable: null, optional: null, address: { zip: '2' } });
    expect(calls().at(-1)).toBe('PATCH /items/a%2F%C3%A9');
  });

  it('can be mapped where the shapes differ', async () => {
    class Flat extends dataObject({ code: text({ key: true }), town: text() }, operations) {
      fromOutput(_, data) {
        return data && { ...data, town: data.address.city };
      }
      toInput(_, input) {
        return input.value ? { ...input, value: { ...input.value, address: { city: this.at('town').value } } } : input;
      }
    }
    expect(await saved(full, { town: 'York' }, {}, Flat)).toMatchObject({ address: { city: 'York' } });
  });

  it('can be edited in a key that is only editable while new', async () => {
    http.answer(full);
    const item = dataObject(members, operations).create({ client });
    expect(item.at('code').editable).toBe(true);
    await item.read({ itemCode: 'a' });
    expect(item.at('code').editable).toBe(false);
  });

  it('is nothing of the record before, also in a field that no read gives', async () => {
    const input = { id: z.int() };
    const operations = declare({
      read: { method: 'GET', path: 'users/{id}', input, output: z.object({ id: z.int() }) },
      update: {
        method: 'PUT',
        path: 'users/{id}',
        input: { ...input, body: z.object({ password: z.string().optional() }) },
        body: 'body',
      },
    });
    http.answer({ id: 1 }, {}, { id: 2 }, {});
    const user = dataObject({ id: integer({ key: true }), password: text() }, operations).create({ client });
    await user.read({ id: 1 });
    user.at('password').value = 'secret';
    await user.save();
    await user.read({ id: 2 });
    await user.save();
    expect([calls().at(-1), lastBody()]).toEqual(['PUT /users/2', {}]);
  });
});
