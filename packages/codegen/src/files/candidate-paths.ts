import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files that are looked at in a folder. A file that is named outright may have any extension. */
const modelExtension = /\.(xom|xml|adr|idl|ya?ml|json)$/i;

/** The file at a path, or the files in and below a folder that might be part of a model, in order of their names. */
export function* candidatePaths(path: string): Generator<string> {
  if (statSync(path).isDirectory()) yield* walk(path, new Set());
  else yield path;
}

function* walk(path: string, visited: Set<string>): Generator<string> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory() && !modelExtension.test(path)) return;
  // Through links, a folder can hold itself, or one file twice.
  const real = stats ? realpathSync.native(path) : path;
  if (visited.has(real)) return;
  visited.add(real);
  if (!stats?.isDirectory()) return yield path;
  const names = readdirSync(path).sort();
  for (const name of names) if (!isPassedOver(name, names)) yield* walk(join(path, name), visited);
}

/** Hidden files, other people's files, and the copies that a .NET build makes. */
function isPassedOver(name: string, siblings: readonly string[]): boolean {
  if (name.startsWith('.') || name === 'node_modules') return true;
  return /^(bin|obj)$/.test(name) && siblings.some((sibling) => /\.\w+proj$/i.test(sibling));
}
