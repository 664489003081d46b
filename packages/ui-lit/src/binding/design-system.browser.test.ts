import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/components/select/select.js';
import '../forms/mt-form.js';
import { choice, dataObject, text } from '@mortise/data-objects';
import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { press } from '../../test/fields.js';
import { Statuses } from '../../test/order.js';
import { focused, mount, query } from '../../test/page.js';
import { bind } from '../binding.js';

const kinds = {
  text: ({ property }) =>
    html`<wa-input type=${property.options.password ? 'password' : 'text'} ${bind(property)}></wa-input>`,
  choice: ({ property }) =>
    html`<wa-select ?multiple=${property.multiple} ${bind(property)}>
      ${property.choices.map((item) => html`<wa-option value=${String(item.id)}>${property.displayTextOf(item)}</wa-option>`)}
    </wa-select>`,
};

test("a form of a design system's controls takes the focus, shows its values and submits", async () => {
  const contact = dataObject(
    { name: text(), status: choice(Statuses) },
    { layout: { groups: [{ title: 'Person', members: ['name', 'status'] }] } },
  ).create();
  contact.load({ status: 2 });
  const onSubmit = vi.fn();
  const form = Object.assign(document.createElement('mt-form'), { object: contact, controls: { kinds } });
  form.addEventListener('mt-submit', onSubmit);
  (await mount(html`<div></div>`)).append(form);
  form.focus();
  await expect.poll(focused).toHaveAccessibleName('Name');
  await press('Ada{Enter}{Control>}s{/Control}');
  expect([contact.toJSON(), onSubmit.mock.calls.length]).toEqual([{ name: 'Ada', status: 2 }, 2]);
  await expect.poll(() => query('wa-select').displayLabel).toBe(contact.at('status').displayText);
});
