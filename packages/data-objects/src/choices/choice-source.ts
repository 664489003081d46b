import {
  type Lookup,
  LookupCache,
  type LookupId,
  type LookupItem,
  type LookupState,
  type LookupTable,
} from '@mortise/cache-loaders';
import { Subscription } from 'rxjs';
import type { Context } from '../members/context.js';
import { sameValue } from '../members/same.js';
import { Property } from '../properties/property.js';
import { Cell, Derived } from '../reactive/cell.js';
import { batch, type Cause, currentCause, Phase, Reaction, withCause } from '../reactive/graph.js';
import { currentValue } from './cascade.js';
import type { SuggestOptions } from './choice-options.js';
import * as internal from './internal.js';

export type Parameters = Readonly<Record<string, unknown>>;

const clientlessCaches = /* @__PURE__ */ new WeakMap<Context, LookupCache>();

export function cacheOf(context: Context): LookupCache {
  const { lookups, client } = context;
  if (lookups || client) return lookups ?? LookupCache.of(client as never);
  const cache = clientlessCaches.get(context) ?? new LookupCache({ clock: context.clock });
  clientlessCaches.set(context, cache);
  return cache;
}

/** The value that an input gives its parameter. A stored value counts even if the form would not accept it. */
export function parameterOf(input: unknown): unknown {
  return input instanceof Property && !input.valid && input.modified ? null : currentValue(input);
}

/** Keeps a choice property supplied with the table that belongs to the current values of its parameters. */
export class ChoiceSource {
  readonly owner: Property;
  readonly lookup: Lookup;
  /** The property, formula or constant behind each parameter. */
  readonly inputs: Parameters;
  readonly parameters = new Derived(() => this.readInputs(parameterOf), sameValue);
  readonly #loaded = new Cell<(LookupState & { readonly parameters: Parameters }) | undefined>(undefined);
  readonly #failed = new Set<Parameters>();
  readonly #lifetime = new Subscription(() => this.parameters.dispose());
  /** The edit whose outcome depends on the table that is on its way, and which its arrival therefore continues. */
  #edit: Cause | undefined;
  #loading: Subscription | undefined;

  constructor(owner: Property, lookup: Lookup, inputs: Parameters) {
    this.owner = owner;
    this.lookup = lookup;
    this.inputs = inputs;
    if (!this.loadsTable) return;
    this.#react(Phase.effect, () => {
      void [owner.value, this.parameters.value];
      const cause = currentCause();
      this.#edit = cause?.kind === 'edit' && this.#isLoading() ? cause : undefined;
    });
    this.#react(Phase.request, () => this.#load(this.parameters.value));
  }

  /** Asks the server for suggestions, in place of a table to filter. */
  search?(text: string, offers: (item: LookupItem) => boolean, options: SuggestOptions): Promise<readonly LookupItem[]>;

  get contextual(): boolean {
    return Object.keys(this.inputs).length > 0;
  }

  /** It is loading from the moment a parameter changes, so that nothing is ever read from the table of another. */
  get state(): LookupState {
    if (!this.loadsTable) return { status: 'ready', table: this.lookup.table };
    const loaded = this.#loaded.value;
    return loaded?.parameters === this.parameters.value ? loaded : { status: 'loading' };
  }

  get table(): LookupTable | undefined {
    return this.state.table?.translated(this.owner.context.locale);
  }

  /** The items that typed text is matched against. */
  get candidates(): LookupTable | undefined {
    return this.table;
  }

  find(id: LookupId): LookupItem | undefined {
    return this.table?.get(id);
  }

  readInputs(read: (input: unknown) => unknown): Parameters {
    return Object.fromEntries(Object.entries(this.inputs).map(([name, input]) => [name, read(input)]));
  }

  /** Follows one table of the lookup, until the result or this source ends. */
  watch(parameters: Parameters, listen: (state: LookupState) => void): Subscription {
    if (this.#lifetime.closed) return Subscription.EMPTY;
    const subscription = cacheOf(this.owner.context)
      .watch(this.lookup, parameters)
      .subscribe((state) => {
        if (state.status === 'failed') this.#failed.add(parameters);
        else this.#failed.delete(parameters);
        listen(state);
      });
    subscription.add(() => this.#failed.delete(parameters));
    this.#lifetime.add(subscription);
    return subscription;
  }

  /** Loads again each table whose load failed. */
  retry(): void {
    for (const parameters of [...this.#failed]) cacheOf(this.owner.context).invalidate(this.lookup, parameters);
  }

  dispose(): void {
    this.#lifetime.unsubscribe();
  }

  protected get loadsTable(): boolean {
    return !this.lookup.table;
  }

  #react(phase: Phase, body: () => void): void {
    const reaction = new Reaction(body, phase, this.owner);
    this.#lifetime.add(() => reaction.dispose());
    batch(() => reaction.invalidate());
  }

  #isLoading(): boolean {
    const loaded = this.#loaded.peek();
    return loaded?.status !== 'ready' || loaded.parameters !== this.parameters.value;
  }

  #load(parameters: Parameters): void {
    let release: (() => void) | undefined;
    const earlier = this.#loading;
    this.#loading = this.watch(parameters, (state) =>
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
