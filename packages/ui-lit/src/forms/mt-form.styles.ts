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

  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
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

  /* It fades in late, so that a quick read does not flicker. */
  .progress {
    position: absolute;
    inset: calc(var(--_gap) / -2) 0 auto;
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
