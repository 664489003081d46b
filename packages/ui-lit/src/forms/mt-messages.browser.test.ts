import { html } from 'lit';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { press } from '../../test/fields.js';
import { sampleOrder } from '../../test/order.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import { bind } from '../index.js';

const entries = () => queryAll('li').map(({ textContent }) => textContent?.replace(/\s+/g, ' ').trim());
const click = (name) => page.getByRole('button', { name }).click();

async function faultyOrder() {
  const order = sampleOrder();
  order.at('status').value = null;
  order.at('delivery.address.city').value = null;
  await mount(html`<mt-form .object=${order}></mt-form>`);
  return order;
}

describe('a summary of messages', () => {
  test('stays shut while errors come only from leaving fields', async () => {
    await faultyOrder();
    query('select').focus();
    await press('{Tab}');
    await expect.element(page.getByText('Status is required.')).toBeVisible();
    expect(entries()).toEqual([]);
  });

  test('takes the focus after a failed save, and leads to a field on another tab', async () => {
    await faultyOrder();
    await click('Save');
    await expect.poll(() => focused()?.role).toBe('alert');
    expect(entries()).toEqual(['Error: Status is required.', 'Error: Delivery, Address: City is required.']);
    await expect
      .element(page.getByRole('tab', { name: 'Delivery has errors' }))
      .toHaveAttribute('aria-selected', 'false');
    await expectAccessible();

    await press('{Tab}{Tab}{Enter}');
    expect(focused()).toHaveAccessibleName('City');
    await press('Bath');
    expect(entries()).toEqual(['Error: Status is required.']);
    expect(query('[aria-selected=true]')).toHaveAccessibleName('Delivery');
  });

  test('can be dismissed until the next attempt', async () => {
    const order = await faultyOrder();
    await click('Save');
    await click('Dismiss');
    order.at('delivery.address.city').value = 'Bath';
    await rendered();
    expect(entries()).toEqual([]);
    await click('Save');
    await expect.poll(entries).toHaveLength(1);
  });

  test('puts the gravest first, as text, and names what a message does not', async () => {
    const order = sampleOrder();
    await mount(html`<mt-messages .object=${order}></mt-messages>`);
    order.showMessages([
      { severity: 'info', code: 'a', text: '<b>Archived</b>' },
      { severity: 'error', code: 'b', text: 'Already taken.', path: 'customer.email' },
      { severity: 'warning', code: 'c', text: 'Unheard of.', path: 'no.such' },
      { severity: 'critical', code: 'd', text: 'Disk full.' },
    ]);
    await rendered();
    expect(entries()).toEqual([
      'Critical error: Disk full.',
      'Error: Customer, Email: Already taken.',
      'Warning: no.such: Unheard of.',
      'Note: <b>Archived</b>',
    ]);
    await expectAccessible();
  });

  test('is a status rather than an alert when nothing is wrong', async () => {
    const order = sampleOrder();
    order.showMessages([{ severity: 'warning', code: 'a', text: 'Over the credit limit.' }]);
    await mount(html`<mt-messages .object=${order}></mt-messages>`);
    await expect.element(page.getByRole('status')).toHaveTextContent('Over the credit limit.');
    await expectAccessible();
  });

  test('finds a bound native control, and opens the details around it', async () => {
    const order = sampleOrder();
    const name = order.at('customer.name');
    name.value = null;
    await order.validate();
    await mount(html`<mt-messages .object=${order}></mt-messages><details><input ${bind(name)} /></details>`);
    await click('Name is required');
    expect(focused()).toBe(query('input'));
  });
});
