import { css } from 'lit';

/**
 * What every element starts from. Applications set the `--mt-` properties on any ancestor; the `--_` ones resolve them
 * and derive the other shades. Light or dark follows the `color-scheme` that the element inherits from the page.
 */
export const themeStyles = css`
  :host {
    --_accent: var(--mt-accent, light-dark(#2d5bd1, #8cadff));
    --_surface: var(--mt-surface, light-dark(#ffffff, #191b20));
    --_text: var(--mt-text, light-dark(#1b2029, #e7e9ee));
    --_danger: var(--mt-danger, light-dark(#bb2532, #ff949a));
    --_warning: var(--mt-warning, light-dark(#875400, #ebbb5c));
    --_success: var(--mt-success, light-dark(#17703f, #6fd39b));
    --_radius: var(--mt-radius, 0.375rem);
    --_gap: var(--mt-gap, 1rem);
    --_height: var(--mt-control-height, 2.125rem);

    --_muted: color-mix(in srgb, var(--_text) 70%, var(--_surface));
    /* The edge of a control needs a contrast of 3:1 (WCAG 1.4.11); a mere dividing line does not. */
    --_edge: color-mix(in srgb, var(--_text) 48%, var(--_surface));
    --_line: color-mix(in srgb, var(--_text) 13%, var(--_surface));
    --_hover: color-mix(in srgb, var(--_text) 7%, var(--_surface));
    --_subtle: color-mix(in srgb, var(--_text) 3.5%, var(--_surface));
    --_selected: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    --_shadow: 0 0.5rem 1.5rem light-dark(#1b202924, #00000080), 0 1px 3px light-dark(#1b202914, #00000060);

    display: block;
    box-sizing: border-box;
    min-inline-size: 0;
    color: var(--_text);
    accent-color: var(--_accent);
    font-family: var(--mt-font, system-ui, sans-serif);
    font-size: var(--mt-font-size, 0.875rem);
    line-height: 1.43;
  }

  /* Fingers need larger targets, and iOS zooms in on an input whose text is under 16px. */
  @media (pointer: coarse) {
    :host {
      --_height: var(--mt-control-height, 2.75rem);
      font-size: var(--mt-font-size, 1rem);
    }
  }

  :host([hidden]),
  :host([data-concealed]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  a {
    color: var(--_accent);
  }

  .icon {
    flex: none;
    inline-size: 1.143em;
    block-size: 1.143em;
    vertical-align: -0.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .icon.directional:dir(rtl) {
    scale: -1 1;
  }

  @media (prefers-reduced-motion: no-preference) {
    .icon.spinner {
      animation: mt-spin 0.8s linear infinite;
    }
  }

  @keyframes mt-spin {
    to {
      rotate: 1turn;
    }
  }

  .muted {
    color: var(--_muted);
  }

  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
