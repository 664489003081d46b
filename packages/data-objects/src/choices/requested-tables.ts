import { type Lookup, type LookupState, parametersKey } from '@mortise/cache-loaders';
import type { Subscription } from 'rxjs';
import type { DataMember } from '../members/data-member.js';
import { Cell } from '../reactive/cell.js';
import { currentCause, isTracking, withCause } from '../reactive/graph.js';
import * as internal from './internal.js';

type Parameters = Readonly<Record<string, unknown>>;
type Watch = (lookup: Lookup, parameters: Parameters, listen: (state: LookupState) => void) => Subscription;

/** Tells whether a view is reading. It must not be told of a change before it has finished. */
export function isRendering(): boolean {
  return isTracking() && !currentCause();
}

/**
 * Tables that are loaded because something has read them, such as those behind the names in a column. Their owner is
 * `pending` while any of them is loading.
 */
export class RequestedTables {
  readonly #owner: DataMember;
  readonly #watch: Watch;
  readonly #states = new Map<Lookup, Map<string, Cell<LookupState>>>();
  readonly #loading = new Set<Cell<LookupState>>();
  /** States that have yet to be published. The names of one reply are published together, so a list sorts once. */
  readonly #arrived = new Map<Cell<LookupState>, LookupState>();
  #isScheduled = false;
  #release: (() => void) | undefined;

  constructor(owner: DataMember, watch: Watch) {
    this.#owner = owner;
    this.#watch = watch;
  }

  /** Gives the state of a table, and loads it if this is the first time. It is tracked. */
  stateOf(lookup: Lookup, parameters: Parameters): LookupState {
    const states = this.#states.get(lookup) ?? new Map<string, Cell<LookupState>>();
    const key = parametersKey(parameters);
    const state = states.get(key) ?? this.#request(lookup, parameters);
    this.#states.set(lookup, states.set(key, state));
    return state.value;
  }

  #request(lookup: Lookup, parameters: Parameters): Cell<LookupState> {
    let first: LookupState = { status: 'idle' };
    let cell: Cell<LookupState> | undefined;
    const subscription = this.#watch(lookup, parameters, (state) => {
      if (cell) this.#arrive(cell, state);
      else first = state;
    });
    const state = new Cell<LookupState>(first);
    cell = state;
    subscription.add(() => this.#loading.delete(state) && this.#schedule());
    if (state.peek().status !== 'loading') return state;
    this.#loading.add(state);
    if (isRendering()) this.#schedule();
    else this.#updatePending();
    return state;
  }

  #arrive(cell: Cell<LookupState>, state: LookupState): void {
    this.#arrived.set(cell, state);
    this.#schedule();
    if (state.status !== 'loading') return;
    this.#loading.add(cell);
    this.#updatePending();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => withCause(undefined, () => this.#publish()));
  }

  #publish(): void {
    this.#isScheduled = false;
    for (const [cell, state] of this.#arrived) {
      cell.value = state;
      if (state.status !== 'loading') this.#loading.delete(cell);
    }
    this.#arrived.clear();
    this.#updatePending();
  }

  #updatePending(): void {
    if (this.#loading.size > 0) {
      this.#release ??= this.#owner[internal.holdPending]();
      return;
    }
    this.#release?.();
    this.#release = undefined;
  }
}
