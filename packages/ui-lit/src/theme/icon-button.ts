import { html, nothing, type TemplateResult } from 'lit';
import { type IconName, icon } from './icons.js';

/** A button that shows only an icon. While it is not enabled it keeps the focus, which a `disabled` one would drop. */
export function iconButton(name: IconName, label: string, act: () => unknown, enabled = true): TemplateResult {
  return html`<button type="button" class="button quiet square ${name}" part="button" title=${label} aria-label=${label}
    aria-disabled=${enabled ? nothing : 'true'} @click=${() => enabled && act()}>${icon(name)}</button>`;
}
