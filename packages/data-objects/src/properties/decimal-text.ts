import * as internal from '../members/internal.js';
import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { type Bounds, checkBounds } from './bounds.js';
import { movePoint, placesOf, plainDigits, withPlaces } from './decimal-digits.js';
import { defineProperty, type PropertyDefinition, Unparsed, type ValueOf } from './definition.js';
import { NumberText } from './number-text.js';
import type { Ordering, SortKey } from './ordering.js';
import { type TextOptions, TextProperty } from './text.js';

/** Options of {@link decimalText}. A `pattern` or a length applies to the value, and not to what is typed. */
export interface DecimalTextOptions<Multiple extends boolean = boolean>
  extends TextOptions<Multiple>,
    Bounds<string | number> {
  /** The most decimal places that the value may have. It is displayed with that many. */
  readonly scale?: number;
}

type WithNumbers<Value> = Value extends readonly unknown[] ? readonly (string | number)[] : number;

/** Values are put in order by this many decimal places, which is more than a database's decimal column holds. */
const SORTED_PLACES = 64;

/** A property that holds a decimal number as text. {@link decimalText} declares one. */
export class DecimalTextProperty<Value> extends TextProperty<Value> {
  override readonly kind = 'decimalText';

  /** The digits, as text. It can also be set to a number, which becomes its digits. */
  override get value(): Value | null {
    return super.value;
  }

  override set value(value: Value | WithNumbers<Value> | null | undefined) {
    super.value = value as Value;
  }

  override get options(): DecimalTextOptions {
    return super.options;
  }

  /** `7.5` and `7.50` are the same number. */
  override equals(one: Value | null, other: Value | null): boolean {
    const shortest = (item: unknown): unknown => {
      const digits = plainDigits(item);
      return digits ? withPlaces(digits, 0) : item;
    };
    const [first, second] = [one, other].map((value) => [value].flat().map(shortest));
    return JSON.stringify(first) === JSON.stringify(second);
  }

  override parse(text: string): Value | null | Unparsed {
    const value = super.parse(text);
    return [value].flat().some((item) => item === '') ? new Unparsed(formTexts.problem('number'), text) : value;
  }

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'number';
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    const digits = plainDigits(item);
    return digits ? BigInt(movePoint(digits, SORTED_PLACES).replace(/\..*/, '')) : Number.NaN;
  }

  protected override get separators(): string {
    return NumberText.of(this.context.locale).itemSeparators;
  }

  protected override readItem(value: unknown): string | Unparsed {
    return (typeof value === 'number' && plainDigits(value)) || super.readItem(value);
  }

  /** `TextProperty` promises a string here, so `parse` turns the empty one, for no number, into an error. */
  protected override parseItem(text: string): string {
    const digits = NumberText.of(this.context.locale).read(text);
    // Zeros beyond the scale change nothing, but a server that counts decimal places refuses them.
    return digits ? withPlaces(digits, Math.min(placesOf(digits), this.options.scale ?? Infinity)) : '';
  }

  protected override editItem(item: string): string {
    const digits = plainDigits(item);
    return digits ? NumberText.of(this.context.locale).write(digits) : item;
  }

  protected override formatItem(item: string): string {
    const digits = plainDigits(item);
    if (!digits) return item;
    return NumberText.of(this.context.locale).write(withPlaces(digits, this.options.scale ?? placesOf(digits)), true);
  }

  protected override checkItem(item: string): Problem | undefined {
    const digits = plainDigits(item);
    if (!digits) return formTexts.problem('number');
    const { scale } = this.options;
    if (scale !== undefined && placesOf(withPlaces(digits, 0)) > scale) return formTexts.problem('scale', { scale });
    const format = (bound: string | number): string => this.formatItem(String(bound));
    return checkBounds(item, this.options, format, (value) => this[internal.sortKey](value)) ?? super.checkItem(item);
  }
}

/**
 * Declares a decimal number that travels as text, such as `"1234.50"`. The user edits it as a number in their locale,
 * and it sorts and compares as one. Its value is a string, so it keeps any number of digits.
 */
export function decimalText<Multiple extends boolean = false>(
  options?: DecimalTextOptions<Multiple>,
): PropertyDefinition<DecimalTextProperty<ValueOf<string, Multiple>>> {
  return defineProperty(DecimalTextProperty<ValueOf<string, Multiple>>, options);
}
