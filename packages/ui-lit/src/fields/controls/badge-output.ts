import { html, type TemplateResult } from 'lit';
import { badge, tonesOf } from '../../theme/badge.js';
import type { Field } from '../control.js';

/** A screen reader announces an `output` when it changes, as a status does after an operation. */
export function badgeOutput({ property, id, notesId, frame }: Field): TemplateResult {
  const shown = badge(tonesOf(property) ?? {}, property.value, property.displayText);
  return frame(html`<output id=${id} aria-describedby=${notesId}>${shown}</output>`);
}
