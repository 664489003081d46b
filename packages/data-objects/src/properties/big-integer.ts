import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { type Bounds, checkBounds } from './bounds.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { latinDigits } from './latin-digits.js';
import { NumberText } from './number-text.js';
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

  protected override readItem(value: unknown): bigint | Unparsed {
    if (typeof value === 'bigint') return value;
    if (typeof value === 'string' ? /^[+-]?\d+$/.test(value) : Number.isSafeInteger(value)) return BigInt(`${value}`);
    if (Number.isInteger(value)) return new Unparsed(formTexts.problem('precision'));
    return new Unparsed(formTexts.problem(Number.isFinite(Number(value)) ? 'integer' : 'number'));
  }

  /** The locale's parser judges the text, but would round it, so the digits are taken from the text itself. */
  protected override parseItem(text: string): bigint | Unparsed {
    const numbers = NumberText.of(this.context.locale);
    const rough = numbers.parse(text.trim());
    if (Number.isNaN(rough)) return new Unparsed(formTexts.problem('number'));
    const [whole = '', fraction = ''] = text.split(numbers.decimalMark).map(latinDigits);
    if (/[1-9]/.test(fraction)) return new Unparsed(formTexts.problem('integer'));
    const digits = whole.replace(/\D/g, '');
    return this.readItem(digits ? `${rough < 0 ? '-' : ''}${digits}` : rough);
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
