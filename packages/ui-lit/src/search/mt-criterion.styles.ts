import { css } from 'lit';

/** The look of a criterion: its label and operator as one line, over its inputs. */
export const criterionStyles = css`
  [role='group'] {
    display: grid;
    grid-template-columns: minmax(0, auto) minmax(0, auto) 1fr;
    align-items: center;
    gap: 0.15em 0.15em;
  }

  .label {
    font-size: 0.93em;
    font-weight: 500;
    line-height: 1.5rem;
    overflow-wrap: anywhere;
  }

  .label.required::after {
    content: '*' / '';
    margin-inline-start: 0.2em;
    color: var(--_danger);
  }

  /* Beside the label it reads as part of a sentence; with no input to follow, it takes the input's place. */
  .inline {
    position: relative;
    block-size: 1.5rem;
    overflow: hidden;
    font-size: 0.93em;
  }

  /* A select is as wide as its longest option, and not every browser has field-sizing. This text gives the width. */
  .inline::before {
    content: attr(data-text);
    padding-inline: 0.4em calc(2em + 4px);
    white-space: nowrap;
    visibility: hidden;
  }

  .inline > select.input {
    position: absolute;
    inset: 0;
    block-size: 100%;
    padding-inline-start: 0.4em;
    border-color: transparent;
    background-color: transparent;
    color: var(--_accent);
    outline-offset: -2px;
    cursor: pointer;
  }

  .inline > select.input:hover {
    background-color: var(--_hover);
  }

  option {
    background: var(--_surface);
    color: var(--_text);
  }

  .operator:not(.inline),
  .inputs,
  .error {
    grid-column: 1 / -1;
  }

  .inputs {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }

  mt-field {
    flex: 1 1 9em;
  }

  mt-field.dateTime {
    flex-basis: 14em;
  }

  .button.clear {
    --_size: 1.5rem;
    grid-area: 1 / 3;
    justify-self: end;
    color: var(--_muted);
    font-size: 0.8em;
  }

  .error {
    color: var(--_danger);
    font-size: 0.86em;
  }
`;
