import { css } from 'lit';

/** The look of the criteria: their grid, the editor of an added one, and the menu that adds it. */
export const criteriaStyles = css`
  [role='search'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(var(--_gap) * 0.875);
  }

  .fields {
    --_narrowest: 19em;
    row-gap: calc(var(--_gap) * 0.625);
  }

  .editor {
    display: grid;
    gap: 0.75em;
    max-inline-size: 26em;
    padding: 0.6em 0.85em 0.85em;
    background: var(--_subtle);
  }

  .button.add {
    border-style: dashed;
    border-radius: var(--_height);
    font-size: 0.93em;
  }
`;
