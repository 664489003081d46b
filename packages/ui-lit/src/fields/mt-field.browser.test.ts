import { boolean, child, dataObject, date, dateTime, decimal, integer, money, text } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../test/fields.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import { german } from '../de.js';
import { bind, provideControls } from '../index.js';

const input = () => query<HTMLInputElement>('input');

describe('a field', () => {
  test('follows the label and required mark of its property', async () => {
    const name = sample(text());
    await mountField(name);
    expect(input().required).toBe(false);
    name.configure({ label: 'Name' });
    name.required = true;
    await rendered();
    expect(input()).toHaveAccessibleName('Name');
    expect(input().required).toBe(true);
    expect(query('[part=label]')).toHaveTextContent('Name *');
  });

  test('keeps a hidden label as the name of its control', async () => {
    await mount(html`<mt-field hide-label label="From" .property=${sample(text())}></mt-field>`);
    expect(input()).toHaveAccessibleName('From');
    expect(query('mt-field').offsetHeight).toBe(input().offsetHeight);
  });

  test('shows a warning without marking the control invalid, and a slow check while it runs', async () => {
    const name = sample(text());
    const { promise, resolve } = Promise.withResolvers();
    name.addValidator(async () => promise);
    await mountField(name);
    await press('a{Tab}');
    await expect.element(page.getByText('Checking…')).toBeInTheDocument();
    resolve({ severity: 'warning', text: 'That is short.' });
    await expect.element(input()).toHaveAccessibleDescription('That is short.');
    expect(input().ariaInvalid).toBe('false');
    await expectAccessible();
  });

  test('lets a click land before the error that it causes moves the page', async () => {
    const clicked = vi.fn();
    const name = sample(text({ required: true }));
    await mount(
      html`<mt-field .property=${name}></mt-field><button style="display: block" @click=${clicked}>Cancel</button>`,
    );
    input().focus();
    await page.getByRole('button').click({ delay: 80, position: { x: 4, y: 4 } });
    expect(clicked).toHaveBeenCalledOnce();
    await expect.element(page.getByText('Sample is required.')).toBeVisible();
  });

  test('follows nothing once detached, however often, and catches up when attached again', async () => {
    const name = sample(text());
    const control = vi.fn(({ property }) => html`<input aria-label=${property.label} ${bind(property)} />`);
    await mount(
      html`<mt-field .property=${name} .control=${control}></mt-field><mt-field .property=${name}></mt-field>`,
    );
    const [field] = queryAll('mt-field');
    const [own, other] = queryAll<HTMLInputElement>('input');
    const main = query('main');
    for (let round = 0; round < 100; round++) {
      field.remove();
      main.prepend(field);
      await field.updateComplete;
    }
    field.remove();
    control.mockClear();
    name.value = 'Ada';
    name.configure({ label: 'Name' });
    await rendered();
    expect(control).not.toHaveBeenCalled();
    expect([own.value, other.value]).toEqual(['', 'Ada']);

    main.prepend(field);
    await rendered();
    expect(own).toHaveValue('Ada');
    expect(own).toHaveAccessibleName('Name');
  });

  test('neither shows nor edits a property that it was bound to before', async () => {
    const [first, second] = [sample(text()), sample(text())];
    const field = await mountField(first);
    field.property = second;
    field.focus();
    first.value = 'old';
    await press('new');
    expect([first.value, second.value, input().value]).toEqual(['old', 'new', 'new']);
  });

  test('speaks the language of its context', async () => {
    await mountField(sample(text({ password: true, required: true }), { texts: german }));
    await leaveField();
    expect(query('button.quiet')).toHaveAccessibleName('Passwort anzeigen');
    expect(input()).toHaveAccessibleDescription(/^Sample (?!is required)/);
  });
});

describe('a text input', () => {
  test('updates its property with each key, and leaves the caret where it is', async () => {
    const place = sample(text());
    place.load('warehouse');
    await mountField(place);
    input().setSelectionRange(4, 4);
    await press('x');
    expect(place.value).toBe('warexhouse');
    await press('y');
    expect([input().value, input().selectionStart]).toEqual(['warexyhouse', 6]);
  });

  test('reports text beyond the maximum length, which in a list is that of each item', async () => {
    const [one, many] = [sample(text({ maxLength: 2 })), sample(text({ maxLength: 2, multiple: true }))];
    await mount(html`<mt-field .property=${one}></mt-field><mt-field .property=${many}></mt-field>`);
    input().focus();
    await press('abc{Tab}ab,cd');
    expect([one.value, many.value]).toEqual(['abc', ['ab', 'cd']]);
    expect([one.valid, many.valid]).toEqual([false, true]);
  });

  test('unmasks a password on request', async () => {
    await mountField(sample(text({ password: true })));
    expect(input().type).toBe('password');
    await press('{Tab} ');
    expect([input().type, focused()?.ariaPressed]).toEqual(['text', 'true']);
  });
});

