import { describe, expect, it } from 'vitest';
import { batch, child, dataList, dataObject, integer, keepHistory, text } from '../index.js';
import * as internal from './internal.js';

describe('a member that does not track changes', () => {
  it('leaves its parent unmodified, but still makes it invalid', async () => {
    const form = dataObject({ filter: text({ trackChanges: false, maxLength: 2 }) }).create();
    form.at('filter').value = 'Too long';
    expect([form.modified, form.valid, await form.validate()]).toEqual([false, false, false]);
  });
});

describe('an edit and a load in one batch', () => {
  it.each(['first', 'last'])('run an on-edit formula, with the load %s', (order) => {
    const line = dataObject({ count: integer(), price: integer(), total: integer() }).create();
    const { count, price, total } = line.properties;
    total.compute(() => count.value * price.value, { on: 'edit' });
    line.load({ count: 1, price: 10, total: 10 });
    const changes = [() => price.load(20), () => count.edit('3')];
    batch(() => {
      for (const change of order === 'first' ? changes : changes.reverse()) change();
    });
    expect([total.value, total.modified]).toEqual([60, true]);
  });
});

describe('a validator that returns a promise', () => {
  function personWith(validator) {
    const person = dataObject({ name: text() }).create();
    person.at('name').addValidator(validator);
    return person;
  }

  it('is not believed about a value that has been replaced, however late it answers', async () => {
    const answers = new Map();
    const person = personWith(async (name) => new Promise((resolve) => answers.set(name, resolve)));
    person.at('name').value = 'Taken';
    person.at('name').value = 'Free';
    answers.get('Free')(undefined);
    await person.settled();
    answers.get('Taken')('That name is taken.');
    await new Promise((resolve) => setTimeout(resolve));
    expect(person.valid).toBe(true);
  });

  it('is not asked about each loaded value, though it is no async function', async () => {
    const asked = [];
    const person = personWith((name) => Promise.resolve(asked.push(name) && name === 'Cy' && 'Taken.'));
    for (const name of ['Ann', 'Bob', 'Cy']) person.load({ name });
    await person.settled();
    expect(asked).toEqual(['Ann']);
    expect([await person.validate(), asked]).toEqual([false, ['Ann', 'Cy']]);
  });
});

describe('a subclass', () => {
  it('has its values from onInitialized as the baseline', () => {
    class Order extends dataObject({ note: text() }) {
      onInitialized() {
        this.at('note').value = 'None';
      }
    }
    const order = Order.create();
    expect([order.baseline, order.modified]).toEqual([{ note: 'None' }, false]);
  });

  it('may use the name of any internal member for one of its own', () => {
    const withOwnMembers = (Base) => {
      class Own extends Base {}
      for (const name of [...Object.keys(internal), 'persistence'].filter((name) => !(name in Base.prototype)))
        Own.prototype[name] = 'own';
      return Own;
    };
    const Lines = withOwnMembers(dataList({ id: integer({ key: true }), name: text() }));
    const order = withOwnMembers(dataObject({ lines: child(Lines) })).create();
    order.load({ lines: [{ id: 1, name: 'Before' }] });
    const [lines, history] = [order.at('lines'), keepHistory(order)];
    lines.update(lines.rows[0], { name: 'After' });
    expect([history.undo(), lines.rows[0].name, lines.restore, order.persistence]).toEqual([
      true,
      'Before',
      'own',
      'own',
    ]);
  });
});
