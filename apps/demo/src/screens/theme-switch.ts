import { html, type TemplateResult } from 'lit';

const key = 'demo.theme';
const schemes = { System: 'light dark', Light: 'light', Dark: 'dark' };

/** The elements follow the page's colour scheme, so a theme is only that. */
export function themeSwitch(): TemplateResult {
  const { style } = document.documentElement;
  style.colorScheme = localStorage.getItem(key) ?? schemes.System;

  function onChange(event: Event): void {
    style.colorScheme = (event.target as HTMLSelectElement).value;
    localStorage.setItem(key, style.colorScheme);
  }

  const options = Object.entries(schemes).map(
    ([name, scheme]) => html`<option value=${scheme} ?selected=${scheme === style.colorScheme}>${name}</option>`,
  );
  return html`<label slot="tools" class="theme">Theme <select @change=${onChange}>${options}</select></label>`;
}
