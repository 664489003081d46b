import { html, type TemplateResult } from 'lit';

const key = 'demo.theme';
const schemes = { System: 'light dark', Light: 'light', Dark: 'dark' };

/**
 * The elements follow the page's colour scheme, so a theme is only that. It is set by rules in the stylesheet and not by
 * an inline style: the build rewrites `light-dark()` for older browsers, and the result follows only such rules.
 */
export function themeSwitch(): TemplateResult {
  const { dataset } = document.documentElement;
  dataset.scheme = localStorage.getItem(key) ?? schemes.System;

  function onChange(event: Event): void {
    dataset.scheme = (event.target as HTMLSelectElement).value;
    localStorage.setItem(key, dataset.scheme);
  }

  const options = Object.entries(schemes).map(
    ([name, scheme]) => html`<option value=${scheme} ?selected=${scheme === dataset.scheme}>${name}</option>`,
  );
  return html`<label slot="tools" class="theme">Theme <select @change=${onChange}>${options}</select></label>`;
}
