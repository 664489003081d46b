import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';
import { runCommand } from '../src/commands/command-line.js';

/** Runs each test of a file in an empty working folder of its own. */
export function inScratchFolder() {
  const start = process.cwd();
  let folder = '';
  beforeEach(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-project-')));
    process.chdir(folder);
  });
  afterEach(() => {
    process.chdir(start);
    rmSync(folder, { recursive: true, force: true });
  });
}

/** Lets the working folder import the packages. */
export function install() {
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), 'node_modules', 'junction');
}

export function write(files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export const read = (path: string) => readFileSync(path, 'utf8');

/** The text of every file in and below a folder, by its path there. */
export function contentsOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path.replaceAll('\\', '/'), read(join(folder, path))]));
}

/** Starts the command. Its lines gather in `printed` as it runs. */
export function start(args: string[], signal?: AbortSignal) {
  const printed: string[] = [];
  const print = (line: string) => void printed.push(line);
  return { printed, ended: runCommand(args, { terminal: { log: print, error: print }, signal }) };
}

export async function mortise(...args: string[]) {
  const { printed, ended } = start(args);
  return { status: await ended, output: printed.join('\n') };
}
