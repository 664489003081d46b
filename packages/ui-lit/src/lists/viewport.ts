import type { ReactiveController, ReactiveElement } from 'lit';

/** Up to this many rows are all rendered, so that the browser can find text in them and print them. */
export const PLAIN_ROWS = 100;
/** Rows beyond each edge, which also take up what an open editor adds to the height. */
const OVERSCAN = 6;

/** A row to render, or a number of rows to leave room for. */
export type Stretch = { readonly index: number } | { readonly skipped: number; readonly before: number };

/** Measures the scrolling part of a grid, and tells which of its rows can be seen. */
export class Viewport implements ReactiveController {
  /** In em; infinite until it is known. */
  width = Number.POSITIVE_INFINITY;
  /** In pixels. */
  rowHeight = 36;
  /** One em, in pixels. */
  fontSize = 14;
  fontFamily = 'sans-serif';
  readonly #host: ReactiveElement;
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
  #scroller: HTMLElement | null = null;
  #first = 0;
  #rowsInView = 20;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get rowsInView(): number {
    return this.#rowsInView;
  }

  hostUpdated(): void {
    const scroller = this.#host.isConnected ? this.#host.renderRoot.querySelector<HTMLElement>('.scroller') : null;
    if (scroller !== this.#scroller) {
      this.#observer.disconnect();
      if (scroller) this.#observer.observe(scroller);
      this.#scroller = scroller;
    }
    // Asking for a render from within one would earn a warning.
    queueMicrotask(() => this.measure());
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#scroller = null;
  }

  /** Reads the sizes and the scroll position, and renders again if that changes what is shown. */
  measure(): void {
    const scroller = this.#scroller;
    if (!scroller?.clientWidth) return;
    const { fontSize, fontFamily } = getComputedStyle(scroller);
    const row = scroller.querySelector('tbody .row:not(.editing)');
    // Far down a long list, positions lose their fractions, and a computed height does not.
    const rowHeight = (row && Number.parseFloat(getComputedStyle(row).height)) || this.rowHeight;
    const before = [this.width, this.rowHeight, this.#first, this.#rowsInView].join();
    this.fontSize = Number.parseFloat(fontSize);
    this.width = (scroller.clientWidth - 1) / this.fontSize;
    this.fontFamily = fontFamily;
    this.rowHeight = rowHeight;
    this.#first = Math.floor(scroller.scrollTop / rowHeight);
    this.#rowsInView = Math.ceil(Math.min(scroller.clientHeight, innerHeight) / rowHeight);
    if (before !== [this.width, this.rowHeight, this.#first, this.#rowsInView].join()) this.#host.requestUpdate();
  }

  /** Shows the first row, also if it is the page around the grid that has been scrolled past it. */
  scrollToTop(): void {
    const scroller = this.#scroller;
    scroller?.scrollTo({ top: 0 });
    // A grid that is out of sight altogether is not the one that the user is working with.
    const { top, bottom } = this.#host.getBoundingClientRect();
    if (top < 0 && bottom > 0) this.#host.scrollIntoView({ block: 'start' });
  }

  /** Divides rows into those to render and the gaps between. `kept` rows stay, so that they do not lose the focus. */
  stretches(count: number, kept: readonly number[]): Stretch[] {
    const length = count <= PLAIN_ROWS ? count : Math.min(count, this.#rowsInView + 2 * OVERSCAN);
    const start = Math.max(0, Math.min(this.#first - OVERSCAN, count - length));
    const inView = Array.from({ length }, (_, offset) => start + offset);
    const indexes = [...new Set([...inView, ...kept.filter((index) => index >= 0 && index < count)])];
    let next = 0;
    return [...indexes.sort((a, b) => a - b), count].flatMap((index) => {
      const gap = index > next ? [{ skipped: index - next, before: index }] : [];
      next = index + 1;
      return index < count ? [...gap, { index }] : gap;
    });
  }
}