describe('a number input', () => {
  test('is not reformatted until the user leaves it', async () => {
    await mountField(sample(decimal()));
    await press('1.');
    expect(input().value).toBe('1.');
    await press('0');
    expect(input().value).toBe('1.0');
    await leaveField();
    expect(input().value).toBe('1');
  });

  test('shows currency at rest, and plain digits, all selected, when tabbed into', async () => {
    const price = sample(money(), { locale: 'de-DE', currency: 'EUR' });
    price.load(1234.5);
    await mountField(price);
    await leaveField();
    expect(input().value).toMatch(/^1\.234,50\s€$/);
    await press('{Shift>}{Tab}{/Shift}');
    expect(input().value).toBe('1234,5');
    await press('2,5');
    expect(price.value).toBe(2.5);
  });

  test('keeps text that is no number, with an error', async () => {
    await mountField(sample(integer()));
    await press('12x{Tab}');
    expect(input().value).toBe('12x');
    expect(input()).toHaveAccessibleDescription('Sample is not a number.');
  });

  test('counts with the arrow keys within its bounds', async () => {
    const count = sample(integer({ min: 2, lessThan: 4 }));
    await mountField(count);
    await press('{ArrowDown}');
    expect(count.value).toBe(2);
    await press('{ArrowUp}{ArrowUp}{ArrowUp}');
    expect(input().value).toBe('3');
  });

  test.each([
    ['numeric', integer({ min: 0 })],
    ['decimal', money({ greaterThan: 0 })],
    ['text', decimal()],
  ])('asks for the %s keypad as its kind and bounds allow', async (keypad, definition) => {
    await mountField(sample(definition));
    expect(input().inputMode).toBe(keypad);
  });
});

describe('a date input', () => {
  test('has the bounds of its property', async () => {
    await mountField(sample(date({ min: '2024-01-01', max: '2024-12-31' })));
    expect(input()).toMatchObject({ type: 'date', min: '2024-01-01', max: '2024-12-31' });
  });

  test('keeps half a date with an error, until code clears it', async () => {
    const due = sample(date());
    await mountField(due);
    await press('0315');
    await leaveField();
    expect([due.valid, input().validity.badInput, input().ariaInvalid]).toEqual([false, true, 'true']);
    due.revert();
    expect([due.valid, input().validity.badInput]).toEqual([true, false]);
  });

  test('shows an instant in the time zone of the context, and leaves an untouched one as it is', async () => {
    const sent = sample(dateTime(), { timeZone: 'Asia/Tokyo' });
    sent.load('2024-03-15T20:30:45Z');
    await mountField(sent);
    await press('{Tab}');
    await leaveField();
    expect([input().value, sent.value]).toEqual(['2024-03-16T05:30', '2024-03-15T20:30:45Z']);
  });

  test('is a text input for several dates', async () => {
    const days = sample(date({ multiple: true }));
    await mountField(days);
    await press('3/1/2024, 3/2/2024');
    expect(days.value).toEqual(['2024-03-01', '2024-03-02']);
  });
});

describe('a checkbox', () => {
  const statesAfterClicks = async (flag) => {
    await mountField(flag);
    const states = [];
    for (let click = 0; click < 4; click++) {
      states.push([flag.value, input().indeterminate]);
      await userEvent.click(input());
    }
    return states;
  };

  test('goes through three states if it is optional', async () => {
    expect(await statesAfterClicks(sample(boolean()))).toEqual([
      [null, true],
      [true, false],
      [false, false],
      [null, true],
    ]);
  });

  test('never goes back to null if it is required', async () => {
    const states = await statesAfterClicks(sample(boolean({ required: true })));
    expect(states.map(([value]) => value)).toEqual([null, true, false, true]);
    expect(input().required).toBe(false);
  });
});

describe('a control of your own', () => {
  class Line extends dataObject({ price: money(), tax: money(), rating: integer({ control: 'stars' }) }) {}
  class Bill extends dataObject({ line: child(Line) }) {}
  const marked = (mark) => () => html`<output>${mark}</output>`;
  const marks = () => queryAll('output').map(({ textContent }) => textContent);

  test('is found by path, name or kind, in the nearest scope, and only inside it', async () => {
    const { price, tax, rating } = Bill.create({ onError() {} }).at('line').properties;
    const fields = [price, tax, rating].map((property) => html`<mt-field .property=${property}></mt-field>`);
    const outer = await mount(html`<div><section>${fields}</section>${fields[0]}</div>${fields[0]}`);
    provideControls(outer, { kinds: { money: marked('outer') }, names: { stars: marked('stars') } });
    provideControls(query('section'), { kinds: { money: marked('inner') }, fields: { 'line.tax': marked('tax') } });
    await rendered();
    expect(marks()).toEqual(['inner', 'tax', 'stars', 'outer']);

    provideControls(query('section'), undefined);
    await rendered();
    expect(marks()).toEqual(['outer', 'outer', 'stars', 'outer']);
  });

  test('can borrow the standard label and messages', async () => {
    const volume = sample(integer({ max: 50 }));
    await mountField(volume, ({ property, id, notesId, frame }) =>
      frame(html`<input type="range" id=${id} aria-describedby=${notesId} ${bind(property)} />`),
    );
    await press('{End}{Tab}');
    expect(volume.value).toBe(100);
    expect(input()).toHaveAccessibleName('Sample');
    expect(input()).toHaveAccessibleDescription('Sample must be at most 50.');
  });

  test.each(['stars', 'radios', 'constructor'])(
    'named "%s" but missing is reported once, and the field still works',
    async (name) => {
      const onError = vi.fn();
      const comment = sample(text({ required: true }), { onError });
      await mountField(comment, name);
      await leaveField();
      await userEvent.type(input(), 'a');
      expect(comment.value).toBe('a');
      expect(onError).toHaveBeenCalledOnce();
      expect(onError.mock.calls[0][0].message).toContain(
        `no control "${name}" for the field "sample". Use one of text,`,
      );
    },
  );
});
