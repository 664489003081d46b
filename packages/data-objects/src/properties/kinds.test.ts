import { describe, expect, it } from 'vitest';
import { german } from '../de.js';
import {
  bigInteger,
  boolean,
  dataObject,
  date,
  dateTime,
  decimal,
  guid,
  integer,
  json,
  money,
  percent,
  text,
  time,
} from '../index.js';

const field = (definition, context = {}) =>
  dataObject({ field: definition })
    .create({ locale: 'en-US', timeZone: 'UTC', ...context })
    .at('field');

/** The value that typed text gives, or the code of its error. */
function typed(definition, input, context) {
  const property = field(definition, context);
  property.edit(input);
  property.leave();
  return property.valid ? property.value : `!${property.messages[0].code}`;
}

describe('typed text', () => {
  const id = '3F2504E0-4F89-41D3-9A0C-0305E82C3301';
  it.each([
    ['text', text({ maxLength: 3 }), { abc: 'abc', abcd: '!maxLength', ' a ': ' a ' }],
    ['texts', text({ maxLength: 3, multiple: true }), { 'abc, def': ['abc', 'def'], 'a, defg': '!maxLength' }],
    ['a pattern', text({ minLength: 2, pattern: /^a/g }), { a: '!minLength', ab: 'ab', ac: 'ac', ba: '!pattern' }],
    ['a GUID', guid(), { [id]: id, [`{${id}}`]: id, '3F2504E0': '!guid' }],
    [
      'a boolean',
      boolean(),
      { TRUE: true, yes: true, Y: true, 1: true, false: false, No: false, n: false, 0: false, ok: '!boolean' },
    ],
    [
      'a byte',
      integer({ min: 0, max: 255 }),
      { 0: 0, 255: 255, 256: '!max', '-1': '!min', 1.9: '!integer', '1.0': 1, '-0': 0 },
    ],
    [
      'an integer',
      integer(),
      {
        '1,234': 1234,
        '9007199254740991': 9007199254740991,
        '9007199254740993': '!precision',
        '1,2': '!number',
        '1e3': '!number',
        '-': '!number',
      },
    ],
    [
      'a 64-bit integer',
      bigInteger(),
      {
        '9007199254740993': 9007199254740993n,
        '-9,007,199,254,740,993': -9007199254740993n,
        '9223372036854775808': '!max',
        1.5: '!integer',
        x: '!number',
      },
    ],
    [
      'a decimal',
      decimal({ greaterThan: 0, lessThan: 1 }),
      { 0: '!greaterThan', '.5': 0.5, 1: '!lessThan', '0.1234567890123456789': '!precision' },
    ],
    [
      'a scaled decimal',
      decimal({ scale: 2 }),
      { '1234567890123.45': 1234567890123.45, '12345678901234567.45': '!precision', 1.005: '!scale', '4.500': 4.5 },
    ],
    ['money', money({ min: 0 }), { '$1,234.50': 1234.5, 1234.5: 1234.5, '-$1': '!min', '€5': '!number' }],
    ['a percentage', percent({ min: 0, max: 1 }), { '15%': 0.15, 15: 0.15, '7.25 %': 0.0725, 101: '!max' }],
    [
      'a date',
      date({ min: '2000-01-01' }),
      {
        '2024-03-15': '2024-03-15',
        '3/15/2024': '2024-03-15',
        '3/15/24': '2024-03-15',
        '2/30/2024': '!date',
        '1999-12-31': '!earliest',
        '3/15/202': '!date',
        '3/15/2024 x': '!date',
      },
    ],
    [
      'a time',
      time(),
      {
        '15:00': '15:00:00',
        1500: '15:00:00',
        15: '15:00:00',
        45: '00:45:00',
        930: '09:30:00',
        1259: '12:59:00',
        2460: '!time',
        60: '!time',
        '3:05 pm': '15:05:00',
        '12 AM': '00:00:00',
      },
    ],
    ['a time in minutes', time({ preferMinutes: true }), { 15: '00:15:00', '1:15': '01:15:00' }],
    ['JSON', json(), { '{"a":[1]}': { a: [1] }, '{a': '!json' }],
  ])('is read as %s', (_, definition, expected) => {
    const found = Object.keys(expected).map((input) => [input, typed(definition, input)]);
    expect(Object.fromEntries(found)).toEqual(expected);
  });

  it.each([
    ['de-DE', decimal(), '1.234,5', 1234.5],
    ['de-DE', decimal({ max: 1200 }), '1.200,75', '!max'],
    ['de-DE', decimal(), '1.5', '!number'],
    ['de-DE', date(), '15.3.2024', '2024-03-15'],
    ['de-DE', percent(), '12,5 %', 0.125],
    ['fr-FR', decimal(), '1 200,5', 1200.5],
    ['fr-FR', decimal(), '1\u00a0200,5', 1200.5],
    ['fr-FR', decimal(), '1\u202f200,5', 1200.5],
    ['fr-FR', decimal(), '12x', '!number'],
    ['en-IN', decimal(), '12,34,567.5', 1234567.5],
    ['en-GB', date(), '01/02/2024', '2024-02-01'],
  ])('follows %s: %#', (locale, definition, input, expected) => {
    expect(typed(definition, input, { locale })).toEqual(expected);
  });

  it('may be yes or no in the language of the texts', () => {
    expect(typed(boolean(), 'ja', { texts: german })).toBe(true);
  });

  it.each([
    ['en-US', '1.234,567'],
    ['en-US', '1 2'],
    ['fr-FR', '12 50'],
    ['ar-EG', '12,5'],
    ['ar-EG', '١٢٬٥'],
  ])('is no number in %s with a separator out of place: %s', (locale, input) => {
    expect(typed(decimal(), input, { locale })).toBe('!number');
  });

  it.each([
    ['ar-EG', '١٥/٣/٢٠٢٤', date(), '2024-03-15'],
    ['ja-JP', '２０２４／０３／１５', date(), '2024-03-15'],
    ['zh-CN', '2024年3月15日', date(), '2024-03-15'],
    ['bn-BD', '১৯:৩০', time(), '19:30:00'],
    ['ar-EG', '٩٠٠٧١٩٩٢٥٤٧٤٠٩٩٣', bigInteger(), 9007199254740993n],
  ])('may be in the script of %s: %s', (locale, input, definition, value) => {
    expect(typed(definition, input, { locale })).toBe(value);
  });
});

