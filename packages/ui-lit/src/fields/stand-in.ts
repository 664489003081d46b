import { html, type TemplateResult } from 'lit';
import type { Field } from './control.js';

/** Shows the value, and can hold the focus, while the code of the real control is on its way. */
export function standIn({ property, id, notesId, frame }: Field): TemplateResult {
  return frame(
    html`<input id=${id} class="input" part="control" readonly aria-busy="true" aria-describedby=${notesId} .value=${property.displayText} />`,
  );
}
