import { html, LitElement } from 'lit';
import { expect, test } from 'vitest';
import { expectAccessible, mount, query, setPage } from '../../test/page.js';
import { buttonStyles } from './button.styles.js';
import { icon } from './icons.js';
import { inputStyles } from './input.styles.js';
import { surfaceStyles } from './surface.styles.js';
import { themeStyles } from './theme.styles.js';

customElements.define(
  'theme-sample',
  class extends LitElement {
    static styles = [themeStyles, buttonStyles, inputStyles, surfaceStyles];
    render() {
      return html`<div class="card">
        ${['', 'primary', 'danger', 'quiet'].map((look) => html`<button class="button ${look}">${icon('next')} Go</button>`)}
        ${['info', 'warning', 'error'].map((tone) => html`<p class="notice ${tone}">A <a href="#top">link</a></p>`)}
        <label class="muted">Name <input class="input" readonly value="Ada" /></label>
      </div>`;
    }
  },
);

const sample = html`<theme-sample></theme-sample>`;

test('every shade has enough contrast, light and dark', async () => {
  await mount(sample);
  await expectAccessible();
});

test('follows the colour scheme of the page with no stylesheet', async () => {
  await mount(sample);
  expect(getComputedStyle(query('.card')).backgroundColor).toBe('rgb(255, 255, 255)');
  await setPage({ scheme: 'dark' });
  expect(getComputedStyle(query('.card')).backgroundColor).toBe('rgb(25, 27, 32)');
});

test('takes custom properties from any ancestor', async () => {
  await mount(html`<div style="--mt-accent: rgb(0, 100, 0); --mt-radius: 0px">${sample}</div>`);
  expect(getComputedStyle(query('.primary'))).toMatchObject({ backgroundColor: 'rgb(0, 100, 0)', borderRadius: '0px' });
});

test('mirrors icons that point along the text when it runs right to left', async () => {
  await mount(sample, { dir: 'rtl' });
  expect(getComputedStyle(query('.icon')).scale).toBe('-1 1');
});
