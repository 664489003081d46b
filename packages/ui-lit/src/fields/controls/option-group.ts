import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { isSelected, setSelected } from '../../binding/selection.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import type { Field } from '../control.js';
import { fieldTexts } from '../field-texts.js';
import { isLoading, type Option, optionsOf } from './choices.js';

/** Radios, or checkboxes for a multi-valued property. */
export function optionGroup({ property, id, labelId, notesId, invalid, frame }: Field): TemplateResult {
  const { context, multiple, required } = property;
  const options = optionsOf(property);
  const loading = isLoading(property);

  const option = ({ value, text }: Option): TemplateResult => html`<label class="option">
    <input
      type=${multiple ? 'checkbox' : 'radio'}
      name=${property.name || id}
      .checked=${live(isSelected(property, value))}
      aria-invalid=${(multiple && invalid) || nothing}
      aria-describedby=${notesId}
      @change=${({ target }: Event) => setSelected(property, value, (target as HTMLInputElement).checked)}
    />
    ${text}
  </label>`;

  const clear = (): void => {
    property.value = null;
  };
  // A radio cannot be unticked.
  const canClear = !multiple && !required && property.value !== null;
  const absence = loading ? sharedTexts.text(context, 'ui.loading') : fieldTexts.text(context, 'field.noChoices');
  return frame(html`<div
    id=${id}
    class="options"
    part="control"
    role=${multiple ? 'group' : 'radiogroup'}
    aria-labelledby=${labelId}
    aria-describedby=${notesId}
    aria-required=${(!multiple && required) || nothing}
    aria-invalid=${(!multiple && invalid) || nothing}
    aria-busy=${loading || nothing}
  >
    ${repeat(options, ({ value }) => value, option)}
    ${options.length === 0 ? html`<span class="muted">${absence}</span>` : nothing}
    ${canClear ? html`<button type="button" class="link" @click=${clear}>${fieldTexts.text(context, 'field.clear')}</button>` : nothing}
  </div>`);
}
