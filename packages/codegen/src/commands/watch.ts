import type { Stats } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FSWatcher } from 'chokidar';
import { isWithin } from '../files/paths.js';
import { isPassedOver, modelExtension } from '../files/sources.js';

/** An editor's save, or a switch of branch, is a burst of events that should cause one run. */
const quietPeriod = 75;

/** The absolute paths that a run depends on, and the folders that it writes to. */
export interface Footprint {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** Runs a job now, and again after each change to its inputs, until the signal aborts. Runs never overlap. */
export async function watch(run: () => Promise<Footprint>, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const started = Date.now();
    await nextChange(await run(), started, signal);
    await sleep(quietPeriod);
  }
}

/** Each run gets a new watcher, since it may have changed what the inputs are. */
async function nextChange({ inputs, outputs }: Footprint, since: number, signal?: AbortSignal): Promise<void> {
  const known = new Set(inputs);
  const roots: string[] = [];
  for (const path of inputs.toSorted()) if (!roots.some((root) => isWithin(root, path))) roots.push(path);
  const isIgnored = (path: string, stats?: Stats): boolean => {
    const root = roots.find((candidate) => isWithin(candidate, path));
    if (known.has(resolve(path)) || root === undefined) return false;
    if (outputs.some((out) => isWithin(out, path) && !isWithin(out, root))) return true;
    const steps = relative(root, path).split(sep);
    return steps.some((name) => isPassedOver(name)) || (stats?.isFile() === true && !modelExtension.test(path));
  };

  const watcher = new FSWatcher({ ignored: isIgnored, alwaysStat: true });
  let stop = (): void => {};
  try {
    await new Promise<void>((changed, failed) => {
      stop = changed;
      if (signal?.aborted) return changed();
      signal?.addEventListener('abort', stop);
      watcher.on('error', failed).on('change', stop).on('unlink', stop).on('unlinkDir', stop);
      // The first scan announces every file, and so finds those that were saved during the run.
      watcher.on('add', (_path, stats) => {
        if ((stats?.ctimeMs ?? since) >= since) changed();
      });
      watcher.once('ready', () => watcher.on('add', stop));
      watcher.add(roots);
    });
  } finally {
    signal?.removeEventListener('abort', stop);
    await watcher.close();
  }
}
