import { kindTexts } from '../texts/kind-texts.js';
import type { Problem } from '../validation/problem.js';
import { plainDigits, withPlaces } from './decimal-digits.js';

const blanks = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
const string = /"(?:[^"\\\0-\x1f]+(?![^"\\\0-\x1f])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const number = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const word = /true|false|null/y;

/**
 * Finds the first fault in JSON text, with its line and column. `JSON.parse` says where in a different way in each
 * browser, and takes two faults without a word: a name that is used twice, and a number that it has to round.
 */
export function findJsonFault(text: string): Problem | undefined {
  /** For each open object the names that it has so far, and for each open array undefined. */
  const open: (Set<string> | undefined)[] = [];
  let at = 0;
  /** Where the last token began, or should have. */
  let start = 0;
  const take = (token: RegExp | string): string | undefined => {
    blanks.lastIndex = at;
    start = at + (blanks.exec(text)?.[0].length ?? 0);
    if (typeof token !== 'string') token.lastIndex = start;
    const found = typeof token === 'string' ? text[start] === token && token : token.exec(text)?.[0];
    if (found) at = start + found.length;
    return found || undefined;
  };
  const fault = (code: 'json' | 'jsonName' | 'jsonDigits'): Problem => {
    const lines = text.slice(0, start).split('\n');
    return kindTexts.problem(code, { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 });
  };

  do {
    const names = open.at(-1);
    if (names) {
      const name = take(string);
      if (!name) return fault('json');
      if (names.has(JSON.parse(name))) return fault('jsonName');
      names.add(JSON.parse(name));
      if (!take(':')) return fault('json');
    }
    const bracket = take('{') ?? take('[');
    if (bracket && !take(bracket === '{' ? '}' : ']')) {
      open.push(bracket === '{' ? new Set() : undefined);
      continue;
    }
    const digits = bracket ? undefined : take(number);
    if (digits && !isExact(digits)) return fault('jsonDigits');
    if (!bracket && !digits && !take(string) && !take(word)) return fault('json');
    while (open.length > 0 && take(open.at(-1) ? '}' : ']')) open.pop();
    if (open.length > 0 && !take(',')) return fault('json');
  } while (open.length > 0);
  take(word);
  return start < text.length ? fault('json') : undefined;
}

function isExact(text: string): boolean {
  const digits = plainDigits(text);
  return digits !== undefined && withPlaces(digits, 0) === plainDigits(Number(text));
}
