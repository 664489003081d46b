import { keyLike, valueAt } from '@mortise/contracts/wire';
import type { Exchange, Outcome } from '../exchanges/exchange.js';
import { findMember } from '../schemas/parts.js';

/** Fills an operation's `Location` from its result, or else its arguments; undefined if a value is missing. */
export function locationOf(
  { endpoint, prefix }: Exchange,
  { result, input }: Pick<Outcome, 'result' | 'input'>,
): string | undefined {
  const { location, output } = endpoint.operation;
  if (location === undefined) return undefined;
  const pieces = location.split(/\{(.+?)\}/).map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/[^!-~]+/g, encodeURIComponent);
    const named = valueAt(result, findMember(output, piece) ?? piece) ?? valueAt(input, keyLike(input, piece) ?? piece);
    const value = named ?? (typeof result === 'object' ? undefined : result);
    return value == null ? undefined : encodeURIComponent(String(value).replace(/\p{Surrogate}/gu, '\uFFFD'));
  });
  if (pieces.includes(undefined)) return undefined;
  const filled = pieces.join('');
  return /^https?:\/\//i.test(location) ? filled : `${prefix}/${filled.replace(/^\/+/, '')}`;
}
