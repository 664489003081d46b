import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Gives the focus back to an element whose render has removed what had it, as when choices arrive and a select becomes
 * a combobox, or a field is locked.
 */
export class FocusKeeper implements ReactiveController {
  readonly #host: ReactiveElement;
  #holder: Element | undefined;
  #rendering = false;

  /** `onLeave` is told when it is the user who takes the focus out of the host. */
  constructor(host: ReactiveElement, onLeave: () => void) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('focusout', (event) => {
      const target = event.composedPath()[0] as Element;
      // A control is disabled at once, and so loses the focus before the render that replaces it.
      if (target.matches(':disabled')) this.#holder = target;
      else if (!this.#rendering) onLeave();
    });
  }

  hostUpdate(): void {
    this.#rendering = true;
    this.#holder ??= this.#host.shadowRoot?.activeElement ?? undefined;
  }

  hostUpdated(): void {
    const isLost = this.#holder?.isConnected === false;
    this.#rendering = false;
    this.#holder = undefined;
    const page = this.#host.ownerDocument;
    // A control that is an element of its own renders a moment after its host.
    if (isLost) setTimeout(() => page.activeElement === page.body && this.#host.focus());
  }
}
