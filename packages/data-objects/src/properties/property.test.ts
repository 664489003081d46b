import { describe, expect, it, vi } from 'vitest';
import { german } from '../de.js';
import { action, batch, child, dataObject, date, decimal, integer, money, text } from '../index.js';

const field = (definition, context = {}) =>
  dataObject({ field: definition })
    .create({ locale: 'en-US', ...context })
    .at('field');
const texts = (member) => member.messages.map((message) => message.text);

describe('a value and its texts', () => {
  it('has an edit text and a display text, and the first parses back', () => {
    const price = field(money());
    price.value = 1234.5;
    expect([price.toJSON(), price.editText, price.displayText]).toEqual([1234.5, '1234.5', '$1,234.50']);
    expect(price.parse(price.editText)).toBe(1234.5);
  });

  it('keeps text that does not parse beside a null value, and says what is wrong with it', () => {
    const count = field(integer({ required: true }));
    count.load(5);
    count.edit('12x');
    count.leave();
    expect([count.value, count.editText, count.displayText, count.modified]).toEqual([null, '12x', '12x', true]);
    expect(texts(count)).toEqual(['Field is not a number.']);
  });

  it('leaves typed text as it is until the user leaves the field', () => {
    const amount = field(decimal());
    amount.edit('1.0');
    expect([amount.value, amount.editText, amount.editing]).toEqual([1, '1.0', true]);
    amount.leave();
    expect([amount.editText, amount.editing]).toEqual(['1', false]);
  });

  it.each([undefined, '', '  ', []])('takes %j for null', (blank) => {
    const tags = field(text({ multiple: true, nullText: 'None' }));
    tags.load(['a']);
    tags.value = blank;
    expect([tags.value, tags.editText, tags.displayText]).toEqual([null, '', 'None']);
  });

  it('takes 0 for a value', () => {
    const count = field(integer({ required: true }));
    count.value = 0;
    expect([count.value, count.valid]).toEqual([0, true]);
  });

  it('tries custom converters before the built-in ones', () => {
    const count = field(
      integer({
        parse: (typed) => (typed === 'dozen' ? 12 : undefined),
        format: (n) => (n === 12 ? 'dozen' : undefined),
      }),
    );
    count.edit('dozen');
    expect([count.value, count.displayText]).toEqual([12, 'dozen']);
    count.edit('13');
    expect([count.value, count.displayText]).toEqual([13, '13']);
  });

  it('starts at its default, unmodified, and returns to it on reset', () => {
    const count = field(integer({ default: 1 }));
    expect([count.value, count.modified]).toEqual([1, false]);
    count.load(4);
    count.reset();
    expect([count.value, count.modified]).toEqual([1, false]);
  });

  it('reads a default as it reads any value', () => {
    expect([field(text({ default: '' })).value, field(date({ default: 'soon' })).valid]).toEqual([null, false]);
  });

  it('keeps stored text that does not parse through a revert, and is modified by clearing it', () => {
    const count = field(integer());
    count.load(1.5);
    count.value = null;
    expect(count.modified).toBe(true);
    count.revert();
    expect([count.editText, count.modified]).toEqual(['1.5', false]);
  });
});

describe('a property of many values', () => {
  it('takes a list, one value, or text with separators', () => {
    const sizes = field(integer({ multiple: true }));
    sizes.value = 3;
    expect(sizes.value).toEqual([3]);
    sizes.edit(' 1, 2;;3\n4 ');
    expect(sizes.value).toEqual([1, 2, 3, 4]);
    sizes.leave();
    expect(sizes.editText).toBe('1, 2, 3, 4');
  });

  it('parses and checks each item', () => {
    const sizes = field(integer({ multiple: true, max: 9 }));
    sizes.edit('1, x');
    expect([sizes.value, sizes.valid]).toEqual([null, false]);
    sizes.edit('1, 10');
    expect([sizes.value, sizes.valid]).toEqual([[1, 10], false]);
  });

  it('does not split numbers at a decimal comma', () => {
    const weights = field(decimal({ multiple: true }), { locale: 'de-DE' });
    weights.edit('1,5; 2,25');
    weights.leave();
    expect([weights.value, weights.editText]).toEqual([[1.5, 2.25], '1,5; 2,25']);
  });

  it('takes other separators', () => {
    const names = field(text({ multiple: true, separators: '|', displaySeparator: ' / ' }));
    names.edit('Doe, Jane|Roe');
    expect([names.value, names.displayText]).toEqual([['Doe, Jane', 'Roe'], 'Doe, Jane / Roe']);
  });

  it('is not changed through the array that it was given', () => {
    const tags = field(text({ multiple: true }));
    const given = ['a'];
    tags.load(given);
    given.push('b');
    expect(tags.value).toEqual(['a']);
  });
});

