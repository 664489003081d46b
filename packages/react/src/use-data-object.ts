import type { ContextOptions } from '@mortise/data-objects';
import { useEffect, useInsertionEffect, useMemo } from 'react';
import { useMortiseContext } from './context.js';

interface Owned {
  dispose(): void;
}

/** React never tells a component that was rendered but not mounted, so its object is disposed once it is forgotten. */
const neverMounted = /* @__PURE__ */ new FinalizationRegistry<Owned>((object) => object.dispose());

/**
 * Makes a data object, a list or a view once, and disposes of it with the component. It does not render the component
 * again when the object changes: {@link useField} and {@link useTracked} do that, for only what they read.
 *
 * @param context - Adds to what {@link MortiseProvider} gives. The object keeps the context that it was made with; give
 * the component a new `key` to make another.
 *
 * @example
 * const contact = useDataObject(Contact);
 */
export function useDataObject<Made extends Owned>(
  Class: (new (...owner: never[]) => Made) & { create(context?: ContextOptions): Owned },
  context?: ContextOptions,
): Made {
  const provided = useMortiseContext();
  // StrictMode calls the function of `useMemo` twice, so the object is made outside it.
  // biome-ignore lint/correctness/useExhaustiveDependencies: another class needs another object.
  const lifetime = useMemo(() => new Lifetime<Made>(), [Class]);
  const object = lifetime.own(() => Class.create({ ...provided, ...context }) as Made);
  // StrictMode and a hidden Activity end other effects while the component, and the user's edits, live on.
  useInsertionEffect(() => lifetime.mount(), [lifetime]);
  useEffect(() => () => lifetime.endIfUnmounted(), [lifetime]);
  return object;
}

class Lifetime<Made extends Owned> {
  #object: Made | undefined;
  #state: 'rendered' | 'mounted' | 'unmounted' | 'ended' = 'rendered';

  own(make: () => Made): Made {
    if (!this.#object) {
      this.#object = make();
      neverMounted.register(this, this.#object, this);
    }
    return this.#object;
  }

  /** Disposing may update other components, which an insertion effect must not do, so that comes a moment later. */
  mount(): () => void {
    this.#state = 'mounted';
    neverMounted.unregister(this);
    return () => {
      this.#state = 'unmounted';
      queueMicrotask(() => this.endIfUnmounted());
    };
  }

  endIfUnmounted(): void {
    if (this.#state !== 'unmounted') return;
    this.#state = 'ended';
    this.#object?.dispose();
  }
}
