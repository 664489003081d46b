import './mt-view.js';
import { html } from 'lit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import { OrdersView, OrderView, type Shop, serveShop } from '../../test/shop.js';

let shop: Shop;
serveShop((fresh) => (shop = fresh));

async function show(Class, parameters?, { template, ...options } = {}) {
  const view = Class.create({ client: shop.client(), locale: 'en-US' });
  onTestFinished(() => view.dispose());
  await view.open(parameters);
  await mount(html`<mt-view .view=${view} .template=${template}></mt-view>`, { width: 1280, ...options });
  return view;
}

const button = (name) => page.getByRole('button', { name, exact: true });
const box = (name) => page.getByRole('textbox', { name, exact: true });
const focusedText = () => focused()?.textContent?.trim();

async function type(name, keys) {
  await expect.element(box(name)).toBeVisible();
  box(name).element().focus();
  await userEvent.keyboard(keys);
}

describe('a search view', () => {
  it('searches on Enter, folds its criteria without losing the focus, and opens a row beside the list', async () => {
    await show(OrdersView);
    await type('Number', 'SO-102{Enter}');
    await expect.element(button('Criteria')).toHaveAttribute('aria-expanded', 'false');
    expect(focused()).toBe(button('Criteria').element());
    await button('SO-102').click();
    await expect.poll(focusedText).toBe('Order SO-102');
    await expect.element(page.getByRole('row', { selected: true })).toHaveTextContent('SO-102');
    await expectAccessible();
  });

  it('opens a row by keyboard, and on Escape asks about edits and returns to the row', async () => {
    const view = await show(OrdersView, { _action: 'search' });
    query('mt-grid').focus();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await type('Note', 'Rush{Escape}');
    await expect.poll(focusedText).toBe('Keep editing');
    await expectAccessible();
    await userEvent.keyboard('{Escape}');
    await expect.poll(focused).toBe(box('Note').element());
    await userEvent.keyboard('{Escape}{Tab}{Enter}');
    await expect.poll(focusedText).toBe('SO-101');
    expect([view.children, shop.orders[0].note]).toEqual([[], undefined]);
  });

  it('makes the link that creates a record stand out, until a panel brings a Save of its own', async () => {
    await show(OrdersView);
    await expect.element(button('New order')).toHaveClass('primary');
    await button('New order').click();
    await expect.element(button('New order')).not.toHaveClass('primary');
  });

  it('keeps its pager in sight, and the focused row clear of it', async () => {
    await show(OrdersView, { _action: 'search' }, { height: 300 });
    const bar = () => query('[part=grid-bar]').getBoundingClientRect();
    expect(bar().bottom).toBeLessThanOrEqual(300);
    query('mt-grid').focus();
    await userEvent.keyboard('{ArrowDown>6/}');
    expect(focused().getBoundingClientRect().bottom).toBeLessThanOrEqual(bar().top + 1);
  });

  it.each([1280, 360])(
    "shows a panel's title and Close above the summary of a failed save, at %i px",
    async (width) => {
      await show(OrdersView, { _action: 'search' }, { width, height: 420 });
      await button('SO-101').click();
      await type('Note', 'refuse');
      query('[part=actions]').previousElementSibling.scrollIntoView({ block: 'end' });
      await button('Save').click();
      await expect.element(page.getByRole('alert')).toBeInViewport({ ratio: 0.9 });
      await expect.element(button('Close')).toBeInViewport({ ratio: 0.9 });
      const top = page.getByRole('alert').element().getBoundingClientRect().top;
      expect(button('Close').element().getBoundingClientRect().bottom).toBeLessThanOrEqual(top);
    },
  );

  it('gives its place to the panel on a phone, with nothing to scroll sideways', async () => {
    await show(OrdersView, { _action: 'search' }, { width: 360 });
    await button('SO-101').click();
    await expect.element(box('Note')).toBeVisible();
    expect([query('mt-search-view').checkVisibility(), document.documentElement.scrollWidth <= 360]).toEqual([
      false,
      true,
    ]);
    await expect.element(page.getByRole('heading', { level: 1 })).toHaveTextContent('Orders');
    await button('Close').click();
    await expect.element(button('SO-101')).toBeVisible();
  });
});

