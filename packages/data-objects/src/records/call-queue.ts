import { Cell } from '../reactive/cell.js';

/** The work of one read, save or delete. It resolves to whether it succeeded, and never rejects. */
export type Job = (signal: AbortSignal) => Promise<boolean>;

/**
 * Decides when the calls of one object run.
 *
 * - A read cancels the read before it, and waits for a write that is under way.
 * - A save or delete waits for whatever is under way. A second one of the same kind joins the first.
 */
export class CallQueue {
  readonly #count = new Cell(0);
  #reading: { readonly run: AbortController; readonly done: Promise<boolean> } | undefined;
  #writing: { readonly kind: string; readonly run: AbortController; readonly done: Promise<boolean> } | undefined;

  /** True while a job is running or waiting. It is tracked. */
  get busy(): boolean {
    return this.#count.value > 0;
  }

  read(job: Job): Promise<boolean> {
    this.#reading?.run.abort();
    const run = new AbortController();
    const done = this.#run(job, run.signal, this.#writing?.done);
    this.#reading = { run, done };
    return done;
  }

  write(kind: 'save' | 'delete', job: Job): Promise<boolean> {
    const earlier = this.#writing;
    if (earlier?.kind === kind && !earlier.run.signal.aborted) return earlier.done;
    const run = new AbortController();
    const turn = this.#count.peek() > 0 ? Promise.all([earlier?.done, this.#reading?.done]) : undefined;
    const done = this.#run(job, run.signal, turn).finally(() => {
      if (this.#writing?.run === run) this.#writing = undefined;
    });
    this.#writing = { kind, run, done };
    return done;
  }

  /** Cancels the jobs that are running or waiting. Each of them resolves to false. */
  abort(): void {
    this.#reading?.run.abort();
    this.#writing?.run.abort();
  }

  async #run(job: Job, signal: AbortSignal, turn: Promise<unknown> | undefined): Promise<boolean> {
    this.#count.value = this.#count.peek() + 1;
    try {
      if (turn) await turn;
      return !signal.aborted && (await job(signal)) && !signal.aborted;
    } finally {
      this.#count.value = this.#count.peek() - 1;
    }
  }
}
