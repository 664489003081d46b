import { createClient, plain, service } from '@mortise/contracts';
import {
  dataCriteria,
  dataList,
  dataObject,
  detailsView,
  integer,
  keepPreferences,
  searchView,
  text,
} from '@mortise/data-objects';
import { Axios } from 'axios';
import { html } from 'lit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as z from 'zod';
import { orderList } from '../../test/order-lists.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import '../views/mt-view.js';

const button = (name) => page.getByRole('button', { name, exact: true });
const box = page.getByRole('searchbox', { name: 'Quick search' });

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

function memory() {
  const texts = new Map();
  return { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };
}

const { operations } = service({
  name: 'Towns',
  dialect: plain,
  operations: {
    list: {
      method: 'GET',
      path: 'towns',
      input: { q: z.string().optional(), size: z.int().optional() },
      output: z.array(z.object({ name: z.string() })),
      search: { encoding: 'values' },
    },
  },
});
const criteria = dataCriteria({ q: text(), size: integer() }, { quickSearch: 'q', operators: false });
const Towns = dataList({ name: text() }, { read: operations.list, criteria });
const TownsView = searchView(Towns, { name: 'TownsView', searchOnOpen: true });
const towns = ['New York', 'Newport', ...Array.from({ length: 40 }, (_, index) => `Town ${index}`)];

async function showTowns(preferences = memory(), options = {}) {
  const asked = [];
  const adapter = async (config) => {
    const wanted = new URL(config.url, location.href).searchParams.get('q') ?? '';
    asked.push(wanted);
    const data = JSON.stringify(towns.filter((name) => name.includes(wanted)).map((name) => ({ name })));
    return { config, status: 200, statusText: 'OK', headers: { 'content-type': 'application/json' }, data };
  };
  const client = createClient({ baseUrl: '/api', axios: new Axios({ adapter }) });
  const view = TownsView.create({ client, locale: 'en-US', preferences });
  onTestFinished(() => view.dispose());
  await view.open();
  const element = await mount(html`<mt-view .view=${view}></mt-view>`, options);
  return { view, asked, element };
}

describe('the search box', () => {
  test('narrows the rows that a list holds, and Escape brings them back', async () => {
    const list = orderList(20);
    await mount(html`<mt-quick-search .list=${list}></mt-quick-search>`);
    await press('{Tab}verde');
    await expect.poll(() => list.total).toBe(4);
    await expectAccessible();
    await press('{Escape}');
    expect([list.total, focused().value]).toEqual([20, '']);
  });

  test('asks the server after a pause, keeps what is typed, and follows the criteria', async () => {
    const { view, asked } = await showTowns();
    await press('{Tab}New ');
    await expect.poll(() => view.data.total).toBe(2);
    await press('Yorks{Enter}');
    await expect.poll(() => view.data.total).toBe(0);
    expect([asked.at(-1), view.criteriaOpen, focused()]).toEqual(['New Yorks', false, box.element()]);
    await expectAccessible();
    expect(queryAll('.chip')).toEqual([]);
    await button('Criteria').click();
    await button('Reset').click();
    await expect.element(box).toHaveValue('');
  });

  test('is left out where a server pages and cannot search by a text', async () => {
    await mount(html`<mt-quick-search .list=${orderList(0, { paging: 'server' })}></mt-quick-search>`);
    expect(queryAll('input')).toEqual([]);
  });
});

describe('saved searches', () => {
  test('are saved, found again on the next visit, removed and brought back, by keyboard', async () => {
    const store = memory();
    const first = await showTowns(store);
    await press('{Tab}New{Enter}');
    button('Saved searches').element().focus();
    await press('{Enter}');
    await expect.poll(() => focused().localName).toBe('input');
    await press('{Enter}');
    await expect.element(page.getByText('Give the search a name first.')).toBeVisible();
    await press('The new ones{Enter}');
    await expect.element(page.getByText('“The new ones” was saved.')).toBeVisible();
    await expectAccessible();
    first.element.parentElement.remove();

    const { view } = await showTowns(store);
    button('Saved searches').element().focus();
    await press('{Enter}');
    await expect.poll(() => focused().textContent).toBe('The new ones');
    await press('{Enter}');
    await expect.poll(() => view.data.total).toBe(2);
    expect([focused(), box.element().value]).toEqual([button('Saved searches: The new ones').element(), 'New']);
    await press('{Enter}');
    await expect.poll(() => focused().textContent).toBe('The new ones');
    await press('{Tab}{Enter}');
    expect([view.listPreferences.searches, focused().textContent]).toEqual([[], 'Undo']);
    await expectAccessible();
    await press('{Enter}');
    expect(view.listPreferences.currentSearch.name).toBe('The new ones');
  });

  test('never say that a search was saved if the store refused it', async () => {
    const preferences = keepPreferences(orderList(3), { name: 'orders', store: false });
    await mount(html`<mt-named-searches .preferences=${preferences}></mt-named-searches>`);
    await press('{Tab}{Enter}');
    await expect.poll(() => focused().localName).toBe('input');
    await press('All{Enter}');
    await expect.element(page.getByRole('status')).toHaveTextContent('could not be stored');
  });
});

test('a search screen fits the window, with its headings and its pager in view', async () => {
  await showTowns(memory(), { height: 600 });
  await expect.poll(() => document.documentElement.scrollHeight).toBeLessThanOrEqual(600);
  expect(query('.scroller').scrollHeight).toBeGreaterThan(query('.scroller').clientHeight);
  await expect.element(button('Next page')).toBeInViewport();
});

test('the row that is open in a panel is marked, also where several rows can be selected', async () => {
  const TownView = detailsView(dataObject({ name: text({ key: true }) }), { name: 'TownView', readsRow: true });
  const open = { view: () => TownView, mode: 'inline', fromRow: { name: 'name' } } as const;
  const List = dataList({ name: text({ key: true }) }, { selection: 'multiple' });
  const view = searchView(List, { name: 'Towns', links: { open } }).create();
  onTestFinished(() => view.dispose());
  await view.open();
  view.data.load([{ name: 'Bath' }, { name: 'Wells' }]);
  await mount(html`<mt-view .view=${view}></mt-view>`, { width: 1280 });
  await button('Wells').click();
  await expect.poll(() => queryAll('tr[aria-current]').map(({ textContent }) => textContent.trim())).toEqual(['Wells']);
  expect(view.data.selection.rows).toEqual([]);
});

test('of very many criteria the pinned ones show, and another is found by typing', async () => {
  const names = ['name', 'parentSite', 'site', ...Array.from({ length: 200 }, (_, index) => `other${index}`)];
  const fields = Object.fromEntries(names.map((name) => [name, text()]));
  const many = dataCriteria(fields, { operators: false, fields: { name: { pinned: true } } }).create();
  await mount(html`<mt-criteria .criteria=${many}></mt-criteria>`);
  expect([queryAll('input').length, queryAll('button').length]).toEqual([1, 3]);
  await press('{Tab}{Tab}{Enter}');
  await expect.poll(() => focused().ariaLabel).toBe('Find a criterion');
  await press('site');
  await expectAccessible();
  await press('{Enter}');
  await press('Bath{Enter}');
  expect(many.toParams().toString()).toBe('site=Bath');
});
