import { dataObject, money } from '@mortise/data-objects';
import { html } from 'lit';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import '../src/forms/mt-form.js';
import { mount } from './page.js';

async function showInReact(type, props) {
  const root = createRoot(await mount(html`<div></div>`));
  onTestFinished(() => root.unmount());
  root.render(createElement(type, props));
  return page.getByRole('textbox');
}

const Offer = dataObject({ price: money() });

test('React can render a form element and hand it an object', async () => {
  const offer = Offer.create({ locale: 'en-US' });
  await userEvent.type(await showInReact('mt-form', { object: offer }), '7');
  expect(offer.at('price').value).toBe(7);
});
