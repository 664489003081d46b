/**
 * Compares two values as every list, criterion and server of Mortise does: nothing comes first, text is in the order of a
 * locale, and numbers go by size. The result is negative, 0 or positive, and NaN if either value is.
 */
export function compareValues(one: unknown, other: unknown, locale = 'en'): number {
  // V8 has a fast path for `localeCompare` that a collator lacks.
  if (typeof one === 'string' && typeof other === 'string') return one.localeCompare(other, locale);
  if (one == null || other == null) return Number(other == null) - Number(one == null);
  if (one < other) return -1;
  return one > other ? 1 : Number.isNaN(one) || Number.isNaN(other) ? Number.NaN : 0;
}

/** Tells whether a timestamp says which zone it is in. */
export function hasZone(timestamp: unknown): boolean {
  return /T.*(Z|[+-]\d\d:\d\d)$/i.test(String(timestamp));
}

/** Gives the milliseconds by which timestamps are compared. One with no zone counts as UTC. */
export function instantOf(timestamp: unknown): number {
  const text = String(timestamp);
  return Date.parse(hasZone(text) || text.length === 10 ? text : `${text}Z`);
}
