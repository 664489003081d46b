import { afterAll, describe, expect, test } from 'vitest';
import { serveGallery } from './gallery/serve.js';
import { startSession } from './session.js';

const { url, server } = await serveGallery();
afterAll(() => void server.close());
const page = await startSession();
await page.open(url);

const show = (...args) => page.run(`show(...${JSON.stringify(args)})`);
/** Expects something of what the scene shows, such as its `value`. */
const shown = (expression) => expect.poll(() => page.run(`return shown.${expression}`));
const asked = (...question) => expect.poll(() => page.ask(...question));

/** Shows a field, and comes into it by the Tab key. */
async function enter(field, value = null) {
  await show('field', field);
  await page.run(`shown.load(${JSON.stringify(value)})`);
  await page.click('Before');
  await page.press('{Tab}');
}

describe('a field', () => {
  test.each([
    ['text', 'Adé', 'Adé'],
    ['multiLine', 'a{Enter}b', 'a\nb'],
    ['password', 's3', 's3'],
    ['integer', '-12{Up}', -11],
    ['money', '1234.5', 1234.5],
    ['percent', '15', 0.15],
    ['date', '03/15/2024', '2024-03-15'],
    ['time', '11:30:A', '11:30:00'],
    ['dateTime', '03/15/2024,11:30:A', '2024-03-15T11:30:00Z'],
    ['checkbox', ' ', true],
    ['select', '{Down}{Down}', 1],
    ['radios', ' {Down}', 1],
    ['checkboxes', ' {Tab} ', [0, 1]],
    ['combobox', 'sm{Enter}', 2],
    ['multiSelect', 'm{Enter}l{Enter}s{Enter}{Backspace}', [1, 0]],
    ['autocomplete', 'me{Enter}', 1],
    ['pickList', '{Down}{Enter}', [0]],
  ])('%s takes a value by keyboard, and keeps it when it is left', async (field, keys, value) => {
    await enter(field);
    await page.press(keys);
    await shown('value').toEqual(value);
    await page.click('After');
    await shown('editing').toBe(false);
    await shown('value').toEqual(value);
    await shown('messages').toEqual([]);
  });

  test.each([
    ['checkbox', ['Sample', 'Sample'], false],
    ['radios', ['Small', 'Clear', 'Medium'], 1],
    ['checkboxes', ['Small', 'Large', 'Small'], [0]],
    ['combobox', ['Sample', 'Medium'], 1],
    ['multiSelect', ['Sample', 'Small', 'Large', 'Remove Small'], [0]],
    ['pickList', ['Add all', 'Large', 'Remove selected'], [1, 2]],
  ])('%s takes a value by mouse', async (field, clicks, value) => {
    await show('field', field);
    for (const name of clicks) await page.click(name);
    await shown('value').toEqual(value);
  });

  test('money is formatted at rest, and typing replaces it after a Tab', async () => {
    await enter('money', 1234.5);
    await page.press('7{Tab}');
    await asked('value', 'Sample').toBe('$7.00');
  });

  test('text that is no number stays, with an error', async () => {
    await enter('integer');
    await page.press('1x{Tab}');
    await page.see('Sample is not a number.');
    await asked('value', 'Sample').toBe('1x');
  });

  test('an error that appears when a field is left does not move a button from under the click', async () => {
    await enter('integer');
    await page.run(`document.body.lastElementChild.onclick = () => (shown.value = 7)`);
    await page.press('1x');
    await page.click('After');
    await shown('value').toBe(7);
  });

  test('suggestions open under their input, and Escape closes them', async () => {
    await enter('combobox');
    await page.press('{Down}');
    await asked('texts', '[role=option]').toEqual(['Large', 'Medium', 'Small']);
    const [input, list] = await page.ask('boxes', '.anchor, .popup');
    expect([list.left - input.left, list.top - input.bottom].map(Math.round)).toEqual([0, 4]);
    await page.press('{Escape}');
    await asked('texts', '[role=option]').toEqual([]);
  });

  test('a text area grows with its text, be it broken or wrapped, and shrinks again', async () => {
    const height = async () => (await page.ask('boxes', 'textarea'))[0].height;
    await enter('multiLine');
    const least = await height();
    await page.press('a{Enter}b{Enter}c{Enter}d{Enter}e{Enter}');
    await expect.poll(height).toBeGreaterThan(least * 1.7);
    await page.run(`shown.value = 'word '.repeat(200)`);
    await expect
      .poll(() =>
        page.run(`const area = document.querySelector('mt-field').shadowRoot.querySelector('textarea');
      return area.scrollHeight - area.clientHeight`),
      )
      .toBeLessThan(2);
    await page.run('shown.value = null');
    await expect.poll(height).toBe(least);
  });
});

describe.each([
  { field: 'date', value: '2024-03-15', parts: 3, changed: '2024-04-15' },
  { field: 'time', value: '09:30:00', parts: 3, changed: '04:30:00' },
  { field: 'dateTime', value: '2024-03-15T15:30:00Z', parts: 6, changed: '2024-04-15T15:30:00Z' },
])('a $field', ({ field, value, parts, changed }) => {
  test(`${field}: typing over one part keeps the others`, async () => {
    await enter(field, value);
    await page.press('04');
    await page.click('After');
    await shown('value').toBe(changed);
  });

  test(`${field}: half a value is an error, which Discard takes away with the digits`, async () => {
    await enter(field);
    await page.press('03');
    await page.click('After');
    await page.see('Sample is incomplete');
    await page.run('shown.load(null)');
    await shown('messages').toEqual([]);
    expect(
      await page.run(`return document.querySelector('mt-field').shadowRoot.querySelector('input').validity.badInput`),
    ).toBe(false);
  });

  test(`${field}: it is empty only once every part is deleted`, async () => {
    await enter(field, value);
    await page.press('{Backspace}');
    await shown('valid').toBe(false);
    await page.press('{Right}{Backspace}'.repeat(parts - 1));
    await page.click('After');
    await shown('valid').toBe(true);
    await shown('value').toBe(null);
  });
});

