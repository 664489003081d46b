import type { Context } from '@mortise/data-objects';
import type { ReactiveElement } from 'lit';

/** An element whose code is fetched only when a page first shows one. */
export interface LazyElement {
  readonly tag: `mt-${string}`;
  /**
   * Imports its `.lazy` module, which registers it. A bundler warns of a module that is imported both on demand and at
   * once, as the element's own would be in every application that uses the package's root.
   */
  load(): Promise<unknown>;
}

/** Fetches lazy elements for a host, and renders the host again when one has arrived or failed. */
export class ElementLoader {
  readonly #host: ReactiveElement;
  readonly #attempts = new Map<string, 'loading' | 'failed'>();

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Tells whether an element can be rendered, and starts to fetch it if not. A failure goes to `onError`. */
  request({ tag, load }: LazyElement, context: Pick<Context, 'onError'>): 'ready' | 'loading' | 'failed' {
    if (customElements.get(tag)) return 'ready';
    const attempt = this.#attempts.get(tag);
    if (attempt) return attempt;
    this.#attempts.set(tag, 'loading');
    const fail = (cause: unknown): void => {
      this.#attempts.set(tag, 'failed');
      const cure = "Check that every file of the bundle is served, or import '@mortise/ui-lit' to load it up front.";
      context.onError(new Error(`The code of <${tag}> could not be fetched. ${cure}`, { cause }));
    };
    load()
      .catch(fail)
      .finally(() => this.#host.requestUpdate());
    return 'loading';
  }
}
