import { plainDigits } from './decimal-digits.js';
import { latinDigits } from './latin-digits.js';

/** The signs with which a locale writes numbers in one script. */
interface Notation {
  readonly decimal: string;
  /** Matches a whole part whose group separators all stand where they belong. */
  readonly grouped: RegExp;
}

/**
 * Reads and writes the numbers of one locale and style, as plain digits such as `-1234.50`.
 *
 * It reads strictly. A lenient parser skips group separators wherever they stand, and so takes `1.5` in German for 15.
 * It also gives a `number`, which hides that digits were lost.
 */
export class NumberText {
  static readonly #known = new Map<string, NumberText>();
  readonly formatter: Intl.NumberFormat;
  readonly decimalMark: string;
  readonly #locale: string;
  /** That of the locale's own digits, and that of Latin ones. In most locales they are the same. */
  readonly #notations: readonly [own: Notation, latin: Notation];
  /** The currency's symbol and code, or the percent sign, which may stand beside the digits. */
  readonly #units: readonly string[];

  /** Formatters are slow to make and hold no state, so all fields share them. */
  static of(locale: string, options: Intl.NumberFormatOptions = {}): NumberText {
    const key = JSON.stringify([locale, options]);
    const known = NumberText.#known.get(key) ?? new NumberText(locale, options);
    NumberText.#known.set(key, known);
    return known;
  }

  private constructor(locale: string, options: Intl.NumberFormatOptions) {
    const { style, currency } = options;
    const sample = (numberingSystem?: string): Intl.NumberFormatPart[] => {
      const format = new Intl.NumberFormat(locale, { style, currency, numberingSystem, minimumFractionDigits: 1 });
      return format.formatToParts(1234567890);
    };
    const parts = sample();
    const units = [partOf(parts, 'currency'), currency, partOf(parts, 'percentSign'), style === 'percent' && '%'];
    this.formatter = new Intl.NumberFormat(locale, options);
    this.decimalMark = partOf(parts, 'decimal');
    this.#locale = locale;
    this.#notations = [notationOf(parts), notationOf(sample('latn'))];
    this.#units = units.flatMap((unit) => (unit && latinDigits(unit)) || []);
  }

  /** What separates several typed numbers. A comma does not where it is the decimal mark. */
  get itemSeparators(): string {
    return this.decimalMark === ',' ? ';\n' : ',;\n';
  }

  /** Gives typed text as plain digits, or undefined if it is no number in this locale. */
  read(typed: string): string | undefined {
    const text = latinDigits(typed).replace(/[−–]/g, '-').replaceAll('’', "'").trim();
    const isBeside = (unit: string): boolean =>
      !/\d/.test(text.split(unit)[0] ?? '') || text.replace(/ ?-$/, '').endsWith(unit);
    const unit = this.#units.find((candidate) => text.includes(candidate) && isBeside(candidate));
    const bare = unit ? text.replace(unit, '').trim() : text;
    const sign = /^[+-]|-$/.exec(bare)?.[0] ?? '';
    const digits = bare.replace(sign, '').trim();
    // Beside Arabic digits a comma is often meant as the decimal mark, so the Latin signs go with Latin digits only.
    for (const { decimal, grouped } of /\d/.test(typed) ? this.#notations : this.#notations.slice(0, 1)) {
      const [whole = '', fraction = '', ...more] = digits.split(decimal);
      const isNumber = more.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || grouped.test(whole));
      if (isNumber) return plainDigits(`${sign}${whole.replace(/\D/g, '')}.${fraction}`);
    }
    return undefined;
  }

  /** Writes plain digits in the locale's script, with exactly their decimal places and no unit. `read` reads it back. */
  write(digits: string, useGrouping = false): string {
    const [whole = '', fraction = ''] = digits.split('.');
    const { formatter } = NumberText.of(this.#locale, { useGrouping: useGrouping && undefined });
    // A formatter keeps the sign of -0, and all digits of a bigint.
    const wholeText = formatter.format(whole === '-0' ? -0 : BigInt(whole));
    return fraction
      ? wholeText + this.decimalMark + fraction.replace(/\d/g, (one) => formatter.format(+one))
      : wholeText;
  }
}

function partOf(parts: readonly Intl.NumberFormatPart[], type: Intl.NumberFormatPartTypes): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

function notationOf(parts: readonly Intl.NumberFormatPart[]): Notation {
  // A space can separate groups in any locale.
  const group = `[ ${latinDigits(partOf(parts, 'group')).replace('’', "'")}]`;
  // Groups have three digits in most locales. In India, those before the last have two.
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length);
  const groups = (size = 3, last = 3): string => `\\d{1,${size}}(?:${group}\\d{${size}})*${group}\\d{${last}}`;
  const own = sizes.length > 1 ? groups(...sizes.slice(-2)) : groups();
  return { decimal: partOf(parts, 'decimal'), grouped: new RegExp(`^(?!0)(?:${own}|${groups()})$`) };
}
