import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { camelCase, DistinctNames, upperFirst } from '../../../model/names.js';
import { isPlaceholder, segmentsOf } from '../../../model/routes.js';
import { typeName } from '../../../model/words.js';
import type { Endpoint } from './endpoint.js';

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** The title of an operation's service: its first tag, or else the first word of its path. */
export function serviceTitleOf({ node, route }: Endpoint): string {
  const tags = node.get('tags');
  const tag = tags.get(0).text ?? tags.text ?? '';
  return typeName(tag) || typeName(wordsOfPath(route.key)[0] ?? '') || 'Default';
}

/** Names the operations of one service. Those with an `operationId` choose first. */
export function nameOperations(endpoints: readonly Endpoint[], diagnostics: Diagnostics): Map<Endpoint, string> {
  // `get…Request` tells `list` from `List` no more than a reader does.
  const taken = new DistinctNames([], upperFirst);
  const names = new Map<Endpoint, string>();
  const stated = endpoints.map((endpoint) => ({ endpoint, wanted: statedName(endpoint) }));
  for (const { endpoint, wanted } of stated) {
    if (wanted && !taken.has(wanted)) names.set(endpoint, taken.claim(wanted));
  }
  for (const { endpoint, wanted } of stated) {
    if (names.has(endpoint)) continue;
    const name = taken.claim(wanted || derivedName(endpoint));
    names.set(endpoint, name);
    if (!wanted) continue;
    const message = `another operation is named '${wanted}', so this one is '${name}'`;
    diagnostics.warning(message, endpoint.node.get('operationId'), 'give it an id of its own');
  }
  return names;
}

function statedName({ node }: Endpoint): string {
  // An id must be unique in its document, so our own server gives the operation's name beside it.
  const id = node.get('x-mortise-name').text ?? node.get('operationId').text ?? '';
  return identifier.test(id) ? id : camelCase(id);
}

/** Turns `GET /api/orders/{id}` into `getOrdersById`. */
function derivedName({ method, route }: Endpoint): string {
  const segments = segmentsOf(route.key);
  const keys = segments.slice(segments.findLastIndex((segment) => !isPlaceholder(segment)) + 1);
  const by = keys.length > 0 ? `By${keys.map((key) => typeName(key)).join('And')}` : '';
  return method.toLowerCase() + typeName(...wordsOfPath(route.key)) + by;
}

/** The literal segments of a path, without an `api/v1` that would be the same in every name. */
function wordsOfPath(path: string): string[] {
  return segmentsOf(path).filter((segment) => !isPlaceholder(segment) && !/^(api|v\d+(\.\d+)*)$/i.test(segment));
}