describe('the parts of all that a view shows', () => {
  it('can be styled from outside it', async () => {
    const view = await show(OrdersView, { _action: 'search', status: 1 });
    await button('SO-101').click();
    await button('Add Line').click();
    await type('Product', '{Enter}');
    await expect.element(page.getByRole('alert')).toBeVisible();
    view.criteriaOpen = true;
    await rendered();
    const all = queryAll('[part]');
    const names = [...new Set(all.flatMap(({ part }) => [...part]))];
    expect(names).toEqual(
      expect.arrayContaining(['label', 'cell', 'chip', 'page-range', 'summary', 'inline', 'operator']),
    );
    for (const name of names) {
      const style = Object.assign(document.createElement('style'), {
        textContent: `mt-view::part(${name}) { order: 7 }`,
      });
      document.head.append(style);
      const missed = all.filter((element) => element.part.contains(name) && getComputedStyle(element).order !== '7');
      style.remove();
      expect(missed, name).toEqual([]);
    }
  });
});

describe('a details view', () => {
  it('looks up on Enter in a lookup box, and takes the row that is picked', async () => {
    const view = await show(OrderView, { orderId: 1 });
    await type('Name contains', 'Birch{Enter}');
    await expect.element(page.getByRole('dialog', { name: 'Customers' })).toBeVisible();
    await expectAccessible();
    query('mt-grid', query('dialog')).focus();
    await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    await expect.poll(() => view.data.at('customer.name').value).toBe('Birchwood Sports');
    await expect.poll(focused).toBe(box('Name contains').element());
    expect(shop.calls.filter((call) => !call.startsWith('GET'))).toEqual([]);
  });

  it('adds a line in a dialog that Escape cannot close over unsaved edits', async () => {
    await show(OrderView, { orderId: 1 });
    await button('Add Line').click();
    await type('Product', 'Bell{Escape}{Escape}{Escape}{Escape}');
    await expect.element(page.getByRole('dialog', { name: 'New Line *' })).toBeVisible();
    await userEvent.keyboard('{Tab}2{Enter}');
    await expect.element(page.getByRole('dialog', { name: 'Line', exact: true })).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Bell')).toBeVisible();
    expect(focused()).toBe(button('Add Line').element());
  });

  it('never leaves the focus under its action bar', async () => {
    await show(OrderView, { orderId: 1 }, { width: 360, height: 420 });
    await type('Number', '{End}');
    for (let stop = 0; stop < 9; stop++) {
      await userEvent.keyboard('{Tab}');
      expect(focused().getBoundingClientRect().bottom).toBeLessThanOrEqual(
        query('[part=actions]').getBoundingClientRect().top,
      );
    }
  });

  it('asks once before it deletes', async () => {
    const view = await show(OrderView, { orderId: 1 });
    await button('Delete').click();
    await expect.element(page.getByRole('alertdialog')).toHaveTextContent('Delete Order SO-101?');
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.poll(() => [view.status, shop.orders.length]).toEqual(['closed', 23]);
  });

  it('shows why a record could not be read in place of its form, and tries again', async () => {
    const [order] = shop.orders.splice(0, 1);
    await show(OrderView, { orderId: 1 });
    expect(queryAll('mt-form')).toEqual([]);
    await expectAccessible();
    shop.orders.push({ ...order, number: '<b>1</b>' });
    await button('Try again').click();
    await expect.element(page.getByRole('heading', { level: 1 })).toHaveTextContent('Order <b>1</b>');
  });

  it("takes a body of the user's own, also in a panel", async () => {
    const template = (view) =>
      view instanceof OrderView
        ? html`<mt-details-view .view=${view}><p slot="note">No notes for ${view.data.at('number').value}</p></mt-details-view>`
        : undefined;
    await show(OrdersView, { _action: 'search' }, { template });
    await button('SO-101').click();
    await expect.element(page.getByText('No notes for SO-101')).toBeVisible();
    await expect.element(box('Note')).not.toBeInTheDocument();
  });
});
