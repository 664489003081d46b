import * as internal from '../members/internal.js';
import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { type Bounds, checkBounds } from './bounds.js';
import { withPlaces } from './decimal-digits.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { NumberText } from './number-text.js';
import type { Ordering, SortKey } from './ordering.js';
import { Property } from './property.js';

/** Options of {@link bigInteger}. The bounds are those of a signed 64-bit integer by default. */
export interface BigIntegerOptions<Multiple extends boolean = boolean>
  extends PropertyOptions<bigint, Multiple>,
    Bounds<bigint> {}

class BigIntegerProperty<Value> extends Property<Value, bigint> {
  readonly kind = 'bigInteger';

  override get options(): BigIntegerOptions {
    return super.options;
  }

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'number';
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    const whole = this.readItem(item);
    return whole instanceof Unparsed ? Number(item) : whole;
  }

  protected override readItem(value: unknown): bigint | Unparsed {
    if (typeof value === 'bigint') return value;
    if (typeof value === 'string' ? /^[+-]?\d+$/.test(value) : Number.isSafeInteger(value)) return BigInt(`${value}`);
    if (Number.isInteger(value)) return new Unparsed(formTexts.problem('precision'));
    return new Unparsed(formTexts.problem(Number.isFinite(Number(value)) ? 'integer' : 'number'));
  }

  protected override parseItem(text: string): bigint | Unparsed {
    const digits = NumberText.of(this.context.locale).read(text);
    return digits ? this.readItem(withPlaces(digits, 0)) : new Unparsed(formTexts.problem('number'));
  }

  protected override checkItem(item: bigint): Problem | undefined {
    return checkBounds(item, { min: -(2n ** 63n), max: 2n ** 63n - 1n, ...this.options }, String);
  }
}

/** Declares a 64-bit integer, whose value is a `bigint`. */
export function bigInteger<Multiple extends boolean = false>(
  options?: BigIntegerOptions<Multiple>,
): PropertyDefinition<Property<ValueOf<bigint, Multiple>, bigint>> {
  return defineProperty(BigIntegerProperty<ValueOf<bigint, Multiple>>, options);
}
