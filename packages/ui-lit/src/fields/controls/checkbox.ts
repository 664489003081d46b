import { html, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import type { Field } from '../control.js';
import { fieldTexts } from '../field-texts.js';

/** The word beside the box spells out its state, since not everyone knows what the third one looks like. */
export function checkbox({ property, id, labelId, notesId, frame }: Field): TemplateResult {
  return frame(html`<label class="option flag">
    <input
      id=${id}
      part="control"
      type="checkbox"
      name=${property.name}
      aria-labelledby=${labelId}
      aria-describedby=${notesId}
      ${bind(property)}
    />
    <span aria-hidden="true">${property.displayText || fieldTexts.text(property.context, 'field.notSet')}</span>
  </label>`);
}
