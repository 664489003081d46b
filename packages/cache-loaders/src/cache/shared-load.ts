import type { Lookup } from '../sources/lookup.js';
import type { LookupTable } from '../tables/lookup-table.js';
import type { LookupState, LookupStatus } from './lookup-state.js';

/** The tables that one lookup gives for one set of parameters, and the one request that all its watchers share. */
export class SharedLoad {
  readonly watchers = new Set<() => void>();
  status: LookupStatus = 'idle';
  loadedAt = 0;
  #tables: readonly LookupTable[] | undefined;
  #error: unknown;
  #request: AbortController | undefined;
  readonly #fetch: (signal: AbortSignal) => Promise<readonly LookupTable[]>;
  readonly #now: () => number;

  constructor(
    readonly lookup: Lookup,
    readonly key: string,
    fetch: (signal: AbortSignal) => Promise<readonly LookupTable[]>,
    now: () => number,
  ) {
    this.#fetch = fetch;
    this.#now = now;
  }

  /** Loads, in place of any request under way. The earlier tables stay at hand unless they are to be forgotten. */
  start(forget?: boolean): void {
    this.abort();
    const request = new AbortController();
    const finish = (status: LookupStatus, tables?: readonly LookupTable[], error?: unknown): void => {
      if (request.signal.aborted) return;
      this.#request = undefined;
      this.loadedAt = this.#now();
      this.#update(status, tables ?? this.#tables, error);
    };
    this.#request = request;
    this.#fetch(request.signal).then(
      (tables) => finish('ready', tables),
      (error) => finish('failed', undefined, error),
    );
    this.#update('loading', forget ? undefined : this.#tables);
  }

  abort(): void {
    this.#request?.abort();
  }

  stateOf(name: string): LookupState {
    const table = this.#tables?.find((candidate) => candidate.name === name);
    if (table || this.status !== 'ready') return { status: this.status, table, error: this.#error };
    return { status: 'failed', error: new Error(`The service gave no lookup table "${name}". Check its name.`) };
  }

  #update(status: LookupStatus, tables: readonly LookupTable[] | undefined, error?: unknown): void {
    this.status = status;
    this.#tables = tables;
    this.#error = error;
    for (const notify of [...this.watchers]) notify();
  }
}
