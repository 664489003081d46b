import type { NumberProperty } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import type { Field } from '../control.js';

/** A text input, because one of type `number` ignores the context's locale and hides text that does not parse. */
export function numberInput({ property, id, notesId, frame }: Field<NumberProperty>): TemplateResult {
  return frame(html`<input
    id=${id}
    class="input number"
    part="control"
    name=${property.name}
    inputmode=${keypadFor(property)}
    autocomplete="off"
    placeholder=${property.options.placeholder ?? nothing}
    aria-describedby=${notesId}
    @keydown=${(event: KeyboardEvent) => step(property, event)}
    ${bind(property, { formatted: true })}
  />`);
}

/** The numeric keypads of some phones have no minus sign. */
function keypadFor({ kind, options }: NumberProperty): string {
  const isUnsigned = (options.min ?? options.greaterThan ?? -1) >= 0;
  if (!isUnsigned) return 'text';
  return kind === 'integer' || kind === 'bigInteger' ? 'numeric' : 'decimal';
}

/** The arrow keys count an integer up and down within its bounds. */
function step(property: NumberProperty, event: KeyboardEvent): void {
  const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!by || property.kind !== 'integer' || property.unparsedText !== undefined) return;
  event.preventDefault();
  const { min = -Infinity, max = Infinity, greaterThan = -Infinity, lessThan = Infinity } = property.options;
  const raised = Math.max((property.value ?? 0) + by, Math.ceil(min), Math.floor(greaterThan) + 1);
  property.value = Math.min(raised, Math.floor(max), Math.ceil(lessThan) - 1);
}
