import { isRecord } from '@mortise/contracts/wire';

/** A stored number that a JavaScript number would round or spell otherwise, such as `1.50`. It keeps its digits. */
export class ExactNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Tells whether a value is a JSON object. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !(value instanceof ExactNumber) && typeof value.toJSON !== 'function';
}

/** Parses the text of a `jsonb` value. That cannot hold the character 0, which can therefore mark a number. */
export function parseExactly(text: string): unknown {
  const marked = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*/g, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"\\u0000${token}"`,
  );
  if (marked.length === text.length) return JSON.parse(text);
  return JSON.parse(marked, (_name, value: unknown) =>
    typeof value === 'string' && value.startsWith('\0') ? new ExactNumber(value.slice(1)) : value,
  );
}

/** Writes JSON with every digit, and with its members in one order, so that equal values have equal texts. */
export function stringifyExactly(value: unknown): string {
  if (value instanceof ExactNumber) return value.text;
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join()}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? 'null';
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  return `{${names
    .sort()
    .map((name) => `${JSON.stringify(name)}:${stringifyExactly(value[name])}`)
    .join()}}`;
}

/** Compares by content. Null and absent differ. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (a != null && b != null && stringifyExactly(a) === stringifyExactly(b));
}
