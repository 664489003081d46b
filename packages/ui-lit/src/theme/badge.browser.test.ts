import { staticLookup } from '@mortise/cache-loaders';
import { choice, dataList, dataObject } from '@mortise/data-objects';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectAccessible, mount, queryAll } from '../../test/page.js';
import '../index.js';

const ids = ['info', 'success', 'warning', 'danger', 'constructor'];
const States = staticLookup(
  'state',
  ids.map((id) => ({ id, text: `Is ${id}` })),
);
const state = choice(States, { badge: { info: 'info', success: 'success', warning: 'warning', danger: 'danger' } });
const badges = () =>
  queryAll<HTMLElement>('[part=badge]').map(({ dataset, textContent }) => [dataset.tone, textContent]);

test('a choice is a labelled badge while it is read-only, and its usual control while it can be edited', async () => {
  const property = dataObject({ state }).create().at('state');
  property.value = 'warning';
  await mount(html`<mt-field .property=${property}></mt-field>`);
  await expect.element(page.getByRole('combobox', { name: 'State' })).toBeVisible();
  property.editable = false;
  await expect.element(page.getByRole('status', { name: 'State' })).toHaveTextContent('Is warning');
  expect(badges()).toEqual([['warning', 'Is warning']]);
  await expectAccessible();
});

test('a grid shows a badge in each cell with a value, and a neutral one for an id without a tone', async () => {
  const list = dataList({ state }, { label: 'States' }).create();
  list.load([...ids, null].map((id) => ({ state: id })));
  await mount(html`<mt-grid .list=${list}></mt-grid>`);
  await expect.poll(badges).toEqual(ids.map((id) => [id === 'constructor' ? 'neutral' : id, `Is ${id}`]));
  await expectAccessible();
});
