import { isAbsolute, relative, resolve, sep } from 'node:path';

/** Whether a path is a folder itself, or lies anywhere below it. Links are not followed. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A path as messages show it: relative to the working folder if it lies inside, and with forward slashes. */
export function shownPath(path: string): string {
  const shown = isWithin('.', path) ? relative('.', path) || '.' : resolve(path);
  return shown.replaceAll(sep, '/');
}

/** Whether what was given as a path is a web address. */
export function isAddress(path: string): boolean {
  return /^https?:\/\//i.test(path);
}
