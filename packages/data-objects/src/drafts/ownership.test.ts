import { createClient } from '@mortise/contracts';
import fc from 'fast-check';
import { BehaviorSubject, Subject } from 'rxjs';
import { beforeEach, describe, expect, it } from 'vitest';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer } from '../../test/order-service.js';
import { boolean, child, dataList, dataObject, integer, keepDrafts, loadParams, text } from '../index.js';

const http = mockHttp();
const client = createClient({ baseUrl });
let server: OrderServer;
let items: Map<string, string>;
let now = 0;
const store = {
  getItem: (key) => items.get(key),
  setItem: (key, value) => void items.set(key, value),
  removeItem: (key) => void items.delete(key),
};
beforeEach(() => {
  [server, items] = [new OrderServer(), new Map()];
  http.answer(server.answer);
});

function start(Class = Order, context = {}) {
  const object = Class.create({ client, clock: () => now++, locale: 'en', ...context });
  keepDrafts(object, { store });
  return object;
}
async function open() {
  const order = start();
  await order.read({ id: 1 });
  return order;
}
function restored(object) {
  object.drafts.restore();
  return object.toJSON();
}

describe('a draft of a new record', () => {
  it('is not touched by the save of a new record in another tab', async () => {
    const [first, second] = [start(), start()];
    first.at('name').edit('Saved soon');
    second.at('name').edit('Still being written');
    await first.save();
    expect(restored(start()).name).toBe('Still being written');
  });

  it('is never mixed with another, and each is offered in its turn', () => {
    start().at('name').edit('Older');
    start().at('note').edit('Newer');
    const next = start();
    expect(restored(next)).toMatchObject({ name: null, note: 'Newer' });
    next.revert();
    expect(restored(start())).toMatchObject({ name: 'Older', note: null });
  });

  it('is offered only to a record that was started with the same values', () => {
    const startWith = (parameters) => {
      const order = start();
      loadParams(order, parameters);
      return order;
    };
    startWith('price=7').at('name').edit('For seven');
    expect(['price=8', '', 'price=7'].map((each) => startWith(each).drafts.offer?.paths)).toEqual([
      undefined,
      undefined,
      ['name'],
    ]);
  });

  it('is written again if another tab has discarded it', () => {
    const first = start();
    first.at('name').edit('A');
    const second = start();
    second.drafts.discard();
    second.at('name').edit('Other');
    first.at('name').edit('AB');
    expect([...items.values()].map((each) => JSON.parse(each).changes[0].value)).toEqual(['Other', 'AB']);
  });
});

describe('an unanswered draft', () => {
  it('outlasts a save of another field and a revert', async () => {
    (await open()).at('note').edit('A long note');
    const order = await open();
    order.at('name').edit('Saved');
    await order.save();
    order.at('price').edit('9');
    order.revert();
    expect(order.drafts.offer.paths).toEqual(['note']);
    expect(restored(await open())).toMatchObject({ name: 'Saved', note: 'A long note', price: 5 });
  });

  it('is restored together with a later one, rows and all, and then only one is left', async () => {
    (await open()).at('lines.0.item').edit('Quill');
    (await open()).at('lines.1.item').edit('Sand');
    expect([restored(await open()).lines, items.size]).toMatchObject([[{ item: 'Quill' }, { item: 'Sand' }], 1]);
  });
});

