import { Observable, type Observer, Subscription } from 'rxjs';
import { report } from './graph.js';
import type { Owner } from './scheduler.js';

export type Listener<Value> = Partial<Observer<Value>> | ((value: Value) => void);

/**
 * An Observable that calls its listeners directly. It hands their exceptions to `onError`, where rxjs would throw them
 * from a timer, and it spares a large form the several objects that rxjs makes for each subscriber.
 */
export abstract class Stream<Value> extends Observable<Value> {
  override subscribe(
    next?: Listener<Value> | null,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    const listener = (error || complete ? { next, error, complete } : (next ?? {})) as Listener<Value>;
    const subscription = this.listen(listener);
    // An operator subscribes with a subscriber of its own, and ends that.
    if (listener instanceof Subscription) listener.add(subscription);
    return subscription;
  }

  protected abstract listen(listener: Listener<Value>): Subscription;
}

export function tell<Value>(listener: Listener<Value>, value: Value, owner?: Owner): void {
  try {
    if (typeof listener === 'function') listener(value);
    else listener.next?.(value);
  } catch (error) {
    report(error, owner);
  }
}
