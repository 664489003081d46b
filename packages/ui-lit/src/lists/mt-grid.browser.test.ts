import { ServiceError } from '@mortise/contracts';
import { dataList, integer } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { orderList, orders } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll, rendered, setPage } from '../../test/page.js';
import './mt-grid.js';

const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const headings = () => queryAll('th .text').map(textOf);
const numbers = () => queryAll('tbody .row').map((row) => textOf(row.querySelector('[part=cell]')));
const selected = (list) => list.selection.rows.map(({ id }) => id);
const heading = (name) => page.getByRole('button', { name, exact: false });

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

describe('columns', () => {
  test('take their headings and formats from the list, with numbers and dates at the end', async () => {
    const list = orderList(2);
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    expect(headings()).toEqual(['Number', 'Store', 'Status', 'Ordered', 'Online', 'Total']);
    const cells = [...query('tbody .row').children];
    expect(cells.map(textOf)).toEqual(['SO1001', 'Harbour Cycles', 'Open', 'Jan 10, 2024', 'Yes', '$0.00']);
    expect(cells.map((cell) => getComputedStyle(cell).textAlign).join(' ')).toBe('start start start end start end');
    list.properties.store.visible = false;
    await rendered();
    expect(headings()).not.toContain('Store');
  });

  test('take templates, links and footers, and never run what a row holds', async () => {
    const list = orderList(0);
    list.load([{ number: '<img src=x>', store: 'javascript:alert(1)', total: 5 }]);
    const link = vi.fn();
    const columns = [
      { path: 'number', link, href: () => '#order' },
      { path: 'store', href: (row) => row.store },
      { path: 'total', template: (_, cell) => html`<b>${cell.text}</b>`, footer: () => list.sum('total') },
      { label: 'Twice', template: (row) => row.total * 2 },
    ];
    await mount(html`<mt-grid .list=${list} .columns=${columns}></mt-grid>`);
    expect([queryAll('img'), queryAll('a').map(textOf), textOf(query('td b'))]).toEqual([[], ['<img src=x>'], '$5.00']);
    expect([textOf(query('tbody td:last-child')), textOf(query('tfoot'))]).toEqual(['10', '5']);
    await press('{Tab}{ArrowDown}{Enter}');
    expect(link).toHaveBeenCalledExactlyOnceWith(list.rows[0]);
    await expectAccessible();
  });

  test('go by priority on narrow space, and come back on request', async () => {
    const columns = ['number', 'store', 'status', 'ordered', { path: 'total', priority: 1 }];
    await mount(html`<mt-grid .list=${orderList(30)} .columns=${columns}></mt-grid>`);
    await setPage({ width: 360 });
    await expect.poll(() => headings().length).toBeLessThan(4);
    expect([headings()[0], headings().at(-1)]).toEqual(['Number', 'Total']);
    expect(query('.scroller').scrollWidth).toBe(query('.scroller').clientWidth);
    await page.getByRole('button', { name: 'more columns' }).click();
    expect([headings().length, document.documentElement.scrollWidth <= 360]).toEqual([5, true]);
    await expectAccessible();
  });
});

describe('sorting', () => {
  test('a click sorts and reverses, and with Ctrl adds or removes a field, whose rank shows', async () => {
    const list = orderList(3);
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    const sorted = () =>
      queryAll('[aria-sort]').map((th) => `${th.ariaSort} ${th.querySelector('.rank')?.textContent ?? ''}`);
    await heading('Number').click();
    await heading('Number').click();
    expect([numbers(), sorted()]).toEqual([['SO1003', 'SO1002', 'SO1001'], ['descending ']]);
    await heading('Total').click({ modifiers: ['ControlOrMeta'] });
    expect(sorted()).toEqual(['descending 1', 'ascending 2']);
    await expectAccessible();
    await heading('Number').click({ modifiers: ['ControlOrMeta'] });
    expect(list.sortOrder).toEqual([{ field: 'total', direction: 'asc' }]);
  });

  test('works by keyboard', async () => {
    const list = orderList(3);
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    await press('{Tab}{Enter}{ArrowRight}{Shift>}  {/Shift}');
    expect(list.sortOrder).toEqual([
      { field: 'number', direction: 'asc' },
      { field: 'store', direction: 'desc' },
    ]);
  });
});

describe('the keyboard', () => {
  test('has one stop in the grid, and moves from cell to cell', async () => {
    await mount(html`<mt-grid .list=${orderList(3)}></mt-grid><button>After</button>`);
    const visited = [];
    for (const keys of [
      '{Tab}',
      '{ArrowDown}{ArrowRight}',
      '{End}',
      '{PageDown}{Home}',
      '{Control>}{Home}{/Control}',
      '{Tab}',
      '{Shift>}{Tab}{/Shift}',
    ]) {
      await press(keys);
      visited.push(textOf(focused()));
    }
    expect(visited).toEqual(['Number', 'Harbour Cycles', '$0.00', 'SO1003', 'SO1001', 'After', 'SO1001']);
  });

  test('follows the direction of the text', async () => {
    await mount(html`<mt-grid .list=${orderList(1)}></mt-grid>`, { dir: 'rtl' });
    await press('{Tab}{ArrowLeft}');
    expect(textOf(focused())).toBe('Store');
  });

  test('activates a row with Enter, as a double click does', async () => {
    const activated = [];
    await mount(
      html`<mt-grid .list=${orderList(2)} @mt-row-activate=${({ detail }) => activated.push(detail.row.id)}></mt-grid>`,
    );
    await press('{Tab}{ArrowDown}{Enter}');
    await page.getByText('SO1002').dblClick();
    expect(activated).toEqual([1, 2]);
  });
});

