import type { Context } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import { icon } from '../../theme/icons.js';
import type { Field } from '../control.js';
import { fieldTexts } from '../field-texts.js';

export const passwordStyles = css`
  [aria-pressed='true'] .icon:first-child,
  [aria-pressed='false'] .icon:last-child {
    display: none;
  }
`;

/** A button that unmasks the input just before it. */
export function unmaskButton(context: Pick<Context, 'texts'>): TemplateResult {
  const toggle = ({ currentTarget }: Event): void => {
    const button = currentTarget as HTMLButtonElement;
    const input = button.previousElementSibling as HTMLInputElement;
    input.type = input.type === 'password' ? 'text' : 'password';
    button.ariaPressed = String(input.type === 'text');
  };
  const label = fieldTexts.text(context, 'field.showPassword');
  return html`<button type="button" class="button quiet small square" part="button" aria-label=${label} aria-pressed="false" @click=${toggle}>
    ${icon('show')}${icon('hide')}
  </button>`;
}

/** It asks for a new password, or a browser would put the user's own into the record of someone else. */
export function passwordInput({ property, id, notesId, frame }: Field): TemplateResult {
  return frame(html`<div class="with-button">
    <input
      id=${id}
      class="input"
      part="control"
      type="password"
      name=${property.name}
      autocomplete="new-password"
      spellcheck="false"
      placeholder=${property.options.placeholder ?? nothing}
      aria-describedby=${notesId}
      ${bind(property)}
    />
    ${property.editable ? unmaskButton(property.context) : nothing}
  </div>`);
}
