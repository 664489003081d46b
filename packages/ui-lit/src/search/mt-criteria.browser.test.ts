import { dataCriteria, text } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { orderList } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, queryAll, rendered } from '../../test/page.js';
import './mt-criteria.js';
import './mt-criteria-chips.js';

const button = (name) => page.getByRole('button', { name, exact: true });
const chips = () => queryAll('.chip .words').map(({ title }) => title);
const focusedField = () => focused().getRootNode().host.property?.name;

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

async function mountCriteria(pinned?: string[]) {
  const list = orderList(20, { pinned });
  await mount(html`<mt-criteria .list=${list}></mt-criteria>`);
  return list;
}

describe('mt-criteria', () => {
  test('searches on Enter with the chosen operator, and Reset starts again', async () => {
    const list = await mountCriteria();
    await press('{Tab}{Tab}{Tab}cont{Tab}velo{Enter}');
    expect([list.criteria.summaryText, list.total]).toEqual(['Store: contains velo', 4]);
    await expectAccessible();
    await button('Reset').click();
    expect([list.criteria.current, list.status]).toEqual([[], 'idle']);
  });

  test('shows as many inputs as the operator needs, and keeps the focus on it', async () => {
    const list = await mountCriteria(['ordered']);
    const inputs = [];
    await press('{Tab}');
    const select = focused();
    for (const keys of ['{ArrowDown}{ArrowDown}{ArrowDown}{ArrowDown}', '{End}', '{Home}']) {
      await press(keys);
      inputs.push(queryAll('input').length);
    }
    expect([inputs, focused() === select, list.criteria.field('ordered').empty]).toEqual([[2, 0, 1], true, true]);
  });

  test('does not search with a reversed range, and goes to the error', async () => {
    const list = await mountCriteria(['total']);
    await press('{Tab}betw{Tab}50{Tab}10');
    await button('Search').click();
    await expect.element(page.getByText('Total must not start after it ends.')).toBeVisible();
    expect([list.criteria.applied, focusedField()]).toEqual([[], 'total.end']);
    await expectAccessible();
    await press('{Tab}{Enter}');
    expect([list.criteria.valid, list.criteria.current, focusedField()]).toEqual([true, [], 'total']);
  });

  test('offers no operator where there is no choice, and leaves the search to a listener', async () => {
    const search = vi.fn();
    const criteria = dataCriteria({ name: text(), secret: text({ access: 'none' }) }, { operators: false }).create();
    await mount(html`<mt-criteria no-actions .criteria=${criteria} @mt-search=${search}></mt-criteria>`);
    expect(queryAll('input, select, button')).toHaveLength(1);
    await press('{Tab}Ada{Enter}');
    expect(search).toHaveBeenCalledOnce();
  });

  test('lets the user add a field, edit it on a copy, and remove it, by keyboard', async () => {
    const list = await mountCriteria(['number']);
    await press('{Tab}{Tab}{Tab}{Enter}');
    await expectAccessible();
    await press('{ArrowDown}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}');
    await press('1x{Enter}');
    expect([focusedField(), list.criteria.current]).toEqual(['total', []]);
    await expectAccessible();
    await press('{Backspace}{Enter}');
    expect([chips(), focused().title]).toEqual([['Total: $1.00'], 'Total: $1.00']);

    await press('{Enter}');
    await press('5{Escape}');
    expect([chips(), list.criteria.editor]).toEqual([['Total: $1.00'], undefined]);
    await press('{Tab}{Enter}');
    expect([chips(), focused().textContent.trim()]).toEqual([[], 'Add criterion']);
  });

  test('takes an open copy into the search', async () => {
    const list = await mountCriteria(['number']);
    await button('Add criterion').click();
    await button('Store').click();
    await press('Velo Verde');
    await button('Search').click();
    await expect.poll(() => list.total).toBe(4);
  });
});

describe('mt-criteria-chips', () => {
  test('show what is applied, and removing one searches again', async () => {
    const list = orderList(20);
    list.criteria.loadParams('store=Velo Verde&online=true&total=0&total.op=GE');
    await list.read();
    const element = await mount(html`<mt-criteria-chips .list=${list}></mt-criteria-chips>`);
    expect(chips()).toEqual(['Store: Velo Verde', 'Online: Yes', 'Total: at least $0.00']);
    await expectAccessible();
    await press('{Tab}{Tab}{Enter}');
    expect([chips().length, list.total, focused().ariaLabel]).toEqual([2, 4, 'Remove Total: at least $0.00']);
    await press('{Tab}{Enter}');
    expect([chips(), list.total, document.activeElement === element]).toEqual([[], 20, true]);
  });
});
