import { css } from 'lit';

/** The look of the row that is being edited. */
export const editorRowStyles = css`
  .editing {
    background: var(--_subtle);
  }

  .editing > td {
    position: relative;
    padding-block: 0.3rem;
    line-height: var(--_height);
    vertical-align: top;
  }

  .editing > :is(.field, .form) {
    overflow: visible;
    padding-inline: 0.25em;
    text-align: start;
    white-space: normal;
  }

  .field.end mt-field::part(control) {
    text-align: end;
  }

  .editing > .form {
    padding: 0.75em;
    line-height: inherit;
  }

  .form .fields {
    --_narrowest: 9.5em;
    gap: 0.75em;
  }

  .form .buttons {
    margin-block-start: 0.875em;
  }
`;
