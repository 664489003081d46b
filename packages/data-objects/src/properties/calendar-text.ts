// Days and times of day as text. A day is `YYYY-MM-DD` and a time `HH:mm:ss`; neither belongs to a time zone.

import { latinDigits } from './latin-digits.js';

const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** Formatters are slow to make and hold no state, so all fields share them. */
function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const known = formatters.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  formatters.set(key, known);
  return known;
}

const numericDay: Intl.DateTimeFormatOptions = {
  calendar: 'gregory',
  numberingSystem: 'latn',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
};

function pad(part: number | string, length = 2): string {
  return String(part).padStart(length, '0');
}

/** Writes a day and time as a wall clock shows them. */
export function formatWallClock(wallClock: string, locale: string, options: Intl.DateTimeFormatOptions): string {
  const moment = new Date(`${wallClock}Z`);
  return Number.isNaN(moment.getTime()) ? wallClock : formatter(locale, options).format(moment);
}

/** Writes a day in the locale's order, in a form that `parseDay` reads back. */
export function writeDay(day: string, locale: string): string {
  const parts = formatter(locale, numericDay).formatToParts(new Date(`${day}T00:00:00Z`));
  // A year that comes first is always read as ISO 8601, so Kyrgyz year-day-month would come back as another day.
  if (orderOf(parts).join() === 'year,day,month') return day;
  return parts.map(({ type, value }) => (type === 'year' ? day.slice(0, 4) : value)).join('');
}

function orderOf(parts: readonly Intl.DateTimeFormatPart[]): ('year' | 'month' | 'day')[] {
  return parts.flatMap(({ type }) => (type === 'year' || type === 'month' || type === 'day' ? type : []));
}

/** Gives undefined for a day that the calendar does not have. */
export function dayOf(year: string, month: string, day: string): string | undefined {
  const text = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  const moment = new Date(`${text}T00:00:00Z`);
  return moment.getUTCDate() === Number(day) ? text : undefined;
}

/** Reads a day at the start of a text, in ISO or the locale's order, and gives it with the rest of the text. */
export function parseDay(text: string, locale: string, now: number): readonly [string | undefined, string] {
  const match = /^(\d{1,4})[-./ 年]+(\d{1,2})[-./ 月]+(\d{1,4})(?!\d)(?:\s?г|日)?\.?[T, ]*(.*)$/.exec(
    latinDigits(text).trim(),
  );
  if (!match) return [undefined, ''];
  const [, first = '', second = '', third = '', rest = ''] = match;
  if (first.length === 4) return [dayOf(first, second, third), rest];
  const order = orderOf(formatter(locale, numericDay).formatToParts(0));
  const part = (type: (typeof order)[number]): string => [first, second, third][order.indexOf(type)] ?? '';
  const year = part('year').length === 2 ? nearestYear(Number(part('year')), now) : part('year');
  return [year.length === 4 ? dayOf(year, part('month'), part('day')) : undefined, rest];
}

/** A year of two digits lies at most 20 years ahead. */
function nearestYear(short: number, now: number): string {
  const last = new Date(now).getUTCFullYear() + 20;
  return String(last - ((last - short) % 100));
}

/** Reads `15:00`, `1500`, `15` or `3 pm`. A lone number is minutes from 24 on, or always with `preferMinutes`. */
export function parseTime(text: string, preferMinutes = false): string | undefined {
  const match = /^(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(\.\d+)?)?)??\s*(?:([ap])\.?m?\.?)?$/i.exec(
    latinDigits(text).trim(),
  );
  if (!match) return undefined;
  const [, first, second, seconds = '00', fraction = '', half] = match;
  const isMinutes = second === undefined && !half && (preferMinutes || Number(first) >= 24);
  let hour = isMinutes ? 0 : Number(first);
  const minute = Number(isMinutes ? first : (second ?? 0));
  if (half && (hour < 1 || hour > 12)) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return hour < 24 && minute < 60 && Number(seconds) < 60
    ? `${pad(hour)}:${pad(minute)}:${seconds}${fraction}`
    : undefined;
}

/** Leaves out a fraction, and seconds that are zero. */
export function shortTime(time: string): string {
  return time.slice(0, time.slice(6, 8) === '00' ? 5 : 8);
}
