import {
  type DateTimeDuration,
  fromAbsolute,
  getDayOfWeek,
  getLocalTimeZone,
  parseDate,
  toCalendarDate,
  toCalendarDateTime,
  toZoned,
  type ZonedDateTime,
} from '@internationalized/date';

/** One end of an interval: a number, or a moment spelled as `IntervalOptions.form` asks. */
export interface IntervalBound {
  readonly value: number | string;
  readonly inclusive: boolean;
}

/** The values that an interval operator matches; an absent end is open. */
export interface Interval {
  readonly start?: IntervalBound;
  readonly end?: IntervalBound;
}

/** What the relative ends of an interval are measured from, and how its moments are spelled. */
export interface IntervalOptions {
  /** Milliseconds since 1970. Defaults to the present. */
  readonly now?: number;
  /** Defaults to the machine's. */
  readonly timeZone?: string;
  /** The first day of the week, from 0 for Sunday, or a locale that decides it. Defaults to Monday. */
  readonly weekStart?: number | string;
  /** A UTC timestamp (the default), a zoneless one on the zone's wall clock, or a calendar day. */
  readonly form?: 'instant' | 'local' | 'date';
}

const units = { s: 'seconds', m: 'minutes', h: 'hours', d: 'days', w: 'weeks', M: 'months', y: 'years' } as const;
type Unit = keyof typeof units;

const intervalPattern = /^([[(])([^,]*),([^,]*)([\])])$/;
const numberPattern = /^[+-]?\d+(\.\d+)?$/;
const momentPattern = /^(?:(\d{4}-\d\d-\d\d)|ct|(bo|eo)([smhdwMy]))(?:([+-]\d{1,9})([smhdwMy]))?$/;

/**
 * Resolves an operator such as `[bod-30d,ct]` or `[100,1000)` to its bounds, and any other operator to undefined.
 * @throws RangeError if it is an interval whose ends cannot be read.
 */
export function resolveInterval(operator: string, options: IntervalOptions = {}): Interval | undefined {
  const parts = intervalPattern.exec(operator.trim());
  if (!parts) return undefined;
  const { now = Date.now(), timeZone = getLocalTimeZone(), weekStart = 1, form = 'instant' } = options;

  function bound(text: string, inclusive: boolean, isEnd: boolean): IntervalBound | undefined {
    if (text === '') return undefined;
    if (numberPattern.test(text)) return { value: Number(text), inclusive };
    const match = momentPattern.exec(text);
    if (!match) throw unreadable(operator, text);
    const [, day, edge, unit, offset, offsetUnit] = match;

    let moment = fromAbsolute(now, timeZone);
    if (day) moment = startOfDay(day, timeZone, operator);
    if (edge) moment = startOf(unit as Unit, moment, weekStart);
    if (edge === 'eo') moment = moment.add(duration(1, unit as Unit));
    if (offset) moment = moment.add(duration(Number(offset), offsetUnit as Unit));
    // A written date stands for its whole day: `…,2024-03-31]` takes in that evening, and `(2024-03-31,…` leaves it out.
    if (day && inclusive === isEnd && !'smh'.includes(offsetUnit ?? 'd')) {
      return spell(moment.add({ days: 1 }), form, !inclusive, isEnd);
    }
    return spell(moment, form, inclusive, isEnd);
  }

  const [, opening, from = '', to = '', closing] = parts;
  const start = bound(from.trim(), opening === '[', false);
  const end = bound(to.trim(), closing === ']', true);
  if (start && end && typeof start.value !== typeof end.value) {
    throw new RangeError(`The interval "${operator}" mixes a number with a date. Give two numbers or two dates.`);
  }
  return { ...(start && { start }), ...(end && { end }) };
}

function unreadable(operator: string, end: string): RangeError {
  return new RangeError(
    `The interval "${operator}" has an end that cannot be read, "${end}". Write a number, a date (2024-03-15), ` +
      'ct, or bo or eo with one of the units s m h d w M y, and optionally an offset: bod-30d.',
  );
}

function duration(count: number, unit: Unit): DateTimeDuration {
  return { [units[unit]]: count };
}

function startOfDay(day: string, timeZone: string, operator: string): ZonedDateTime {
  try {
    return toZoned(parseDate(day), timeZone);
  } catch {
    throw unreadable(operator, day);
  }
}

function startOf(unit: Unit, moment: ZonedDateTime, weekStart: number | string): ZonedDateTime {
  const day = toCalendarDate(moment);
  const { minute, second, millisecond: milliseconds, timeZone } = moment;
  // Within a day, subtracting stays in the right one of the two hours that repeat when the clocks go back.
  switch (unit) {
    case 's':
      return moment.subtract({ milliseconds });
    case 'm':
      return moment.subtract({ seconds: second, milliseconds });
    case 'h':
      return moment.subtract({ minutes: minute, seconds: second, milliseconds });
    case 'd':
      return toZoned(day, timeZone);
    case 'w': {
      const days =
        typeof weekStart === 'string' ? getDayOfWeek(day, weekStart) : (getDayOfWeek(day, 'en-US') - weekStart + 7) % 7;
      return toZoned(day.subtract({ days }), timeZone);
    }
    case 'M':
      return toZoned(day.set({ day: 1 }), timeZone);
    case 'y':
      return toZoned(day.set({ month: 1, day: 1 }), timeZone);
  }
}

function spell(
  moment: ZonedDateTime,
  form: IntervalOptions['form'],
  inclusive: boolean,
  isEnd: boolean,
): IntervalBound {
  if (form === 'instant') return { value: moment.toAbsoluteString(), inclusive };
  if (form === 'local') return { value: toCalendarDateTime(moment).toString(), inclusive };
  // A day counts as its first moment, which lies before any bound later in that day.
  const day = toCalendarDate(moment);
  const atStartOfDay = toZoned(day, moment.timeZone).compare(moment) === 0;
  return { value: day.toString(), inclusive: atStartOfDay ? inclusive : isEnd };
}
