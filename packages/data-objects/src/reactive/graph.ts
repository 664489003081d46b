/**
 * What set a change in motion. Formulas and cascades run under the cause of the change that woke them, so one object
 * stands for one user edit with all that follows from it.
 *
 * - `load`: stored values arrived. They become the baseline, and nothing may be dropped or repriced.
 * - `edit`: someone changed a value.
 * - `restore`: earlier edits are put back. They count against the baseline, but already include their consequences.
 */
export interface Cause {
  readonly kind: 'load' | 'edit' | 'restore';
}

/** The order in which work is done after a change. Each phase waits until all earlier ones have nothing left. */
export const Phase = { formula: 0, effect: 1, check: 2, request: 3, notify: 4 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** Whom a reaction works for: it is named in a cycle, and told of an exception. */
export interface Owner {
  readonly path: string;
  readonly context: { onError(error: unknown): void };
}

/** Thrown when formulas or effects depend on each other in a circle. */
export class CycleError extends Error {
  override readonly name = 'CycleError';

  constructor(members: readonly string[]) {
    super(`These members depend on each other in a cycle: ${members.join(' → ')}. Remove one of the dependencies.`);
  }
}

interface Task {
  refresh(): void;
}

const CLEAN = 0;
/** A formula further up is out of date, and may or may not give a new result. */
const SUSPECT = 1;
const STALE = 2;
/** Effects that wake each other more often than this in one change will never come to rest. */
const MAX_RUNS = 100;

// This state lives only for the length of one synchronous change, so applications cannot meet in it.
const queues = Object.values(Phase).map(() => ({ tasks: [] as Task[], next: 0 }));
const running: Reaction[] = [];
let reader: Reaction | undefined;
let cause: Cause | undefined;
let sharedEdit: Cause | undefined;
let cycle: CycleError | undefined;
let depth = 0;
let round = 0;
let notifying = false;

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
  readonly #body: (owner: never) => void;
  readonly #phase: Phase | undefined;
  readonly #owner: Owner | undefined;
  #sources: Signal[] | undefined;
  #output: Signal | undefined;
  #state = CLEAN;
  #cause: Cause | undefined;
  #running = false;
  #disposed = false;
  #round = 0;
  #runs = 0;

  /** The body is given the owner, so that the reactions of many fields can share one function. */
  constructor(body: (owner: For) => void, phase?: Phase, owner?: For) {
    this.#body = body;
    this.#phase = phase;
    this.#owner = owner;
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
    if (this.#running) throw Reaction.#cycleOf([...running.slice(running.indexOf(this)), this]);
    if (this.#state === CLEAN || this.#disposed) return;
    this.#running = true;
    running.push(this);
    const outer = cause;
    try {
      if (!this.#confirm()) return;
      cause = this.#cause;
      this.#cause = undefined;
      this.#countRun();
      this.track(this.#body);
    } catch (error) {
      if (error instanceof CycleError) throw error;
      report(error, this.#owner);
    } finally {
      cause = outer;
      running.pop();
      this.#running = false;
    }
  }

  /** Runs a function, and depends from now on on exactly what it read. */
  track<Result>(read: (owner: never) => Result): Result {
    this.#release();
    const outer = reader;
    reader = this;
    try {
      return read(this.#owner as never);
    } finally {
      reader = outer;
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.#release();
    if (this.#output?.driver === this) this.#output.driver = undefined;
  }

  #raise(state: number): boolean {
    const wasClean = this.#state === CLEAN;
    if (state > this.#state) this.#state = state;
    if (wasClean && this.#phase !== undefined) schedule(this, this.#phase);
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

  #countRun(): void {
    this.#runs = this.#round === round && this.#phase !== undefined ? this.#runs + 1 : 1;
    this.#round = round;
    if (this.#runs <= MAX_RUNS) return;
    const queued = queues.flatMap(({ tasks }) => tasks);
    const restless = queued.filter((task): task is Reaction => #runs in task && task.#runs >= MAX_RUNS);
    throw Reaction.#cycleOf([...new Set([this, ...restless]), this]);
  }

  #release(): void {
    if (!this.#sources) return;
    for (const source of this.#sources) source.readers.delete(this);
    this.#sources = undefined;
  }

  static #cycleOf(reactions: readonly Reaction[]): CycleError {
    return new CycleError(reactions.flatMap((reaction) => reaction.#owner?.path ?? []));
  }
}

/** Hands an exception of a listener or formula to the owner's `onError`, or else to the console. */
export function report(error: unknown, owner?: Owner): void {
  if (owner) owner.context.onError(error);
  else console.error(error);
}

/** Queues a task for the end of the current batch. */
export function schedule(task: Task, phase: Phase): void {
  queues[phase]?.tasks.push(task);
}

/** Runs a function without depending on what it reads. */
export function untracked<Result>(read: () => Result): Result {
  const outer = reader;
  reader = undefined;
  try {
    return read();
  } finally {
    reader = outer;
  }
}

/** Tells whether a read would be tracked now, so that a signal need not exist before it has a reader. */
export function isTracking(): boolean {
  return reader !== undefined;
}

/** The cause of the change under way. It is undefined when data arrives that no one has a cause for. */
export function currentCause(): Cause | undefined {
  return cause;
}

/** Tells whether the change under way is made by a formula or an effect, rather than directly. */
export function isConsequence(): boolean {
  return running.length > 0;
}

/** The cause under way, or else an edit that the whole batch shares. */
export function editCause(): Cause {
  if (cause) return cause;
  sharedEdit ??= { kind: 'edit' };
  return sharedEdit;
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

function runNext(queue: (typeof queues)[number]): void {
  try {
    queue.tasks[queue.next++]?.refresh();
  } catch (error) {
    cycle ??= error as CycleError;
  }
}

/** Settles every dependant, and only then tells listeners. What a listener changes settles before its next line. */
function flush(): void {
  depth++;
  for (let phase = 0; phase < Phase.notify; phase++) {
    const queue = queues[phase];
    if (!queue || queue.next === queue.tasks.length) continue;
    runNext(queue);
    phase = -1;
  }
  depth--;
  if (notifying) return;

  notifying = true;
  const listeners = queues[Phase.notify];
  while (listeners && listeners.next < listeners.tasks.length) runNext(listeners);
  notifying = false;

  for (const queue of queues) if (queue.next > 0) Object.assign(queue, { tasks: [], next: 0 });
  round++;
  sharedEdit = undefined;
  const error = cycle;
  cycle = undefined;
  if (error) throw error;
}
