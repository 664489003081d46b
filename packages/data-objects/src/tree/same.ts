import { isRecord } from '@mortise/contracts/wire';

/** Compares JSON values by content. A member that is null equals one that is absent. */
export function sameValue(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one == null && other == null;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => sameValue(item, other[index]));
  }
  return (
    isRecord(one) &&
    isRecord(other) &&
    Object.keys({ ...one, ...other }).every((key) => sameValue(one[key], other[key]))
  );
}
