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
import type { DataMember } from '../members/data-member.js';
import { sameValue } from '../members/same.js';
import { Property } from '../properties/property.js';
import { Derived } from '../reactive/cell.js';
import { currentValue } from './cascade.js';
import type { PlainRow } from './plain-row.js';
import { RequestedTables } from './requested-tables.js';

export type Parameters = Readonly<Record<string, unknown>>;

/** The item of an id: `loading` while it is on its way, and undefined if there is none or it failed to load. */
export type Found = LookupItem | 'loading' | undefined;

/** What a search is given. */
export interface SearchRequest {
  readonly text: string;
  readonly limit: number;
  readonly signal: AbortSignal | undefined;
  /** Tells whether the field may offer an item at all. */
  offers(item: LookupItem): boolean;
  /** Picks out the items that match the text, best first. It is for items that no server has matched. */
  matching(items: readonly LookupItem[]): readonly LookupItem[];
}

const clientlessCaches = /* @__PURE__ */ new WeakMap<Context, LookupCache>();

function cacheOf(context: Context): LookupCache {
  const { lookups, client } = context;
  if (lookups) return lookups;
  if (client) return LookupCache.of(client);
  const cache = clientlessCaches.get(context) ?? new LookupCache({ clock: context.clock });
  clientlessCaches.set(context, cache);
  return cache;
}

/** The value that an input gives its parameter. An invalid edit gives none, but a stored value always counts. */
function parameterOf(input: unknown): unknown {
  return input instanceof Property && !input.valid && input.modified ? null : currentValue(input);
}

/**
 * Where a choice property gets its items. `TableSource` loads a whole table, `RemoteSource` searches through a lookup's
 * parameter, and `RecordSource` reads the records of a list.
 */
export abstract class ChoiceSource {
  readonly owner: DataMember;
  readonly lookup: Lookup;
  /** The property, formula or constant behind each parameter. */
  readonly inputs: Parameters;
  readonly parameters = new Derived(() => this.#readInputs(parameterOf), sameValue);
  protected readonly lifetime = new Subscription(() => this.parameters.dispose());
  /** The loads that failed, each with the function that starts it again. */
  readonly #failed = new Set<() => void>();
  #requested: RequestedTables | undefined;

  constructor(owner: DataMember, lookup: Lookup, inputs: Parameters) {
    this.owner = owner;
    this.lookup = lookup;
    this.inputs = inputs;
  }

  /** The state of the table that holds all the choices. Reading it starts no request. */
  abstract get state(): LookupState;

  /** Finds the item of an id, for the field's own parameters or for those of a plain row. It is tracked. */
  abstract lookUp(id: LookupId, row?: PlainRow): Found;

  /** Finds suggestions on the server. A source that has it offers no table of choices. */
  search?(request: SearchRequest): Promise<readonly LookupItem[]>;

  /** Starts loading the table of choices. A source that has it loads none until then. */
  demand?(): void;

  /** True if the items depend on parameters. */
  get contextual(): boolean {
    return Object.keys(this.inputs).length > 0;
  }

  /** The table of all choices, in the user's language. */
  get table(): LookupTable | undefined {
    return this.translated(this.state);
  }

  /** The table that a valid id must be in. Without one, any id is valid. */
  get validItems(): LookupTable | undefined {
    return this.table;
  }

  /** The items that typed text is matched against. */
  get candidates(): LookupTable | undefined {
    return this.table;
  }

  /** Tells whether an id may stay after an edit of a parameter. */
  keeps(id: LookupId): boolean {
    return !this.contextual || this.validItems?.get(id) !== undefined;
  }

  /** Loads again each table whose load failed. */
  retry(): void {
    for (const restart of [...this.#failed]) restart();
  }

  dispose(): void {
    this.lifetime.unsubscribe();
  }

  protected get cache(): LookupCache {
    return cacheOf(this.owner.context);
  }

  /** The parameters of the field itself, or those that it would have in a plain row. */
  protected parametersIn(row: PlainRow | undefined): Parameters {
    if (!row) return this.parameters.value;
    return this.#readInputs((input) => (row.holds(input) ? row.read(input) : parameterOf(input)));
  }

  protected translated({ table }: LookupState): LookupTable | undefined {
    return table?.translated(this.owner.context.locale);
  }

  protected itemIn(state: LookupState, id: LookupId): Found {
    return this.translated(state)?.get(id) ?? (state.status === 'loading' && !state.table ? 'loading' : undefined);
  }

  /** The state of any table, which is loaded when it is first asked for. It is tracked. */
  protected requested(lookup: Lookup, parameters: Parameters): LookupState {
    this.#requested ??= new RequestedTables(this.owner, (...call) => this.watch(...call));
    return this.#requested.stateOf(lookup, parameters);
  }

  /** Follows one table, until the result or this source ends. */
  protected watch(lookup: Lookup, parameters: Parameters, listen: (state: LookupState) => void): Subscription {
    if (this.lifetime.closed) return Subscription.EMPTY;
    const restart = (): void => this.cache.invalidate(lookup, parameters);
    const subscription = this.cache.watch(lookup, parameters).subscribe((state) => {
      this.#failed[state.status === 'failed' ? 'add' : 'delete'](restart);
      listen(state);
    });
    subscription.add(() => this.#failed.delete(restart));
    this.lifetime.add(subscription);
    return subscription;
  }

  #readInputs(read: (input: unknown) => unknown): Parameters {
    return Object.fromEntries(Object.entries(this.inputs).map(([name, input]) => [name, read(input)]));
  }
}
