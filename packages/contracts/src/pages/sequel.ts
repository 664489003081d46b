import type { Operation } from '../operations/operation.js';
import { isRecord, valueAt } from '../schemas/structure.js';
import { type Answer, pagingFacts, valueIn } from '../search/wrapped-rows.js';

/** What a reply says about the rows after its own. */
export interface Sequel {
  /** Undefined if it does not say. */
  readonly hasMore: boolean | undefined;
  /** The token that asks for them. */
  readonly cursor?: unknown;
  /** The address that has them. */
  readonly link?: string | undefined;
}

const moreName = /^(x-)?has-?(next(-?page)?|more)$/i;
const cursorName = /^(x-)?([a-z]+-)?(next-?(cursor|(page-?)?token)|continuation(-?token)?|cursor)$/i;

/** Reads what a reply says about the rows after its own. It has a token or a link only where those lead to them. */
export function sequelOf(operation: Operation, answer: Answer, rows: readonly unknown[]): Sequel {
  const { paging, next: nextPlace, more: morePlace } = operation.search ?? {};
  const facts = pagingFacts(answer);
  const named = (pattern: RegExp): unknown => facts.find(([name]) => pattern.test(name))?.[1];
  const flag = String(morePlace === undefined ? named(moreName) : valueIn(answer, morePlace)).toLowerCase();
  const stated = flag === 'true' ? true : flag === 'false' ? false : undefined;
  const next = nextPlace === undefined ? undefined : tokenOf(valueIn(answer, nextPlace));
  const links = linksOf(answer.headers.link);
  const link = (isAddress(next) ? next : undefined) ?? links.get('next');

  if (paging === true) {
    const token = tokenOf(answer.headers[operation.dialect.pageToken?.header ?? '']);
    if (token !== undefined) return { hasMore: true, cursor: token };
  } else if (paging && 'cursor' in paging) {
    if (paging.after !== undefined) {
      return { hasMore: stated, cursor: valueAt(rows.at(-1), paging.after) ?? undefined, link };
    }
    const cursor = isAddress(next) ? undefined : (next ?? tokenOf(named(cursorName)));
    return { hasMore: stated ?? (cursor ?? link) !== undefined, cursor, link };
  } else if (!paging || 'links' in paging) {
    const address = typeof next === 'string' ? next : link;
    return { hasMore: stated ?? address !== undefined, link: address };
  }
  if (stated !== undefined || (next ?? link) !== undefined) return { hasMore: stated ?? true };
  // A member that is absent may be one that this server never sends, but one that is null marks the last page.
  const isLast =
    (nextPlace !== undefined && valueIn(answer, nextPlace) === null) || links.has('prev') || links.has('first');
  return { hasMore: isLast ? false : undefined };
}

/** HAL and JSON:API wrap a link as `{ href }`. An empty token is none, and neither is 0. */
function tokenOf(stated: unknown): unknown {
  const token = isRecord(stated) ? stated.href : stated;
  return token || undefined;
}

/** A token in base 64 may start with a slash too, so a path needs a query to count. */
function isAddress(token: unknown): token is string {
  return typeof token === 'string' && /^https?:\/\/|^[^\s?]*\?[^\s=]+=/i.test(token);
}

/** Reads a `Link` header (RFC 8288) as the address of each relation. */
function linksOf(header = ''): Map<string, string> {
  const links = new Map<string, string>();
  for (const [, address = '', parameters = ''] of header.matchAll(/<([^>]*)>((?:"[^"]*"|[^<"])*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters) ?? [];
    for (const relation of (quoted ?? bare ?? '').toLowerCase().split(/\s+/)) links.set(relation, address);
  }
  return links;
}
