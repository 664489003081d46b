import { staticLookup } from '@mortise/cache-loaders';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  child,
  choice,
  conditional,
  dataList,
  dataObject,
  date,
  integer,
  json,
  keepHistory,
  listOf,
  mapOf,
  objectOf,
  oneOf,
  text,
} from '../index.js';

const summary = (member) => member.messages.map(({ path, text }) => `${path}: ${text}`);
function formOf(definitions, values) {
  const form = dataObject(definitions).create({ locale: 'en-US' });
  if (values) form.load(values);
  return form;
}

describe('a union', () => {
  const payment = oneOf({
    card: objectOf(
      { holder: text(), number: text({ required: true }), expires: date(), note: text() },
      { fixed: { type: 'card' }, empty: { note: null } },
    ),
    invoice: objectOf({ holder: text(), days: integer({ default: 30 }) }, { fixed: { type: 'invoice' } }),
  });
  const card = { type: 'card', holder: 'Ann', number: '4', expires: '2031-03-01T00:00:00', note: 'x', token: { a: 1 } };

  it('finds the variant of a stored value, and changes only the member that is edited', () => {
    const form = formOf({ payment }, { payment: card });
    expect([form.at('payment').variant.name, form.modified]).toEqual(['card', false]);
    form.memberAt('payment.number').edit('5');
    form.memberAt('payment.holder').edit('');
    form.memberAt('payment.note').edit('');
    const { holder, ...kept } = card;
    expect(form.toJSON().payment).toEqual({ ...kept, number: '5', note: null });
  });

  it('starts another variant with its tag, its defaults and the shared members, and remembers the first', () => {
    const property = formOf({ payment }, { payment: card }).at('payment');
    property.choose('invoice');
    expect(property.value).toEqual({ type: 'invoice', holder: 'Ann', days: 30 });
    property.choose('card');
    expect([property.variant.field.fields[1].value, property.value.token]).toEqual(['4', { a: 1 }]);
    property.choose(null);
    expect([property.value, property.variant]).toEqual([null, undefined]);
    expect(() => property.choose('cash')).toThrow('Payment has no variant "cash". Its variants are: card, invoice.');
  });

  it('keeps nothing of one record for the next', () => {
    const form = formOf({ payment }, { payment: card });
    form.at('payment').choose('invoice');
    form.load({ payment: { type: 'invoice' } });
    form.at('payment').choose('card');
    expect(form.toJSON().payment).toEqual({ type: 'card', note: null });
  });

  it("is invalid for the chosen variant's errors only, which show on their own fields", async () => {
    const form = formOf({ payment });
    form.at('payment').choose('card');
    form.memberAt('payment.expires').edit('soon');
    expect([await form.validate(), form.at('payment').ownMessages]).toEqual([false, []]);
    expect(form.messages.map(({ path, code }) => `${path} ${code}`)).toEqual([
      'payment.number required',
      'payment.expires date',
    ]);
    form.at('payment').choose('invoice');
    expect([await form.validate(), form.messages]).toEqual([true, []]);
  });

  it('does not block a save for a stored value that no one touched', async () => {
    const form = formOf({ payment, name: text() }, { payment: { type: 'card' } });
    expect(form.at('payment').variant.name).toBe('card');
    form.at('name').value = 'Other';
    expect(await form.validate()).toBe(true);
  });

  it("puts a server's message on the field that it names", () => {
    const form = formOf({ payment }, { payment: card });
    form.showMessages([{ severity: 'error', code: 'x', text: 'Declined.', path: 'payment.number' }]);
    expect(summary(form.memberAt('payment.number'))).toEqual(['payment.number: Declined.']);
  });

  it('follows undo and revert, and a run of typing is one step', () => {
    const form = formOf({ payment }, { payment: card });
    const [history, number] = [keepHistory(form), form.memberAt('payment.number')];
    for (const typed of ['41', '411']) number.edit(typed);
    form.at('payment').choose('invoice');
    history.undo();
    expect([form.at('payment').variant.name, number.value]).toEqual(['card', '411']);
    history.undo();
    expect([number.editText, form.modified]).toEqual(['4', false]);
    form.memberAt('payment.expires').edit('soon');
    form.revert();
    expect([form.valid, form.memberAt('payment.expires').value]).toEqual([true, '2031-03-01']);
  });

  it('keeps a value that suits no variant, to be edited as JSON', () => {
    const property = formOf({ payment }, { payment: { type: 'coupon', code: 'X' } }).at('payment');
    expect([property.hasShape, property.variant, property.value]).toEqual([
      false,
      undefined,
      { type: 'coupon', code: 'X' },
    ]);
  });

  it.each([
    ['5', 'words'],
    [5, 'count'],
    ['2031-03-01', 'day'],
    ['all', 'scope'],
    [['a'], 'several'],
    [{ url: 'x' }, 'link'],
    [{ path: 'x' }, 'file'],
  ])('tells by itself that %j is %s', (value, name) => {
    const anything = oneOf({
      words: text(),
      count: integer(),
      day: date(),
      scope: choice(staticLookup('scope', [{ id: 'all', text: 'All' }])),
      several: text({ multiple: true }),
      link: objectOf({ url: text() }),
      file: objectOf({ path: text() }),
    });
    expect(formOf({ anything }, { anything: value }).at('anything').variant.name).toBe(name);
  });
});

