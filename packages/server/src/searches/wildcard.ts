import { searchFault } from './faults.js';

/** A text to look for, and whether anything may come before it and after it. */
export interface Wildcard {
  readonly text: string;
  readonly anyBefore: boolean;
  readonly anyAfter: boolean;
}

/** Reads a text that may have `*` at its start and its end. */
export function readWildcard(pattern: string, field: string): Wildcard {
  const [, before, text, after] = /^(\**)(?!\*)([^*?]*)(\**)$/.exec(pattern) ?? [];
  if (text !== undefined) return { text, anyBefore: before !== '', anyAfter: after !== '' };
  const advice = 'A wildcard is a * at the start or the end. It cannot be in the middle, or be a ?.';
  throw searchFault('invalid-wildcard', advice, field);
}

/** Ignores case. */
export function fitsWildcard({ text, anyBefore, anyAfter }: Wildcard, candidate: string): boolean {
  const [part, whole] = [text.toLowerCase(), candidate.toLowerCase()];
  if (anyBefore) return anyAfter ? whole.includes(part) : whole.endsWith(part);
  return anyAfter ? whole.startsWith(part) : whole === part;
}
