import * as z from 'zod';
import { isRecord } from './structure.js';

/** A check for a list whose items must all differ, comparing structures and lists by their content. */
export function uniqueItems(): z.core.$ZodCheck<readonly unknown[]> {
  return z.refine((items) => new Set(items.map(fingerprint)).size === items.length, 'The items must all differ');
}

/** A check on the number of members of a map or a structure. */
export function memberCount({ min = 0, max = Infinity }: { min?: number; max?: number }): z.core.$ZodCheck<object> {
  const expected = [min > 0 && `at least ${min}`, max < Infinity && `at most ${max}`].filter(Boolean).join(' and ');
  return z.refine((value) => {
    const count = Object.values(value).filter((member) => member !== undefined).length;
    return count >= min && count <= max;
  }, `The number of members must be ${expected}`);
}

/** What is the same for equal JSON values, in whatever order their members are. Each file is its own. */
function fingerprint(value: unknown): unknown {
  if (value instanceof Blob) return value;
  return JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint') return { bigint: String(part) };
    return isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });
}