describe('criteria', () => {
  test('Enter searches with the operator that was typed', async () => {
    await show('search', 'store');
    await page.click('Store', 'mt-criterion');
    await page.press('velo{Shift+Tab}cont{Enter}');
    await shown('criteria.summaryText').toBe('Store: contains velo');
    await shown('total').toBe(40);
  });

  test('an operator is as wide as its own text, and keeps the focus as the inputs change', async () => {
    await show('search', 'ordered');
    const width = async () => (await page.ask('boxes', '[part=operator]'))[0].width;
    await page.focus('Ordered operator');
    const short = await width();
    await page.press('{Down}');
    await expect.poll(width).toBeGreaterThan(short + 30);
    await page.press('{End}');
    await asked('boxes', 'input', 'mt-criterion').toHaveLength(0);
    await page.press('{Home}');
    await expect.poll(width).toBe(short);
  });

  test('a range of dates is searched, and half a date stops the search', async () => {
    await show('search', 'ordered');
    await page.focus('Ordered operator');
    await page.press('betw{Tab}01/01/2024');
    await page.click('Search');
    await page.see('is required');
    await page.press('01/');
    await page.click('Search');
    await page.see('is incomplete');
    await asked('focus').toBe('Ordered (to)');
    await page.press('01/31/2024{Enter}');
    await shown('total').toBe(23);
  });

  test('a criterion is added from its menu, and removed from its chip', async () => {
    await show('search', 'number');
    await page.click('Add criterion');
    await asked('focus').toBe('Store');
    await page.press('{Escape}');
    await asked('focus').toBe('Add criterion');
    await page.press('{Enter}');
    await asked('focus').toBe('Store');
    await page.press('{Down}{Down}{Down}{Down}{Enter}');
    await asked('boxes', 'input', '.editor').toHaveLength(1);
    await page.press('5{Enter}');
    await asked('focus').toContain('$5.00');
    await page.press('{Tab}{Enter}');
    await shown('criteria.current').toEqual([]);
    await asked('focus').toBe('Add criterion');
  });
});

describe('a grid', () => {
  const headings = () => asked('texts', '[part=column-header]');

  test('keys move through the cells, select, sort and scroll', async () => {
    await show('search', 'number');
    await page.click('SO1001');
    await page.press('{Shift+Down}{Shift+Down}{Right}');
    await asked('focus').toBe('Alpine Outfitters');
    await shown('selection.rows.length').toBe(3);
    await page.press('{Control+End}');
    await asked('texts', 'tr:focus-within').toEqual([expect.stringContaining('SO1200')]);
    await page.click('Total', 'mt-grid');
    await page.press('{Enter}');
    await shown('sortOrder').toEqual([{ field: 'total', direction: 'desc' }]);
  });

  test('its headings stay in view as it scrolls', async () => {
    await show('search', 'number');
    await page.click('SO1001');
    await page.press('{PageDown}{PageDown}{PageDown}');
    await asked('texts', 'td').not.toContain('SO1001');
    const [heading] = await page.ask('boxes', 'th');
    expect(heading.top).toBeGreaterThanOrEqual(0);
  });

  test('columns are moved and resized by keyboard and by mouse', async () => {
    await show('search', 'number');
    await page.click('SO1001');
    await page.press('{Up}{Shift+Right}');
    await headings().toEqual(['Store', 'Number', 'Status', 'Ordered', 'Online', 'Total']);
    const boxes = () => page.ask('boxes', '[part=column-header]');
    const [, narrow] = await boxes();
    await page.press('{Alt+Right}');
    await expect.poll(async () => (await boxes())[1].width).toBeGreaterThan(narrow.width);

    const [store] = await boxes();
    const y = store.top + 15;
    await page.drag({ x: store.right - 2, y }, { x: store.right - 62, y });
    await expect.poll(async () => (await boxes())[0].width).toBeCloseTo(store.width - 60, -1);
    await page.drag({ x: (await boxes())[2].left + 30, y }, { x: store.left + 10, y });
    await headings().toEqual(['Status', 'Store', 'Number', 'Ordered', 'Online', 'Total']);
    await shown('sortOrder').toEqual([]);
  });

  test('its menu hides a column, and closes at a click elsewhere', async () => {
    await show('search', 'number');
    await page.click('Columns');
    await asked('focus').toBe('Number');
    await page.press('{Down} ');
    await page.click('Move Total earlier');
    await headings().toEqual(['Number', 'Status', 'Ordered', 'Total', 'Online']);
    await page.click('Number', 'mt-criterion');
    await asked('boxes', '[popover]').toEqual([]);
  });

  test('lines are edited and added in place, by keyboard', async () => {
    await show('lines');
    await page.click('3');
    await page.press('5{Enter}');
    await asked('texts', 'td').toContain('$405.00');
    await page.click('Add row');
    await asked('focus').toBe('Product');
    await page.press('b{Tab}4{Enter}');
    await asked('texts', 'td').toContain('$30.00');
    await page.press('{Escape}');
    await asked('focus').toBe('Add row');
  });
});
