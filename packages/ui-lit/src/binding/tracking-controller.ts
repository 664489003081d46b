import { type Tracker, tracker } from '@mortise/data-objects';
import type { PropertyValues, ReactiveController, ReactiveElement } from 'lit';

/**
 * Renders a Lit element again whenever a getter of a data object that its last render read has changed.
 *
 * @example
 * readonly #tracking = new TrackingController(this);
 */
export class TrackingController implements ReactiveController {
  readonly #host: ReactiveElement;
  #tracker: Tracker | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    // A controller's own hooks come before and after a render, and so could not end the tracking of one that throws.
    const updatable = host as unknown as { update(changed: PropertyValues): void };
    const update = updatable.update.bind(host);
    updatable.update = (changed) => (this.#tracker ? this.#tracker.run(() => update(changed)) : update(changed));
    host.addController(this);
  }

  hostConnected(): void {
    this.#tracker = tracker(() => this.#host.requestUpdate());
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }
}
