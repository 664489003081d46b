import type { TemporalProperty } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import { temporalTypes } from '../../binding/value-adapters.js';
import type { Field } from '../control.js';

/** With no upper bound, a native input takes years of six digits, and so does not move on after the fourth. */
const latest = { date: '9999-12-31', dateTime: '9999-12-31T23:59', time: nothing };

export function temporalInput({ property, id, notesId, frame }: Field<TemporalProperty>): TemplateResult {
  const { min, max } = property.options;
  return frame(html`<input
    id=${id}
    class="input"
    part="control"
    type=${temporalTypes.get(property.kind)}
    name=${property.name}
    min=${min ? property.isoTextOf(min) : nothing}
    max=${max ? property.isoTextOf(max) : latest[property.kind]}
    ?data-empty=${property.editText === ''}
    aria-describedby=${notesId}
    ${bind(property)}
  />`);
}
