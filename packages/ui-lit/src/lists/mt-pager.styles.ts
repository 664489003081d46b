import { css } from 'lit';

/** The look of a pager, which leaves things out as its space narrows. */
export const pagerStyles = css`
  :host {
    container-type: inline-size;
    font-variant-numeric: tabular-nums;
  }

  .pager,
  label,
  nav {
    display: flex;
    align-items: center;
  }

  .pager {
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.25em 1.25em;
    min-block-size: calc(var(--_height) - 0.375rem);
  }

  label {
    gap: 0.5em;
  }

  select.input {
    inline-size: auto;
    block-size: calc(var(--_height) - 0.375rem);
  }

  nav {
    gap: 2px;
  }

  .button.number {
    padding-inline: 0.4em;
    font-weight: 400;
  }

  .button.quiet[aria-current='page'] {
    border-color: var(--_accent);
    background: var(--_selected);
    font-weight: 600;
  }

  @container (width < 41em) {
    label span {
      display: none;
    }
  }

  @container (width < 33em) {
    .pager {
      column-gap: 0.5em;
    }

    .pager:has(nav) [part='page-range'] {
      margin-inline-end: auto;
    }

    .number:not([aria-current='page']) {
      display: none;
    }
  }

  @container (width < 25em) {
    label {
      display: none;
    }
  }
`;
