import { css } from 'lit';

/** The look of a native `input`, `select` or `textarea` with the class `input`, and of checkboxes and radios. */
export const inputStyles = css`
  .input {
    inline-size: 100%;
    min-inline-size: 0;
    block-size: var(--_height);
    margin: 0;
    padding: 0 0.65em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background-color: var(--_surface);
    color: var(--_text);
    font: inherit;
    text-overflow: ellipsis;
    outline-color: var(--_accent);
  }

  /* Text keeps its own direction, so that a minus sign or a house number stays on its side. */
  :is(input, textarea).input:dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }

  .input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  .input:hover {
    border-color: var(--_muted);
  }

  /* In WebKit it is a part of the date that has the visible focus. */
  .input:is([type^='date'], [type='time']):focus-within {
    outline-style: solid;
    outline-width: 2px;
    outline-offset: -1px;
  }

  .input:focus-visible {
    outline-offset: -1px;
  }

  .input:is([readonly], :disabled) {
    border-color: var(--_line);
    background-color: var(--_subtle);
  }

  .input[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  .input::-webkit-calendar-picker-indicator {
    opacity: 0.65;
  }

  .with-button {
    position: relative;
  }

  .with-button > .input:not(:only-child) {
    padding-inline-end: var(--_height);
  }

  .with-button > .button {
    position: absolute;
    inset-block-start: 0.1875rem;
    inset-inline-end: 0.1875rem;
    color: var(--_muted);
  }

  textarea.input {
    display: block;
    block-size: auto;
    min-block-size: calc(var(--_height) + 2lh);
    max-block-size: 16lh;
    padding-block: calc((var(--_height) - 1lh) / 2 - 1px);
    field-sizing: content;
    resize: vertical;
  }

  .text-area[data-copy] {
    display: grid;
    grid-template-columns: 100%;
  }

  .text-area[data-copy]::after,
  .text-area > textarea {
    grid-area: 1 / 1;
  }

  .text-area[data-copy]::after {
    content: attr(data-copy) ' ';
    box-sizing: border-box;
    max-block-size: 16lh;
    padding: calc((var(--_height) - 1lh) / 2) calc(0.65em + 1px);
    overflow: hidden;
    overflow-wrap: break-word;
    white-space: pre-wrap;
    visibility: hidden;
  }

  textarea.input[readonly] {
    min-block-size: var(--_height);
    resize: none;
  }

  /* The arrow is two gradient strokes, because an image could not follow the theme's colours. */
  select.input:not([multiple]) {
    --_stroke: transparent 34%, var(--_muted) 44% 56%, transparent 66%;
    appearance: none;
    padding-inline-end: 2em;
    background-image: linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
    background-position: right 16px center, right 11px center;
    background-size: 5px 5px;
    background-repeat: no-repeat;
  }

  select.input:not([multiple]):dir(rtl) {
    background-position: left 11px center, left 16px center;
  }

  @media (forced-colors: active) {
    select.input:not([multiple]) {
      appearance: auto;
    }
  }

  input:is([type='checkbox'], [type='radio']) {
    flex: none;
    inline-size: 1.143em;
    block-size: 1.143em;
    margin: 0;
    font: inherit;
  }
`;
