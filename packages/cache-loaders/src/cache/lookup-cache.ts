import type { Client } from '@mortise/contracts';
import { distinctUntilChanged, Observable, Subscription } from 'rxjs';
import type { Lookup } from '../sources/lookup.js';
import type { LookupItem } from '../tables/lookup-item.js';
import type { LookupTable } from '../tables/lookup-table.js';
import type { LookupState } from './lookup-state.js';
import { given, type PendingParameters, parametersKey } from './parameters.js';
import { SharedLoad } from './shared-load.js';
import { switchToLatest } from './switch-to-latest.js';

/** Options of a {@link LookupCache}. */
export interface LookupCacheOptions {
  /** What tables are loaded with. Its writes invalidate them, and its sign-out empties the user's. */
  readonly client?: Client;
  /** How many contextual tables that nobody uses are kept; 100 by default. The longest unused go first. */
  readonly maxTables?: number;
  /** The time to live of the lookups that state none; unlimited by default. */
  readonly timeToLive?: number;
  /** Gives the time in milliseconds. */
  readonly clock?: () => number;
}

/** The parameters can be left out if none is required. */
type WithParameters<Parameters, Given, Rest extends unknown[] = []> =
  Record<never, never> extends Parameters
    ? [parameters?: Given, ...Partial<Rest>]
    : [parameters: Given, ...Partial<Rest>];

const sharedCaches = new WeakMap<object, LookupCache>();
const withoutParameters = '[]';

/** Holds lookup tables by their parameters, and loads each on first use, once for all who want it. */
export class LookupCache {
  /** The cache that everything made with this client shares, unless it is given another. */
  static of(client: Client): LookupCache {
    const cache = sharedCaches.get(client) ?? new LookupCache({ client });
    sharedCaches.set(client, cache);
    return cache;
  }

  readonly #options: LookupCacheOptions;
  readonly #loads = new Map<Lookup['load'], Map<string, SharedLoad>>();
  /** The contextual tables that nobody watches, the longest unused first. */
  readonly #unused = new Set<SharedLoad>();
  readonly #lifetime = new Subscription();

