import { isRecord, memberOf } from '@mortise/contracts/wire';

/** Compares JSON values by content. A member that is null equals one that is absent, unless it is to be `exact`. */
export function sameValue(one: unknown, other: unknown, exact = false): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other)
    return !exact && one == null && other == null;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => sameValue(item, other[index], exact));
  }
  if (!isRecord(one) || !isRecord(other)) return false;
  return Object.keys({ ...one, ...other }).every((name) =>
    sameValue(memberOf(one, name), memberOf(other, name), exact),
  );
}

/** Tells whether two arrays hold the very same items, in the same order. */
export function sameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

/** Tells whether two reads are for the same record, by their arguments. Only then do unsaved edits outlive the second. */
export function isSameRecord(input: object, other: object): boolean {
  return sameValue(input, other);
}
