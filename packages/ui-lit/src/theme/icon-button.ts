import { html, nothing, type TemplateResult } from 'lit';
import { type IconName, icon } from './icons.js';
import { showReason } from './reason.js';

/**
 * A button that shows only an icon. While it is not enabled it keeps the focus, which a `disabled` one would drop, and
 * gives `reason` when it is pressed.
 */
export function iconButton(
  name: IconName,
  label: string,
  act: () => unknown,
  enabled = true,
  reason?: string,
): TemplateResult {
  const press = ({ currentTarget }: Event): unknown => (enabled ? act() : showReason(currentTarget, reason));
  return html`<button type="button" class="button quiet square ${name}" part="button" title=${(!enabled && reason) || label} aria-label=${label}
    aria-disabled=${enabled ? nothing : 'true'} @click=${press}>${icon(name)}</button>`;
}
