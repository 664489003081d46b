import { css } from 'lit';

/** The look of a form: its parts one under another, and its row of buttons. */
export const formStyles = css`
  :host {
    position: relative;
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_gap);
  }

  .panels > .wide,
  mt-panel > .stack {
    grid-column: 1 / -1;
  }

  .cell {
    display: grid;
  }

  .bar {
    padding-block-start: calc(var(--_gap) * 0.25);
  }

  .bar [name='delete'] {
    margin-inline-start: auto;
  }

  .steps {
    display: flex;
  }

  .saved {
    display: flex;
    align-items: center;
    gap: 0.3em;
    color: var(--_success);
  }

  .progress {
    inset-block-start: calc(var(--_gap) / -2);
  }
`;
