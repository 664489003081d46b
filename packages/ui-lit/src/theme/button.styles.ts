import { css } from 'lit';

/**
 * The look of `<button class="button">`, varied by the classes `primary`, `danger`, `quiet`, `small` and `square`, of a
 * row of `.buttons`, of a button that reads as a `.link`, and of the `.reason` that a disabled one gives.
 */
export const buttonStyles = css`
  .button {
    --_size: var(--_height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    min-block-size: var(--_size);
    min-inline-size: var(--_size);
    padding: 0 0.9em;
    border: 1px solid color-mix(in srgb, var(--_text) 24%, var(--_surface));
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
  }

  @media (width < 28em) {
    .button {
      padding-inline: 0.65em;
    }
  }

  .button:hover {
    background: var(--_hover);
  }

  .button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_surface);
  }

  .button.primary:hover {
    background: color-mix(in srgb, var(--_accent) 85%, var(--_text));
  }

  .button.danger {
    color: var(--_danger);
  }

  .button.quiet {
    border-color: transparent;
  }

  .button.quiet:not(:hover) {
    background: none;
  }

  .button.small {
    --_size: max(1.5rem, var(--_height) - 0.375rem);
    padding: 0 0.6em;
  }

  .button.square {
    padding: 0;
  }

  .button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }

  .button[aria-busy='true'] {
    opacity: 1;
    cursor: progress;
  }

  .reason {
    inset: auto;
    max-inline-size: min(22em, 100vw - 12px);
    margin: 0;
    padding: 0.4em 0.7em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-weight: 400;
    white-space: normal;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }

  button.link {
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
    font: inherit;
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
    cursor: pointer;
  }
`;