describe('a label', () => {
  const Order = dataObject(
    { shipToID: text({ required: true }), address_line1: text(), note: text({ label: 'Remark' }) },
    { name: 'Order' },
  );
  const labels = (context) => Object.values(Order.create(context).properties).map(({ label }) => label);

  it('is the declared one, or the name in words', () => {
    expect(labels()).toEqual(['Ship To ID', 'Address Line 1', 'Remark']);
  });

  it('is translated for the object, and else for the name alone', () => {
    const translations = { 'label.Order.note': 'Hinweis', 'label.note': 'Notiz', 'label.shipToID': 'Empfänger' };
    expect(labels({ texts: translations })).toEqual(['Empfänger', 'Address Line 1', 'Hinweis']);
  });

  it('is named in messages, which are translated too', async () => {
    const order = Order.create({ texts: { ...german, 'label.shipToID': 'Empfänger' } });
    await order.validate();
    expect(texts(order)).toEqual(['Empfänger ist ein Pflichtfeld.']);
  });
});

describe('settings', () => {
  const Section = dataObject({
    a: text({ required: true, restrictedText: '***' }),
    b: text({ editable: false }),
    go: action(),
  });
  const create = () => {
    const form = dataObject({ section: child(Section), locked: text() }).create();
    return { form, section: form.at('section'), a: form.at('section.a'), b: form.at('section.b') };
  };

  it('apply the lowest access level above a property', () => {
    const { form, section, a } = create();
    a.value = 'secret';
    form.access = 'read-only';
    expect([a.access, a.editable, a.visible]).toEqual(['read-only', false, true]);
    section.access = 'none';
    expect([a.access, a.visible, a.displayText, a.editText, a.value]).toEqual(['none', false, '***', '', 'secret']);
  });

  it('come back as each member had them when a parent is unlocked', () => {
    const { form, a, b } = create();
    form.editable = form.visible = false;
    expect([a.editable, a.visible]).toEqual([false, false]);
    form.editable = form.visible = true;
    expect([a.editable, a.visible, b.editable]).toEqual([true, true, false]);
  });

  it.each(['required', 'editable', 'visible'])('take the errors of a section away when it is not %s', async (name) => {
    const { form, section } = create();
    expect(await form.validate()).toBe(false);
    section[name] = false;
    expect([form.valid, form.messages]).toEqual([true, []]);
    section[name] = true;
    expect(form.valid).toBe(false);
  });

  it('follow a formula until they are set again', () => {
    const { form, a } = create();
    a.editable = () => form.at('locked').value === null;
    form.at('locked').value = 'yes';
    expect(a.editable).toBe(false);
    a.editable = true;
    form.at('locked').value = 'still';
    expect(a.editable).toBe(true);
  });

  it('do not disable an action under a read-only parent, but hide it under no access', () => {
    const { form, section } = create();
    const { go } = section.actions;
    form.editable = false;
    form.access = 'read-only';
    expect([go.label, go.enabled, go.visible]).toEqual(['Go', true, true]);
    go.enabled = () => form.at('locked').value !== null;
    expect(go.enabled).toBe(false);
    form.access = 'none';
    expect(go.visible).toBe(false);
  });

  it('can be changed on one instance', () => {
    const [one, other] = [field(integer()), field(integer())];
    one.value = other.value = 10;
    one.configure({ max: 5, label: 'Size' });
    one.leave();
    expect([texts(one), other.valid]).toEqual([['Size must be at most 5.'], true]);
  });

  it('can give one instance a default, a validator and a label, also while an error shows', () => {
    const code = field(text({ required: true, validate: () => 'Replaced.' }));
    code.leave();
    code.configure({ label: 'Code' });
    expect(texts(code)).toEqual(['Code is required.']);
    code.configure({ default: 'A', validate: (value) => value === 'B' && 'No B.' });
    expect([code.value, code.modified, code.valid]).toEqual(['A', false, true]);
    code.value = 'B';
    expect(code.valid).toBe(false);
  });

  it('make a field sensitive when they make it a password', () => {
    const pin = field(text());
    pin.configure({ password: true });
    expect(pin.options.sensitive).toBe(true);
  });
});

