import { describe, expect, it, vi } from 'vitest';
import {
  action,
  boolean,
  child,
  dataList,
  dataObject,
  decimal,
  integer,
  json,
  loadParams,
  text,
  toParams,
} from '../index.js';

class Address extends dataObject({ street: text({ required: true }), city: text() }) {}
class Team extends dataObject({ name: text({ required: true }), parent: child(() => Team) }) {}
class Order extends dataObject({
  id: integer({ key: true }),
  note: text(),
  search: text({ trackChanges: false }),
  ship: action(),
  address: child(Address),
  lines: child(dataList({ quantity: integer() })),
  fees: child(dataList({ amount: decimal() })),
}) {}

describe('an object', () => {
  it('lists its members', () => {
    const order = Order.create();
    expect([order.properties, order.children, order.actions].map(Object.keys)).toEqual([
      ['id', 'note', 'search'],
      ['address', 'lines', 'fees'],
      ['ship'],
    ]);
    expect(order.members.map(({ name }) => name).join()).toBe('id,note,search,ship,address,lines,fees');
    expect([order.keys, order.isNew]).toEqual([[order.at('id')], true]);
  });

  it('runs custom logic once, when the whole tree and its own fields exist', () => {
    const seen = [];
    class Section extends dataObject({ a: text() }) {
      #greeting = 'hello';
      onInitialized() {
        seen.push(this.root.at('later').name);
        this.at('a').value = this.#greeting;
      }
    }
    const form = dataObject({ section: child(Section), later: text() }).create();
    expect([seen, form.at('section.a').value, form.modified]).toEqual([['later'], 'hello', false]);
  });

  it('says which members it has when a path is wrong', () => {
    expect(() => Address.create().at('zip')).toThrow('Address has no member at "zip". Its members are: street, city.');
  });

  it('loads at any depth: absent members stay, null clears, and unknown ones are ignored', () => {
    const order = Order.create();
    order.load({ id: 1, note: 'a', address: { street: 'High', city: 'Bath' }, lines: [{ quantity: 2 }] });
    order.load({ note: null, address: { city: 'York' }, colour: 'red' });
    const values = {
      id: 1,
      note: null,
      search: null,
      address: { street: 'High', city: 'York' },
      lines: [{ quantity: 2 }],
      fees: [],
    };
    expect([order.toJSON(), order.baseline, order.modified]).toEqual([values, values, false]);
    order.load({ address: null, lines: null });
    expect(order.toJSON()).toMatchObject({ address: { street: null, city: null }, lines: [] });
    expect(() => order.load('text')).toThrow('loads an object of values');
  });

  it('treats names that every object has as any other', () => {
    const names = ['__proto__', 'constructor', 'toString', 'a.b'];
    const form = dataObject(Object.fromEntries(names.map((name) => [name, text()]))).create();
    form.load({});
    expect(Object.values(form.toJSON())).toEqual([null, null, null, null]);
    form.load(JSON.parse('{"__proto__":"p","constructor":"c","a.b":"d"}'));
    expect(JSON.stringify(form)).toBe('{"__proto__":"p","constructor":"c","toString":null,"a.b":"d"}');
    expect([form.at('constructor').label, form.at('a.b').value]).toEqual(['Constructor', 'd']);
  });

  it('is modified by any descendant that tracks changes', () => {
    const order = Order.create();
    order.at('search').value = 'a';
    expect(order.modified).toBe(false);
    order.at('address.city').value = 'Bath';
    expect([order.modified, order.at('address').modified]).toEqual([true, true]);
  });

  it('is modified by one list and not the other, until the added row is removed', () => {
    const order = Order.create();
    const { lines, fees } = order.children;
    order.load({ lines: [{ quantity: 1 }] });
    const row = lines.insert({ quantity: 2 });
    expect([order.modified, lines.modified, fees.modified]).toEqual([true, true, false]);
    lines.remove(row);
    expect(order.modified).toBe(false);
    lines.remove(lines.rows[0]);
    expect(order.modified).toBe(true);
  });

  it('reverts to its baseline, and resets to nothing', async () => {
    const order = Order.create();
    order.load({ note: 'a', lines: [{ quantity: 1 }] });
    order.at('note').value = 'b';
    order.at('id').edit('x');
    await order.validate();
    order.revert();
    expect([order.at('note').value, order.at('id').editText, order.modified, order.messages]).toEqual([
      'a',
      '',
      false,
      [],
    ]);
    order.reset();
    expect(order.toJSON()).toEqual(Order.create().toJSON());
  });

  it('validates each of 5,000 fields once, and notifies once', async () => {
    const check = vi.fn(() => 'Wrong.');
    const each = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`m${n}`, make()]));
    const Row = dataObject(each(10, () => integer({ default: 1, validate: check })));
    const form = dataObject(each(500, () => child(Row))).create();
    const listener = vi.fn();
    form.changes$.subscribe(listener);
    await form.validate();
    expect([check.mock.calls.length, listener.mock.calls.length, form.messages.length]).toEqual([5000, 1, 5000]);
    form.at('m7.m3').value = 2;
    expect(check).toHaveBeenCalledTimes(5001);
    expect(new Set(listener.mock.lastCall[0].map(({ member }) => member.path))).toEqual(new Set(['m7.m3']));
  });

  it('completes its streams when it is disposed', () => {
    const order = Order.create();
    const complete = vi.fn();
    const subscriptions = [order, order.at('address.city')].map(({ changes$ }) => changes$.subscribe({ complete }));
    order.dispose();
    order.at('note').changes$.subscribe({ complete });
    expect([complete.mock.calls.length, subscriptions.map(({ closed }) => closed)]).toEqual([3, [true, true]]);
  });
});

