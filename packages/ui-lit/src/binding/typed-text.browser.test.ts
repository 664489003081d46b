import { date, decimalText, integer, text } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../test/fields.js';
import { mount, query, rendered } from '../../test/page.js';
import { bind } from '../binding.js';

/** Pastes through the real clipboard into the control that has the focus. */
async function paste(content: string, control: HTMLElement) {
  const source = Object.assign(document.createElement('textarea'), { value: content });
  document.body.append(source);
  source.select();
  await userEvent.copy();
  source.remove();
  control.focus();
  await userEvent.paste();
  await rendered();
}

const controlOf = (field) => field.shadowRoot.getElementById('control');

describe('line breaks', () => {
  test.each(['\n', '\r\n'])('give a field a text area, and survive an edit as %j', async (lineBreak) => {
    const address = sample(text());
    address.load(`Unit 4${lineBreak}Mill Lane`);
    const field = await mountField(address);
    await press('{Control>}{End}{/Control} East{Enter}Leeds');
    expect(address.value).toBe(['Unit 4', 'Mill Lane East', 'Leeds'].join(lineBreak));
    await press('{Control>}a{/Control}Short');
    await leaveField();
    expect([address.value, controlOf(field).localName]).toEqual(['Short', 'textarea']);
  });

  test('show as signs in an input of one line, and survive an edit there', async () => {
    const address = sample(text());
    address.load('Unit 4\nMill Lane');
    await mount(html`<input ${bind(address)} />`);
    query('input').focus();
    await press('{End} East');
    expect([query('input').value, address.value]).toEqual(['Unit 4↵Mill Lane East', 'Unit 4\nMill Lane East']);
  });

  test('survive a paste, but for the one that ends it', async () => {
    const address = sample(text());
    const field = await mountField(address);
    await paste('Unit 4\nMill Lane\n', controlOf(field));
    await leaveField();
    expect([address.value, controlOf(field).localName]).toEqual(['Unit 4\nMill Lane', 'textarea']);
  });

  test('do not join two pasted numbers into one', async () => {
    const count = sample(integer());
    await paste('1\n234', controlOf(await mountField(count)));
    expect([count.value, count.valid]).toEqual([null, false]);
  });
});

test('pasted text that is too long is kept whole, with an error', async () => {
  const code = sample(text({ maxLength: 4 }));
  await paste('ABCDEF', controlOf(await mountField(code)));
  await leaveField();
  expect([code.value, code.messages[0].code]).toEqual(['ABCDEF', 'maxLength']);
});

test('a year of two digits in a date input is an error, and one of four is not', async () => {
  const due = sample(date());
  const field = await mountField(due);
  await press('070431');
  await leaveField();
  expect([due.value, due.messages[0].code]).toEqual([null, 'year']);
  field.focus();
  await press('07042031');
  expect(due.value).toBe('2031-07-04');
});

test('a decimal that travels as text is typed as a number of the locale', async () => {
  const price = sample(decimalText(), { locale: 'de-DE' });
  const control = controlOf(await mountField(price));
  await press('1234567890123456789,50');
  await leaveField();
  expect([price.value, control.value]).toEqual(['1234567890123456789.50', '1.234.567.890.123.456.789,50']);
});
