import { html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import type { Field } from '../control.js';
import { fieldTexts } from '../field-texts.js';
import { isLoading, optionsOf } from './choices.js';

export function select({ property, id, notesId, frame }: Field): TemplateResult {
  const { context, required, value, options } = property;
  const loading = isLoading(property);
  const prompt = required ? (options.placeholder ?? fieldTexts.text(context, 'field.select')) : options.nullText;
  const blank = loading && value === null ? sharedTexts.text(context, 'ui.loading') : prompt;
  return frame(html`<select
    id=${id}
    class="input"
    part="control"
    name=${property.name}
    ?data-empty=${value === null}
    aria-busy=${loading || nothing}
    aria-describedby=${notesId}
    ${bind(property)}
  >
    ${required && value !== null ? nothing : html`<option value="">${blank}</option>`}
    ${optionsOf(property).map(({ value, text }) => html`<option value=${String(value)}>${text}</option>`)}
  </select>`);
}