describe('selection', () => {
  test('takes Space, Shift with an arrow, and Ctrl+A', async () => {
    const list = orderList(5, { selection: 'multiple' });
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    await press('{Tab}{ArrowDown}{ArrowDown} {Shift>}{ArrowDown}{ArrowDown}{/Shift}');
    expect([selected(list), queryAll('[aria-selected=true] :checked').length]).toEqual([[2, 3, 4], 3]);
    expect(query<HTMLInputElement>('th input').indeterminate).toBe(true);
    await expectAccessible();
    await press('{Control>}a{/Control}');
    expect(selected(list)).toHaveLength(5);
    await page.getByRole('checkbox', { name: 'Select all rows' }).click();
    expect([selected(list), queryAll(':checked')]).toEqual([[], []]);
  });

  test('takes a click, a checkbox and a range', async () => {
    const list = orderList(5, { selection: 'multiple' });
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    await page.getByText('SO1001').click();
    await page.getByRole('checkbox', { name: 'Select row 3' }).click();
    expect([selected(list), queryAll('tbody :checked').length]).toEqual([[1, 3], 2]);
    await page.getByText('SO1005').click({ modifiers: ['Shift'] });
    expect(selected(list)).toEqual([3, 4, 5]);
  });

  test('stays as it is if a listener refuses', async () => {
    const list = orderList(2, { selection: 'multiple' });
    await mount(html`<mt-grid .list=${list} @mt-row-select=${(event) => event.preventDefault()}></mt-grid>`);
    await page.getByRole('checkbox', { name: 'Select row 2' }).click();
    expect([selected(list), queryAll(':checked')]).toEqual([[], []]);
  });
});

describe('100,000 rows', () => {
  test('scroll with a bounded number of nodes, and the focused row stays', async () => {
    await mount(html`<mt-grid .list=${orderList(100_000, { paging: 'none' })}></mt-grid>`);
    const scroller = query('.scroller');
    await press('{Tab}{ArrowDown}');
    scroller.scrollTop = scroller.scrollHeight / 2;
    await expect.poll(numbers).toContain('SO51005');
    const { top, bottom } = scroller.getBoundingClientRect();
    const rows = queryAll('tbody .row').map((row) => row.getBoundingClientRect());
    expect([rows[1].top < top, rows.at(-1).bottom > bottom, textOf(focused())]).toEqual([true, true, 'SO1001']);
    expect(queryAll('*', scroller).length).toBeLessThan(800);

    await press('{Control>}{End}{/Control}{Home}');
    expect([textOf(focused()), focused().parentElement.ariaRowIndex]).toEqual(['SO101000', '100001']);
    await expect.element(page.getByText('SO100995')).toBeInViewport();
    await expectAccessible();
  });
});

describe('states', () => {
  test('say that there has been no search, that it is under way, that it failed and that it found nothing', async () => {
    const call = vi.fn(() => new Promise(() => {}));
    const list = orderList(0, { read: { dialect: { name: 'plain' }, search: {} } }, { client: { call } });
    await mount(html`<mt-grid .list=${list}></mt-grid>`);
    const said = async () => (await rendered()) ?? queryAll('.placeholder, .notice > span').map(textOf);
    expect(await said()).toEqual(['Search to see results.']);
    list.criteria.at('store').value = 'Nowhere';
    list.read();
    expect([await said(), query('table').ariaBusy]).toEqual([['Loading…'], 'true']);
    await expectAccessible();

    call.mockRejectedValueOnce(new ServiceError('business', 'The archive is closed.'));
    await list.read();
    expect(await said()).toEqual(['The archive is closed.', 'The rows could not be loaded.']);
    await expectAccessible();
    call.mockResolvedValueOnce({ data: [], messages: [] });
    await press('{Tab}{Enter}');
    expect(await said()).toEqual(['Nothing matches the search.']);
  });

  test('an edit that clashes with a refreshed row is put to the user, who is then back in the grid', async () => {
    const call = vi.fn(async () => ({ data: [{ id: 1, store: 'Before' }], messages: [] }));
    const list = orderList(0, { read: { dialect: { name: 'plain' }, search: {} } }, { client: { call } });
    await list.read();
    await mount(html`<mt-grid editable .list=${list}></mt-grid>`);
    list.update(list.rows[0], { store: 'Mine' });
    call.mockResolvedValue({ data: [{ id: 1, store: 'Theirs' }], messages: [] });
    await list.refresh();
    await expectAccessible();
    await page.getByRole('button', { name: 'Keep theirs' }).click();
    await rendered();
    expect([list.rows[0].store, queryAll('mt-conflicts'), focused().localName]).toEqual(['Theirs', [], 'th']);
  });

  test('an empty list shows what it is given to say', async () => {
    await mount(html`<mt-grid .list=${dataList({ id: integer() }).create()}><p slot="empty">None so far</p></mt-grid>`);
    await expect.element(page.getByText('None so far')).toBeVisible();
  });
});

test('exports the rows of all pages in its own columns', async () => {
  const list = orderList(0, { pageSize: 1 });
  list.load([...orders(1), { number: '=1+1', total: -2 }]);
  const createUrl = vi.spyOn(URL, 'createObjectURL');
  const download = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
  onTestFinished(() => vi.restoreAllMocks());
  await mount(html`<mt-grid exportable .list=${list} .columns=${['total', 'number']}></mt-grid>`);
  await page.getByRole('button', { name: 'Export CSV' }).click();
  expect(download.mock.contexts[0].download).toBe('Orders.csv');
  expect(await createUrl.mock.calls[0][0].text()).toBe("Total,Number\r\n0,SO1001\r\n-2,'=1+1\r\n");
});
