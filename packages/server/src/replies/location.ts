import { isRecord, keyLike } from '@mortise/contracts/wire';
import type { Exchange } from '../api/exchange.js';
import type { Outcome } from '../api/perform.js';

/** Fills an operation's `Location` from its result, or else its arguments; undefined if a value is missing. */
export function locationOf({ endpoint, prefix }: Exchange, { result, input }: Outcome): string | undefined {
  const { location } = endpoint.operation;
  if (location === undefined) return undefined;
  const pieces = location.split(/\{(.+?)\}/).map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/[^!-~]+/g, encodeURIComponent);
    const value = valueAt(result, piece) ?? valueAt(input, piece) ?? (typeof result === 'object' ? undefined : result);
    return value == null ? undefined : encodeURIComponent(String(value).replace(/\p{Surrogate}/gu, '\uFFFD'));
  });
  if (pieces.includes(undefined)) return undefined;
  const filled = pieces.join('');
  return /^https?:\/\//i.test(location) ? filled : `${prefix}/${filled.replace(/^\/+/, '')}`;
}

function valueAt(root: unknown, path: string): unknown {
  return path.split('.').reduce((owner, name) => {
    const key = isRecord(owner) ? keyLike(owner, name) : undefined;
    return key === undefined ? undefined : (owner as Record<string, unknown>)[key];
  }, root);
}
