import { fromAbsolute, toCalendarDateTime } from '@internationalized/date';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bigInteger,
  boolean,
  dataObject,
  date,
  dateTime,
  decimal,
  decimalText,
  guid,
  integer,
  json,
  money,
  percent,
  text,
  time,
  watch,
} from '../index.js';

const field = (definition, context = {}) =>
  dataObject({ field: definition })
    .create({ locale: 'en-US', timeZone: 'UTC', ...context })
    .at('field');

/** The value that typed text gives, or the code of its error. */
function type(property, input) {
  property.edit(input);
  property.leave();
  return property.valid ? property.value : `!${property.messages[0].code}`;
}
const typed = (definition, input, context) => type(field(definition, context), input);

/** Intl has no list of its locales, so it is asked about every code of a language, alone and with every region. */
function allLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  const languages = Intl.NumberFormat.supportedLocalesOf([...pairs, ...triples]).filter((tag) => !tag.includes('-'));
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...pairs.map((pair) => pair.toUpperCase()).filter((code) => names.of(code)), '001', '150', '419'];
  const scripts = ['Adlm', 'Arab', 'Beng', 'Cyrl', 'Deva', 'Guru', 'Hans', 'Hant', 'Latn', 'Olck', 'Tfng', 'Vaii'];
  const variants = languages.flatMap((language) => [...regions, ...scripts].map((part) => `${language}-${part}`));
  return [...languages, ...variants.filter((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag)];
}

describe('edit text', () => {
  const moment = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-01-01'), noInvalidDate: true });
  const iso = (from, to, end = '') => moment.map((value) => value.toISOString().slice(from, to) + end);
  const number = fc.oneof(
    fc.integer().map((cents) => cents / 100),
    fc.double({ min: -1e25, max: 1e25, noNaN: true }).map((value) => value + 0),
  );
  const digits = fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(0n, 10n ** 30n))
    .map((parts) => parts.join('.'));
  const words = fc.string({ unit: fc.constantFrom(...'a"\',; \n😀'), minLength: 1 }).filter((word) => word.trim());
  const several = (items) => fc.array(items, { minLength: 1, maxLength: 3 });
  const kinds = {
    integer: [integer(), fc.maxSafeInteger()],
    decimal: [decimal(), number],
    money: [money(), number],
    percent: [percent(), number],
    amounts: [money({ multiple: true }), several(number)],
    bigInteger: [bigInteger(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    decimalText: [decimalText(), digits],
    date: [date(), iso(0, 10)],
    dates: [date({ multiple: true }), several(iso(0, 10))],
    dateTime: [dateTime(), iso(0, 19, 'Z')],
    time: [time(), iso(11, 19)],
    boolean: [boolean(), fc.boolean()],
    guid: [guid(), fc.uuid()],
    text: [text(), words],
    texts: [text({ multiple: true }), several(words)],
    json: [json(), fc.dictionary(words, fc.integer(), { noNullPrototype: true })],
  };
  const eachKind = (pick) => Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, pick(kind)]));
  const Form = dataObject(eachKind(([definition]) => definition));

  it("of every kind reads back in every one of Intl's locales, and so does a displayed number", () => {
    const locales = allLocales();
    expect(locales.length).toBeGreaterThan(500);
    const samples = fc.sample(fc.record(eachKind(([, values]) => values)), { seed: 1, numRuns: locales.length * 2 });
    const faults = samples.flatMap((values, index) => {
      const locale = locales[index % locales.length];
      const context = { locale, timeZone: 'UTC', currency: index < locales.length ? 'EUR' : 'CHF' };
      const [shown, fresh] = [Form.create(context), Form.create(context)];
      shown.load(values);
      const texts = Object.keys(kinds).map((name) => [name, shown.at(name).editText, values[name]]);
      for (const name of ['decimal', 'money', 'percent'])
        texts.push([name, shown.at(name).format(-1234567.25), -1234567.25]);
      texts.push(['decimalText', shown.at('decimalText').displayText, values.decimalText]);
      return texts.flatMap(([name, input, value]) => {
        const read = fresh.at(name).parse(input);
        return fresh.at(name).equals(read, value) ? [] : { locale, name, input };
      });
    });
    expect(faults.map(({ locale, name, input }) => `${locale} ${name}: ${input}`)).toEqual([]);
  }, 120_000);
});

describe('a typed number', () => {
  it.each([
    ['de-DE', '2500.125'],
    ['de-DE', '€ 0.125'],
    ['de-DE', '1.234.56'],
    ['de-DE', '1,234.567'],
    ['en-US', '2500,125'],
    ['en-US', '12,34,567'],
    ['en-US', ',125'],
    ['en-US', '1,,234'],
    ['en-US', '1€2'],
    ['en-US', '10²'],
    ['en-US', '1-2'],
    ['en-US', '-1-'],
    ['en-US', '€'],
    ['fr-FR', '1.200'],
    ['ar-EG', '١,٢٣٤'],
  ])('is refused in %s, and not taken for another: %s', (locale, input) => {
    expect(typed(money(), input, { locale, currency: 'EUR' })).toBe('!number');
  });

  it.each([
    ['de-CH', "1'234.5", 1234.5],
    ['de-DE', '1 234,5 EUR', 1234.5],
    ['en-IN', '1,234,567', 1234567],
    ['en-US', '€-5.', -5],
    ['sv-SE', '−5', -5],
    ['ar-EG', '1,234.5', 1234.5],
  ])('may be written in other usual ways in %s: %s', (locale, input, value) => {
    expect(typed(money(), input, { locale, currency: 'EUR' })).toBe(value);
  });
});

