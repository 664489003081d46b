import type { LookupItem } from '@mortise/cache-loaders';
import { Property } from '../properties/property.js';
import type { CascadeOptions } from './choice-options.js';

/** Offers only the items whose attribute matches a parent's value. */
export interface Cascade extends CascadeOptions {
  readonly attribute: string;
  readonly parent: unknown;
}

/** The current value of a property, a formula or a constant. */
export function currentValue(source: unknown): unknown {
  if (source instanceof Property) return source.value;
  return typeof source === 'function' ? source() : source;
}

/** The ids in a value or a list of them, as text: 5 matches "5", and a fixed-width id matches without its padding. */
export function idsOf(value: unknown): string[] {
  return [value].flat().flatMap((id) => String(id ?? '').trim() || []);
}

/** Reads the parents' values, and gives the test of an item against them. An unknown item counts as unassigned. */
export function cascadeTest(cascades: readonly Cascade[]): (item: LookupItem | undefined) => boolean {
  const tests = cascades.map(({ attribute, parent, whenEmpty, includeUnassigned = false }) => {
    const wanted = new Set(idsOf(currentValue(parent)));
    return (item: LookupItem | undefined): boolean => {
      if (!wanted.size && whenEmpty !== 'unassigned') return true;
      const own = idsOf(item?.attributes[attribute]);
      return own.length ? own.some((id) => wanted.has(id)) : includeUnassigned || !wanted.size;
    };
  });
  return (item) => tests.every((test) => test(item));
}