describe('an optional child', () => {
  it('is null and asks for nothing until one of its fields has a value', () => {
    const form = dataObject({ address: child(Address, { optional: true }) }).create();
    expect([form.valid, form.toJSON()]).toEqual([true, { address: null }]);
    form.at('address.city').value = 'Bath';
    expect([form.valid, form.toJSON()]).toEqual([false, { address: { street: null, city: 'Bath' } }]);
  });

  it('can be of its own class, and is made as deep as the data or a path goes', () => {
    const team = Team.create();
    expect(team.members).toHaveLength(1);
    team.load({ name: 'a', parent: { name: 'b', parent: null } });
    expect(team.at('parent.parent.parent.name').path).toBe('parent.parent.parent.name');
    expect([team.toJSON(), team.valid, team.modified]).toEqual([
      { name: 'a', parent: { name: 'b', parent: null } },
      true,
      false,
    ]);
  });
});

describe('an action', () => {
  it('is busy and disabled while it runs, and reports a failure', async () => {
    const onError = vi.fn();
    const { ship } = Order.create({ onError }).actions;
    ship.handler = vi.fn(() => Promise.reject(new Error('Offline')));
    const runs = [ship.run(), ship.run()];
    expect([ship.busy, ship.enabled]).toEqual([true, false]);
    await Promise.all(runs);
    expect([ship.enabled, ship.handler.mock.calls.length, onError.mock.calls.length]).toEqual([true, 1, 1]);
  });
});

describe('URL parameters', () => {
  const Form = dataObject({
    name: text(),
    tags: text({ multiple: true }),
    amount: decimal(),
    open: boolean(),
    extras: json(),
    pin: text({ password: true }),
    address: child(Address),
  });

  it('carry any value there and back, in any locale, but no secret', () => {
    const values = {
      name: 'a&b=/ü +',
      tags: ['x, y', 'z;'],
      amount: 1.5,
      open: false,
      extras: { a: [1] },
      address: { city: '東京' },
    };
    const [from, to] = [Form.create({ locale: 'de-DE' }), Form.create({ locale: 'de-DE' })];
    from.load({ ...values, pin: '1234' });
    loadParams(to, `${toParams(from)}&unknown=1`);
    expect(to.toJSON()).toMatchObject({ ...values, pin: null });
    expect(`${toParams(from, ['amount'])}`).toBe('amount=1.5');
  });
});
