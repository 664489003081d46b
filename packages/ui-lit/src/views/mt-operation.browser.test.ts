import './mt-menu.js';
import './mt-view.js';
import { dataList, Navigation, searchView, text } from '@mortise/data-objects';
import { html } from 'lit';
import { setupWorker } from 'msw/browser';
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { depot, VansView, VanView } from '../../../data-objects/test/depot.js';
import { expectAccessible, focused, mount } from '../../test/page.js';

const worker = setupWorker();
let server: ReturnType<typeof depot>;
beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
beforeEach(() => {
  server = depot();
  worker.resetHandlers(server.handler);
});
afterAll(() => worker.stop());

async function show(Class, parameters?) {
  const view = Class.create({ client: server.client, locale: 'en-US' });
  onTestFinished(() => view.dispose());
  await view.open(parameters);
  await mount(html`<mt-view .view=${view}></mt-view>`);
  return view;
}

const button = (name) => page.getByRole('button', { name, exact: true });
const reason = page.getByRole('textbox', { name: 'Reason' });

it('takes the input of an operation by keyboard, shows a refusal in the dialog, and returns the focus', async () => {
  await show(VanView, { vanId: 1 });
  const opener = button('Retire').element();
  opener.focus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => focused() === reason.query()).toBe(true);
  await userEvent.keyboard('{Escape}');
  await expect.poll(focused).toBe(opener);
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => focused() === reason.query()).toBe(true);
  await userEvent.keyboard('A whim{Enter}');
  await expect.element(page.getByText('Not good enough.').first()).toBeVisible();
  await expectAccessible();
  await reason.fill('Rust');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByText('Retire: done.')).toBeVisible();
  expect(focused()).toBe(opener);
  expect(server.calls).toContain('POST vans/1/retire {"reason":"Rust"}');
});

it('offers an operation once rows are selected, and says which of them failed and why', async () => {
  const view = await show(VansView);
  expect(button('Send').query()).toBeNull();
  view.data.selection.selectAll();
  await button('Send').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Send' }).click();
  await expect.element(page.getByText('Send: that did not work for 1 of 3 rows.')).toBeVisible();
  await expect.element(page.getByRole('listitem')).toHaveTextContent('CD 2: It is broken.');
  await expectAccessible();
});

it('reads a sublist only when its tab shows', async () => {
  const view = await show(VanView, { vanId: 1 });
  await expect.element(page.getByText('Bath')).toBeVisible();
  expect(view.sublists.again.view).toBeUndefined();
  await expectAccessible();
  await page.getByRole('tab', { name: 'Trips again' }).click();
  await expect.poll(() => view.sublists.again.view?.data.rows.length).toBe(1);
});

it('folds the groups of a long menu, and opens the page that is typed', async () => {
  const viewOf = (_, index) =>
    searchView(dataList({ name: text() }), { name: `Page${index}`, menu: [{ group: index < 15 ? 'Stock' : 'Staff' }] });
  const navigation = new Navigation(Array.from({ length: 30 }, viewOf));
  onTestFinished(() => navigation.dispose());
  await navigation.go();
  await mount(html`<mt-menu .navigation=${navigation}></mt-menu>`);
  await expect.element(page.getByText('Page 14')).toBeVisible();
  await expect.element(page.getByText('Page 27')).not.toBeVisible();
  await expectAccessible();
  await page.getByRole('searchbox').fill('staff 7');
  expect(
    page
      .getByRole('link')
      .elements()
      .map((link) => link.textContent),
  ).toEqual(['Page 17', 'Page 27']);
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => navigation.page.title).toBe('Page 17');
});
