import { type ErrorKind, isBlocking, type Message, type Operation, type ServiceError } from '@mortise/contracts';
import { splitPath } from '@mortise/contracts/wire';
import type { JsonObject } from '../schemas/json-schema.js';

// What several dialects spell in the same way.

export const jsonType = 'application/json; charset=utf-8';
export const textType = 'text/plain; charset=utf-8';

const statuses: Readonly<Record<ErrorKind, number>> = {
  validation: 400,
  business: 400,
  authentication: 401,
  authorization: 403,
  'not-found': 404,
  conflict: 409,
  duplicate: 409,
  concurrency: 412,
  unexpected: 500,
  network: 502,
  'invalid-reply': 502,
  transient: 503,
  timeout: 504,
};

/** Proxies refuse a reply whose headers pass a few kilobytes. */
const longestHeader = 3000;

/** An error's own status counts only if it is that of a failure. */
export function statusOf({ kind, status }: ServiceError): number {
  return status !== undefined && status >= 400 && status <= 599 ? status : statuses[kind];
}

/** Spells `lines.1.unitPrice` as `lines[1].unitPrice`. */
export function bracketed(path: string): string {
  return splitPath(path).reduce(
    (whole, name) => (/^\d+$/.test(name) ? `${whole}[${name}]` : whole ? `${whole}.${name}` : name),
    '',
  );
}

/** The texts of the errors among some messages, by the key that each is given. */
export function errorsByKey(messages: readonly Message[], keyOf: (message: Message) => string): object {
  const errors = new Map<string, string[]>();
  for (const message of messages.filter(isBlocking)) {
    const key = keyOf(message);
    errors.set(key, [...(errors.get(key) ?? []), message.text]);
  }
  return Object.fromEntries(errors);
}

export function textOfErrors(messages: readonly Message[]): string {
  const texts = messages.filter(isBlocking).map(({ text }) => text);
  return texts.join('\n');
}

/** The value of `x-messages`: as many messages as a header has room for, as JSON that is all ASCII. */
export function messagesHeader(messages: readonly Message[], spellPath: (path: string) => string): string {
  const entries: string[] = [];
  let length = 0;
  for (const { severity, text, path } of messages) {
    const type = severity === 'info' ? 'Info' : severity === 'warning' ? 'Warning' : 'Error';
    const json = JSON.stringify({ type, text: text.slice(0, 400), property: path && spellPath(path) });
    const entry = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    length += entry.length;
    if (length > longestHeader) break;
    entries.push(entry);
  }
  return `[${entries.join(',')}]`;
}

/** Reads a whole number from a query; undefined for anything else. */
export function integerOf(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : undefined;
}

/** Reads a list that is joined by commas; undefined if it is empty. */
export function namesOf(text: string | undefined): string[] | undefined {
  const names = text?.split(',').flatMap((name) => name.trim() || []);
  return names?.length ? names : undefined;
}

/** The names of a dialect in a query, where it has them. */
export interface ShapingNames {
  readonly skip: string;
  readonly take: string;
  readonly count: string;
  readonly sort: readonly string[];
  readonly filter?: string;
}

/** Gives the JSON Schema of each name that an operation's search takes. */
export function describeShaping(names: ShapingNames, { search = {} }: Operation): JsonObject {
  const count = { type: 'integer', format: 'int32', minimum: 0 };
  const texts = [...(search.sort === true ? names.sort : []), ...(search.filter && names.filter ? [names.filter] : [])];
  return {
    ...(search.paging === true && { [names.skip]: count, [names.take]: count, [names.count]: { type: 'boolean' } }),
    ...Object.fromEntries(texts.map((name) => [name, { type: 'string' }])),
  };
}
