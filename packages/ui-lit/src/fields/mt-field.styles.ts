import { css } from 'lit';

/** The look of a field's label and notes. */
export const fieldStyles = css`
  :host {
    position: relative;
  }

  :host([data-wide]) {
    grid-column: 1 / -1;
  }

  .label {
    display: block;
    margin-block-end: 0.3em;
    font-size: 0.93em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .required {
    color: var(--_danger);
  }

  .input[data-empty]:not(:focus) {
    color: var(--_muted);
  }

  /* Only WebKit knows this function. It shows today in an empty date, where that would pass for a value. */
  @supports (background: -webkit-named-image(any)) {
    .input[data-empty]:not(:focus)::-webkit-datetime-edit {
      opacity: 0;
    }
  }

  /* A value that cannot be edited reads as text. It stays an input, so that it can be focused and copied. */
  :host([data-read-only]) .label {
    color: var(--_muted);
  }

  :host([data-read-only]) .input[readonly]:not([aria-invalid='true']) {
    padding-inline: 0;
    border-color: transparent;
    background-color: transparent;
    outline-offset: 2px;
  }

  .input.number {
    font-variant-numeric: tabular-nums;
  }

  /* It is out of the flow, so that the form does not jump with each key. */
  .checking {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    font-size: 0.86em;
  }

  .note {
    display: flex;
    gap: 0.35em;
    margin-block-start: 0.35em;
    color: var(--_muted);
    font-size: 0.86em;
    overflow-wrap: anywhere;
  }

  .note .icon {
    block-size: 1lh;
  }

  .note.warning {
    color: var(--_warning);
  }

  .note:is(.error, .critical) {
    color: var(--_danger);
  }
`;
