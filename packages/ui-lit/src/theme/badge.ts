import type { ChoiceOptions, Property } from '@mortise/data-objects';
import { css, html, type TemplateResult } from 'lit';

type Tones = NonNullable<ChoiceOptions['badge']>;

/** The tone for each value of a property, if it is to show as a badge. */
export function tonesOf({ multiple, options }: Property): Tones | undefined {
  return multiple ? undefined : (options as ChoiceOptions).badge;
}

/** A value's text on a coloured ground. The text says it all, so nothing depends on telling the colours apart. */
export function badge(tones: Tones, value: unknown, text: unknown): TemplateResult {
  const id = String(value);
  return html`<span class="badge" part="badge" data-tone=${Object.hasOwn(tones, id) ? tones[id] : 'neutral'}>${text}</span>`;
}

export const badgeStyles = css`
  .badge {
    --_tone: var(--_muted);
    padding: 0.1em 0.6em;
    border: 1px solid color-mix(in srgb, var(--_tone) 30%, var(--_surface));
    border-radius: 1em;
    background: color-mix(in srgb, var(--_tone) 10%, var(--_surface));
    color: var(--_tone);
    font-size: 0.9em;
    font-weight: 500;
  }

  .badge[data-tone='info'] {
    --_tone: var(--mt-info, light-dark(#2450bd, #8cadff));
  }

  .badge[data-tone='success'] {
    --_tone: var(--_success);
  }

  .badge[data-tone='warning'] {
    --_tone: var(--_warning);
  }

  .badge[data-tone='danger'] {
    --_tone: var(--_danger);
  }

  output:has(> .badge) {
    display: flex;
    align-items: center;
    min-block-size: var(--_height);
  }
`;
