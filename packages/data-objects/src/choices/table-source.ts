import type { Lookup, LookupId, LookupState } from '@mortise/cache-loaders';
import type { Subscription } from 'rxjs';
import type { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch, type Cause, currentCause, Phase, Reaction, withCause } from '../reactive/graph.js';
import { ChoiceSource, type Found, type Parameters } from './choice-source.js';
import * as internal from './internal.js';
import type { PlainRow } from './plain-row.js';

/** Loads the whole table that belongs to the current values of the parameters, and again when they change. */
export class TableSource extends ChoiceSource {
  readonly #loaded = new Cell<(LookupState & { readonly parameters: Parameters }) | undefined>(undefined);
  /** The edit that is waiting for the table. What the table's arrival changes counts as part of that edit. */
  #edit: Cause | undefined;
  #loading: Subscription | undefined;

  constructor(owner: Property, lookup: Lookup, inputs: Parameters) {
    super(owner, lookup, inputs);
    if (lookup.table) return;
    this.#react(Phase.effect, () => {
      void [owner.value, this.parameters.value];
      const cause = currentCause();
      this.#edit = cause?.kind === 'edit' && this.#isLoading() ? cause : undefined;
    });
    this.#react(Phase.request, () => this.#load(this.parameters.value));
  }

  /** It is `loading` from the moment that a parameter changes, so nothing is read from the table of the old values. */
  get state(): LookupState {
    if (this.lookup.table) return { status: 'ready', table: this.lookup.table };
    const loaded = this.#loaded.value;
    return loaded?.parameters === this.parameters.value ? loaded : { status: 'loading' };
  }

  lookUp(id: LookupId, row?: PlainRow): Found {
    return this.itemIn(row && this.contextual ? this.requested(this.lookup, this.parametersIn(row)) : this.state, id);
  }

  #react(phase: Phase, body: () => void): void {
    const reaction = new Reaction(body, phase, this.owner);
    this.lifetime.add(() => reaction.dispose());
    batch(() => reaction.invalidate());
  }

  #isLoading(): boolean {
    const loaded = this.#loaded.peek();
    return loaded?.status !== 'ready' || loaded.parameters !== this.parameters.value;
  }

  #load(parameters: Parameters): void {
    let release: (() => void) | undefined;
    const earlier = this.#loading;
    this.#loading = this.watch(this.lookup, parameters, (state) =>
      withCause(this.#edit, () => {
        if (state.status === 'ready') this.#edit = undefined;
        release?.();
        release = state.status === 'loading' ? this.owner[internal.holdPending]() : undefined;
        this.#loaded.value = { ...state, parameters };
      }),
    );
    this.#loading.add(() => release?.());
    earlier?.unsubscribe();
  }
}
