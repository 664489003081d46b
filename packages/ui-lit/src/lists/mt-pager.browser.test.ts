import { html } from 'lit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { orderList } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll } from '../../test/page.js';
import { german } from '../de.js';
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
