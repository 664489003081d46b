import { css } from 'lit';

/** The look of an application: a menu at the side of its page or, on narrow space, folded into a bar above it. */
export const appStyles = css`
  :host {
    container-type: inline-size;
    background: var(--_surface);
  }

  .shell,
  .gate {
    display: grid;
    min-block-size: 100dvh;
  }

  .shell {
    grid-template: auto 1fr / minmax(0, 1fr);
  }

  header {
    display: flex;
    flex-direction: column;
    padding: calc(var(--_gap) * 0.5) calc(var(--_gap) * 0.5);
    border-block-end: 1px solid var(--_line);
    background: var(--_subtle);
  }

  .top,
  .brand,
  .user {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
  }

  .brand {
    justify-content: start;
    min-block-size: var(--_height);
    margin: 0;
    padding-inline: 0.75rem;
    font-size: 1.14em;
    font-weight: 700;
    letter-spacing: -0.01em;
  }

  #drawer {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: calc(var(--_gap) * 0.75);
    padding-block-start: calc(var(--_gap) * 0.75);
  }

  mt-menu {
    flex: 1;
  }

  .user {
    padding: calc(var(--_gap) * 0.75) 0 0;
    padding-inline-start: 0.75rem;
    border-block-start: 1px solid var(--_line);
    overflow-wrap: anywhere;
  }

  .shell > main {
    padding: var(--_gap);
    outline: 0;
  }

  .title {
    margin: 0 0 var(--_gap);
    font-size: 1.55em;
    font-weight: 600;
  }

  .skip {
    position: absolute;
    z-index: 2;
  }

  .skip:not(:focus) {
    clip-path: inset(50%);
  }

  .gate {
    grid-template-columns: minmax(0, 24em);
    place-content: center;
    padding: var(--_gap);
    background: var(--_subtle);
  }

  .gate > .card {
    display: grid;
    gap: var(--_gap);
    padding: calc(var(--_gap) * 1.5);
  }

  .gate .brand {
    padding: 0;
    font-size: 1.4em;
  }

  @container (inline-size < 60em) {
    /* Not by :has() on the button: WebKit does not restyle a sibling when that changes. */
    #drawer[data-folded] {
      display: none;
    }
  }

  @container (inline-size >= 60em) {
    .shell {
      grid-template: 1fr / 15em minmax(0, 1fr);
    }

    header {
      position: sticky;
      inset-block-start: 0;
      block-size: 100dvh;
      padding: calc(var(--_gap) * 1.5) calc(var(--_gap) * 0.75) calc(var(--_gap) * 0.75);
      overflow: auto;
      border-block-end: 0;
      border-inline-end: 1px solid var(--_line);
    }

    .top > .button {
      display: none;
    }

    .shell > main {
      padding: calc(var(--_gap) * 1.5);
    }
  }
`;
