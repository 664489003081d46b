import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import type { SortKey } from './ordering.js';

/** The range of a number. */
export interface Bounds<Item> {
  /** The lowest value that is valid. */
  readonly min?: Item;
  /** The highest value that is valid. */
  readonly max?: Item;
  /** A lower bound that is itself excluded. */
  readonly greaterThan?: Item;
  /** An upper bound that is itself excluded. */
  readonly lessThan?: Item;
}

/** Gives the problem of a number that lies outside its range. `keyOf` is for numbers that `<` cannot compare. */
export function checkBounds<Item extends SortKey>(
  item: Item,
  { min, max, greaterThan, lessThan }: Bounds<Item>,
  format: (bound: Item) => string,
  keyOf: (item: Item) => SortKey = (same) => same,
): Problem | undefined {
  const key = keyOf(item);
  const broken = (name: keyof Bounds<Item>, bound: Item): Problem => formTexts.problem(name, { [name]: format(bound) });
  if (min !== undefined && key < keyOf(min)) return broken('min', min);
  if (max !== undefined && key > keyOf(max)) return broken('max', max);
  if (greaterThan !== undefined && key <= keyOf(greaterThan)) return broken('greaterThan', greaterThan);
  return lessThan !== undefined && key >= keyOf(lessThan) ? broken('lessThan', lessThan) : undefined;
}
