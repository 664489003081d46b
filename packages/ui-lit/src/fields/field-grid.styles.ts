import { css } from 'lit';

/** A `.fields` grid has as many columns as fit, up to `--_columns`. All but fields and buttons take a whole row. */
export const fieldGridStyles = css`
  .fields,
  .panels {
    --_share: calc((100% - (var(--_columns) - 1) * var(--_gap)) / var(--_columns) - 0.1px);
    display: grid;
    grid-template-columns: repeat(var(--_repeat), minmax(min(100%, max(var(--_narrowest), var(--_share))), 1fr));
    gap: var(--_gap);
  }

  .fields {
    --_columns: 4;
    --_narrowest: 14em;
    --_repeat: auto-fill;
    align-items: start;
    row-gap: calc(var(--_gap) * 0.875);
  }

  .panels {
    --_columns: 1;
    --_narrowest: 22em;
    --_repeat: auto-fit;
  }

  .fields:not(:has(> :not([data-concealed]))):not(slot),
  .panels:not(:has(> :not([data-concealed]))) {
    display: none;
  }

  /* A button drops by the height of a label to line up with the controls beside it, if its row has the room. */
  .fields > mt-button,
  .fields::slotted(mt-button) {
    position: relative;
    inset-block-start: min(1.61em, 100% - var(--_height));
    justify-self: start;
  }

  .fields::slotted(:not(mt-field, mt-button)) {
    grid-column: 1 / -1;
  }
`;
