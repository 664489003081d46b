import { recordLookup } from '@mortise/cache-loaders';
import { createClient, plain, service } from '@mortise/contracts';
import { child, dataList, dataObject, integer, reference, text } from '@mortise/data-objects';
import { Axios } from 'axios';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as z from 'zod';
import { press } from '../../../test/fields.js';
import { expectAccessible, focused, mount, queryAll } from '../../../test/page.js';

const Part = z.object({ id: z.int(), name: z.string() });
const { operations } = service({
  name: 'Part',
  dialect: plain,
  operations: { list: { method: 'GET', path: 'parts', input: { q: z.string().optional() }, output: z.array(Part) } },
});
const declared = { list: operations.list, id: 'id', idType: 'number', text: 'name' } as const;
const Parts = recordLookup('part', { ...declared, search: 'q' });
const parts = ['Axle', 'Bolt', 'Bolt, long', 'Cog'].map((name, index) => ({ id: index + 1, name }));

function create(members) {
  const adapter = async (config) => {
    const wanted = new URL(config.url, location.href).searchParams.get('q')?.toLowerCase() ?? '';
    const data = JSON.stringify(parts.filter(({ name }) => name.toLowerCase().includes(wanted)));
    return { config, status: 200, statusText: 'OK', headers: { 'content-type': 'application/json' }, data };
  };
  const client = createClient({ baseUrl: '/api', axios: new Axios({ adapter }) });
  return dataObject(members).create({ client, locale: 'en-US' });
}

const texts = (selector) => queryAll(selector).map(({ textContent }) => textContent.trim());

test('a form shows a nested record as one field, and a list of them as chips', async () => {
  const Named = dataObject({ id: reference(Parts, { embedded: true }), name: text({ visible: false }) });
  const kit = create({ main: child(Named), spares: child(dataList(Named)) });
  kit.load({ main: parts[0], spares: [parts[3]] });
  await mount(html`<mt-form .object=${kit}></mt-form>`);
  await expect.element(page.getByRole('combobox', { name: 'Main' })).toHaveValue('Axle');
  expect([queryAll('mt-panel, mt-grid').length, texts('.chip')]).toEqual([0, ['Cog']]);
  await expectAccessible();

  await press('{Tab}cog{Tab}bolt, l{Enter}');
  await expect.poll(() => kit.toJSON()).toEqual({ main: parts[3], spares: [parts[3], parts[2]] });
  await expect.poll(() => texts('.chip')).toEqual(['Cog', 'Bolt, long']);
});

test('a short list is a drop-down, which is filled once it is shown', async () => {
  const kit = create({ partId: reference(recordLookup('part', declared)) });
  kit.load({ partId: 4 });
  await mount(html`<mt-form .object=${kit}></mt-form>`);
  await expect.poll(() => texts('option')).toEqual(['', ...parts.map(({ name }) => name)]);
  expect(texts('option:checked')).toEqual(['Cog']);
});

test('in a row editor the keys go to the open list first, and then to the row', async () => {
  const order = create({ lines: child(dataList({ partId: reference(Parts), count: integer() })) });
  const lines = order.at('lines');
  lines.load([{ partId: 1, count: 1 }]);
  await mount(html`<mt-grid .list=${lines}></mt-grid>`);
  await expect.poll(() => texts('tbody td')).toContain('Axle');
  await press('{Tab}{ArrowDown}{Enter}');
  await expect.poll(() => focused().role).toBe('combobox');

  await press('{Control>}a{/Control}co{Escape}');
  expect([focused().value, lines.editor !== undefined]).toEqual(['Axle', true]);
  await press('bo');
  await expect.poll(() => texts('[role=option]')).toEqual(['Bolt', 'Bolt, long']);
  // The pick moves on to the next field.
  await press('{ArrowDown}{Enter}{Shift>}{Tab}{/Shift}');
  expect([focused().value, lines.editor !== undefined]).toEqual(['Bolt, long', true]);

  await press('cog{Tab}5{Enter}');
  await expect.poll(() => [lines.editor, lines.toJSON()]).toEqual([undefined, [{ partId: 4, count: 5 }]]);
});
