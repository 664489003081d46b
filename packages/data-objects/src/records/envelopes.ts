import { isRecord } from '@mortise/contracts/wire';
import type { RecordOptions, Role } from './record-options.js';

/** The dotted path of the record in one reply or request. It is empty for no envelope, and false for no record. */
export function envelopeOf({ envelopes }: RecordOptions, side: 'reply' | 'request', role: Role): string | false {
  const declared: string | Partial<Record<Role, string | false>> | undefined = envelopes?.[side];
  return (typeof declared === 'object' ? declared[role] : declared) ?? '';
}

/** Nests a value in one object for each name: `['a', 'b']` gives `{ a: { b: value } }`. */
export function wrap(steps: readonly string[], value: unknown): unknown {
  return steps.reduceRight((inner, name) => ({ [name]: inner }), value);
}

/** Gives the value at a path of names. Through a list, it gives the list of each item's value. */
export function pluck(value: unknown, steps: readonly string[]): unknown {
  const [name, ...rest] = steps;
  if (name === undefined || value == null) return value;
  if (Array.isArray(value)) return value.map((item) => pluck(item, steps));
  // A write may answer in the shape of its request, with the bare id in place of the record.
  if (!isRecord(value)) return value;
  return Object.hasOwn(value, name) ? pluck(value[name], rest) : undefined;
}
