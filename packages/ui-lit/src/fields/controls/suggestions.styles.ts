import { css } from 'lit';

/** The look of a combobox, its chips and the suggestions under it. */
export const suggestionStyles = css`
  .anchor {
    anchor-name: --control;
  }

  .combobox {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1875rem;
    block-size: auto;
    min-block-size: var(--_height);
    padding-block: 0.1875rem;
    padding-inline: 0.1875rem 2em;
    cursor: text;
  }

  .combobox:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .combobox[data-invalid] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  .combobox input {
    flex: 1 1 2em;
    inline-size: 0;
    min-block-size: 1.5rem;
    padding: 0;
    padding-inline-start: calc(0.65em - 0.1875rem);
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }

  .combobox input::placeholder {
    color: var(--_muted);
  }

  .combobox > .icon {
    position: absolute;
    inset-inline-end: 8px;
    color: var(--_muted);
    cursor: default;
  }

  .chip {
    display: flex;
    align-items: center;
    min-inline-size: 0;
    padding-inline-start: 0.5em;
    border-radius: calc(var(--_radius) * 0.66);
    background: var(--_hover);
    font-size: 0.93em;
  }

  .chip span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .chip button {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.5rem;
    block-size: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font-size: 0.8em;
    cursor: pointer;
  }

  .chip button:hover {
    color: var(--_text);
  }

  .popup {
    position-anchor: --control;
    position-try-fallbacks: flip-block, flip-inline, flip-block flip-inline;
    inset: auto;
    inset-block-start: anchor(end);
    inset-inline-start: anchor(start);
    min-inline-size: anchor-size(inline);
    max-inline-size: max(anchor-size(inline), min(28em, 90vw));
    margin: 0.25rem 0;
    padding: 0;
  }

  [role='listbox'] {
    max-block-size: min(17.5em, 40vh);
    padding: 0.25rem;
    overflow-y: auto;
    scroll-padding: 0.25rem;
  }

  [role='option'] {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.75em;
    min-block-size: calc(var(--_height) - 0.25rem);
    padding: 0.2em 0.5em;
    border-radius: calc(var(--_radius) * 0.66);
    overflow-wrap: anywhere;
    cursor: default;
  }

  [role='option']:hover {
    background: var(--_hover);
  }

  [role='option'].active {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
    background: var(--_selected);
  }

  [role='option'] .icon {
    color: var(--_accent);
  }

  .remark:not(:empty) {
    padding: 0.5em 0.8em;
    font-size: 0.93em;
  }

  [role='listbox']:not([hidden]) + .remark:not(:empty) {
    border-block-start: 1px solid var(--_line);
  }
`;