describe('a decimal that travels as text', () => {
  it('is edited and shown in the locale, and keeps every digit', () => {
    const price = field(decimalText({ scale: 4 }), { locale: 'de-DE' });
    price.load('1234.50');
    expect([price.editText, price.displayText]).toEqual(['1234,50', '1.234,5000']);
    expect(type(price, '12.345.678.901.234.567.890,1230')).toBe('12345678901234567890.1230');
    expect(['1.5', '1,23456', '1,200000', ',5'].map((input) => type(price, input))).toEqual([
      '!number',
      '!scale',
      '1.2000',
      '0.5',
    ]);
  });

  it('stays as it was stored while it is the same number', () => {
    const price = field(decimalText());
    price.load('7.50');
    expect([type(price, '7.5'), price.modified]).toEqual(['7.50', false]);
    price.load('1E-8');
    expect([price.value, price.editText]).toEqual(['1E-8', '0.00000001']);
  });

  it('is held to its bounds as a number, to the last digit', () => {
    const price = field(decimalText({ min: 9, lessThan: '100.00000000000000000001' }));
    expect(['10', '8', '100', '100.00000000000000000001'].map((input) => type(price, input))).toEqual([
      '10',
      '!min',
      '100',
      '!lessThan',
    ]);
  });
});

describe('typed text', () => {
  it('keeps an item that holds a separator, in quotes', () => {
    const names = field(text({ multiple: true }));
    names.load(['Smith, John', 'Lee']);
    expect([names.editText, names.displayText]).toEqual(['"Smith, John", Lee', 'Smith, John, Lee']);
    expect(type(names, '"Smith, John"; 12" pipe, "Big" Al')).toEqual(['Smith, John', '12" pipe', '"Big" Al']);
  });

  it('counts an emoji once', () => {
    const motto = text({ minLength: 2, maxLength: 2 });
    expect(['🚚', '🚚🚚', '🚚🚚🚚'].map((input) => typed(motto, input))).toEqual(['!minLength', '🚚🚚', '!maxLength']);
  });

  it('has a length limit that can be followed', () => {
    const [name, seen] = [field(text({ maxLength: 5 })), []];
    watch(() => name.maxLength).subscribe((length) => seen.push(length));
    name.configure({ maxLength: 9 });
    expect(seen).toEqual([5, 9]);
  });
});

describe('a typed day or time', () => {
  it('is not in the year 31, unless it was stored so', () => {
    expect([typed(date(), '0031-07-04'), typed(dateTime(), '0031-07-04T10:00')]).toEqual(['!year', '!year']);
    const day = field(date());
    day.load('0001-01-01');
    expect(type(day, '0001-01-01')).toBe('0001-01-01');
  });

  it('is refused in the hour that the clocks skip', () => {
    expect(typed(dateTime(), '2031-03-30T02:30', { timeZone: 'Europe/Berlin' })).toBe('!skippedTime');
  });

  it('is the first of two when the clocks go back', () => {
    expect(typed(dateTime(), '2031-10-26T02:30', { timeZone: 'Europe/Berlin' })).toBe('2031-10-26T00:30:00Z');
  });

  it('shows and reads the same wall clock as a calendar library, in every time zone', () => {
    const zones = Intl.supportedValuesOf('timeZone');
    const seconds = fc.sample(fc.integer({ min: -3e9, max: 4e9 }), { seed: 1, numRuns: zones.length, unbiased: true });
    const faults = zones.filter((timeZone, index) => {
      const instant = new Date(seconds[index] * 1000).toISOString().replace('.000', '');
      const wallClock = toCalendarDateTime(fromAbsolute(Date.parse(instant), timeZone)).toString();
      const at = field(dateTime(), { timeZone });
      return at.isoTextOf(instant) !== wallClock.slice(0, 16) || at.parse(wallClock) !== instant;
    });
    expect(faults).toEqual([]);
  });

  it('reads back at the ends of the calendar', () => {
    const until = field(dateTime(), { timeZone: 'Asia/Tokyo' });
    until.load('9999-12-31T23:59:59Z');
    expect(type(until, until.editText)).toBe('9999-12-31T23:59:59Z');
  });

  it('keeps the offset and the fraction that an input does not show', () => {
    const opens = field(time());
    opens.load('09:30:00.25+02:00');
    expect([type(opens, '10:00'), type(opens, '09:30')]).toEqual(['10:00:00+02:00', '09:30:00.25+02:00']);
  });
});

it('a decimal text can be set to a number, and holds its digits', () => {
  const form = dataObject({ price: decimalText(), prices: decimalText({ multiple: true }) }).create();
  form.at('price').value = 12.5;
  form.at('prices').value = [1, '2.50'];
  expect(form.toJSON()).toEqual({ price: '12.5', prices: ['1', '2.50'] });
});
