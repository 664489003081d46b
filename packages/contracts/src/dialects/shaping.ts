import { ServiceError } from '../errors/service-error.js';
import type { QueryPair, Shaping } from '../operations/dialect.js';

/** Refuses the options that a dialect has no words for, since its servers would ignore them. */
export function refuseShaping(dialect: string, shaping: Shaping, options: readonly (keyof Shaping)[]): void {
  const option = options.find((name) => shaping[name] !== undefined);
  if (!option) return;
  const text = `The ${dialect} dialect has no way to send the option "${option}". Leave it out.`;
  throw new ServiceError('validation', [{ code: 'unsupported-search', text }], { technical: true });
}

/** Gives the query pairs of the values that are set; false and empty text count as not set. */
export function pairsOf(values: Readonly<Record<string, string | number | boolean | undefined>>): QueryPair[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value || value === 0 ? [[name, String(value)] as const] : [],
  );
}
