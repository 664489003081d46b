// A stored copy is what a server made of a value that was sent to it: the same value, perhaps with a key or a default
// filled in. Finding the copy of a new row is how a form knows which stored row that one has become.
import { isRecord, memberOf } from '@mortise/contracts/wire';
import { sameValue } from '../members/same.js';

/**
 * Tells whether a stored value can be the copy of a sent one. The server may have filled in what was empty, and may
 * leave out a zero or a false.
 */
export function isStoredCopy(sent: unknown, stored: unknown): boolean {
  if (sent == null || (stored === undefined && !sent)) return true;
  if (Array.isArray(sent) && Array.isArray(stored)) {
    return sent.length === stored.length && sent.every((item, index) => isStoredCopy(item, stored[index]));
  }
  if (!isRecord(sent) || !isRecord(stored)) return sameValue(sent, stored);
  return Object.entries(sent).every(([name, value]) => isStoredCopy(value, memberOf(stored, name)));
}

/** Finds the copies of rows that had no key when they were sent. The result leads from each copy to its sent row. */
export function pairStoredCopies<Row extends object>(sent: readonly Row[], stored: readonly Row[]): Map<Row, Row> {
  const pairs = new Map<Row, Row>();
  const unpaired = new Set(stored);
  const filled = (row: Row): number => Object.values(row).filter((value) => value != null).length;
  // A row with few values fits many, so the fuller ones choose first.
  for (const row of sent.toSorted((one, other) => filled(other) - filled(one))) {
    for (const candidate of unpaired) {
      if (!isStoredCopy(row, candidate)) continue;
      pairs.set(candidate, row);
      unpaired.delete(candidate);
      break;
    }
  }
  return pairs;
}
