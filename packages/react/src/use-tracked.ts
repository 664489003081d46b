import { type Tracker, tracker } from '@mortise/data-objects';
import { useMemo, useSyncExternalStore } from 'react';

/**
 * Gives the result of a function that reads data objects, and renders the component again when that result changes.
 * An array or a plain object counts as changed only when one of its members has.
 *
 * @example
 * const canSave = useTracked(() => contact.valid && contact.modified);
 */
export function useTracked<Value>(read: () => Value): Value {
  const store = useMemo(() => new TrackedResult(read), [read]);
  return useSyncExternalStore(store.subscribe, store.current, store.onServer);
}

/**
 * The result of one function, as the store that React wants. It tracks from the first read, before React subscribes,
 * so that React sees a change in the middle of a concurrent render. It stops at the next change, so a render that React
 * throws away leaves nothing behind after that.
 */
class TrackedResult<Value> {
  readonly #read: () => Value;
  #result: { readonly value: Value } | undefined;
  /** It is there while the result is up to date. */
  #tracker: Tracker | undefined;
  #listener: (() => void) | undefined;

  constructor(read: () => Value) {
    this.#read = read;
  }

  readonly current = (): Value => {
    if (this.#tracker && this.#result) return this.#result.value;
    const own = tracker(() => {
      this.#stop();
      this.#listener?.();
    });
    this.#tracker = own;
    try {
      return this.#keep(own.run(this.#read));
    } catch (error) {
      this.#stop();
      throw error;
    }
  };

  /** A server never subscribes, so it must not track an object that outlives the request. */
  readonly onServer = (): Value => (this.#result ? this.#result.value : this.#keep(this.#read()));

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    // React then asks for the result, which starts the tracking again if it has stopped.
    if (!this.#tracker) listener();
    return () => {
      this.#listener = undefined;
      this.#stop();
    };
  };

  #keep(value: Value): Value {
    if (!this.#result || !isSame(this.#result.value, value)) this.#result = { value };
    return this.#result.value;
  }

  #stop(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }
}

/** Compares two levels deep, which covers a record of values and short lists such as `messages`. */
function isSame(one: unknown, other: unknown, depth = 2): boolean {
  if (Object.is(one, other)) return true;
  if (depth === 0 || !isPlain(one) || !isPlain(other) || Array.isArray(one) !== Array.isArray(other)) return false;
  const names = Object.keys(one);
  if (names.length !== Object.keys(other).length) return false;
  return names.every((name) => name in other && isSame(one[name], other[name], depth - 1));
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
}
