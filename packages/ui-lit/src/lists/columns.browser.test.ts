import { keepPreferences } from '@mortise/data-objects';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { orderList } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import './mt-grid.js';

const headings = () => queryAll('th .text').map(({ textContent }) => textContent);
const heading = (name) => queryAll('th').find(({ textContent }) => textContent.trim() === name);
const widthOf = (name) => Math.round(heading(name).getBoundingClientRect().width);
const button = (name) => page.getByRole('button', { name, exact: true });
let lastId = 0;

function at(element) {
  element.dataset.testid ??= `element-${++lastId}`;
  return page.getByTestId(element.dataset.testid);
}

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

async function mountGrid({ texts = new Map(), count = 3, columns = undefined } = {}, options = {}) {
  const list = orderList(count, { columns: ['number', 'store', 'total'] });
  const store = { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };
  const preferences = keepPreferences(list, { name: 'orders', store });
  const grid = await mount(
    html`<mt-grid .list=${list} .columns=${columns} .preferences=${preferences}></mt-grid>`,
    options,
  );
  return { list, texts, grid };
}

test('keys on a heading move, resize and hide its column, and the next visit finds it so', async () => {
  const { texts, grid } = await mountGrid();
  await press('{Tab}{Shift>}{ArrowRight}{/Shift}');
  expect([headings(), focused()]).toEqual([['Store', 'Number', 'Total'], heading('Number')]);
  expect(query('[aria-live]').textContent).toBe('Number is now column 2 of 3.');
  const before = widthOf('Number');
  await press('{Alt>}{ArrowLeft}{ArrowLeft}{/Alt}');
  expect(widthOf('Number')).toBeCloseTo(before - 42, -0.5);
  const narrowed = widthOf('Number');
  await press('{Home}{Delete}');
  expect([headings(), focused()]).toEqual([['Number', 'Total'], heading('Number')]);
  await expectAccessible();

  grid.remove();
  await mountGrid({ texts });
  expect([headings(), widthOf('Number')]).toEqual([['Number', 'Total'], narrowed]);
});

test('the keys follow the direction of the text', async () => {
  await mountGrid({}, { dir: 'rtl' });
  await press('{Tab}{Shift>}{ArrowLeft}{/Shift}');
  expect(headings()).toEqual(['Store', 'Number', 'Total']);
});

test('a mouse drags a heading or its edge, and neither sorts', async () => {
  const { list } = await mountGrid();
  await userEvent.dragAndDrop(at(heading('Total')), at(heading('Number')));
  await expect.poll(headings).toEqual(['Total', 'Number', 'Store']);
  const [first, second] = [widthOf('Total'), widthOf('Number')];
  const edge = at(heading('Number').querySelector('.resizer'));
  await userEvent.dragAndDrop(edge, at(heading('Number')), { targetPosition: { x: 60, y: 10 } });
  await expect.poll(() => widthOf('Number')).toBeCloseTo(64, -1);
  expect([widthOf('Total'), list.sortOrder]).toEqual([expect.closeTo(first, -0.5), []]);
  await edge.dblClick();
  await expect.poll(() => widthOf('Number')).toBeCloseTo(second, -1);
});

test('a cell that is cut off has its whole text as a title', async () => {
  await mountGrid({
    columns: [
      { path: 'store', width: 4 },
      { path: 'number', width: 65 },
    ],
  });
  const cells = [...query('tbody tr').children];
  for (const cell of cells) await at(cell).hover();
  expect(cells.map(({ title }) => title)).toEqual(['Harbour Cycles', '']);
});

test('the menu shows a further column, moves it, and resets all, by keyboard', async () => {
  await mountGrid();
  await press('{Tab}{Tab}{Enter}');
  await expect.poll(() => focused().type).toBe('checkbox');
  await expectAccessible();
  await press('{ArrowDown}{ArrowDown}{ArrowDown} ');
  expect(headings()).toEqual(['Number', 'Store', 'Total', 'Status']);
  await press('{Tab}{Enter}{Enter}');
  expect([headings(), focused().ariaLabel]).toEqual([['Number', 'Status', 'Store', 'Total'], 'Move Status earlier']);
  await press('{Tab}{Enter}');
  expect([headings()[2], focused().ariaLabel]).toEqual(['Status', 'Move Status later']);
  const before = widthOf('Status');
  await press('{Tab}{Tab}{Enter}');
  expect(widthOf('Status')).toBeGreaterThan(before);
  await press('{ArrowDown>4/}{Enter}{Escape}');
  expect([headings(), focused()]).toEqual([['Number', 'Store', 'Total'], button('Columns').element()]);
});

test('the column that opens the rows stays, and says why', async () => {
  await mountGrid({ columns: [{ path: 'number', link() {} }, 'store'] });
  await press('{Tab}{Delete}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('This column opens the rows');
  await expect.element(page.getByRole('alert')).toBeVisible();
  expect(headings()).toEqual(['Number', 'Store']);
});

test('preferences for columns that are gone, or that hide all, still leave a grid', async () => {
  const columns = {
    order: ['gone', 'total'],
    shown: { number: false, store: false, total: false },
    widths: { number: 1e9 },
  };
  await mountGrid({ texts: new Map([['mortise:list:[null,"orders"]', JSON.stringify({ version: 1, columns })]]) });
  expect([headings(), widthOf('Number') < 1200]).toEqual([['Number'], true]);
});

test('the page size is remembered, and a new page starts at its top under headings that stay', async () => {
  const { texts, grid } = await mountGrid({ count: 200 }, { height: 500 });
  await page.getByRole('combobox', { name: 'Rows per page' }).selectOptions('50');
  grid.focus();
  await press('{Control>}{End}{/Control}');
  await expect.element(at(heading('Number'))).toBeInViewport();
  await button('Next page').click();
  await expect.element(page.getByText('SO1051')).toBeInViewport();
  grid.focus();
  expect([query('.scroller').scrollTop, focused().closest('tr').dataset.row]).toEqual([0, '0']);
  grid.remove();
  expect((await mountGrid({ texts })).list.pageSize).toBe(50);
});

test('a pager button that leads nowhere says why', async () => {
  await mountGrid({ count: 30 });
  button('Previous page').element().focus();
  await press('{Enter}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('This is the first page.');
});

test('the selection is counted, and clearing it leaves the focus in the grid', async () => {
  const list = orderList(3, { selection: 'multiple' });
  await mount(html`<mt-grid .list=${list}></mt-grid>`);
  await press('{Tab}{Control>}a{/Control}');
  await expect.element(page.getByText('3 selected')).toBeVisible();
  await press('{Tab}{Enter}');
  expect([list.selection.rows, focused().localName]).toEqual([[], 'th']);
});
