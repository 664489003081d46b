import { dataObject, money } from '@mortise/data-objects';
import { html } from 'lit';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import manual from '../../../docs/reference/components.md?raw';
import '../src/forms/mt-form.js';
import { mount } from './page.js';
import { TextField } from './text-field.js';
import example from './text-field.tsx?raw';

async function showInReact(type, props) {
  const root = createRoot(await mount(html`<div></div>`));
  onTestFinished(() => root.unmount());
  root.render(createElement(type, props));
  return page.getByRole('textbox');
}

const Offer = dataObject({ price: money() });

test('the React component of the manual edits a property and follows it', async () => {
  expect(manual).toContain(example);
  const price = Offer.create({ locale: 'en-US' }).at('price');
  const input = await showInReact(TextField, { property: price });
  await userEvent.type(input, '12x{Tab}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Price is not a number.');
  price.value = 5;
  await expect.element(input).toHaveValue('5');
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
});

test('React can render a form element and hand it an object', async () => {
  const offer = Offer.create({ locale: 'en-US' });
  await userEvent.type(await showInReact('mt-form', { object: offer }), '7');
  expect(offer.at('price').value).toBe(7);
});
