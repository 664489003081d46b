import { linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Keeps a second process out of a data folder, which PGlite would let in and so corrupt. Returns the release. */
export function lockFolder(folder: string): () => void {
  const lock = join(folder, 'server.pid');
  // A link appears whole or not at all, so no one ever reads a lock with no process in it.
  const claim = `${lock}.${process.pid}`;
  writeFileSync(claim, String(process.pid));
  try {
    linkSync(claim, lock);
    return () => rmSync(lock, { force: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(claim);
  }

  const owner = Number(readFileSync(lock, 'utf8'));
  if (owner !== process.pid && isRunning(owner)) {
    throw new Error(
      `The data in ${folder} is in use by process ${owner}. Stop that one, or set DATA_DIR to another folder. ` +
        `If that process is not the demo, delete ${lock}.`,
    );
  }
  rmSync(lock, { force: true });
  return lockFolder(folder);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