describe('modified', () => {
  it.each([
    ['a number', integer(), 3, 4],
    ['a date', date(), '2024-03-15', '2024-03-16'],
    ['a list', text({ multiple: true }), ['a', 'b'], ['a']],
    ['a null text', text(), null, 'a'],
  ])('clears when %s returns to its baseline', (_, definition, stored, other) => {
    const property = field(definition);
    property.load(stored);
    property.value = other;
    expect([property.modified, property.parent.modified, property.baseline]).toEqual([true, true, stored]);
    property.value = structuredClone(stored) ?? '';
    expect([property.modified, property.parent.modified]).toEqual([false, false]);
  });
});

describe('errors', () => {
  it('show on leaving the field, and a change takes them away', () => {
    const name = field(text({ required: true, maxLength: 2 }));
    expect([name.valid, name.messages]).toEqual([false, []]);
    name.leave();
    expect(name.messages).toEqual([{ severity: 'error', code: 'required', text: 'Field is required.', path: 'field' }]);
    name.edit('abc');
    expect([name.valid, name.messages]).toEqual([false, []]);
    name.leave();
    expect(name.messages).toMatchObject([{ code: 'maxLength', parameters: { max: 2 } }]);
  });
});

describe('changes$', () => {
  const listen = (property) => {
    const heard = [];
    property.changes$.subscribe(({ what, oldValue, newValue, origin }) =>
      heard.push([what, oldValue, newValue, origin]),
    );
    return heard;
  };

  it('tells a load from an edit and from a formula', () => {
    const { a, twice } = dataObject({ a: integer(), twice: integer() }).create().properties;
    twice.compute(() => a.value && a.value * 2);
    const [heard, computed] = [listen(a), listen(twice)];
    a.load(1);
    a.value = 2;
    expect(heard).toEqual([
      ['value', null, 1, 'load'],
      ['value', 1, 2, 'edit'],
    ]);
    expect(computed.at(-1)).toEqual(['value', 2, 4, 'computed']);
  });

  it('tells what changed beside the value', () => {
    const name = field(text());
    const heard = listen(name);
    name.required = true;
    name.edit('');
    name.leave();
    name.parent.editable = false;
    name.visible = false;
    expect(heard.map(([what]) => what).join()).toBe('required,editing,editing,messages,editable,messages,visible');
  });

  it('is silent about an equal value, and about a batch that ends as it began', () => {
    const tags = field(text({ multiple: true }));
    const heard = listen(tags);
    batch(() => {
      tags.value = ['a'];
      tags.value = null;
    });
    expect(heard).toEqual([]);
    tags.value = ['a'];
    tags.value = ['a'];
    expect(heard).toHaveLength(1);
  });

  it('reports a listener that throws, and still tells the others', () => {
    const [onError, listener, fault] = [vi.fn(), vi.fn(), new Error('Broken')];
    const name = field(text(), { onError });
    name.changes$.subscribe(() => {
      throw fault;
    });
    name.changes$.subscribe({ next: listener });
    name.value = 'a';
    name.value = 'b';
    expect(onError.mock.calls).toEqual([[fault], [fault]]);
    expect(listener).toHaveBeenCalledTimes(2);
  });
});
