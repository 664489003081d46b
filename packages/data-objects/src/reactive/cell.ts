import { batch, Reaction, Signal } from './graph.js';

/** A tracked value that is no field of a form: a status, a page number, a loaded table. */
export class Cell<Value> {
  readonly #signal = new Signal();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    this.#signal.track();
    return this.#value;
  }

  set value(value: Value) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    batch(() => this.#signal.notify());
  }

  /** Reads it without depending on it. */
  peek(): Value {
    return this.#value;
  }
}

/** A tracked value that is worked out when it is read, and kept until something that it read changes. */
export class Derived<Value> {
  readonly #signal = new Signal();
  readonly #reaction: Reaction;
  #value: Value | undefined;
  #failure: { readonly error: unknown } | undefined;

  /** A result that `equals` the last one is dropped, and wakes no reader. */
  constructor(derive: () => Value, equals: (last: Value, next: Value) => boolean = Object.is) {
    let hasValue = false;
    this.#reaction = new Reaction(() => {
      try {
        const next = derive();
        if (hasValue && !this.#failure && equals(this.#value as Value, next)) return;
        hasValue = true;
        this.#value = next;
        this.#failure = undefined;
      } catch (error) {
        this.#failure = { error };
      }
      this.#signal.notify();
    });
    this.#reaction.drive(this.#signal);
    this.#reaction.invalidate();
  }

  get value(): Value {
    this.#signal.track();
    if (this.#failure) throw this.#failure.error;
    return this.#value as Value;
  }

  /** Stops following its sources. It keeps its last value. */
  dispose(): void {
    this.#reaction.dispose();
  }
}
