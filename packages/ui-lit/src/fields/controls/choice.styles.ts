import { css } from 'lit';

/** The look of checkboxes and radios with their texts. */
export const choiceStyles = css`
  .options {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.25em;
    min-block-size: var(--_height);
  }

  .option {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-block-size: max(1.5rem, var(--_height) - 0.375rem);
    inline-size: fit-content;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .option.flag {
    min-block-size: var(--_height);
    min-inline-size: 1.5rem;
  }

  .flag:has(:indeterminate) {
    color: var(--_muted);
    accent-color: var(--_edge);
  }
`;
