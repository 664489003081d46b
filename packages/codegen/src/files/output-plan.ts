import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { generatedMark, type OutputFile } from '../emitters/settings.js';
import { formatManifest, type Manifest, manifestName, parseManifest, staysInside } from './manifest.js';
import { shownPath } from './paths.js';

/** What must happen to an output folder for it to hold an SDK. Paths are relative to the folder. */
export interface OutputPlan {
  readonly folder: string;
  readonly write: readonly OutputFile[];
  readonly remove: readonly string[];
  readonly unchanged: readonly string[];
  /** The manifest's new text, if it changes. It is empty when nothing generated is left. */
  readonly manifest?: string;
}

/** What stands at a path: nothing, a file and its text, or something that must not be written through. */
type Occupant = { readonly text?: string; readonly obstacle?: string };

/** Compares the files of an SDK with its folder, and reports whatever is in their way. It changes nothing. */
export function planOutput(folder: string, files: readonly OutputFile[], diagnostics: Diagnostics): OutputPlan {
  const inspect = inspectorOf(folder);
  const shown = (path: string): string => `'${shownPath(join(folder, path))}'`;
  const isFree = (path: string, { text, obstacle }: Occupant): boolean => {
    const problem = obstacle ?? (text === undefined || isGenerated(text) ? undefined : 'it is not a generated file');
    if (problem) diagnostics.error(`cannot write ${shown(path)}: ${problem}`, undefined, advice);
    return !problem;
  };

  const recorded = inspect(manifestName);
  const before = parseManifest(recorded.text ?? '');
  const wanted = new Set(files.map(({ path }) => path));
  const remove = before.generated.filter((path) => !wanted.has(path) && isGenerated(inspect(path).text));
  // Where file names ignore case, removing `order.ts` takes the wanted `Order.ts` with it.
  const removed = new Set(remove.map((path) => path.toLowerCase()));

  const write: OutputFile[] = [];
  const unchanged: string[] = [];
  for (const file of files) {
    const occupant = inspect(file.path);
    const { text } = occupant;
    const isCurrent = text === file.text && !removed.has(file.path.toLowerCase());
    const isUsers = file.once && text !== undefined && !(isGenerated(text) && before.generated.includes(file.path));
    if (isCurrent || isUsers) unchanged.push(file.path);
    else if (isFree(file.path, occupant)) write.push(file);
  }

  const after = manifestOf(files);
  const abandoned = before.customized.filter((path) => !wanted.has(path) && inspect(path).text !== undefined);
  for (const path of files.length > 0 ? abandoned : []) {
    const message = `${shown(path)} is yours and was kept, but the SDK no longer uses it`;
    diagnostics.warning(message, undefined, 'move its code to the current subclass, or delete it');
  }
  const manifest = files.length > 0 ? formatManifest(after) : '';
  const changes = manifest !== (recorded.text ?? '') && isFree(manifestName, recorded);
  return { folder, write, remove, unchanged, ...(changes && { manifest }) };
}

const advice = 'move it away, or choose another output folder';

function manifestOf(files: readonly OutputFile[]): Manifest {
  return {
    generated: files.filter(({ once }) => !once).map(({ path }) => path),
    customized: files.filter(({ once }) => once).map(({ path }) => path),
  };
}

/** Removing the mark from a file makes it the user's. */
function isGenerated(text: string | undefined): boolean {
  return text?.split('\n', 2).some((line) => line.includes(generatedMark)) ?? false;
}

/** Looks at paths inside a folder without following a link, since one may lead anywhere. */
function inspectorOf(folder: string): (path: string) => Occupant {
  const folderObstacles = new Map<string, string | undefined>([['.', undefined]]);
  const missing = new Set<string>();
  const obstacleAt = (path: string, isExpected: 'isFile' | 'isDirectory'): string | undefined => {
    const parent = posix.dirname(path);
    if (!folderObstacles.has(parent)) folderObstacles.set(parent, obstacleAt(parent, 'isDirectory'));
    const above = folderObstacles.get(parent);
    if (above) return above;
    const stats = missing.has(parent) ? undefined : lstatSync(join(folder, path), { throwIfNoEntry: false });
    if (!stats) missing.add(path);
    if (!stats || stats[isExpected]()) return undefined;
    return `'${path}' is a ${stats.isSymbolicLink() ? 'link' : stats.isDirectory() ? 'folder' : 'file'}`;
  };

  return (path) => {
    const obstacle = staysInside(path) ? obstacleAt(path, 'isFile') : 'it lies outside the output folder';
    if (obstacle || missing.has(path)) return { obstacle };
    // A checkout that turned the line ends into CRLF has not changed the file.
    return { text: readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n') };
  };
}
