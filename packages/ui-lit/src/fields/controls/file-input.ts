import type { FileOptions } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { bind } from '../../binding/bind.js';
import { icon } from '../../theme/icons.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import type { Field } from '../control.js';

export const fileStyles = css`
  .input[type='file'] {
    padding-block: 0.1875rem;
    padding-inline-start: 0.1875rem;
  }

  /* The browser's words for no file are seldom short enough, and an empty box says as much. */
  .input[type='file'][data-empty] {
    color: transparent;
  }

  ::file-selector-button {
    block-size: 100%;
    margin-inline-end: 0.65em;
    padding: 0 0.65em;
    border: 0;
    border-radius: calc(var(--_radius) * 0.66);
    background: var(--_hover);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }
`;

/** A native file input has no way of its own to take a file out again, so a button does that. */
export function fileInput({ property, id, notesId, frame }: Field): TemplateResult {
  const clear = ({ currentTarget }: Event): void => {
    ((currentTarget as Element).previousElementSibling as HTMLElement).focus();
    property.value = null;
  };
  const label = sharedTexts.text(property.context, 'ui.remove', { item: property.displayText });
  const button = html`<button type="button" class="button quiet small square" part="button" aria-label=${label} title=${label} @click=${clear}>
    ${icon('close')}
  </button>`;
  return frame(html`<div class="with-button">
    <input
      id=${id}
      class="input"
      part="control"
      type="file"
      name=${property.name}
      accept=${(property.options as FileOptions).accept ?? nothing}
      ?multiple=${property.multiple}
      ?data-empty=${property.value === null}
      aria-describedby=${notesId}
      ${bind(property)}
    />
    ${property.value === null ? nothing : button}
  </div>`);
}
