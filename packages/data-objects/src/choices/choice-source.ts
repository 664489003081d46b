import {
  type Lookup,
  LookupCache,
  type LookupId,
  type LookupItem,
  type LookupState,
  type LookupTable,
  parametersKey,
} from '@mortise/cache-loaders';
import { Subscription } from 'rxjs';
import { Composite } from '../objects/composite.js';
import { Property } from '../properties/property.js';
import { Cell, Derived } from '../reactive/cell.js';
import { batch, type Cause, currentCause, Phase, Reaction, withCause } from '../reactive/graph.js';
import type { Context } from '../tree/context.js';
import type { Member } from '../tree/member.js';
import { sameValue } from '../tree/same.js';
import { currentValue } from './cascade.js';
import type { RemoteSearch } from './choice-options.js';

type Parameters = Readonly<Record<string, unknown>>;

const clientlessCaches = /* @__PURE__ */ new WeakMap<Context, LookupCache>();

function cacheOf(context: Context): LookupCache {
  const { lookups, client } = context;
  if (lookups || client) return lookups ?? LookupCache.of(client as never);
  const cache = clientlessCaches.get(context) ?? new LookupCache({ clock: context.clock });
  clientlessCaches.set(context, cache);
  return cache;
}

/** Keeps a choice property supplied with the table that belongs to the current values of its parameters. */
export class ChoiceSource {
  readonly lookup: Lookup;
  /** The property, formula or constant behind each parameter. */
  readonly inputs: Parameters;
  readonly parameters: Derived<Parameters>;
  readonly #owner: Property;
  readonly #search: RemoteSearch | undefined;
  readonly #loaded = new Cell<(LookupState & { readonly parameters: Parameters }) | undefined>(undefined);
  /** The tables that only serve to display a value: that of a plain row, or one that a remote search stands behind. */
  readonly #others = new Map<string, { readonly parameters: Parameters; readonly state: Cell<LookupState> }>();
  readonly #lifetime = new Subscription();
  /** The edit whose outcome depends on the table that is on its way, and which its arrival therefore continues. */
  #edit: Cause | undefined;
  #stopLoading: (() => void) | undefined;

  constructor(owner: Property, lookup: Lookup, inputs: Parameters, search: RemoteSearch | undefined) {
    this.#owner = owner;
    this.#search = search;
    this.lookup = lookup;
    this.inputs = inputs;
    this.parameters = new Derived(() => this.#read(), sameValue);
    this.#lifetime.add(() => this.parameters.dispose());
    if (lookup.table || search) return;
    this.#react(Phase.effect, () => {
      void [owner.value, this.parameters.value];
      const cause = currentCause();
      this.#edit = cause?.kind === 'edit' && this.#isLoading() ? cause : undefined;
    });
    this.#react(Phase.request, () => this.#load(this.parameters.value));
  }

  get contextual(): boolean {
    return Object.keys(this.inputs).length > 0;
  }

  /** It is loading from the moment a parameter changes, so that nothing is ever read from the table of another. */
  get state(): LookupState {
    if (this.lookup.table || this.#search) return { status: 'ready', table: this.lookup.table };
    const loaded = this.#loaded.value;
    return loaded?.parameters === this.parameters.value ? loaded : { status: 'loading' };
  }

  get table(): LookupTable | undefined {
    return this.#translate(this.state.table);
  }

  /** The item of an id: in the table of a plain row, if one is given. */
  find(id: LookupId, row?: unknown): LookupItem | undefined {
    const idName = this.#search?.id;
    if (idName) return this.#other({ ...this.#read(row), [idName]: id, [this.#search.text]: '' })?.get(id);
    const isPerRow = row && !this.#search && this.contextual;
    return (isPerRow ? this.#other(this.#read(row)) : this.table)?.get(id);
  }

  /** Loads the table for the current parameters and some more. It is empty while a required one has no value. */
  async search(more: Parameters, signal: AbortSignal | undefined): Promise<readonly LookupItem[]> {
    const parameters = { ...this.parameters.value, ...more };
    if (this.lookup.required.some((name) => parameters[name] == null)) return [];
    return this.#translate(await cacheOf(this.#owner.context).load(this.lookup, parameters, { signal }))?.items ?? [];
  }

  /** Loads again each table whose load failed. */
  retry(): void {
    const others = [...this.#others.values()].map(({ parameters, state }) => ({ parameters, ...state.peek() }));
    for (const load of [this.#loaded.peek(), ...others]) {
      if (load?.status === 'failed') cacheOf(this.#owner.context).invalidate(this.lookup, load.parameters);
    }
  }

  dispose(): void {
    this.#lifetime.unsubscribe();
    this.#stopLoading?.();
  }

  #react(phase: Phase, body: () => void): void {
    const reaction = new Reaction(body, phase, this.#owner);
    this.#lifetime.add(() => reaction.dispose());
    batch(() => reaction.invalidate());
  }

  #isLoading(): boolean {
    const loaded = this.#loaded.peek();
    return loaded?.status !== 'ready' || loaded.parameters !== this.parameters.value;
  }

  #load(parameters: Parameters): void {
    let release: (() => void) | undefined;
    const stopEarlier = this.#stopLoading;
    const subscription = cacheOf(this.#owner.context)
      .watch(this.lookup, parameters)
      .subscribe((state) =>
        withCause(this.#edit, () => {
          if (state.status === 'ready') this.#edit = undefined;
          release?.();
          release = state.status === 'loading' ? this.#owner.holdPending() : undefined;
          this.#loaded.value = { ...state, parameters };
        }),
      );
    subscription.add(() => release?.());
    this.#stopLoading = () => subscription.unsubscribe();
    stopEarlier?.();
  }

  #other(parameters: Parameters): LookupTable | undefined {
    const key = parametersKey(parameters);
    const known = this.#others.get(key);
    const state = known?.state ?? new Cell<LookupState>({ status: 'idle' });
    if (!known && !this.#lifetime.closed) {
      this.#others.set(key, { parameters, state });
      const states$ = cacheOf(this.#owner.context).watch(this.lookup, parameters);
      this.#lifetime.add(states$.subscribe((next) => withCause(undefined, () => (state.value = next))));
    }
    return this.#translate(state.value.table);
  }

  #translate(table: LookupTable | undefined): LookupTable | undefined {
    return table?.translated(this.#owner.context.locale);
  }

  #read(row?: unknown): Parameters {
    const read = (input: unknown): unknown => {
      if (!(input instanceof Property)) return currentValue(input);
      if (row && objectOf(input) === objectOf(this.#owner)) return cellOf(input, row);
      // A stored value is a parameter even if the form would not accept it.
      return input.valid || !input.modified ? input.value : null;
    };
    return Object.fromEntries(Object.entries(this.inputs).map(([name, input]) => [name, read(input)]));
  }
}

/** The row, or else the root object, that a member is part of. */
function objectOf(member: Member): Member {
  return member.parent instanceof Composite ? objectOf(member.parent) : member;
}

/** What a plain row holds for a column. */
function cellOf(member: Member, row: unknown): unknown {
  return member.parent instanceof Composite ? Object(cellOf(member.parent, row))[member.name] : row;
}
