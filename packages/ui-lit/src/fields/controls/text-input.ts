import { html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import type { Field } from '../control.js';

export function textInput({ property, id, notesId, frame }: Field): TemplateResult {
  return frame(html`<input
    id=${id}
    class="input"
    part="control"
    name=${property.name}
    placeholder=${(property.editable && property.options.placeholder) || nothing}
    aria-describedby=${notesId}
    ${bind(property)}
  />`);
}

export function longText({ property, id, notesId, frame }: Field): TemplateResult {
  return frame(html`<textarea
    id=${id}
    class="input"
    part="control"
    name=${property.name}
    placeholder=${(property.editable && property.options.placeholder) || nothing}
    aria-describedby=${notesId}
    ${bind(property)}
  ></textarea>`);
}
