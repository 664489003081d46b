import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { orderList, orderWithLines } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import '../forms/mt-form.js';
import './mt-grid.js';

const focusedField = () => focused().getRootNode().host.property?.name;
const button = (name) => page.getByRole('button', { name });

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

async function mountLines(options = {}) {
  const order = orderWithLines();
  await mount(html`<mt-grid .list=${order.at('lines')}></mt-grid>`, options);
  return order.at('lines');
}

test('Enter edits a row at the focused cell, formulas follow the typing, and Enter commits', async () => {
  const lines = await mountLines();
  await press('{Tab}{ArrowDown}{ArrowRight}{Enter}');
  expect(focusedField()).toBe('quantity');
  await press('{Control>}a{/Control}10');
  expect([query('.editing').textContent.includes('$810.00'), lines.rows[0].quantity]).toEqual([true, 3]);
  await expectAccessible();
  await press('{Enter}');
  expect([lines.rows[0].total, lines.editor, focused().textContent]).toEqual([810, undefined, '10 (changed)']);
});

test('a row with an error stays open at that field, and Escape leaves it as it was', async () => {
  const lines = await mountLines();
  await press('{Tab}{ArrowDown}{ArrowRight}{F2}x{Tab}{Enter}');
  expect(focusedField()).toBe('quantity');
  await expect.element(page.getByText('Quantity is not a number.')).toBeVisible();
  await expectAccessible();
  await press('{Escape}');
  expect([lines.modified, focused().textContent]).toEqual([false, '3']);
});

test('a new row is priced from its product, and Delete removes it again', async () => {
  const lines = await mountLines();
  await button('Add row').click();
  await press('Helmet{Tab}{Enter}');
  expect(lines.rows[2]).toMatchObject({ product: 1, quantity: 1, price: 100, total: 100 });
  await press('{Escape}{Shift>}{Tab}{/Shift}{Delete}');
  expect([lines.modified, focused().parentElement.ariaRowIndex]).toEqual([false, '3']);
});

test('opening another row commits the one that is open', async () => {
  const lines = await mountLines();
  await button('Edit row 1').click();
  await press('{Tab}7');
  await button('Edit row 2').click();
  await rendered();
  expect([lines.rows[0].quantity, lines.editedRow]).toEqual([7, lines.rows[1]]);
  await button('Remove row 1').click();
  expect([lines.rows.length, lines.editedRow]).toEqual([1, lines.rows[0]]);
});

test('a new row is followed to the page that it lands on', async () => {
  const list = orderList(4, { pageSize: 2 });
  await mount(html`<mt-grid editable .list=${list}></mt-grid>`, { width: 1200 });
  await press('{Tab}{Insert}');
  await press('New');
  await button('Apply').click();
  await rendered();
  expect([list.page, focused().textContent]).toEqual([3, 'New (changed)']);
});

test('on narrow space the row is edited as a form, and an error in a dropped column still shows', async () => {
  const lines = await mountLines({ width: 360 });
  lines.update(lines.rows[1], { price: 1 });
  lines.showMessages([{ path: '1.price', severity: 'error', code: 'low', text: 'Too cheap.' }]);
  await rendered();
  expect(query('td.error').textContent).toContain('Too cheap.');
  await expectAccessible();
  await button('Edit row 2').click();
  expect([focusedField(), queryAll('mt-field').length]).toEqual(['price', 5]);
  await expectAccessible();
  await press('{Control>}a{/Control}9');
  await button('Apply').click();
  await rendered();
  expect([lines.rows[1].price, queryAll('td.error')]).toEqual([9, []]);
});

test('a list on its own, or one that is locked, offers no editing', async () => {
  const order = orderWithLines();
  order.editable = false;
  await mount(html`<mt-grid .list=${order.at('lines')}></mt-grid><mt-grid .list=${orderList(1)}></mt-grid>`);
  await press('{Tab}{ArrowDown}{Enter}{Delete}');
  expect([queryAll('.button'), queryAll('mt-field'), order.modified]).toEqual([[], [], false]);
});

test('in a form, Enter in a row does not submit, and an entry of the summary opens its cell', async () => {
  const order = orderWithLines();
  const submit = vi.fn();
  await mount(html`<mt-form .object=${order} @mt-submit=${submit}></mt-form>`);
  order.at('lines.1.quantity').value = 0;
  await order.validate();
  await button('Quantity must be at least 1.').click();
  await rendered();
  expect(focusedField()).toBe('quantity');
  await press('{Control>}a{/Control}4{Enter}');
  expect([order.at('lines.1.total').value, order.valid, submit.mock.calls]).toEqual([30, true, []]);
});
