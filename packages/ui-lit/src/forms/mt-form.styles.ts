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

  /* On a phone the bar must fit on one line, since a view keeps it in sight. */
  @media (width < 28em) {
    .bar {
      column-gap: 0.3em;
    }

    .long {
      display: none;
    }
  }

  @media (width >= 28em) {
    .short {
      display: none;
    }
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