describe('a number', () => {
  it('keeps its digits and shows its scale, without being modified', () => {
    const amount = field(decimal({ scale: 2 }));
    amount.load(4.5);
    amount.edit(amount.editText);
    expect([amount.displayText, amount.modified]).toEqual(['4.50', false]);
    amount.load(1234567890123.45);
    expect(amount.displayText).toBe('1,234,567,890,123.45');
  });

  it('displays money in the configured currency, and a fraction as a percentage', () => {
    expect(field(money(), { locale: 'de-DE' }).format(5)).toBe('5,00\u00a0$');
    expect(field(money(), { currency: 'EUR' }).format(5)).toBe('€5.00');
    expect(field(money({ currency: 'JPY' })).format(5)).toBe('¥5');
    expect(field(percent()).format(0.15)).toBe('15%');
  });

  it.each([
    [money(), 0.1 + 0.2, 0.3],
    [money(), 1.005, 1.01],
    [money(), -1.005, -1.01],
    [money(), -0.001, 0],
    [money({ scale: 4 }), 1 / 3, 0.3333],
    [decimal(), 1.1 * 3, 3.3],
    [decimal(), 1 / 0, null],
  ])('is rounded when it is computed: %#', (definition, result, expected) => {
    const total = field(definition);
    total.compute(() => result);
    expect(total.value).toBe(expected);
  });
});

describe('a GUID', () => {
  it('is the same in either case', () => {
    const id = field(guid());
    id.load('3f2504e0-4f89-41d3-9a0c-0305e82c3301');
    id.value = id.value.toUpperCase();
    expect(id.modified).toBe(false);
  });
});

describe('a date', () => {
  it.each(['America/Los_Angeles', 'Pacific/Tongatapu'])('is the same day in %s', (timeZone) => {
    const day = field(date(), { timeZone });
    day.load('2031-03-01T00:00:00');
    expect([day.value, day.displayText, day.editText, day.isoText]).toEqual([
      '2031-03-01',
      'Mar 1, 2031',
      '03/01/2031',
      '2031-03-01',
    ]);
  });

  it('shows a valid example when it is wrong', () => {
    const day = field(date(), { locale: 'de-DE' });
    day.edit('30.02.2024');
    day.leave();
    expect(day.messages[0].text).toBe('Field must be a date such as 15.03.2024.');
  });
});

describe('a time of day', () => {
  it('keeps an offset that it was loaded with', () => {
    const opens = field(time(), { locale: 'de-DE' });
    opens.load('09:30:00+02:00');
    expect([opens.value, opens.displayText, opens.valid]).toEqual(['09:30:00+02:00', '09:30', true]);
  });
});

describe('a date and time', () => {
  const berlin = () => field(dateTime(), { timeZone: 'Europe/Berlin', locale: 'de-DE' });

  it('is an instant on the wire and local on screen', () => {
    const at = berlin();
    at.edit('2024-07-01T15:00');
    expect([at.value, at.displayText]).toEqual(['2024-07-01T13:00:00Z', '01.07.2024, 15:00']);
  });

  it('keeps its seconds while its minute is untouched', () => {
    const at = berlin();
    at.load('2024-03-15T14:05:42.1234567Z');
    at.edit('2024-03-15T15:06');
    at.edit('2024-03-15T15:05');
    expect([at.value, at.modified]).toEqual(['2024-03-15T14:05:42.1234567Z', false]);
  });

  it('is the same instant in any offset', () => {
    const at = berlin();
    at.load('2024-03-15T14:05:00Z');
    at.value = '2024-03-15T16:05:00.000+02:00';
    expect(at.modified).toBe(false);
  });

  it('stays zoneless if it came so', () => {
    const at = berlin();
    at.load('2024-03-15T14:05:00');
    expect(at.isoText).toBe('2024-03-15T14:05');
    at.edit('16.03.2024 9:30');
    expect(at.value).toBe('2024-03-16T09:30:00');
  });

  it('tells apart zoneless times in the hour that the local clock skips', () => {
    const at = berlin();
    at.load('2024-03-31T02:30:00');
    at.value = '2024-03-31T03:30:00';
    expect(at.value).toBe('2024-03-31T03:30:00');
  });
});

describe('any JSON', () => {
  it.each([[''], [[]], [{ a: null }], [0]])('carries %j untouched', (value) => {
    const extras = field(json());
    extras.load(value);
    expect(extras.toJSON()).toBe(value);
  });

  it('tells a null member from an absent one', () => {
    const extras = field(json());
    extras.load({});
    extras.value = { a: null };
    expect([extras.value, extras.modified]).toEqual([{ a: null }, true]);
  });
});
