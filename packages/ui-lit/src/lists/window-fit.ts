import type { ReactiveController, ReactiveElement } from 'lit';
import { ancestorsOf } from '../binding/composed-tree.js';

/** What is left free under a screen for the padding of its page or dialog, in pixels. */
const MARGIN = 36;
/** With less room than this, in pixels, the page had better scroll. */
const LEAST_ROOM = 220;

/** Gives the grid in a screen the height that the window has left, so that its headings and its pager both stay in view. */
export class WindowFit implements ReactiveController {
  readonly #host: ReactiveElement;
  /** An observer must not change a size in the frame that it is told in. */
  readonly #later = (): void => void requestAnimationFrame(() => this.#fit());
  readonly #observer = new ResizeObserver(this.#later);

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // A notice that appears above the screen moves it, and makes its parent higher.
    this.#observer.observe(this.#host.parentElement ?? this.#host);
    window.addEventListener('resize', this.#later);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    window.removeEventListener('resize', this.#later);
  }

  #fit(): void {
    const host = this.#host;
    const grid = host.renderRoot.querySelector<HTMLElement>('mt-grid');
    const frame = grid?.shadowRoot?.querySelector<HTMLElement>('.frame');
    if (!grid || !frame?.offsetHeight) return;
    let bottom = host.getBoundingClientRect().bottom;
    // It goes by where the screen is when nothing is scrolled. A dialog does not move with the page under it.
    for (const node of ancestorsOf(host)) {
      if (node instanceof Element) bottom += node.scrollTop;
      if (node instanceof HTMLDialogElement) break;
    }
    const room = Math.floor(innerHeight - MARGIN - (bottom - frame.getBoundingClientRect().height));
    grid.style.setProperty('--_room', room >= LEAST_ROOM ? `${room}px` : 'initial');
  }
}
