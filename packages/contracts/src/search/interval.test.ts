import { resolveInterval } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';

// A Wednesday; in Auckland it is already Thursday.
const now = Date.parse('2024-03-13T15:20:30.400Z');

function resolved(operator, options = {}) {
  const { start, end } = resolveInterval(operator, { now, timeZone: 'UTC', ...options });
  return `${start?.inclusive ? '[' : '('}${start?.value ?? ''},${end?.value ?? ''}${end?.inclusive ? ']' : ')'}`;
}

describe('resolveInterval', () => {
  test.each([
    ['[bos,eos)', '[2024-03-13T15:20:30,2024-03-13T15:20:31)'],
    ['[bom,eom)', '[2024-03-13T15:20:00,2024-03-13T15:21:00)'],
    ['[boh,eoh)', '[2024-03-13T15:00:00,2024-03-13T16:00:00)'],
    ['[bod,eod)', '[2024-03-13T00:00:00,2024-03-14T00:00:00)'],
    ['[bow,eow)', '[2024-03-11T00:00:00,2024-03-18T00:00:00)'],
    ['[boM-1M,boM)', '[2024-02-01T00:00:00,2024-03-01T00:00:00)'],
    ['[boy,eoy)', '[2024-01-01T00:00:00,2025-01-01T00:00:00)'],
    ['[bod-30d,ct]', '[2024-02-12T00:00:00,2024-03-13T15:20:30.4]'],
    ['(ct+2h,)', '(2024-03-13T17:20:30.4,)'],
  ])('%s is %s', (operator, bounds) => {
    expect(resolved(operator, { form: 'local' })).toBe(bounds);
  });

  test('a day is that of the time zone, however long', () => {
    expect(resolved('[bod,eod)', { timeZone: 'Pacific/Auckland' })).toBe(
      '[2024-03-13T11:00:00.000Z,2024-03-14T11:00:00.000Z)',
    );
    expect(resolved('[bod,eod)', { timeZone: 'America/New_York', now: Date.parse('2024-03-10T15:00Z') })).toBe(
      '[2024-03-10T05:00:00.000Z,2024-03-11T04:00:00.000Z)',
    );
  });

  test('the week starts on the given day, or as a locale says', () => {
    expect(resolved('[bow,eow)', { form: 'date', weekStart: 6 })).toBe('[2024-03-09,2024-03-16)');
    expect(resolved('[bow,eow)', { form: 'date', weekStart: 'en-US' })).toBe('[2024-03-10,2024-03-17)');
    expect(resolved('[bow,eow)', { form: 'date', weekStart: 'de-DE' })).toBe('[2024-03-11,2024-03-18)');
  });

  test('a period that ends now takes in today', () => {
    expect(resolved('[bod-30d,ct)', { form: 'date' })).toBe('[2024-02-12,2024-03-13]');
  });

  test('a written date is included or left out as a whole day', () => {
    expect(resolved('(2024-01-31,2024-02-29]', { form: 'local' })).toBe('[2024-02-01T00:00:00,2024-03-01T00:00:00)');
    expect(resolved('[2024-01-31,2024-02-29)', { form: 'date' })).toBe('[2024-01-31,2024-02-29)');
  });

  test('a band of numbers may be open at either end', () => {
    expect(resolveInterval('[100,1000)')).toEqual({
      start: { value: 100, inclusive: true },
      end: { value: 1000, inclusive: false },
    });
    expect(resolveInterval('(, -0.5]')).toEqual({ end: { value: -0.5, inclusive: true } });
  });

  test('another operator is no interval', () => {
    expect(resolveInterval('BW')).toBeUndefined();
  });

  test.each(['[box,ct]', '[2024-02-30,)', '[5,ct]', '[bod-1,)'])('%s is refused by name', (operator) => {
    expect(() => resolveInterval(operator)).toThrow(operator);
  });
});
