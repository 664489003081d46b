import * as internal from '../members/internal.js';
import { type Cause, currentCause, loading, Phase, Reaction, withCause } from '../reactive/graph.js';
import { CycleError } from '../reactive/scheduler.js';
import type { PropertyState } from './property-state.js';

/**
 * The formula of one property. It runs again when something that it read changes. The result of a computed property's
 * formula is always written; that of an on-edit formula only if an edit is what changed.
 */
export class Formula<Value> {
  readonly #state: PropertyState<Value>;
  readonly #calculate: () => Value | null | undefined;
  readonly #reaction: Reaction;
  /** The edit that an on-edit formula last ran for, so that a lookup that arrives late can complete that edit. */
  #lastEdit: Cause | undefined;

  constructor(state: PropertyState<Value>, calculate: () => Value | null | undefined) {
    this.#state = state;
    this.#calculate = calculate;
    this.#reaction = new Reaction(() => this.#run(), Phase.formula, state.property);
  }

  /** Replaces the property's formula with this one, and runs it. It throws if that closes a cycle. */
  start(isComputed: boolean): void {
    const state = this.#state;
    state.formula?.remove();
    withCause(loading, () => {
      state.formula = this;
      state.setComputed(isComputed);
      this.#reaction.drive(state.node.signal('value'));
      this.#reaction.invalidate();
      try {
        this.refresh();
      } catch (error) {
        this.remove();
        throw error;
      }
    });
    state.node.onDispose(() => this.remove());
  }

  /** Runs it now if it is out of date. */
  refresh(): void {
    this.#reaction.refresh();
  }

  /** Says that the value was written, so that a lookup that arrives late does not overwrite it. */
  forgetEdit(): void {
    this.#lastEdit = undefined;
  }

  remove(): void {
    this.#reaction.dispose();
    if (this.#state.formula === this) this.#state.setComputed(false);
  }

  #run(): void {
    const state = this.#state;
    const calculate = this.#calculate;
    let result: Value | null | undefined;
    try {
      result = calculate();
    } catch (error) {
      if (error instanceof CycleError) throw error;
      state.property.context.onError(error);
    }
    const cause = currentCause() ?? this.#lastEdit;
    if (!state.computed && cause?.kind !== 'edit') return;
    withCause(cause, () => {
      state.write(state.property[internal.round](result));
      this.#lastEdit = state.computed ? undefined : cause;
    });
  }
}