describe('a map', () => {
  const stock = mapOf(integer({ required: true }));

  it('adds, renames and removes rows, and ignores a blank one', async () => {
    const form = formOf({ stock }, { stock: { north: 1, south: 2 } });
    const map = form.at('stock');
    const row = map.add();
    expect([form.modified, form.valid]).toEqual([false, true]);
    row.key.edit('__proto__');
    row.value.edit('3');
    map.entries[0].key.edit('east');
    map.remove(map.entries[1]);
    expect([JSON.stringify(map.value), await form.validate()]).toEqual(['{"east":1,"__proto__":3}', true]);
  });

  it('refuses a key that is missing or used twice, and a value that is', async () => {
    const form = formOf({ stock }, { stock: { north: 1 } });
    const [twin, nameless, empty] = [1, 2, 3].map(() => form.at('stock').add());
    twin.key.edit('north');
    twin.value.edit('2');
    nameless.value.edit('3');
    empty.key.edit('west');
    expect(await form.validate()).toBe(false);
    expect(form.messages.map(({ text }) => text)).toEqual([
      'Stock, name 2 is already in use.',
      'Stock, name 3 is required.',
      'Stock: west is required.',
    ]);
    expect(form.toJSON().stock.north).toBe(1);
  });

  it('leaves every other entry of any type exactly as it was', () => {
    const values = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }), { noNullPrototype: true });
    fc.assert(
      fc.property(values, (stored) => {
        const form = formOf({ extras: mapOf() }, { extras: stored });
        const { key, value } = form.at('extras').add();
        key.edit('a key that is new');
        value.choose('anyNumber');
        value.variant.field.edit('1.5');
        expect([form.toJSON().extras, form.valid]).toEqual([{ ...stored, 'a key that is new': 1.5 }, true]);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

it('a list of values has a row for each, at its index', async () => {
  const form = formOf(
    { steps: listOf(objectOf({ name: text({ required: true }), minutes: integer() })) },
    { steps: [{ name: 'Mix' }] },
  );
  form.at('steps').add().value.fields[1].edit('5');
  expect([await form.validate(), summary(form)]).toEqual([false, ['steps.1.name: Name is required.']]);
  form.memberAt('steps.1.name').edit('Bake');
  expect([form.valid, form.toJSON().steps]).toEqual([true, [{ name: 'Mix' }, { minutes: 5, name: 'Bake' }]]);
});

describe('a conditional field', () => {
  const inUs = { field: 'country', is: ['US'] };
  const address = { country: text(), state: conditional(text(), { required: inUs, visible: inUs }) };

  it('is required and shown while its condition holds, and never hides a value', () => {
    const form = formOf(address);
    const { country, state } = form.properties;
    expect([state.visible, state.required]).toEqual([false, false]);
    country.value = 'US';
    expect([state.visible, state.required, form.valid]).toEqual([true, true, false]);
    state.value = 'NY';
    country.value = 'DE';
    expect([state.visible, state.required]).toEqual([true, false]);
  });

  it('follows each row of a list, and keeps its column', () => {
    const list = formOf(
      { rows: child(dataList(dataObject(address))) },
      { rows: [{ country: 'US' }, { country: 'DE' }] },
    ).at('rows');
    const column = list.column('state');
    expect([column.property.visible, ...list.rows.map((row) => list.cell(row, column).visible)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('can follow the size of a number', () => {
    const form = formOf({
      total: integer(),
      reason: conditional(text(), { required: { field: 'total', greaterThan: 100 } }),
    });
    const requiredAt = (total) => {
      form.at('total').value = total;
      return form.at('reason').required;
    };
    expect([null, 100, 101].map(requiredAt)).toEqual([false, false, true]);
  });
});

describe('JSON text', () => {
  const read = (input) => formOf({ data: json() }).at('data').parse(input);

  it.each([
    ['{\n  "a": 1,\n}', 'json', 3, 1],
    ['[1 2]', 'json', 1, 4],
    ['{"a": 1} x', 'json', 1, 10],
    ['{"a": 1, "a": 2}', 'jsonName', 1, 10],
    ['[9007199254740993]', 'jsonDigits', 1, 2],
  ])('is refused with the place of its fault: %j', (input, code, line, column) => {
    expect(read(input).problem).toMatchObject({ code, parameters: { line, column } });
  });

  it('is accepted exactly when JSON.parse accepts it', () => {
    const pieces = fc.constantFrom(...'{}[]:, ', '"a"', '"\\n"', '"', '1', '-', 'true', '\n');
    const texts = fc.oneof(
      fc.json(),
      fc.string({ unit: pieces, minLength: 1, maxLength: 7 }).filter((input) => input.trim()),
    );
    const parses = (input) => {
      try {
        return JSON.parse(input) !== undefined;
      } catch {
        return false;
      }
    };
    fc.assert(
      fc.property(
        texts,
        (input) =>
          parses(input) === (read(input)?.problem?.code !== 'json') || read(input).problem?.code === 'jsonName',
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});
