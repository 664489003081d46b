import { type Tracker, tracker } from '@mortise/data-objects';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { DirectiveResult } from 'lit/directive.js';

class TrackedDirective extends AsyncDirective {
  #tracker: Tracker | undefined;
  #content: () => unknown = () => undefined;

  override render(content: () => unknown): unknown {
    this.#content = content;
    if (this.isConnected) this.#tracker ??= tracker(() => queueMicrotask(() => this.#renderAgain()));
    return this.#tracker ? this.#tracker.run(content) : content();
  }

  protected override disconnected(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }

  protected override reconnected(): void {
    this.#renderAgain();
  }

  #renderAgain(): void {
    if (this.isConnected) this.setValue(this.render(this.#content));
  }
}

/** Renders one part of a template again when state that it read changes, and spares the rest of a large element. */
export const tracked: (content: () => unknown) => DirectiveResult = /* @__PURE__ */ directive(TrackedDirective);
