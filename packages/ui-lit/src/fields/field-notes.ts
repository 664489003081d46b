import type { Property } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { icon, severityIcon } from '../theme/icons.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { isChoice } from './controls/choices.js';
import { isStructured } from './controls/structures.js';
import { fieldTexts } from './field-texts.js';

/** What stands under a control: its help text, its messages, and how its checks and choices are getting on. */
export function fieldNotes(property: Property, terse: boolean): TemplateResult {
  const { description } = property.options;
  const classes = terse ? 'visually-hidden' : 'note';
  const messages = (isStructured(property) ? property.ownMessages : property.messages).map(
    ({ severity, text }) =>
      html`<div class="note ${severity}" part="message">${severityIcon(severity)}<bdi>${text}</bdi></div>`,
  );
  return html`${description ? html`<div class=${classes} part="description">${description}</div>` : nothing}
    <div aria-live="polite">${messages}${progress(property)}</div>`;
}

function progress(property: Property): TemplateResult | typeof nothing {
  const { context } = property;
  if (!property.editable) return nothing;
  if (isChoice(property) && property.status === 'failed') {
    return html`<div class="note error" part="message">
      ${icon('error')}
      <span>
        ${fieldTexts.text(context, 'field.loadFailed')}
        <button type="button" class="link" @click=${() => property.retry()}>${sharedTexts.text(context, 'ui.retry')}</button>
      </span>
    </div>`;
  }
  // A control shows by itself that its choices are loading.
  if (!property.pending || (isChoice(property) && property.status === 'loading')) return nothing;
  const checking = fieldTexts.text(context, 'field.checking');
  return html`<div class="checking muted">${icon('spinner')}<span class="visually-hidden">${checking}</span></div>`;
}
