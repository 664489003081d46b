import { recordLookup } from '@mortise/cache-loaders';
import { createClient, plain, service } from '@mortise/contracts';
import { child, dataList, dataObject, date, integer, money, reference, text } from '@mortise/data-objects';
import { Axios } from 'axios';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as z from 'zod';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import '../forms/mt-form.js';
import './mt-grid.js';

const Part = z.object({ id: z.int(), name: z.string(), price: z.number() });
const Order = z.object({
  note: z.string().nullish(),
  lines: z.array(z.object({ partId: z.int(), count: z.int(), total: z.number().nullish() })),
});
const { operations } = service({
  name: 'Parts',
  dialect: plain,
  operations: {
    list: { method: 'GET', path: 'parts', input: { q: z.string().optional() }, output: z.array(Part) },
    order: { method: 'POST', path: 'orders', input: { body: Order }, body: 'body' },
  },
});
const Parts = recordLookup('part', { list: operations.list, id: 'id', idType: 'number', text: 'name', search: 'q' });
const parts = ['Axle', 'Bolt', 'Cog'].map((name, index) => ({ id: index + 1, name, price: 10 * (index + 1) }));

class Lines extends dataList(
  { partId: reference(Parts, { required: true }), count: integer({ required: true, default: 1 }), total: money() },
  { totals: ['total'] },
) {
  protected override onRowInitialized({ properties: { partId, count, total } }: this['row']): void {
    total.compute(() => (parts[partId.value - 1]?.price ?? 0) * (count.value ?? 0));
  }
}

/** Shows a new order. Its server answers searches only once `server.gate` has resolved. */
async function mountOrder(lines = [], options = {}) {
  const server = { saved: [], gate: undefined };
  const adapter = async (config) => {
    if (config.method === 'post') server.saved.push(JSON.parse(config.data));
    else await server.gate;
    const wanted = new URL(config.url, location.href).searchParams.get('q')?.toLowerCase() ?? '';
    const found = parts.filter(({ name }) => name.toLowerCase().includes(wanted));
    const data = JSON.stringify(config.method === 'post' ? {} : found);
    return { config, status: 200, statusText: 'OK', headers: { 'content-type': 'application/json' }, data };
  };
  const client = createClient({ baseUrl: '/api', axios: new Axios({ adapter }) });
  const Form = dataObject({ note: text(), lines: child(Lines) }, { create: operations.order });
  const order = Form.create({ client, locale: 'en-US' });
  order.at('lines').load(lines);
  await mount(html`<mt-form .object=${order}></mt-form>`, options);
  await customElements.whenDefined('mt-combobox');
  return { server, lines: order.at('lines') };
}

async function press(keys) {
  await userEvent.keyboard(keys);
  await rendered();
}

const place = () => focused().getRootNode().host.property?.path ?? focused().textContent.trim();
const footer = () => queryAll('[part=column-footer]').map(({ textContent }) => textContent.trim());
const entered = (rows) => rows.map(({ partId, count }) => `${count} ${parts[partId - 1].name}`);
const suggested = () => expect.poll(() => queryAll('[role=option].active').length, { timeout: 5000 }).toBe(1);

test('three lines are typed and saved with no pointer, above a running total', async () => {
  const { server } = await mountOrder();
  await press('{Tab}{Tab}ax');
  await suggested();
  await press('{Enter}2');
  expect([place(), footer()]).toEqual(['lines.0.count', ['Total', '', '$20.00']]);
  await expectAccessible();
  await press('{Enter}bo');
  await suggested();
  await press('{Tab}3{Tab}co');
  await suggested();
  await press('{Tab}4');
  expect(footer().at(-1)).toBe('$200.00');
  await press('{Control>}s{/Control}');
  await expect.poll(() => server.saved.map(({ lines }) => entered(lines))).toEqual([['2 Axle', '3 Bolt', '4 Cog']]);
  expect(focused().closest('tr').dataset.row).toBe('2');
});

test('what is typed ahead of a slow server goes into the next line', async () => {
  const { server, lines } = await mountOrder();
  let open: () => void;
  server.gate = new Promise((resolve) => (open = resolve));
  await press('{Tab}{Tab}ax{Enter}2{Enter}bo');
  expect(lines.rows).toEqual([]);
  open();
  await expect
    .poll(() => [entered(lines.rows), place(), focused().value])
    .toEqual([['2 Axle'], 'lines.1.partId', 'bo']);
});

test('whole lines and the save are kept while a slow server checks the line before', async () => {
  const { server } = await mountOrder();
  let open: () => void;
  server.gate = new Promise((resolve) => (open = resolve));
  await press('{Tab}{Tab}ax{Enter}2{Enter}bo{Enter}19{Backspace}0{Enter}cog{Tab}4{Tab}{Control>}s{/Control}');
  open();
  const saved = () => server.saved.map(({ lines }) => entered(lines));
  await expect.poll(saved).toEqual([['2 Axle', '10 Bolt', '4 Cog']]);
});

test('a save waits for the name that is being looked up, and takes its line', async () => {
  const { server } = await mountOrder();
  let open: () => void;
  server.gate = new Promise((resolve) => (open = resolve));
  await press('{Tab}Rush{Tab}cog{Control>}s{/Control}');
  open();
  await expect.poll(() => server.saved.map(({ lines }) => entered(lines))).toEqual([['1 Cog']]);
});

test('Tab and Shift+Tab go from row to row, and an untouched new line ends the entry', async () => {
  const { lines } = await mountOrder([1, 2].map((partId) => ({ partId, count: 1 })));
  const visited = [];
  const back = '{Shift>}{Tab}{/Shift}';
  for (const keys of [
    '{Tab}{Tab}{ArrowDown}{ArrowRight}5',
    '{Tab}',
    back,
    '{Tab}{Tab}{Tab}',
    '{Tab}{Tab}',
    '{Enter}',
    '{Enter}',
  ]) {
    await press(keys);
    visited.push(place());
  }
  expect(visited).toEqual([
    ...['lines.0.count', 'lines.1.partId', 'lines.0.count'],
    ...['lines.2.partId', 'Add row', 'lines.2.partId', 'Add row'],
  ]);
  expect([entered(lines.rows), lines.editor]).toEqual([['5 Axle', '1 Bolt'], undefined]);
});

test('a line with an error stays open at that field', async () => {
  const { lines } = await mountOrder();
  await press('{Tab}{Tab}{Enter}{Tab}2{Tab}');
  expect([place(), lines.rows]).toEqual(['lines.0.partId', []]);
  await expectAccessible();
});

test('Enter goes on to a required field that is empty, and Tab stays within a date until its end', async () => {
  const list = dataList({ what: text(), due: date({ required: true }) }).create({ locale: 'en-US' });
  await mount(html`<mt-grid editable .list=${list}></mt-grid>`);
  await press('{Tab}Call{Enter}');
  expect([place(), list.rows]).toEqual(['0.due', []]);
  await press('{Tab}');
  expect(place()).toBe('0.due');
});

test('on a phone the first column and the total stay', async () => {
  await mountOrder([{ partId: 1, count: 3 }], { width: 360 });
  await expect.poll(() => queryAll('th .text').map(({ textContent }) => textContent)).toEqual(['Part Id', 'Total']);
  await expect.element(page.elementLocator(query('tfoot .end'))).toHaveTextContent('$30.00');
});