  constructor(options: LookupCacheOptions = {}) {
    this.#options = options;
    const { writes$, session } = options.client ?? {};
    let userId = session?.user?.id;
    this.#lifetime.add(
      writes$?.subscribe((write) => this.#expire(({ lookup }) => lookup.invalidatedBy?.includes(write))),
    );
    this.#lifetime.add(
      session?.user$.subscribe((user) => {
        if (user?.id === userId) return;
        userId = user?.id;
        this.#expire(({ lookup, status }) => lookup.scope !== 'application' || status === 'failed', true);
      }),
    );
  }

  /** Gives a table, or rejects with the reason. A request is aborted once all who share it have given up. */
  load<Item extends LookupItem, Parameters extends object>(
    lookup: Lookup<Item, Parameters>,
    ...call: WithParameters<Parameters, NoInfer<Parameters>, [options: { signal?: AbortSignal }]>
  ): Promise<LookupTable<Item>>;
  load(lookup: Lookup, parameters: object = {}, { signal }: { signal?: AbortSignal } = {}): Promise<LookupTable> {
    const waiting = new Subscription();
    return new Promise<LookupTable>((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      waiting.add(() => signal?.removeEventListener('abort', abort));
      const settle = ({ status, table, error }: LookupState): void => {
        if (status === 'ready' && table) resolve(table);
        if (status === 'failed') reject(error);
        if (status === 'idle')
          reject(new Error(`Lookup "${lookup.name}" needs a value for each of: ${lookup.required}.`));
      };
      const complete = (): void => reject(new Error(`The cache was disposed before lookup "${lookup.name}" loaded.`));
      waiting.add(this.watch(lookup, parameters).subscribe({ next: settle, complete }));
    }).finally(() => waiting.unsubscribe());
  }

  /** The state of a table, at once and on each change. Subscribing loads it unless it is cached and fresh. */
  watch<Item extends LookupItem, Parameters extends object>(
    lookup: Lookup<Item, Parameters>,
    ...call: WithParameters<Parameters, PendingParameters<NoInfer<Parameters>>>
  ): Observable<LookupState<Item>>;
  watch(lookup: Lookup, parameters: object = {}): Observable<LookupState> {
    return new Observable((subscriber) => {
      const values = given(parameters);
      if (lookup.table) return subscriber.next({ status: 'ready', table: lookup.table });
      if (this.#lifetime.closed) return subscriber.complete();
      if (!lookup.required.every((name) => Object.hasOwn(values, name))) return subscriber.next({ status: 'idle' });

      const load = this.#use(lookup, values);
      const notify = (): void => subscriber.next(load.stateOf(lookup.name));
      const complete = (): void => subscriber.complete();
      load.watchers.add(notify);
      this.#lifetime.add(complete);
      notify();
      return () => {
        this.#lifetime.remove(complete);
        load.watchers.delete(notify);
        if (!load.watchers.size) this.#release(load);
      };
    });
  }

  /** The state of the table for the latest parameters. Equal parameters load nothing; new ones abort the last load. */
  follow<Item extends LookupItem, Parameters extends object>(
    lookup: Lookup<Item, Parameters>,
    parameters$: Observable<PendingParameters<NoInfer<Parameters>>>,
  ): Observable<LookupState<Item>>;
  follow(lookup: Lookup, parameters$: Observable<object>): Observable<LookupState> {
    const changes$ = parameters$.pipe(distinctUntilChanged(Object.is, parametersKey));
    return switchToLatest(changes$, (parameters) => this.watch(lookup, parameters));
  }

  /** Drops one table, all the tables of a lookup, or every table. Those in use are loaded again at once. */
  invalidate<Parameters extends object>(
    lookup?: Lookup<LookupItem, Parameters>,
    parameters?: PendingParameters<NoInfer<Parameters>>,
  ): void {
    const key = parameters && parametersKey(parameters);
    this.#expire((load) => (!lookup || load.lookup.load === lookup.load) && (!key || load.key === key));
  }

  /** Aborts every load, ends every stream and stops following the client. */
  dispose(): void {
    const { client } = this.#options;
    if (client && sharedCaches.get(client) === this) sharedCaches.delete(client);
    this.#lifetime.unsubscribe();
    this.#loads.clear();
    this.#unused.clear();
  }

  #use(lookup: Lookup, parameters: object): SharedLoad {
    const { client, clock = Date.now, timeToLive = Infinity } = this.#options;
    const key = parametersKey(parameters);
    const loads = this.#loads.get(lookup.load) ?? new Map<string, SharedLoad>();
    const load =
      loads.get(key) ?? new SharedLoad(lookup, key, (signal) => lookup.load(parameters, { client, signal }), clock);
    this.#loads.set(lookup.load, loads.set(key, load));
    this.#unused.delete(load);
    const fresh = load.status === 'ready' && clock() - load.loadedAt < (lookup.timeToLive ?? timeToLive);
    if (!fresh && load.status !== 'loading') load.start();
    return load;
  }

  #release(load: SharedLoad): void {
    if (load.status !== 'ready') this.#drop(load);
    else if (load.key !== withoutParameters) this.#unused.add(load);
    // Later, so that a form that moves from one table to another does not evict the one it is about to use.
    queueMicrotask(() => {
      for (const oldest of this.#unused) {
        if (this.#unused.size <= (this.#options.maxTables ?? 100)) break;
        this.#drop(oldest);
      }
    });
  }

  #expire(matches: (load: SharedLoad) => boolean | undefined, forget?: boolean): void {
    for (const load of [...this.#loads.values()].flatMap((loads) => [...loads.values()]).filter(matches)) {
      if (load.watchers.size) load.start(forget);
      else this.#drop(load);
    }
  }

  #drop(load: SharedLoad): void {
    const loads = this.#loads.get(load.lookup.load);
    load.abort();
    this.#unused.delete(load);
    if (loads?.get(load.key) === load) loads.delete(load.key);
  }
}
