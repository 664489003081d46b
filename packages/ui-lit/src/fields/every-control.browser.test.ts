import { staticLookup } from '@mortise/cache-loaders';
import * as kinds from '@mortise/data-objects';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../test/fields.js';
import { expectAccessible, focused, queryAll, rendered } from '../../test/page.js';

const markup = '<img src=x>';
const Sizes = staticLookup('size', [
  { id: 0, text: 'Large' },
  { id: 1, text: 'Medium' },
  { id: 2, text: `Small ${markup}` },
]);
const size = (options) => kinds.choice(Sizes, options);
const sizes = (options) => kinds.choice(Sizes, { ...options, multiple: true });
const longText = (options) => kinds.text({ ...options, multiline: true });
const password = (options) => kinds.text({ ...options, password: true });

/** For each control: keys that enter a value, that value, and how a reader sees it. */
const controls = [
  { name: 'text', kind: kinds.text, keys: 'Ada', value: 'Ada', shown: 'Ada' },
  { name: 'long text', kind: longText, keys: 'a{Enter}b', value: 'a\nb', shown: 'a\nb' },
  { name: 'password', kind: password, keys: 's3', value: 's3', shown: '••••••••' },
  { name: 'integer', kind: kinds.integer, keys: '-12', value: -12, shown: '-12' },
  { name: '64-bit integer', kind: kinds.bigInteger, keys: '42', value: 42n, shown: '42' },
  { name: 'decimal', kind: kinds.decimal, keys: '1.5', value: 1.5, shown: '1.5' },
  { name: 'money', kind: kinds.money, keys: '1234.5', value: 1234.5, shown: '$1,234.50' },
  { name: 'percent', kind: kinds.percent, keys: '15', value: 0.15, shown: '15%' },
  { name: 'date', kind: kinds.date, keys: '03152024', value: '2024-03-15', shown: 'Mar 15, 2024' },
  { name: 'time', kind: kinds.time, keys: '0330P', value: '15:30:00', shown: /^3:30\sPM$/ },
  {
    name: 'date-time',
    kind: kinds.dateTime,
    keys: '031520240330P',
    value: '2024-03-15T15:30:00Z',
    shown: /2024, 3:30/,
  },
  { name: 'JSON', kind: kinds.json, keys: '[[1]', value: [1], shown: '[1]' },
  { name: 'checkbox', kind: kinds.boolean, keys: ' ', value: true, shown: 'Yes' },
  { name: 'select', kind: size, keys: '{ArrowDown}', value: 0, shown: 'Large' },
  { name: 'radios', control: 'radios', kind: size, keys: '{ArrowDown}', value: 1, shown: 'Medium' },
  { name: 'checkboxes', control: 'checkboxes', kind: sizes, keys: ' {Tab} ', value: [0, 1], shown: 'Large, Medium' },
  { name: 'multi-select', kind: sizes, keys: 'm{Enter}l{Enter}', value: [1, 0], shown: 'Medium, Large' },
  { name: 'combobox', control: 'combobox', kind: size, keys: 'l{Enter}', value: 0, shown: 'Large' },
  { name: 'autocomplete', control: 'autocomplete', kind: size, keys: 'me{Enter}', value: 1, shown: 'Medium' },
  { name: 'pick list', control: 'pick-list', kind: sizes, keys: '{ArrowDown}{Enter}', value: [0], shown: 'Large' },
];

/** All that the inputs of the page show. */
const showing = () =>
  queryAll<HTMLInputElement>('input, textarea, select, .chip').map((input) => [
    input.value,
    input.checked,
    input.textContent,
  ]);

describe.each(controls)('the $name control', ({ kind, control, keys, value, shown }) => {
  test('takes a value of the right type by keyboard alone, and follows one that code sets', async () => {
    const property = sample<kinds.Property>(kind({}));
    await mountField(property, control);
    const empty = showing();
    await press(keys);
    expect(property.value).toEqual(value);
    await leaveField();
    const filled = showing();
    expect(filled).not.toEqual(empty);

    property.value = null;
    await rendered();
    expect(showing()).toEqual(empty);
    property.value = value;
    await rendered();
    expect(showing()).toEqual(filled);
  });

  test('shows an error only on leaving, ties it and the label to the control, and renders both as text', async () => {
    const label = `Size ${markup}`;
    await mountField(sample(kind({ required: true, label, description: markup })), control);
    const input = focused() as HTMLElement;
    const named = input.closest<HTMLElement>('.options') ?? input;
    expect(named).toHaveAccessibleName(expect.stringContaining(label));
    expect(input).toHaveAccessibleDescription(markup);

    await leaveField();
    expect(input).toHaveAccessibleDescription(`${markup} ${label} is required.`);
    expect(input.closest('[aria-invalid=true]')).not.toBeNull();
    expect(queryAll('img')).toEqual([]);
    await expectAccessible();
  });

  test('keeps the focus but takes no input when it becomes read-only, and hides with its label', async () => {
    const property = sample<kinds.Property>(kind({}));
    property.load(value);
    await mountField(property, control);
    property.editable = false;
    await expect.poll(focused).toMatchObject({ readOnly: true });
    expect((focused() as HTMLInputElement).value).toMatch(shown);
    await press('1 {ArrowDown}');
    expect(property.modified).toBe(false);

    property.visible = false;
    await expect.element(page.getByText('Sample')).not.toBeInTheDocument();
    expect(queryAll('mt-field')[0].offsetHeight).toBe(0);
  });
});
