import { NumberParser } from '@internationalized/number';

/** Reads and writes the numbers of one locale and style. */
export class NumberText {
  static readonly #known = new Map<string, NumberText>();
  readonly formatter: Intl.NumberFormat;
  readonly decimalMark: string;
  readonly #parser: NumberParser;
  readonly #strayGroup: RegExp;

  /** Formatters are slow to make and hold no state, so all fields share them. */
  static of(locale: string, options: Intl.NumberFormatOptions = {}): NumberText {
    const key = JSON.stringify([locale, options]);
    const known = NumberText.#known.get(key) ?? new NumberText(locale, options);
    NumberText.#known.set(key, known);
    return known;
  }

  private constructor(locale: string, options: Intl.NumberFormatOptions) {
    this.formatter = new Intl.NumberFormat(locale, options);
    this.#parser = new NumberParser(locale, options);
    const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(1234567.5);
    const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    this.decimalMark = symbol('decimal');
    // The parser skips spaces, and commas where it tries Latin digits, so they count as separators too.
    const mark = `[${symbol('group').trim()}${this.decimalMark === ',' ? '' : ','}]`;
    const group = `(?:${mark}|(?<=\\d)\\s)`;
    const misplaced = [
      // A separator is followed by three digits, or in India by two and another separator.
      `${group}(?=\\d)(?!\\d{3}(?!\\d)|\\d\\d${group})`,
      `^-?0?${group}\\d`,
      `[${this.decimalMark}]\\d+${group}\\d`,
    ];
    this.#strayGroup = new RegExp(misplaced.join('|').replaceAll('\\d', '\\p{Nd}'), 'u');
  }

  /** Gives NaN for text that is no number. That includes `0x10`, and `1.5` in German, which a lenient parser takes for 15. */
  parse(text: string): number {
    return this.#strayGroup.test(text) || /[\d.][box]|[\d.]e[+-]?\d/i.test(text)
      ? Number.NaN
      : this.#parser.parse(text);
  }
}
