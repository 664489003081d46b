import { css } from 'lit';

/** The look of a pick list. */
export const pickListStyles = css`
  .pick-list {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    align-items: end;
    gap: 0.5em;
    max-inline-size: 44em;
  }

  .pick-list .side {
    margin-block-end: 0.2em;
    font-size: 0.86em;
  }

  .pick-list select {
    display: block;
    block-size: calc(4 * var(--_height) + 0.75em);
    padding: 0.25rem;
  }

  .pick-list option {
    padding: 0.3em 0.4em;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 0.66);
    text-overflow: ellipsis;
  }

  .pick-list .moves {
    display: grid;
    gap: 0.25em;
  }
`;
