import * as internal from '../members/internal.js';
import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { type Bounds, checkBounds } from './bounds.js';
import { movePoint, plainDigits, withPlaces } from './decimal-digits.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { NumberText } from './number-text.js';
import type { Ordering, SortKey } from './ordering.js';
import { Property } from './property.js';

/** Options of {@link integer}, {@link decimal}, {@link money} and {@link percent}. */
export interface NumberOptions<Multiple extends boolean = boolean>
  extends PropertyOptions<number, Multiple>,
    Bounds<number> {
  /** The most decimal places that the value may have. A formula's result is rounded to them. */
  readonly scale?: number;
  /** For money: an ISO 4217 code in place of the context's. */
  readonly currency?: string;
}

/** A double holds any decimal of this many digits exactly. */
const EXACT_DIGITS = 15;

/** Moves the decimal point, without the binary noise that a multiplication leaves. */
function shift(value: number, places: number): number {
  return Number((value * 10 ** places).toPrecision(EXACT_DIGITS));
}

/** A field of decimal numbers, and the base of the other kinds of number. */
export class NumberProperty<Value = number> extends Property<Value, number> {
  readonly kind: string = 'decimal';
  #display: NumberText | undefined;

  override get options(): NumberOptions {
    return super.options;
  }

  /** How the value is displayed. */
  protected get style(): Intl.NumberFormatOptions {
    return { minimumFractionDigits: this.options.scale, maximumFractionDigits: 20 };
  }

  /** The decimal places that a formula's result is rounded to. */
  protected get places(): number | undefined {
    return this.options.scale;
  }

  protected override get separators(): string {
    return this.#typing.itemSeparators;
  }

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'number';
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    return Number(item);
  }

  /** @internal */
  protected override [internal.onSettingsChanged](): void {
    this.#display = undefined;
    super[internal.onSettingsChanged]();
  }

  protected override readItem(value: unknown): number | Unparsed {
    return typeof value === 'number' && Number.isFinite(value) ? this.accept(value) : this.#exact(plainDigits(value));
  }

  protected override parseItem(text: string): number | Unparsed {
    const digits = this.#typing.read(text);
    return this.#exact(digits && movePoint(digits, -this[internal.typedPlaces]));
  }

  /** Checks a finite number that was loaded or typed, and gives the item for it. */
  protected accept(value: number): number | Unparsed {
    return value + 0;
  }

  protected override editItem(item: number, minimumFractionDigits = this.options.scale): string {
    const digits = plainDigits(item);
    if (!digits) return String(item);
    return this.#typing.write(withPlaces(movePoint(digits, this[internal.typedPlaces]), minimumFractionDigits ?? 0));
  }

  /** @internal How many places the point is moved to the right for typing. A percentage has two. */
  protected get [internal.typedPlaces](): number {
    return 0;
  }

  protected override formatItem(item: number): string {
    this.#display ??= NumberText.of(this.context.locale, this.style);
    return this.#display.formatter.format(item);
  }

  protected override checkItem(item: number): Problem | undefined {
    const { scale } = this.options;
    if (scale !== undefined && Number(item.toFixed(scale)) !== item) return formTexts.problem('scale', { scale });
    return checkBounds(item, this.options, (bound) => this.formatItem(bound));
  }

  protected override roundItem(item: number): number | null {
    if (!Number.isFinite(item)) return null;
    const { places } = this;
    if (Number.isInteger(item)) return item;
    if (places === undefined) return shift(item, 0);
    return (Math.sign(item) * Math.round(shift(Math.abs(item), places))) / 10 ** places;
  }

  /** Some locales write money with other marks than other numbers, and what is typed follows what is displayed. */
  get #typing(): NumberText {
    const { style, currency } = this.style;
    return NumberText.of(this.context.locale, { style, currency });
  }

  /** Refuses digits that a `number` would round. */
  #exact(digits: string | undefined): number | Unparsed {
    if (!digits) return new Unparsed(formTexts.problem('number'));
    const value = Number(digits);
    const isExact = plainDigits(value) === withPlaces(digits, 0);
    return isExact ? this.accept(value) : new Unparsed(formTexts.problem('precision'));
  }
}

class IntegerProperty<Value> extends NumberProperty<Value> {
  override readonly kind = 'integer';

  /** Years and ids are integers too, and read wrongly in groups. */
  protected override get style(): Intl.NumberFormatOptions {
    return { useGrouping: false };
  }

  protected override get places(): number {
    return 0;
  }

  protected override accept(value: number): number | Unparsed {
    if (Number.isSafeInteger(value)) return value + 0;
    return new Unparsed(formTexts.problem(Number.isInteger(value) ? 'precision' : 'integer'));
  }
}

class MoneyProperty<Value> extends NumberProperty<Value> {
  override readonly kind = 'money';

  protected override get style(): Intl.NumberFormatOptions {
    return { style: 'currency', currency: this.options.currency ?? this.context.currency, maximumFractionDigits: 20 };
  }

  protected override get places(): number | undefined {
    const { formatter } = NumberText.of(this.context.locale, this.style);
    return this.options.scale ?? formatter.resolvedOptions().minimumFractionDigits;
  }

  protected override editItem(item: number): string {
    return super.editItem(item, 0);
  }
}

class PercentProperty<Value> extends NumberProperty<Value> {
  override readonly kind = 'percent';

  protected override get style(): Intl.NumberFormatOptions {
    return { style: 'percent', maximumFractionDigits: 13 };
  }

  /** @internal */
  protected override get [internal.typedPlaces](): number {
    return 2;
  }

  protected override editItem(item: number): string {
    return super.editItem(item, 0);
  }
}

type NumberDefinition<Multiple extends boolean> = PropertyDefinition<NumberProperty<ValueOf<number, Multiple>>>;

/** Declares a whole number. A fraction, or more digits than a number holds exactly, is an error. */
export function integer<Multiple extends boolean = false>(
  options?: NumberOptions<Multiple>,
): NumberDefinition<Multiple> {
  return defineProperty(IntegerProperty<ValueOf<number, Multiple>>, options);
}

/** Declares a decimal number, exact to 15 digits. */
export function decimal<Multiple extends boolean = false>(
  options?: NumberOptions<Multiple>,
): NumberDefinition<Multiple> {
  return defineProperty(NumberProperty<ValueOf<number, Multiple>>, options);
}

/** Declares an amount in the context's currency. A formula's result is rounded to the currency's minor unit. */
export function money<Multiple extends boolean = false>(options?: NumberOptions<Multiple>): NumberDefinition<Multiple> {
  return defineProperty(MoneyProperty<ValueOf<number, Multiple>>, options);
}

/** Declares a fraction that is typed and displayed as a percentage: 0.15 is 15%. */
export function percent<Multiple extends boolean = false>(
  options?: NumberOptions<Multiple>,
): NumberDefinition<Multiple> {
  return defineProperty(PercentProperty<ValueOf<number, Multiple>>, options);
}
