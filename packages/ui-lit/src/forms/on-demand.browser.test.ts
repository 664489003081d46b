import './mt-form.js';
import { staticLookup } from '@mortise/cache-loaders';
import { child, choice, dataList, dataObject, text } from '@mortise/data-objects';
import { html, LitElement } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { focused, mount, query, queryAll } from '../../test/page.js';
import { ElementLoader } from '../binding/lazy-element.js';

// These tests share a page, in which an element stays registered, so their order matters.

const ports = staticLookup('port', [
  { id: 1, text: 'Bergen' },
  { id: 2, text: 'Gdynia' },
]);

test('a plain form registers neither the grid nor the rarer controls', async () => {
  await mount(html`<mt-form .object=${dataObject({ name: text(), port: choice(ports) }).create()}></mt-form>`);
  expect(['mt-grid', 'mt-combobox', 'mt-pick-list'].filter((tag) => customElements.get(tag))).toEqual([]);
});

test('a field shows its value while its control is fetched, and hands the focus on to it', async () => {
  const trip = dataObject({ port: choice(ports, { control: 'combobox' }) }).create();
  trip.load({ port: 1 });
  const page = await mount(html`<div></div>`);
  const field = page.appendChild(Object.assign(document.createElement('mt-field'), { property: trip.at('port') }));
  field.focus();
  expect(focused()).toMatchObject({ value: 'Bergen', ariaBusy: 'true' });
  await expect.poll(() => focused()?.role).toBe('combobox');
  expect(getComputedStyle(query('.combobox')).display).toBe('flex');
  await userEvent.keyboard('{Control>}a{/Control}Gdy');
  await expect.poll(() => queryAll('[role=option]').length).toBe(1);
  await userEvent.keyboard('{Enter}');
  expect(trip.at('port').value).toBe(2);
});

test('a form with a list fetches the grid', async () => {
  const order = dataObject({ lines: child(dataList({ product: text() })) }).create();
  order.load({ lines: [{ product: 'Kit' }] });
  await mount(html`<mt-form .object=${order}></mt-form>`);
  await expect.poll(() => queryAll('td').map((cell) => cell.textContent?.trim())).toContain('Kit');
});

test('code that cannot be fetched is reported once, with its cure', async () => {
  const errors = [];
  const missing = { tag: 'mt-missing', load: () => Promise.reject(new Error('404')) };
  customElements.define(
    'loading-host',
    class extends LitElement {
      loader = new ElementLoader(this);
      render() {
        return this.loader.request(missing, { onError: (error) => errors.push(error.message) });
      }
    },
  );
  const host = await mount(html`<loading-host></loading-host>`);
  await expect.poll(() => host.shadowRoot.textContent).toBe('failed');
  expect(errors).toEqual([expect.stringMatching(/<mt-missing> could not be fetched. Check/)]);
});
