import { createClient, plain, service } from '@mortise/contracts';
import { child, dataList, dataObject, integer, money, text } from '@mortise/data-objects';
import { html } from 'lit';
import { HttpResponse, http } from 'msw';
import { setupWorker } from 'msw/browser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as z from 'zod';
import { press } from '../../test/fields.js';
import { expectAccessible, focused, mount, query, rendered } from '../../test/page.js';
import './mt-form.js';

const Stored = z.object({
  id: z.int(),
  title: z.string(),
  lines: z.array(z.object({ item: z.string(), price: z.number() })),
});
const { operations } = service({
  name: 'Quote',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'quotes/{id}', input: { id: z.int() }, output: Stored },
    update: { method: 'PUT', path: 'quotes/{id}', input: { id: z.int(), body: Stored }, body: 'body', output: Stored },
  },
});

class Lines extends dataList({ item: text({ required: true }), price: money() }) {}
class Quote extends dataObject(
  { id: integer({ key: true, visible: false }), title: text(), notes: text(), lines: child(Lines) },
  { ...operations, layout: { tabs: [{ title: 'Notes', members: ['notes'] }, 'lines'] } },
) {}

const stored = {
  id: 1,
  title: 'Spares',
  lines: [
    { item: 'Chain', price: 20 },
    { item: 'Bell', price: 5 },
  ],
};
const worker = setupWorker(http.get('/api/quotes/1', () => HttpResponse.json(stored)));
beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
afterAll(() => worker.stop());

async function editQuote(answer) {
  worker.use(http.put('/api/quotes/1', answer));
  const quote = Quote.create({ client: createClient({ baseUrl: '/api' }), locale: 'en-US' });
  await mount(html`<mt-form .object=${quote}></mt-form>`);
  const reading = quote.read({ id: 1 });
  await query('mt-form').updateComplete;
  expect(query('.stack').ariaBusy).toBe('true');
  await reading;
  query('input').focus();
  await press('{End} kit');
  return quote;
}

describe('a form over a service', () => {
  test('is busy while it saves, keeps the focus, and says when it has saved', async () => {
    const { promise: released, resolve: release } = Promise.withResolvers();
    await editQuote(async ({ request }) => released.then(async () => HttpResponse.json(await request.json())));
    const save = page.getByRole('button', { name: 'Save' });
    await press('{Enter}');
    await expect.element(save).toHaveAttribute('aria-busy', 'true');
    await expect.element(page.getByText('Saving…')).toBeVisible();
    expect(save.element().title).toBe('This is under way. Please wait.');
    release();
    await expect.element(page.getByText('Saved')).toBeVisible();
    await expect.element(save).toHaveAttribute('aria-disabled', 'true');
    expect(focused()).toHaveValue('Spares kit');
  });

  test('says which field a save is waiting for', async () => {
    const quote = await editQuote(() => HttpResponse.json(stored));
    const { promise, resolve } = Promise.withResolvers();
    quote.at('title').addValidator(async () => promise);
    await press('s{Control>}s{/Control}');
    await expect.element(page.getByText('Waiting for Title…')).toBeVisible();
    resolve();
    await expect.element(page.getByText('Saved')).toBeVisible();
  });

  test('asks before it repeats a create whose reply was lost', async () => {
    let creates = 0;
    worker.use(http.post('/api/notes', () => (++creates > 1 ? HttpResponse.json({}) : HttpResponse.error())));
    const create = { method: 'POST', path: 'notes', input: { body: z.object({ text: z.string() }) }, body: 'body' };
    const { operations } = service({ name: 'Notes', dialect: plain, operations: { create } });
    const note = dataObject({ text: text() }, operations).create({ client: createClient({ baseUrl: '/api' }) });
    (await mount(html`<mt-form .object=${note}></mt-form>`)).focus();
    await press('Hi{Enter}');
    await expect.poll(() => focused().role).toBe('alert');
    await press('{Control>}s{/Control}');
    await expect.element(page.getByRole('alertdialog')).toHaveTextContent('could store this record twice');
    await press('{Escape}');
    expect(creates).toBe(1);
    await press('{Control>}s{/Control}');
    await press('{Tab}{Enter}');
    await expect.poll(() => creates).toBe(2);
  });

  test('leads from an error of the server to the cell of a child list on another tab', async () => {
    const errors = { 'Lines[1].Price': ['Below cost.'] };
    const quote = await editQuote(() => HttpResponse.json({ errors }, { status: 400 }));
    await press('{Enter}');
    await page.getByRole('button', { name: 'Lines, row 2, Price: Below cost.' }).click();
    await rendered();
    expect(focused()).toHaveAccessibleName('Price');
    expect(focused()).toHaveAccessibleDescription('Below cost.');
    await expectAccessible();

    await press('{Control>}a{/Control}8{Enter}');
    expect(quote.toJSON()).toMatchObject({ title: 'Spares kit', lines: [{ price: 20 }, { price: 8 }] });
    expect([quote.messages, quote.busy]).toEqual([[], false]);
  });
});
