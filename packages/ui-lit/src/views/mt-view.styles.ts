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

  /* It sticks in a frame that scrolls by itself, so that the title and Close stay in sight. */
  .header {
    position: var(--_header-position, static);
    z-index: 2;
    inset-block-start: 0;
    background: var(--_header-fill, none);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.5em;
    min-block-size: calc(var(--_height) + var(--_gap));
    margin-block: calc(var(--_gap) / -2) calc(var(--_gap) / 2);
    padding-block: calc(var(--_gap) / 2);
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

  :host([embedded]) .header {
    --_header-position: static;
    min-block-size: 0;
    margin-block: 0 calc(var(--_gap) / 2);
    padding-block: 0;
  }

  .steps {
    position: relative;
    display: flex;
  }

  /* It stays in sight when the list under it is scrolled to the row that was edited. */
  .told {
    position: sticky;
    z-index: 2;
    inset-block-start: calc(var(--_gap) / 2);
  }

  .notice.done {
    --_tone: var(--_success);
    align-items: center;
    padding-block: 0.5em;
    padding-inline-end: 0.3em;
    margin-block-end: var(--_gap);
  }

  .sublists {
    margin-block-start: calc(var(--_gap) * 2);
  }

  /* With no room for both, the panel takes the place of its master. */
  @container (inline-size < 56em) {
    /* Its title stays for screen readers, as the heading of the page. */
    .master:has(+ .panel) {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }

    .master:has(+ .panel) > :not(.header),
    .master:has(+ .panel) > .header > :not(.title) {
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
      scroll-padding-block: calc(var(--_height) * 2);
    }

    .panel > mt-view {
      --_header-position: sticky;
      --_header-fill: var(--_surface);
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
    scroll-padding-block: calc(var(--_height) * 2);
  }

  dialog.search {
    inline-size: 60em;
  }

  dialog > mt-view {
    --_header-position: sticky;
    --_header-fill: var(--_surface);
    padding: var(--_gap);
  }
`;
