import { css } from 'lit';

/** The look of a `.card`, a `.heading`, a floating `.popup`, a `dialog`, a `.notice` and a line of `.progress`. */
export const surfaceStyles = css`
  .card,
  .popup,
  dialog {
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    color: var(--_text);
  }

  .popup,
  dialog {
    box-shadow: var(--_shadow);
  }

  dialog {
    padding: calc(var(--_gap) * 1.25);
  }

  dialog::backdrop {
    background: #0b0d1273;
  }

  .heading {
    margin: 0;
    font-size: 1.07em;
    font-weight: 600;
  }

  .notice {
    --_tone: var(--_accent);
    display: flex;
    align-items: start;
    gap: 0.6em;
    padding: 0.7em 0.85em;
    border: 1px solid color-mix(in srgb, var(--_tone) 30%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 6%, var(--_surface));
    overflow-wrap: anywhere;
  }

  .notice.warning {
    --_tone: var(--_warning);
  }

  .notice:is(.error, .critical) {
    --_tone: var(--_danger);
  }

  .notice > .icon {
    block-size: 1lh;
    color: var(--_tone);
  }

  .notice > span {
    flex: 1;
  }

  .notice > span + .button {
    margin-block: -0.3em;
  }

  /* It fades in late, so that a quick read does not flicker. */
  .progress {
    position: absolute;
    inset-inline: 0;
    block-size: 2px;
    background: linear-gradient(var(--_accent) 0 0) no-repeat -50% / 30% var(--_selected);
    animation: mt-appear 0.2s 0.3s backwards;
  }

  @media (prefers-reduced-motion: no-preference) {
    .progress {
      animation:
        mt-appear 0.2s 0.3s backwards,
        mt-sweep 1.2s linear infinite;
    }
  }

  @keyframes mt-appear {
    from {
      opacity: 0;
    }
  }

  @keyframes mt-sweep {
    to {
      background-position-x: 150%;
    }
  }
`;
