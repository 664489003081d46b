import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { groupBy } from '../model/grouping.js';
import { manifestName } from './manifest.js';
import type { OutputPlan } from './output-plan.js';

const stagingPrefix = '.mortise-staging-';

/**
 * Carries out a plan. Every file is first written aside and then renamed into place, so that a full disk changes
 * nothing and an interruption leaves each file either as it was or complete.
 */
export function applyPlan({ folder, write, remove, manifest }: OutputPlan): void {
  removeAbandonedStaging(folder);
  if (write.length === 0 && remove.length === 0 && manifest === undefined) return;

  // The manifest goes in after the removals and before the new files, so it always lists whatever is ours.
  const files = manifest ? [{ path: manifestName, text: manifest }, ...write] : write;
  const staging = join(folder, `${stagingPrefix}${process.pid}`);
  mkdirSync(staging, { recursive: true });
  try {
    for (const parent of new Set(files.map(({ path }) => posix.dirname(path))))
      mkdirSync(join(staging, parent), { recursive: true });
    for (const { path, text } of files) writeFileSync(`${staging}/${path}`, text);
    for (const path of remove) removeWithEmptyFolders(folder, path);
    if (manifest === '') rmSync(join(folder, manifestName));
    // A folder that is new goes in with one rename, which saves most of the work of a first run.
    for (const [top, inside] of groupBy(files, ({ path }) => path.split('/', 1)[0] ?? path)) {
      if (!existsSync(join(folder, top))) renameSync(join(staging, top), join(folder, top));
      else {
        for (const parent of new Set(inside.map(({ path }) => posix.dirname(path))))
          mkdirSync(join(folder, parent), { recursive: true });
        for (const { path } of inside) renameSync(join(staging, path), join(folder, path));
      }
    }
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = posix.dirname(path); parent !== '.'; parent = posix.dirname(parent)) {
    if (readdirSync(join(folder, parent)).length > 0) return;
    rmdirSync(join(folder, parent));
  }
}

/** Clears up after runs that were killed, and leaves alone one that is still going. */
function removeAbandonedStaging(folder: string): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const pid = name.startsWith(stagingPrefix) ? Number(name.slice(stagingPrefix.length)) : 0;
    if (pid > 0 && (pid === process.pid || !isRunning(pid))) rmSync(join(folder, name), { recursive: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
