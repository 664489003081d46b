import * as internal from '../members/internal.js';
import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { type Bounds, checkBounds } from './bounds.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { NumberText } from './number-text.js';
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
export function shift(value: number, places: number): number {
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
    return NumberText.of(this.context.locale).decimalMark === ',' ? ';\n' : super.separators;
  }

  /** @internal */
  protected override [internal.onSettingsChanged](): void {
    this.#display = undefined;
    super[internal.onSettingsChanged]();
  }

  protected override readItem(value: unknown): number | Unparsed {
    const isText = typeof value === 'string' && /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
    if (isText || typeof value === 'bigint') return this.#exact(Number(value), `${value}`.replace(/e.*/i, ''), '.');
    return Number.isFinite(value) ? this.accept(value as number) : new Unparsed(formTexts.problem('number'));
  }

  protected override parseItem(text: string): number | Unparsed {
    const { style, currency } = this.style;
    const numbers = NumberText.of(this.context.locale, currency ? { style, currency } : {});
    return this.#exact(numbers.parse(text.trim()), text, numbers.decimalMark);
  }

  /** Has the last word on a finite number. */
  protected accept(value: number): number | Unparsed {
    return value + 0;
  }

  protected override editItem(item: number, minimumFractionDigits = this.options.scale): string {
    const style = { useGrouping: false, minimumFractionDigits, maximumFractionDigits: 20 };
    return NumberText.of(this.context.locale, style).formatter.format(item);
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

  #exact(value: number, text: string, decimalMark: string): number | Unparsed {
    if (!Number.isFinite(value)) return new Unparsed(formTexts.problem('number'));
    const [whole = '', fraction = ''] = text.split(decimalMark).map((part) => part.replace(/\P{Nd}/gu, ''));
    const decimals = fraction.replace(/0+$/, '');
    const digits = (whole + decimals).replace(/^0+/, '').length;
    const isExact =
      digits <= EXACT_DIGITS || (decimals ? `${value}`.endsWith(`.${decimals}`) : Number.isSafeInteger(value));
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

  protected override parseItem(text: string): number | Unparsed {
    const points = super.parseItem(text.replace(/[%٪]/, ''));
    return points instanceof Unparsed ? points : shift(points, -2);
  }

  protected override editItem(item: number): string {
    return super.editItem(shift(item, 2), 0);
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
