import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { candidatePaths } from '../files/candidate-paths.js';

const shortestPause = 100;

/** A large model is looked at less often, so that watching it takes no more than this share of the time. */
const busyShare = 0.02;

/** When each file last changed, by its path. */
type Snapshot = Map<string, number>;

/**
 * Runs a job now, and again after each change to the files and folders that it names as its inputs, until the signal
 * aborts. It compares snapshots rather than listen for events, which are lost on container mounts, in a folder that
 * is replaced, and while the job runs.
 */
export async function watch(run: () => Promise<readonly string[]>, signal?: AbortSignal): Promise<void> {
  let seen: Snapshot = new Map();
  while (!signal?.aborted) {
    const started = Date.now();
    const inputs = await run();
    // A file that the run was the first to name counts as seen, unless it changed while the run read it.
    const known = [...snapshotOf(inputs)].map(([path, time]): [string, number] => [
      path,
      seen.get(path) ?? (time < started ? time : 0),
    ]);
    seen = await nextSnapshot(inputs, new Map([...seen, ...known]), signal);
  }
}

/** Waits for a change and then for quiet, since a save or a switch of branch comes in several steps. */
async function nextSnapshot(inputs: readonly string[], seen: Snapshot, signal?: AbortSignal): Promise<Snapshot> {
  let last = seen;
  while (!signal?.aborted) {
    const started = performance.now();
    const current = snapshotOf(inputs);
    if (isSame(current, last) && !isSame(current, seen)) break;
    last = current;
    await sleep(Math.max(shortestPause, (performance.now() - started) / busyShare));
  }
  return last;
}

function snapshotOf(inputs: readonly string[]): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const input of inputs) {
    try {
      if (!snapshot.has(input)) for (const path of candidatePaths(input)) snapshot.set(path, statSync(path).ctimeMs);
    } catch {
      // What is missing or unreadable is the job's to report; here it is a change when it comes back.
    }
  }
  return snapshot;
}

function isSame(a: Snapshot, b: Snapshot): boolean {
  return a.size === b.size && [...a].every(([path, time]) => b.get(path) === time);
}
