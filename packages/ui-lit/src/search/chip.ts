import type { CriterionField } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { icon } from '../theme/icons.js';
import { sharedTexts } from '../theme/shared-texts.js';

/** What a chip can do. */
export interface ChipOptions {
  readonly edit?: () => void;
  readonly remove?: (() => void) | undefined;
  readonly invalid?: boolean;
}

/** A criterion in a few words. */
export function chip(field: CriterionField, condition: string, { edit, remove, invalid }: ChipOptions): TemplateResult {
  const words = html`<span class="muted">${field.label}:</span> <bdi>${condition}</bdi>`;
  const text = `${field.label}: ${condition}`;
  const removeLabel = sharedTexts.text(field.input.context, 'ui.remove', { item: text });
  return html`<span class="chip ${invalid ? 'invalid' : ''}" part="chip" data-field=${field.name}>
    ${edit ? html`<button type="button" class="words" title=${text} @click=${edit}>${words}</button>` : html`<span class="words" title=${text}>${words}</span>`}
    ${remove ? html`<button type="button" class="remove" aria-label=${removeLabel} @click=${remove}>${icon('close')}</button>` : nothing}
  </span>`;
}

/** The look of {@link chip}, and of a row of `.chips`. */
export const chipStyles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
  }

  .chip {
    --_size: max(1.5rem, var(--_height) - 0.5rem);
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    border: 1px solid color-mix(in srgb, var(--_accent) 25%, var(--_surface));
    border-radius: var(--_size);
    background: color-mix(in srgb, var(--_accent) 7%, var(--_surface));
    font-size: 0.93em;
  }

  .chip.invalid {
    border-color: var(--_danger);
    color: var(--_danger);
  }

  .chip button {
    padding: 0;
    border: 0;
    border-radius: inherit;
    outline-offset: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .chip .words {
    padding-inline: 0.8em 0.15em;
    overflow: hidden;
    line-height: var(--_size);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .chip .words:last-child {
    padding-inline-end: 0.8em;
  }

  .chip button.words:hover {
    text-decoration: underline;
  }

  .chip .remove {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: var(--_size);
    block-size: var(--_size);
    color: var(--_muted);
    font-size: 0.85em;
  }

  .chip .remove:hover {
    background: var(--_selected);
    color: var(--_text);
  }
`;
