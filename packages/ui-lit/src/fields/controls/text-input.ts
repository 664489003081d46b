import { html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import type { Field } from '../control.js';

export function textInput({ property, id, notesId, frame }: Field): TemplateResult {
  return frame(html`<input
    id=${id}
    class="input"
    part="control"
    name=${property.name}
    placeholder=${placeholderOf(property)}
    aria-describedby=${notesId}
    ${bind(property)}
  />`);
}

export function longText({ property, id, notesId, frame }: Field): TemplateResult {
  const copy = canSizeItself() ? nothing : property.editable ? property.editText : property.displayText;
  return frame(html`<div class="text-area" data-copy=${copy}><textarea
    rows="1"
    id=${id}
    class="input"
    part="control"
    name=${property.name}
    placeholder=${placeholderOf(property)}
    aria-describedby=${notesId}
    ${bind(property)}
  ></textarea></div>`);
}

/** Where a text area cannot grow with its text, a hidden copy of the text behind it gives it its height. */
function canSizeItself(): boolean {
  return 'fieldSizing' in document.documentElement.style;
}

/** A read-only value has no box, so a dash shows where an empty one is. */
function placeholderOf({ editable, options }: Field['property']): string | typeof nothing {
  return editable ? options.placeholder || nothing : '—';
}
