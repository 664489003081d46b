import { Observable, type Observer, Subscription, type TeardownLogic } from 'rxjs';
import { type Owner, report } from './graph.js';

type Listener<Value> = Partial<Observer<Value>> | ((value: Value) => void) | null;

/** An Observable that hands a listener's exception to `onError`, where rxjs would throw it from a timer. */
export class Stream<Value> extends Observable<Value> {
  readonly #owner: Owner | undefined;

  constructor(start: (observer: Observer<Value>) => TeardownLogic, owner?: Owner) {
    super(start);
    this.#owner = owner;
  }

  override subscribe(listener?: Listener<Value>, error?: Listener<unknown>, complete?: Listener<void>): Subscription {
    if (listener instanceof Subscription) return super.subscribe(listener as Partial<Observer<Value>>);
    const isObserver = typeof listener === 'object' && listener !== null;
    const observer = (isObserver ? listener : { next: listener, error, complete }) as Partial<Observer<Value>>;
    return super.subscribe({
      next: (value) => {
        try {
          observer.next?.(value);
        } catch (thrown) {
          report(thrown, this.#owner);
        }
      },
      error: (thrown) => (observer.error ? observer.error(thrown) : report(thrown, this.#owner)),
      complete: observer.complete?.bind(observer),
    });
  }
}
