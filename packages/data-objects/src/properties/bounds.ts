import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';

/** The range of a number. */
export interface Bounds<Item> {
  readonly min?: Item;
  readonly max?: Item;
  /** A lower bound that is itself excluded. */
  readonly greaterThan?: Item;
  /** An upper bound that is itself excluded. */
  readonly lessThan?: Item;
}

export function checkBounds<Item extends number | bigint>(
  item: Item,
  { min, max, greaterThan, lessThan }: Bounds<Item>,
  format: (bound: Item) => string,
): Problem | undefined {
  const broken = (name: keyof Bounds<Item>, bound: Item): Problem => formTexts.problem(name, { [name]: format(bound) });
  if (min !== undefined && item < min) return broken('min', min);
  if (max !== undefined && item > max) return broken('max', max);
  if (greaterThan !== undefined && item <= greaterThan) return broken('greaterThan', greaterThan);
  return lessThan !== undefined && item >= lessThan ? broken('lessThan', lessThan) : undefined;
}
