import { css } from 'lit';

/** The look of conflicts, each with its two sides next to each other. */
export const conflictStyles = css`
  .card {
    display: grid;
    gap: var(--_gap);
    padding: var(--_gap);
    overflow-wrap: anywhere;
  }

  .header,
  .all,
  .subject {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.2em 0.6em;
  }

  .heading {
    flex: 1 0 auto;
  }

  .conflict {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.4em 0.6em;
  }

  .subject {
    grid-column: 1 / -1;
  }

  strong {
    font-weight: 600;
  }

  .side {
    display: grid;
    align-content: start;
    gap: 0.15em;
    padding: 0.55em 0.75em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }

  .side:hover {
    border-color: var(--_accent);
    background: var(--_hover);
  }

  .choice {
    color: var(--_accent);
    font-size: 0.9em;
    font-weight: 600;
  }

  .text {
    white-space: pre-wrap;
  }
`;
