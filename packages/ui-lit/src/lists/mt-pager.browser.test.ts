import { createClient, plain, service } from '@mortise/contracts';
import axios from 'axios';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as z from 'zod';
import { orderList, orders } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll } from '../../test/page.js';
import { german } from '../de.js';
import './mt-grid.js';
import './mt-pager.js';

const range = () => query('[part=page-range]').textContent;
const nearby = () =>
  queryAll('.number')
    .map((button) => (button.ariaCurrent ? `[${button.textContent}]` : button.textContent))
    .join(' ');

test('goes to the first, previous, nearby, next and last page', async () => {
  await mount(html`<mt-pager .list=${orderList(200, { pageSize: 14 })}></mt-pager>`);
  const seen = [];
  for (const name of ['Next page', 'Page 5', 'Last page', 'Previous page', 'First page']) {
    await page.getByRole('button', { name }).click();
    seen.push(`${range()}: ${nearby()}`);
  }
  expect(seen).toEqual([
    '15 to 28 of 200: 1 [2] 3 4 5',
    '57 to 70 of 200: 3 4 [5] 6 7',
    '197 to 200 of 200: 11 12 13 14 [15]',
    '183 to 196 of 200: 11 12 13 [14] 15',
    '1 to 14 of 200: [1] 2 3 4 5',
  ]);
  await expectAccessible();
});

test('keeps the focus on a button that has reached the end', async () => {
  await mount(html`<mt-pager .list=${orderList(30)}></mt-pager>`);
  query('[aria-label="Next page"]').focus();
  await userEvent.keyboard('{Enter}{Enter}');
  expect([range(), focused().ariaLabel, focused().ariaDisabled]).toEqual(['26 to 30 of 30', 'Next page', 'true']);
});

test('changes the page size, and can change it back from a single page', async () => {
  await mount(html`<mt-pager .list=${orderList(30)}></mt-pager>`);
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect([range(), queryAll('nav')]).toEqual(['30 rows', []]);
  await userEvent.keyboard('{ArrowUp}{ArrowUp}');
  expect(range()).toBe('1 to 10 of 30');
});

test('speaks the language of its list, and fits a phone', async () => {
  const list = orderList(2000, {}, { locale: 'de', texts: german });
  await mount(html`<mt-pager .list=${list}></mt-pager>`, { width: 360 });
  expect([range(), document.documentElement.scrollWidth]).toEqual(['1 bis 25 von 2.000', 360]);
  await expectAccessible();
});

test('offers only the next page of a server that pages by tokens, and only the sorts that it has', async () => {
  const search = {
    paging: { cursor: 'at' },
    sort: { argument: 'sort', fields: ['number'] },
    total: 'total',
    rows: 'rows',
    next: 'next',
  };
  const input = { at: z.string().optional(), sort: z.string().optional() };
  const list = { method: 'GET', path: 'orders', input, output: z.any(), search };
  const { operations } = service({ name: 'Orders', dialect: plain, operations: { list } });
  const adapter = async (config) => {
    const at = Number(/at=(\d+)/.exec(config.url)?.[1] ?? 0);
    const data = JSON.stringify({ rows: orders(60).slice(at, at + 10), total: 60, next: `${at + 10}` });
    return { status: 200, headers: {}, config, data };
  };
  const client = createClient({ baseUrl: 'http://shop.test', axios: axios.create({ adapter }) });
  const paged = orderList(0, { read: operations.list, paging: 'server' }, { client });
  await paged.read();
  await mount(html`<mt-grid .list=${paged}></mt-grid>`);

  await page.getByRole('button', { name: 'Next page' }).click();
  await expect.poll(() => `${range()}: ${nearby()}`).toBe('11 to 20 of 60: 1 [2] 3');
  expect(queryAll('[aria-label="Last page"], select')).toEqual([]);
  expect(queryAll('th.sortable').map((heading) => heading.textContent.trim())).toEqual(['Number']);
});
