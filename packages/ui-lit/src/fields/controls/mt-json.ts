import { type Property, translate, Unparsed } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { bind } from '../../binding/bind.js';
import { ControlElement } from './control-element.js';

const styles = css`
  mt-json {
    display: block;
  }

  mt-json textarea.input {
    font-family: ui-monospace, monospace;
    font-size: 0.93em;
    tab-size: 2;
  }
`;

/** The text area grows with its text, up to this many lines. */
const MOST_LINES = 16;

/** @internal Edits a value that has no schema as JSON text, and says where that is faulty while it is being typed. */
@customElement('mt-json')
export class MtJson extends ControlElement<Property> {
  static override styles = styles;

  protected override render(): TemplateResult {
    const { property, id, label, notesId, invalid } = this.field;
    const { context, editText, options } = property;
    const reading = property.parse(editText);
    // Once the user has left the field, its own message says the same.
    const problem = reading instanceof Unparsed && !invalid ? reading.problem : undefined;
    const hint = problem && translate(context, problem.code ?? 'json', problem.text, { label, ...problem.parameters });
    return html`<textarea id=${id} class="input" part="control" name=${property.name} dir="ltr" spellcheck="false"
        autocapitalize="off" autocomplete="off" rows=${Math.min(Math.max(editText.split('\n').length, 3), MOST_LINES)}
        placeholder=${options.placeholder ?? nothing} aria-describedby=${notesId} ${bind(property)}></textarea>
      ${hint ? html`<div class="note">${hint}</div>` : nothing}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-json': MtJson;
  }
}
