import { css } from 'lit';

/** The look of a view: its heading, the panel beside it, and the dialog over it. */
export const viewStyles = css`
  :host {
    container-type: inline-size;
  }

  .split {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: calc(var(--_gap) * 1.25);
  }

  .header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    min-block-size: var(--_height);
    margin-block-end: var(--_gap);
  }

  .title {
    flex: 1;
    min-inline-size: min(8em, 50%);
    margin: 0;
    outline: 0;
    font-size: 1.25em;
    font-weight: 600;
    letter-spacing: -0.01em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  .title[aria-level='1'] {
    font-size: 1.55em;
  }

  /* With no room for both, the panel takes the place of its master. */
  @container (inline-size < 56em) {
    .master:has(+ .panel) {
      display: none;
    }

    .panel {
      border: 0;
    }
  }

  @container (inline-size >= 56em) {
    .split:has(> .panel) {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }

    .panel {
      position: sticky;
      inset-block-start: var(--_gap);
      max-block-size: calc(100dvh - var(--_gap) * 3);
      overflow: auto;
      scroll-padding-block-end: calc(var(--_height) * 2);
    }

    .panel > mt-view {
      padding: var(--_gap);
    }
  }

  /* The padding is the content's, so that the action bar can stick to the very edge. */
  dialog {
    inline-size: 46em;
    max-inline-size: calc(100% - var(--_gap));
    margin-block-start: min(8vh, 4em);
    max-block-size: calc(100% - min(8vh, 4em) - var(--_gap));
    padding: 0;
    scroll-padding-block-end: calc(var(--_height) * 2);
  }

  dialog.search {
    inline-size: 60em;
  }

  dialog > mt-view {
    padding: var(--_gap);
  }
`;
