/**
 * The order in which work is done after a change. Each phase waits until all earlier ones have nothing left: formulas
 * give values, effects change other state, checks validate, requests go to a server, and last of all listeners are told.
 */
export const Phase = { formula: 0, effect: 1, check: 2, request: 3, notify: 4 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** The member that a task works for. A cycle's error names its path, and an exception goes to its `onError`. */
export interface Owner {
  readonly path: string;
  readonly context: { onError(error: unknown): void };
}

export interface Task {
  readonly owner: Owner | undefined;
  /** How many tasks, each woken by the one before, lie between the change and this one. */
  generation: number;
  refresh(): void;
}

/** Thrown when formulas, rules or listeners depend on each other in a circle. */
export class CycleError extends Error {
  override readonly name = 'CycleError';

  constructor(members: readonly string[]) {
    super(`These members depend on each other in a cycle: ${members.join(' → ')}. Remove one of the dependencies.`);
  }
}

/** Tasks that have woken each other so many times in a row will never come to rest. */
const MAX_GENERATIONS = 1000;

// This state lives only for the length of one synchronous change, so two applications never see each other's.
const queues = [0, 1, 2, 3, 4].map((): { tasks: Task[]; next: number } => ({ tasks: [], next: 0 }));
let generation = 0;
let notifying = false;
/** The error of a cycle that was found. It is thrown once the listeners have been told. */
let cycle: unknown;

/** Queues a task for the end of the current batch, unless it is part of a cycle. */
export function schedule(task: Task, phase: Phase): boolean {
  if (generation >= MAX_GENERATIONS) {
    const restless = queues.flatMap(({ tasks }) => tasks).filter((other) => other.generation > MAX_GENERATIONS / 2);
    const paths = [...new Set(restless.flatMap(({ owner }) => owner?.path ?? []))];
    cycle ??= new CycleError([...paths, ...paths.slice(0, 1)]);
    return false;
  }
  task.generation = generation + 1;
  queues[phase]?.tasks.push(task);
  return true;
}

function runNext(phase: number): boolean {
  const queue = queues[phase];
  if (!queue || queue.next === queue.tasks.length) return false;
  const task = queue.tasks[queue.next++] as Task;
  const outer = generation;
  generation = task.generation;
  try {
    task.refresh();
  } catch (error) {
    cycle ??= error;
  }
  generation = outer;
  return true;
}

/** Runs every formula, effect and check that is due, always the earliest phase first. */
export function settle(): void {
  for (let phase = 0; phase < Phase.notify; ) phase = runNext(phase) ? 0 : phase + 1;
}

/** Tells the listeners, unless that is under way further up the stack, and then throws any cycle that was found. */
export function notify(): void {
  if (notifying) return;
  notifying = true;
  while (runNext(Phase.notify));
  notifying = false;
  for (const queue of queues) {
    if (queue.next > 0) queue.tasks = [];
    queue.next = 0;
  }
  const error = cycle;
  cycle = undefined;
  if (error) throw error;
}
