import { type Observable, Subscription } from 'rxjs';
import { listenUnder, Phase, Reaction, report } from './graph.js';
import { type Listener, Stream, tell } from './stream.js';

/** Follows whatever a function reads, for a view that decides by itself when to render again. */
export interface Tracker {
  /** Runs a function, and from then on follows exactly what it read. */
  run<Result>(read: () => Result): Result;
  dispose(): void;
}

/** Makes a tracker, which calls `onStale` once when something that its last run read has changed. */
export function tracker(onStale: () => void): Tracker {
  const reaction = new Reaction(() => listenUnder(undefined, onStale), Phase.notify);
  return { run: (read) => reaction.track(read), dispose: () => reaction.dispose() };
}

/**
 * Gives the result of a function at once, and again whenever it changes, after all dependants have settled.
 *
 * @example
 * watch(() => order.valid && order.modified).subscribe((ready) => console.log(ready));
 */
export function watch<Value>(read: () => Value): Observable<Value> {
  return new Watch(read);
}

class Watch<Value> extends Stream<Value> {
  readonly #read: () => Value;

  constructor(read: () => Value) {
    super();
    this.#read = read;
  }

  protected override listen(listener: Listener<Value>): Subscription {
    let last: { readonly value: Value } | undefined;
    const look = (): void => {
      try {
        const value = this.#read();
        if (last && Object.is(value, last.value)) return;
        last = { value };
        listenUnder(undefined, () => tell(listener, value));
      } catch (error) {
        subscription.unsubscribe();
        if (typeof listener === 'object' && listener.error) listener.error(error);
        else report(error);
      }
    };
    const reaction = new Reaction(look, Phase.notify);
    const subscription = new Subscription(() => reaction.dispose());
    reaction.track(look);
    return subscription;
  }
}

/** Resolves as soon as a tracked condition holds. */
export function until(holds: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const look = (): void => {
      if (!holds()) return;
      reaction.dispose();
      resolve();
    };
    const reaction = new Reaction(look, Phase.notify);
    reaction.track(look);
  });
}
