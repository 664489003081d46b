import { createClient } from '@mortise/contracts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { manualLookup, tick } from '../../../cache-loaders/test/manual-lookup.js';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer, sampleOrder } from '../../test/order-service.js';
import { batch, choice, dataObject, integer, keepHistory, money, text } from '../index.js';

const http = mockHttp();

function create(options) {
  const order = Order.create();
  order.load(sampleOrder());
  return { order, history: keepHistory(order, options), ...order.properties, lines: order.at('lines') };
}

function undoAll(history) {
  let steps = 0;
  while (history.undo()) steps++;
  return steps;
}

describe('a history', () => {
  it('undoes and redoes edits in turn, and a new edit ends the redoing', () => {
    const { order, history, name, note } = create();
    expect([history.canUndo, history.undo(), order.history]).toEqual([false, false, history]);
    name.value = 'A';
    note.value = 'B';
    history.undo();
    expect([name.value, note.value, history.canRedo]).toEqual(['A', 'Old', true]);
    history.redo();
    expect(note.value).toBe('B');
    history.undo();
    name.value = 'C';
    expect([history.canRedo, undoAll(history), order.modified]).toEqual([false, 2, false]);
  });

  it('takes a run of typing in one field for one step, until the user leaves it', () => {
    const { history, name } = create();
    for (const typed of ['a', 'ab', 'abc']) name.edit(typed);
    name.leave();
    for (const typed of ['abcd', 'abcde']) name.edit(typed);
    history.undo();
    expect(name.editText).toBe('abc');
    expect([undoAll(history), name.value]).toEqual([1, 'First']);
  });

  it('has no step for typing that ends as it began', () => {
    const { history, name } = create();
    name.edit('Firs');
    name.edit('First');
    expect(history.canUndo).toBe(false);
  });

  it('takes a batch for one step', () => {
    const { history, name, lines } = create();
    batch(() => {
      name.value = 'A';
      lines.insert({ item: 'Nib' });
    });
    expect(undoAll(history)).toBe(1);
  });

  it('covers text that does not parse', () => {
    const { order, history, price } = create();
    price.edit('12x');
    history.undo();
    expect([price.value, order.valid]).toEqual([5, true]);
    history.redo();
    expect([price.editText, order.valid]).toEqual(['12x', false]);
  });

  it('covers rows that are added, edited and removed', () => {
    const { order, history, lines } = create();
    lines.insert({ item: 'Nib' });
    order.at('lines.0.item').edit('Q');
    order.at('lines.0.item').edit('Quill');
    lines.remove(lines.rows[1]);
    const items = () => lines.rows.map(({ item }) => item).join();
    const seen = [items()];
    while (history.undo()) seen.push(items());
    expect([seen, order.modified]).toEqual([['Quill,Nib', 'Quill,Ink,Nib', 'Pen,Ink,Nib', 'Pen,Ink'], false]);
  });

  it('takes all that an edit caused for part of it, also after a lookup has loaded', async () => {
    const { lookup, requests } = manualLookup({ required: ['person'] });
    const form = dataObject({
      person: integer(),
      card: choice(lookup, { parameters: { person: 'person' } }),
      fee: money(),
      note: text(),
    }).create();
    const { person, card, fee, note } = form.properties;
    fee.compute(() => (card.value ? 1 : 0), { on: 'edit' });
    form.load({ person: 1, card: 10, fee: 3 });
    const history = keepHistory(form);
    await tick();
    await requests[0].reply(10);
    person.value = 2;
    note.value = 'Meanwhile';
    await tick();
    await requests[1].reply(20);
    const edited = { person: 2, card: null, fee: 0, note: 'Meanwhile' };
    expect(form.toJSON()).toEqual(edited);
    history.undo();
    expect(form.toJSON()).toEqual({ ...edited, note: null });
    history.undo();
    await form.settled();
    expect([form.toJSON(), form.modified]).toEqual([{ person: 1, card: 10, fee: 3, note: null }, false]);
    history.redo();
    history.redo();
    expect(form.toJSON()).toEqual(edited);
  });

  it('is bounded', () => {
    const { history, price } = create({ limit: 3 });
    for (let amount = 10; amount < 20; amount++) price.value = amount;
    expect([undoAll(history), price.value]).toEqual([3, 16]);
    expect(() => create({ limit: 0 })).toThrow('at least 1');
  });

  it('starts again after a load, a revert or a save', async () => {
    http.answer(new OrderServer().answer);
    const order = Order.create({ client: createClient({ baseUrl }) });
    const history = keepHistory(order);
    await order.read({ id: 1 });
    for (const end of [() => order.load(sampleOrder()), () => order.revert(), () => order.save()]) {
      order.at('name').value = 'Edited';
      order.at('note').value = 'Undone';
      history.undo();
      await end();
      expect([history.canUndo, history.canRedo]).toEqual([false, false]);
    }
  });

  it("never takes back someone else's change after a merge", async () => {
    const server = new OrderServer();
    http.answer(server.answer);
    const order = Order.create({ client: createClient({ baseUrl }) });
    const history = keepHistory(order);
    await order.read({ id: 1 });
    order.at('lines').insert({ item: 'Mine' });
    order.at('name').value = 'Mine';
    server.change((record) => Object.assign(record, { name: 'Theirs', lines: [{ id: 9, item: 'Theirs' }] }));
    await order.save();
    undoAll(history);
    expect([order.toJSON(), order.modified]).toMatchObject([{ name: 'Theirs', lines: [{ item: 'Theirs' }] }, false]);
  });

  it('restores the baseline when everything is undone, and the last state when everything is redone', () => {
    const pick = (list, n) => list.rows[n % list.rows.length];
    const moves = {
      set: ({ name }, n) => Object.assign(name, { value: n ? `name ${n}` : null }),
      type: ({ price }, n) => price.edit(n % 3 ? `${n}` : `${n}x`),
      leave: ({ price }) => price.leave(),
      child: ({ order }, n) => order.at('address.city').edit(`${n}`),
      insert: ({ lines }, n) => lines.insert({ quantity: n }, n % (lines.rows.length + 1)),
      update: ({ lines }, n) => pick(lines, n) && lines.update(pick(lines, n), { quantity: n }),
      remove: ({ lines }, n) => pick(lines, n) && lines.remove(pick(lines, n)),
      undo: ({ history }) => history.undo(),
      redo: ({ history }) => history.redo(),
    };
    const script = fc.array(fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.nat(6)), {
      maxLength: 30,
      size: 'max',
    });
    fc.assert(
      fc.property(script, (steps) => {
        const made = create();
        const { order, history, note, price } = made;
        note.compute(() => `${price.value}`, { on: 'edit' });
        const state = () => [structuredClone(order.toJSON()), price.unparsedText, order.modified, order.valid];
        const first = state();
        for (const [move, n] of steps) moves[move](made, n);
        const last = state();
        const undone = undoAll(history);
        expect(state()).toEqual(first);
        for (let step = 0; step < undone; step++) history.redo();
        expect(state()).toEqual(last);
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});
