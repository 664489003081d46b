import type { DataMember } from '../../members/data-member.js';
import { Cell } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import * as internal from '../internal.js';

/** Where a list stands with its rows: it has none yet, is reading them, has them, or failed to read them. */
export type ListStatus = 'idle' | 'loading' | 'ready' | 'failed';

/** How one read is made, and what is done with its outcome. */
export interface ReadSteps<Result> {
  request(signal: AbortSignal): Promise<Result>;
  succeed(result: Result): void;
  fail(error: unknown): void;
}

/** Runs the reads of a list so that the latest wins: starting one aborts the one before, whose answer is then ignored. */
export class LatestRead<Query> {
  readonly status = new Cell<ListStatus>('idle');
  /** The query whose rows the list holds. */
  answered: Query | undefined;
  /** The latest query, if it failed. */
  failed: Query | undefined;
  readonly #list: DataMember;
  #running: { readonly query: Query; readonly run: AbortController } | undefined;

  constructor(list: DataMember) {
    this.#list = list;
  }

  /** The query that is under way. */
  get running(): Query | undefined {
    return this.#running?.query;
  }

  /** True once a read is under way or has succeeded. */
  get started(): boolean {
    return (this.#running ?? this.answered) !== undefined;
  }

  /** Resolves to true if the read succeeded and was still the latest. */
  async run<Result>(query: Query, { request, succeed, fail }: ReadSteps<Result>): Promise<boolean> {
    if (this.#list.disposed) return false;
    const run = new AbortController();
    const release = this.#list[internal.holdPending]();
    run.signal.addEventListener('abort', release);
    const finish = (status: ListStatus, apply: () => void): boolean => {
      if (run.signal.aborted) return false;
      this.#running = undefined;
      batch(() => {
        apply();
        this.failed = status === 'failed' ? query : undefined;
        if (status === 'ready') this.answered = query;
        this.status.value = status;
      });
      return status === 'ready';
    };
    batch(() => {
      this.#running?.run.abort();
      this.#running = { query, run };
      this.status.value = 'loading';
    });
    try {
      const result = await request(run.signal);
      return finish('ready', () => succeed(result));
    } catch (error) {
      return finish('failed', () => fail(error));
    } finally {
      release();
    }
  }

  /** Ends the read that is under way. With `idle`, the list also forgets what it has read. */
  abort(status: ListStatus): void {
    this.#running?.run.abort();
    this.#running = this.failed = undefined;
    if (status === 'idle') this.answered = undefined;
    this.status.value = status;
  }
}
