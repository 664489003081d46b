import type * as z from 'zod';
import type { Operation } from '../operations/operation.js';
import { isRecord, itemOf, memberAt, memberOf, valueAt } from '../schemas/structure.js';

/** Gives the schema of the rows in a list operation's reply. */
export function rowSchemaOf({ output, search }: Operation): z.ZodType | undefined {
  return itemOf(search?.rows === undefined ? output : memberAt(output, search.rows));
}

/** Gives the rows in the data of a list operation's reply, whether it is a bare list or wraps one. */
export function rowsOf({ search }: Operation, data: unknown): readonly unknown[] {
  const rows = search?.rows === undefined ? data : valueAt(data, search.rows);
  return Array.isArray(rows) ? rows : [];
}

/** The body of a reply, and its headers by lower-case name. */
export interface Answer {
  readonly data: unknown;
  readonly headers: Readonly<Record<string, string>>;
}

/** Reads a place in a reply: `header:Name`, or a dotted path in the body. */
export function valueIn({ data, headers }: Answer, place: string): unknown {
  if (place.startsWith('header:')) return headers[place.slice('header:'.length).toLowerCase()];
  // A name may have a dot in it, as `@odata.count` does.
  return (isRecord(data) ? memberOf(data, place) : undefined) ?? valueAt(data, place);
}

const totalName = /^(x-)?([a-z]+-)?total-?(count|items?(count)?|records|results|elements|rows|entries|hits)?$/i;

/** Gives the total of a reply with rows, from where the operation says or else from one of the usual headers. */
export function totalOf(operation: Operation, answer: Answer): number | undefined {
  const place = operation.search?.total;
  const stated = place === undefined ? undefined : readTotal(valueIn(answer, place));
  if (stated !== undefined || !(operation.search || Array.isArray(answer.data))) return stated;
  const range = /^(?!bytes)[^/]*\/(\d+)$/.exec(answer.headers['content-range'] ?? '')?.[1];
  const named = pagingFacts(answer).flatMap(([name, value]) => (totalName.test(name) ? [value] : []));
  return [...named, range].map(readTotal).find((total) => total !== undefined);
}

/** Gives the headers of a reply, and the members of one that holds its paging as JSON, as `X-Pagination` does. */
export function pagingFacts({ headers }: Answer): [name: string, value: unknown][] {
  return Object.entries(headers).flatMap(([name, value]): [string, unknown][] => {
    if (!/pagina|paging/.test(name) || !value.startsWith('{')) return [[name, value]];
    try {
      return Object.entries(JSON.parse(value)).map(([member, fact]) => [member.replaceAll('_', ''), fact]);
    } catch {
      return [];
    }
  });
}

/** Reads a count of rows from a header or a member. What is no count, such as -1 for "unknown", is none. */
export function readTotal(stated: unknown): number | undefined {
  return /^\d+$/.test(String(stated)) ? Number(stated) : undefined;
}