describe('when the user changes', () => {
  function signedIn(id) {
    const session = {
      user$: new BehaviorSubject(id && { id }),
      signedOut$: new Subject(),
      get user() {
        return this.user$.value;
      },
    };
    return { session, order: start(Order, { client: { session } }) };
  }
  const owners = () =>
    [...items].map(([key, each]) => [/\[(.*?),/.exec(key)[1], ...JSON.parse(each).changes.map(({ value }) => value)]);

  it("one's edits stay out of the next one's draft", () => {
    const { session, order } = signedIn('ann');
    order.at('name').edit('By Ann');
    session.user$.next({ id: 'bob' });
    order.at('note').edit('By Bob');
    expect(owners()).toEqual([
      ['"ann"', 'By Ann'],
      ['"bob"', 'By Bob'],
    ]);
    session.user$.next({ id: 'ann' });
    expect([order.drafts.offer, items.size]).toEqual([undefined, 2]);
  });

  it('an offer ends with a sign-out, and edits go on after an expiry', () => {
    signedIn('ann').order.at('name').edit('By Ann');
    const { session, order } = signedIn('ann');
    session.user$.next(null);
    session.signedOut$.next('expired');
    expect(order.drafts.offer).toBeDefined();
    session.signedOut$.next('requested');
    expect(order.drafts.offer).toBeUndefined();
  });

  it('what was typed before the sign-in passes to that user', () => {
    const { session, order } = signedIn(null);
    order.at('name').edit('Early');
    session.user$.next({ id: 'ann' });
    expect(owners()).toEqual([['"ann"', 'Early']]);
  });
});

describe('a draft that cannot be saved', () => {
  it('stays on offer, with a warning, while the record is read-only', async () => {
    (await open()).at('note').edit('Draft');
    const order = await open();
    order.editable = false;
    expect([order.drafts.restore(), order.modified, order.messages]).toMatchObject([
      ['note'],
      false,
      [{ code: 'draft.readOnly' }],
    ]);
    order.editable = true;
    expect(restored(order).note).toBe('Draft');
  });

  it('is restored without a field that has been locked since, and says so', async () => {
    const earlier = await open();
    earlier.at('note').edit('Draft');
    earlier.at('price').edit('9');
    const order = await open();
    order.at('price').access = 'read-only';
    expect([order.drafts.restore(), order.toJSON()]).toMatchObject([['price'], { note: 'Draft', price: 5 }]);
    expect(order.messages).toMatchObject([{ text: expect.stringMatching(/no longer be edited.*Price/) }]);
  });

  it('is restored whole if the application set a locked field, or another field unlocks it', () => {
    class Gift extends dataObject({ message: text(), wrapped: boolean(), code: text({ editable: false }) }) {
      onInitialized() {
        this.at('message').editable = () => this.at('wrapped').value === true;
      }
    }
    const earlier = start(Gift);
    for (const [path, value] of Object.entries({ wrapped: true, message: 'Hi', code: 'X' }))
      earlier.at(path).value = value;
    const gift = start(Gift);
    expect([restored(gift), gift.messages]).toEqual([earlier.toJSON(), []]);
  });

  it('of version 1 is restored with a warning about a read-only field', () => {
    const changes = [{ path: 'code', base: null, value: 'X' }];
    items.set(
      'mortise:draft:[null,"Gift","new"]',
      JSON.stringify({ version: 1, savedAt: 1, expiresAt: 9e12, changes }),
    );
    const gift = start(dataObject({ code: text({ editable: false }) }, { name: 'Gift' }));
    expect([restored(gift), gift.messages]).toMatchObject([{ code: 'X' }, [{ code: 'draft.unchecked' }]]);
  });
});

describe('a draft of a list', () => {
  const bookOf = (key) =>
    dataObject({ title: text(), notes: child(dataList({ id: integer({ key }), body: text() })) }, { name: 'Book' });
  function load(Book, notes) {
    const book = start(Book);
    book.load({ notes });
    return [book, book.at('notes')];
  }

  it('holds only the rows that changed, and leaves the others as they are stored now', () => {
    const Book = bookOf(true);
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id, body: 'base' }));
    const [, notes] = load(Book, rows);
    notes.update(notes.rows[900], { body: 'mine' });
    notes.remove(notes.rows[5]);
    notes.insert({ body: 'new' });
    expect([...items.values()].join().length).toBeLessThan(400);
    const theirs = [{ id: -1, body: 'first' }, ...rows.with(7, { id: 7, body: 'theirs' })];
    const [book] = load(Book, theirs);
    const expected = theirs.with(901, { id: 900, body: 'mine' }).toSpliced(6, 1);
    expect([restored(book).notes, book.conflicts]).toEqual([[...expected, { id: null, body: 'new' }], []]);
  });

  it.each([true, false])('gives back any edits of its rows (with keys: %s)', (key) => {
    const Book = bookOf(key);
    const edit = fc.tuple(fc.constantFrom('insert', 'update', 'remove', 'move'), fc.nat(9), fc.constantFrom('a', 'b'));
    const property = fc.property(
      fc.array(fc.constantFrom('a', 'b'), { maxLength: 6 }),
      fc.array(edit),
      (bodies, edits) => {
        items.clear();
        const rows = bodies.map((body, id) => ({ id: key ? id : null, body }));
        const [earlier, notes] = load(Book, rows);
        for (const [kind, place, body] of edits) {
          const row = notes.toJSON()[place % notes.toJSON().length];
          if (kind === 'insert') notes.insert({ body }, place);
          else if (row && kind === 'update') notes.update(row, { body });
          else if (row) notes.remove(row);
          if (row && kind === 'move') notes.insert(row, 0);
        }
        const [book] = load(Book, rows);
        expect([restored(book), book.conflicts]).toEqual([earlier.toJSON(), []]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
