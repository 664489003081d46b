import type { Arguments, Operation } from '../operations/operation.js';
import { parametersOf } from '../operations/placement.js';
import type { Search } from '../operations/search.js';
import { buildRequest } from '../requests/build-request.js';
import { applySearch } from '../search/apply-search.js';

/** Only paths and queries are compared, so any origin will do. */
const anywhere = 'http://localhost/';

/**
 * Gives the call that reads the page at a link. The link's origin is ignored and the call goes under the client's base
 * URL, so credentials never travel elsewhere. That also mends the links of a server behind a proxy, which often name
 * a host that only the proxy can reach.
 */
export function callOfLink(
  operation: Operation,
  given: Arguments,
  search: Search,
  link: string,
): [Operation, Arguments] {
  const own = new URL(buildRequest(operation, given, search).url, anywhere);
  // A HAL link may end in a template for more parameters.
  const next = new URL(link.replace(/\{[?&].*\}$/, ''), own);
  const path = pathUnderBase(own.pathname, next.pathname);
  // Some servers leave the criteria out of their links.
  const isLeftOut = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((name) => !next.searchParams.has(name));
  const kept = path === own.pathname ? own.search.slice(1).split('&').filter(isLeftOut) : [];
  const query = [next.search.slice(1), ...kept].filter(Boolean).join('&').replace(/[{}]/g, encodeURIComponent);

  // A search by POST is sent again if its link leads to the same path. A link to another path is simply read.
  const isRead = path !== own.pathname;
  const inAddress = parametersOf(operation).filter((parameter) => parameter.in === 'path' || parameter.in === 'query');
  const dropped = [...inAddress.map(({ argument }) => argument), isRead ? operation.body : undefined];
  const without = <Value>(record: Readonly<Record<string, Value>> = {}): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).filter(([name]) => !dropped.includes(name)));
  const { rows, total } = operation.search ?? {};
  const address = { method: isRead ? 'GET' : operation.method, path: query ? `${path}?${query}` : path };
  return [
    { ...operation, ...address, input: without(operation.input), search: { rows, total } },
    without(applySearch(operation, given, search)[0]),
  ];
}

/** A link's path starts with that of the base URL, which ends where the operation's own first segment begins. */
function pathUnderBase(own: string, linked: string): string {
  const trimmed = (path: string): string => path.replace(/\/$/, '');
  if (trimmed(linked).endsWith(trimmed(own))) return own;
  const start = linked.indexOf(`/${own.split('/')[1]}/`);
  return start < 0 ? own : linked.slice(start);
}
