import { CycleError, notify, type Owner, Phase, schedule, settle } from './scheduler.js';

export { Phase };

/**
 * What set a change in motion. Formulas and cascades run under the cause of the change that woke them, so one object
 * stands for one user edit with all that follows from it.
 *
 * - `load`: stored values arrived. They become the baseline, no cascade clears a field, and no on-edit formula runs.
 * - `edit`: someone changed a value.
 * - `restore`: earlier edits are put back, by an undo, a draft or a merge. They make the field modified, but no cascade
 *   or on-edit formula runs, because what those did is put back too.
 */
export interface Cause {
  readonly kind: 'load' | 'edit' | 'restore';
  /** The same for all keystrokes in one field until the user leaves it. */
  typing?: object | undefined;
}

// The states of a reaction.
const CLEAN = 0;
/** A formula that it reads is out of date, and may or may not give a new result. */
const SUSPECT = 1;
/** Something that it read has changed. */
const STALE = 2;

// This state lives only for the length of one synchronous change, so two applications never see each other's.
const running: Reaction[] = [];
let reader: Reaction | undefined;
let cause: Cause | undefined;
let sharedEdit: Cause | undefined;
let depth = 0;

/** Something that can be read under tracking, and that wakes its readers when it changes. */
export class Signal {
  readonly readers = new Set<Reaction>();
  /** The formula behind it, which is brought up to date before each read. */
  driver: Reaction | undefined;

  track(): void {
    try {
      this.driver?.refresh();
    } finally {
      reader?.dependOn(this);
    }
  }

  /** Call it inside a batch. */
  notify(): void {
    for (const reaction of this.readers) reaction.invalidate();
  }
}

/** A function that runs again after something that it read has changed. With no phase, it waits to be asked. */
export class Reaction<For extends Owner = Owner> {
  readonly owner: For | undefined;
  generation = 0;
  readonly #body: (owner: never) => void;
  readonly #phase: Phase | undefined;
  #sources: Signal[] | undefined;
  #output: Signal | undefined;
  #state = CLEAN;
  #cause: Cause | undefined;
  #running = false;
  #disposed = false;

  /** The body is given the owner, so that the reactions of many fields can share one function. */
  constructor(body: (owner: For) => void, phase?: Phase, owner?: For) {
    this.#body = body;
    this.#phase = phase;
    this.owner = owner;
  }

  get isListener(): boolean {
    return this.#phase === Phase.notify;
  }

  /** What it read in its last run. */
  get sources(): readonly Signal[] {
    return this.#sources ?? [];
  }

  /** Makes it the formula behind a signal. */
  drive(output: Signal): void {
    this.#output = output;
    output.driver = this;
  }

