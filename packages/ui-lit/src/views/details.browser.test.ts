import './mt-view.js';
import { html } from 'lit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, focused, mount, query, queryAll } from '../../test/page.js';
import { OrdersView, OrderView, type Shop, serveShop } from '../../test/shop.js';

let shop: Shop;
serveShop((fresh) => (shop = fresh));

async function show(Class, parameters?, { skip = false } = {}) {
  const view = Class.create({ client: shop.client(), locale: 'en-US' });
  onTestFinished(() => view.dispose());
  await view.open(parameters);
  await mount(html`<mt-view .view=${view} ?skip-read-only=${skip}></mt-view>`, { width: 1280 });
  return view;
}

const button = (name) => page.getByRole('button', { name, exact: true });
const box = (name) => page.getByRole('textbox', { name, exact: true });
const heading = (name) => page.getByRole('heading', { name, exact: true });
const save = '{Control>}s{/Control}';

async function pressAt(locator, keys) {
  await expect.element(locator).toBeVisible();
  locator.element().focus();
  await userEvent.keyboard(keys);
}

describe('Ctrl+S', () => {
  it('saves from a field, which keeps its caret, and from the list beside the form', async () => {
    await show(OrdersView, { _action: 'search' });
    await button('SO-101').click();
    await pressAt(box('Note'), `Rh{ArrowLeft}u${save}`);
    await expect.element(page.getByText('Saved', { exact: true })).toBeVisible();
    await userEvent.keyboard('s');
    expect([shop.orders[0].note, focused().value]).toEqual(['Ruh', 'Rush']);
    await pressAt(button('Criteria'), save);
    await expect.poll(() => shop.orders[0].note).toBe('Rush');
  });

  it('saves a dialog, and not the form under it', async () => {
    await show(OrderView, { orderId: 1 });
    await pressAt(box('Note'), 'Rush');
    await button('Add Line').click();
    await expect.poll(focused).toHaveAccessibleName('Product');
    await userEvent.keyboard(`Bell{Tab}2${save}`);
    await expect.poll(() => shop.orders[0].lines.length).toBe(2);
    expect(shop.orders[0].note).toBeUndefined();
  });
});

it('discards edits after a question that names the record, and then says why it cannot', async () => {
  const view = await show(OrderView, { orderId: 1 });
  await pressAt(box('Note'), 'Rush');
  await pressAt(button('Discard changes'), '{Enter}');
  await expect.element(page.getByRole('alertdialog')).toHaveTextContent('changes to “SO-101”?');
  await expectAccessible();
  await userEvent.keyboard('{Escape}');
  expect(view.modified).toBe(true);
  await userEvent.keyboard('{Enter}{Tab}{Enter}');
  await expect.element(box('Note')).toHaveValue('');
  expect(focused()).toHaveAccessibleDescription('You have no unsaved changes.');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('You have no unsaved changes.');
  await expectAccessible();
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}');
  expect([queryAll('.reason'), focused().title]).toEqual([[], 'You have no unsaved changes.']);
});

it('enters lines one after another with Save and new, and leaves by Cancel', async () => {
  await show(OrderView, { orderId: 1 });
  await pressAt(button('Add Line'), '{Enter}');
  for (const product of ['Bell', 'Pump']) {
    await expect.poll(() => [focused().name, focused().value]).toEqual(['product', '']);
    await userEvent.keyboard(`${product}{Tab}2{Tab}{Tab}{Enter}`);
    await expect.element(page.getByText(`Line “${product}” was saved.`)).toBeVisible();
  }
  await expectAccessible();
  await pressAt(button('Save and new'), '{Enter}');
  await expect.poll(() => focused().role).toBe('alert');
  await pressAt(button('Cancel'), '{Enter}');
  await expect.poll(focused).toBe(button('Add Line').element());
  expect(shop.orders[0].lines).toHaveLength(3);
});

it('has Cancel in a picker', async () => {
  const view = await show(OrderView, { orderId: 1 });
  await pressAt(box('Name contains'), 'Birch{Enter}');
  await pressAt(button('Cancel'), '{Enter}');
  await expect.poll(() => view.children).toEqual([]);
  await expect.poll(focused).toBe(box('Name contains').element());
});

it('goes through the records, and over a page, with the focus staying on Next', async () => {
  await show(OrdersView, { _action: 'search' });
  await button('SO-109').click();
  await expect.element(heading('Order SO-109')).toBeVisible();
  button('Next record').element().focus();
  for (const number of [110, 111, 112]) {
    await userEvent.keyboard('{Enter}');
    await expect.element(heading(`Order SO-${number}`)).toBeVisible();
    expect(focused()).toHaveAccessibleName('Next record');
  }
  await expectAccessible();
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => focused()?.textContent.trim()).toMatch(/^(SO-1\d\d|Orders)$/);
});

it('tells of a delete, and keeps the focus in the view when that is dismissed', async () => {
  await show(OrdersView, { _action: 'search' });
  await button('SO-101').click();
  await pressAt(button('Delete'), '{Enter}');
  await expect.element(page.getByRole('alertdialog')).toHaveTextContent('Delete Order SO-101?');
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(page.getByText('Order SO-101 was deleted.')).toBeVisible();
  await expect.element(button('SO-101')).not.toBeInTheDocument();
  await expect.poll(focused).not.toBe(document.body);
  await expectAccessible();
  await pressAt(button('Dismiss'), '{Enter}');
  await expect.poll(() => document.activeElement).toBe(query('mt-view'));
});

describe('a read-only value', () => {
  it('has no box', async () => {
    await show(OrderView, { orderId: 1 });
    const { borderColor, backgroundColor } = getComputedStyle(box('Total').element());
    expect([borderColor, backgroundColor]).toEqual(['rgba(0, 0, 0, 0)', 'rgba(0, 0, 0, 0)']);
    await expectAccessible();
  });

  it.each([
    [false, 'Total'],
    [true, 'Note'],
  ])('is passed over by Tab if the page says so (%s)', async (skip, next) => {
    const view = await show(OrderView, { orderId: 1 }, { skip });
    view.data.at('ordered').visible = false;
    await pressAt(page.getByRole('combobox', { name: 'Status' }), '{Tab}');
    expect(focused()).toHaveAccessibleName(next);
  });
});

describe('the focus', () => {
  it('goes to the next field when its own is hidden', async () => {
    const view = await show(OrderView, { orderId: 1 });
    await pressAt(box('Total'), '{End}');
    view.data.at('total').visible = false;
    await expect.poll(focused).toBe(box('Note').element());
  });

  it('stays in the form when the summary is dismissed', async () => {
    await show(OrderView, { orderId: 1 });
    await pressAt(box('Note'), 'refuse{Enter}');
    await pressAt(button('Dismiss'), '{Enter}');
    await expect.poll(() => query('mt-form').shadowRoot.activeElement?.className).toBe('stack');
    await userEvent.keyboard('{Tab}');
    expect(focused()).toHaveAccessibleName('Number');
  });
});
