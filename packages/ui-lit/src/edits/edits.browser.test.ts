import '../forms/mt-form.js';
import { createClient } from '@mortise/contracts';
import { keepDrafts, keepHistory } from '@mortise/data-objects';
import { html } from 'lit';
import { http } from 'msw';
import { setupWorker } from 'msw/browser';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Order, OrderServer } from '../../../data-objects/test/order-service.js';
import { expectAccessible, focused, mount, queryAll } from '../../test/page.js';

const worker = setupWorker();
beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
afterAll(() => worker.stop());

const input = (name) => page.getByRole('textbox', { name, exact: false }).first();
const button = (name) => page.getByRole('button', { name });

/** Shows the order of a server in a form. */
async function open(server, prepare = () => {}) {
  worker.resetHandlers(
    http.all('/api/orders/1', async ({ request }) =>
      server.answer({
        method: request.method,
        body: await request.text(),
        headers: Object.fromEntries(request.headers),
      }),
    ),
  );
  const order = Order.create({ client: createClient({ baseUrl: '/api' }), locale: 'en-US' });
  prepare(order);
  await order.read({ id: 1 });
  return { order, form: await mount(html`<mt-form .object=${order}></mt-form>`) };
}

describe('a clash', () => {
  async function clash() {
    const server = new OrderServer();
    const { order } = await open(server);
    server.change((record) => Object.assign(record, { name: '<b>Theirs</b>', note: null, price: 9 }));
    await input('Name').fill('Mine');
    await input('Note').fill('My note');
    await button('Save').click();
    await expect.element(page.getByRole('group', { name: 'Choose what to keep' })).toBeVisible();
    return { server, order };
  }

  it('shows both sides, lets the keyboard choose between them, and then saves', async () => {
    const { server } = await clash();
    const name = page.getByRole('group', { name: 'Name' });
    await expect.element(name).toHaveTextContent(/Before: First\s*Keep yours\s*Mine\s*Keep theirs\s*<b>Theirs<\/b>/);
    await expectAccessible();
    name.getByRole('button', { name: 'Keep theirs' }).element().focus();
    await userEvent.keyboard('{Enter}');
    await expect.element(input('Name')).toHaveValue('<b>Theirs</b>');
    expect(focused().textContent).toContain('Empty');
    await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}');
    await expect.poll(() => queryAll('mt-conflicts')).toEqual([]);
    expect(focused()).not.toBe(document.body);
    await button('Save').click();
    await expect.poll(() => server.record).toMatchObject({ name: '<b>Theirs</b>', note: 'My note', price: 9 });
  });

  it('can be settled for one side at once', async () => {
    const { order } = await clash();
    await button('Keep all theirs').click();
    expect([order.conflicts, order.modified]).toEqual([[], false]);
  });
});

describe('a reload in mid-edit', () => {
  async function reload() {
    onTestFinished(() => localStorage.clear());
    const server = new OrderServer();
    const { form } = await open(server, keepDrafts);
    await input('Note').click();
    await userEvent.keyboard('{End} and half a wor');
    // As in a closed tab, the field is never left and the object never disposed.
    form.parentElement.remove();
    return open(server, keepDrafts);
  }

  it('offers the edits back from browser storage', async () => {
    await reload();
    await expect.element(page.getByText('You have unsaved changes from')).toBeVisible();
    await expect.element(input('Note')).toHaveValue('Old');
    await expectAccessible();
    await button('Restore').click();
    await expect.element(input('Note')).toHaveValue('Old and half a wor');
    await button('Save').click();
    await expect.poll(() => localStorage.length).toBe(0);
  });

  it('drops them if the user does not want them', async () => {
    const { order } = await reload();
    await button('Discard').click();
    expect([localStorage.length, order.modified]).toEqual([0, false]);
  });
});

describe('the undo buttons', () => {
  it('step back and forth, and keep the focus when there is no step left', async () => {
    await open(new OrderServer(), keepHistory);
    await expect.element(button('Undo')).toBeDisabled();
    await input('Name').fill('Second');
    await button('Undo').click();
    await expect.element(input('Name')).toHaveValue('First');
    expect(focused()).toBe(button('Undo').element());
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.element(input('Name')).toHaveValue('Second');
    await expectAccessible();
  });

  it('are not there without a history', async () => {
    await open(new OrderServer());
    await expect.element(button('Undo')).not.toBeInTheDocument();
  });
});

describe('the undo shortcuts', () => {
  const undo = () => userEvent.keyboard('{Control>}z{/Control}');

  async function editTwoFields() {
    const { order } = await open(new OrderServer(), keepHistory);
    await input('Name').fill('Second');
    await input('Note').click();
    return order;
  }

  it('undo and redo the edits of other fields', async () => {
    await editTwoFields();
    for (const redo of ['{Control>}y{/Control}', '{Control>}{Shift>}Z{/Shift}{/Control}']) {
      await undo();
      await expect.element(input('Name')).toHaveValue('First');
      await userEvent.keyboard(redo);
      await expect.element(input('Name')).toHaveValue('Second');
    }
  });

  it('leave what was just typed to the input, and then carry on with the object', async () => {
    const order = await editTwoFields();
    const inputTypes = [];
    input('Note')
      .element()
      .addEventListener('input', (event) => inputTypes.push(event.inputType));
    await userEvent.keyboard('{End}!');
    await undo();
    expect([inputTypes.at(-1), order.at('note').value, order.at('name').value]).toEqual([
      'historyUndo',
      'Old',
      'Second',
    ]);
    await undo();
    expect(order.modified).toBe(false);
  });
});
