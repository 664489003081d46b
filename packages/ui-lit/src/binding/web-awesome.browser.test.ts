import '@awesome.me/webawesome/dist/components/checkbox/checkbox.js';
import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/components/radio-group/radio-group.js';
import '@awesome.me/webawesome/dist/components/select/select.js';
import '@awesome.me/webawesome/dist/components/slider/slider.js';
import '@awesome.me/webawesome/dist/components/switch/switch.js';
import { boolean, choice, date, integer, money, text } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, test } from 'vitest';
import { mountField, press, sample } from '../../test/fields.js';
import { Statuses } from '../../test/order.js';
import { focused, mount, query, rendered } from '../../test/page.js';
import { bind } from '../binding.js';

async function mountFocused(template) {
  const control = await mount(html`${template}<button>Next</button>`);
  control.focus();
  return control;
}

const options = [1, 2, 3].map((id) => html`<wa-option value=${id}>Status ${id}</wa-option>`);

describe('bind on Web Awesome', () => {
  test('gives an input its value, label and error', async () => {
    const name = sample(text({ required: true }));
    const control = await mountFocused(html`<wa-input hint="As on the card" ${bind(name)}></wa-input>`);
    const inner = focused();
    expect(inner).toHaveAccessibleName(/^Sample/);
    await press('{Tab}');
    expect(inner).toHaveAccessibleDescription('Sample is required.');
    expect(control.validationMessage).toBe('Sample is required.');

    control.focus();
    await press('Ada');
    expect(name.value).toBe('Ada');
    expect(inner).toHaveAccessibleDescription('As on the card');
    name.value = 'Bo';
    name.editable = false;
    await rendered();
    expect(inner).toMatchObject({ value: 'Bo', readOnly: true });
    name.visible = false;
    expect(control.checkVisibility()).toBe(false);
  });

  test('tidies a number only on leaving', async () => {
    const price = sample(money());
    const control = await mountFocused(html`<wa-input ${bind(price, { formatted: true })}></wa-input>`);
    await press('1234.');
    expect(control.value).toBe('1234.');
    await press('5{Tab}');
    expect([price.value, control.value]).toEqual([1234.5, '$1,234.50']);
  });

  test('takes a date from a date input', async () => {
    const due = sample(date());
    await mountFocused(html`<wa-input type="date" ${bind(due)}></wa-input>`);
    await press('03152024');
    expect(due.value).toBe('2024-03-15');
  });

  test('keeps the type of the ids of a select', async () => {
    const status = sample(choice(Statuses));
    status.load(2);
    const control = await mountFocused(html`<wa-select ${bind(status)}>${options}</wa-select>`);
    await expect.poll(() => control.displayLabel).toBe('Status 2');
    await press('{Enter}');
    await press('{ArrowDown}{Enter}');
    await expect.poll(() => status.value).toBe(3);
  });

  test('picks several from a multiple select', async () => {
    const statuses = sample(choice(Statuses, { multiple: true }));
    statuses.load([1]);
    await mountFocused(html`<wa-select multiple ${bind(statuses)}>${options}</wa-select>`);
    await press('{Enter}');
    await press('{End}{Enter}');
    await expect.poll(() => statuses.value).toEqual([1, 3]);
  });

  test('follows a radio group', async () => {
    const status = sample(choice(Statuses));
    status.load(1);
    const radios = [1, 2].map((id) => html`<wa-radio value=${id}>Status ${id}</wa-radio>`);
    await mountFocused(html`<wa-radio-group ${bind(status)}>${radios}</wa-radio-group>`);
    await press('{ArrowDown}');
    expect(status.value).toBe(2);
  });

  test.each([
    ['checkbox three states', (flag) => html`<wa-checkbox ${bind(flag)}>Flag</wa-checkbox>`, [true, false, null]],
    ['switch two states', (flag) => html`<wa-switch ${bind(flag)}>Flag</wa-switch>`, [true, false, true]],
  ])('gives a %s', async (_, template, states) => {
    const flag = sample(boolean());
    await mountFocused(template(flag));
    for (const state of states) {
      await press(' ');
      expect(flag.value).toBe(state);
    }
  });

  test('moves a slider', async () => {
    const volume = sample(integer());
    volume.load(40);
    await mountFocused(html`<wa-slider ${bind(volume)}></wa-slider>`);
    await press('{ArrowRight}');
    expect(volume.value).toBe(41);
  });

  test('waits for an element that is defined later', async () => {
    const notes = sample(text());
    notes.load('Fragile');
    const control = await mount(html`<wa-textarea ${bind(notes)}></wa-textarea>`);
    await import('@awesome.me/webawesome/dist/components/textarea/textarea.js');
    await rendered();
    expect(query('textarea', control)).toHaveValue('Fragile');
  });

  test('serves as the control of a field', async () => {
    const name = sample(text());
    await mountField(name, ({ property }) => html`<wa-input ${bind(property)}></wa-input>`);
    await press('Ada');
    expect(name.value).toBe('Ada');
  });
});
