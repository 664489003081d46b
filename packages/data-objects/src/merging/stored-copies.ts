import { isRecord, memberOf } from '@mortise/contracts/wire';
import { sameValue } from '../members/same.js';

/**
 * Tells whether a stored value can be what a server made of a sent one. It may have filled in what was empty, such as
 * a key, and may leave out a zero or a false.
 */
export function isStoredCopy(sent: unknown, stored: unknown): boolean {
  if (sent == null || (stored === undefined && !sent)) return true;
  if (Array.isArray(sent) && Array.isArray(stored)) {
    return sent.length === stored.length && sent.every((item, index) => isStoredCopy(item, stored[index]));
  }
  if (!isRecord(sent) || !isRecord(stored)) return sameValue(sent, stored);
  return Object.entries(sent).every(([name, value]) => isStoredCopy(value, memberOf(stored, name)));
}

/** Finds new rows among stored ones by their content, as they had no key to go by. It maps each stored row to its own. */
export function pairStoredCopies<Row extends object>(sent: readonly Row[], stored: readonly Row[]): Map<Row, Row> {
  const pairs = new Map<Row, Row>();
  const filled = (row: Row): number => Object.values(row).filter((value) => value != null).length;
  // A row with few values fits many, so the fuller ones choose first.
  for (const row of sent.toSorted((one, other) => filled(other) - filled(one))) {
    const echo = stored.find((candidate) => !pairs.has(candidate) && isStoredCopy(row, candidate));
    if (echo) pairs.set(echo, row);
  }
  return pairs;
}