  dependOn(source: Signal): void {
    if (this.#disposed || source.readers.has(this)) return;
    source.readers.add(this);
    this.#sources ??= [];
    this.#sources.push(source);
  }

  /** Asks for another run, under the current cause. Call it inside a batch. */
  invalidate(): void {
    // If a batch holds both an edit and a load, the edit counts: its cascades and on-edit formulas must still run.
    if (cause && this.#cause?.kind !== 'edit') this.#cause = cause;
    if (!this.#raise(STALE) || !this.#output) return;
    // Breadth first and without recursion, so that a long chain of formulas is queued in the order in which it settles.
    const outputs = [this.#output];
    for (const output of outputs) {
      for (const next of output.readers) if (next.#raise(SUSPECT) && next.#output) outputs.push(next.#output);
    }
  }

  /** Runs it now if it is out of date, after the formulas that it reads. */
  refresh(): void {
    if (this.#running)
      throw new CycleError([...running.slice(running.indexOf(this)), this].flatMap(({ owner }) => owner?.path ?? []));
    if (this.#state === CLEAN || this.#disposed) return;
    this.#running = true;
    running.push(this);
    const outer = cause;
    try {
      if (!this.#confirm()) return;
      cause = this.#cause;
      this.#cause = undefined;
      this.track(this.#body);
    } catch (error) {
      if (error instanceof CycleError) throw error;
      report(error, this.owner);
    } finally {
      cause = outer;
      running.pop();
      this.#running = false;
    }
  }

  /** Runs a function, and depends from now on on exactly what it read. */
  track<Result>(read: (owner: never) => Result): Result {
    this.#release();
    return readAs(this, read, this.owner as never);
  }

  dispose(): void {
    this.#disposed = true;
    this.#release();
    if (this.#output?.driver === this) this.#output.driver = undefined;
  }

  /** Marks it as suspect or stale, and queues it. It tells whether it was clean before. */
  #raise(state: number): boolean {
    const wasClean = this.#state === CLEAN;
    if (wasClean && this.#phase !== undefined && !schedule(this, this.#phase)) return false;
    if (state > this.#state) this.#state = state;
    return wasClean;
  }

  /** Tells whether something that it read has really changed, and leaves it clean. */
  #confirm(): boolean {
    try {
      if (this.#state === SUSPECT) {
        for (const { driver } of this.#sources ?? []) if (this.#state === SUSPECT) driver?.refresh();
      }
      return this.#state === STALE;
    } finally {
      this.#state = CLEAN;
    }
  }

  #release(): void {
    if (!this.#sources) return;
    for (const source of this.#sources) source.readers.delete(this);
    this.#sources = undefined;
  }
}

/** Hands an exception of a listener or formula to the owner's `onError`, or else to the console. */
export function report(error: unknown, owner?: Owner): void {
  if (owner) owner.context.onError(error);
  else console.error(error);
}

function readAs<Result>(given: Reaction | undefined, read: (owner: never) => Result, owner?: never): Result {
  const outer = reader;
  reader = given;
  try {
    return read(owner as never);
  } finally {
    reader = outer;
  }
}

/** Runs a function without depending on what it reads. */
export function untracked<Result>(read: () => Result): Result {
  return readAs(undefined, read);
}

/** Gives a function to call later, whose reads count for the reaction that is running now. */
export function trackedLater<Result>(read: () => Result): () => Result {
  const current = reader;
  return () => readAs(current, read);
}

/** Tells whether a read would be tracked now, so that a signal need not exist before it has a reader. */
export function isTracking(): boolean {
  return reader !== undefined;
}

/** The cause of the change under way. It is undefined for a change that is no load and no edit, such as a lookup's arrival. */
export function currentCause(): Cause | undefined {
  return cause;
}

/** Tells whether the change under way is made by a formula or an effect, rather than directly. */
export function isConsequence(): boolean {
  return running.at(-1)?.isListener === false;
}

/** The cause under way, or else an edit that the whole batch shares. */
export function editCause(): Cause {
  if (cause || depth === 0) return cause ?? { kind: 'edit' };
  sharedEdit ??= { kind: 'edit' };
  return sharedEdit;
}

/** The restoring that is under way, or else a new one. */
export function restoreCause(): Cause {
  return cause?.kind === 'restore' ? cause : { kind: 'restore' };
}

/** Makes changes as one batch under a cause, which may be one that was captured earlier. Its reads are not tracked. */
export function withCause<Result>(given: Cause | undefined, change: () => Result): Result {
  const outerCause = cause;
  const outerReader = reader;
  cause = given;
  reader = undefined;
  depth++;
  try {
    return change();
  } finally {
    cause = undefined;
    try {
      if (--depth === 0) flush();
    } finally {
      cause = outerCause;
      reader = outerReader;
    }
  }
}

/** Tells whether a load is under way in a batch that is not tracked, so that a further one needs no `withCause`. */
export function isLoading(): boolean {
  return cause === loading && depth > 0 && reader === undefined;
}

/** Makes several changes as one: formulas, cascades and listeners run once, after the last of them. */
export function batch<Result>(change: () => Result): Result {
  return withCause(cause, change);
}

/** Calls a listener under a cause. It is not a batch: each change that the listener makes settles at once. */
export function listenUnder(given: Cause | undefined, listen: () => void): void {
  const outer = cause;
  cause = given;
  try {
    untracked(listen);
  } finally {
    cause = outer;
  }
}

export const loading: Cause = { kind: 'load' };

/** Settles every dependant, and only then tells listeners. What a listener changes settles before its next line. */
function flush(): void {
  depth++;
  settle();
  depth--;
  sharedEdit = undefined;
  notify();
}
