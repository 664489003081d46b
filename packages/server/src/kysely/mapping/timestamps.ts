import { fromAbsolute, getLocalTimeZone } from '@internationalized/date';

// A `Date` cannot do this work. PostgreSQL has microseconds and years from 4713 BC to 294276, and zones had offsets with
// seconds before there was standard time.

/** A timestamp or a date, taken apart. */
interface Moment {
  /** The seconds from 1970 to what its clock shows. */
  readonly wall: number;
  /** The digits after the seconds. */
  readonly fraction: string;
  /** In seconds east of UTC; undefined if it has no zone. */
  readonly offset: number | undefined;
}

const day = 86_400;
/** The calendar repeats every 400 years. */
const cycle = 146_097 * day;
const pattern =
  /^([+-]?\d{4,6})-(\d\d)-(\d\d)(?:[T ]([0-2]\d):([0-5]\d)(?::([0-6]\d)(?:\.(\d+))?)?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?)?)?( BC)?$/i;

/** No contract has a spelling for these, so they are read as the ends of the usual range. */
const infinities: Readonly<Record<string, string>> = {
  infinity: '9999-12-31T23:59:59.999999',
  '-infinity': '0001-01-01T00:00:00',
};

/** Reads ISO 8601, and what PostgreSQL writes into JSON; undefined for any other text, or a day that does not exist. */
function parse(text: string): Moment | undefined {
  const found = pattern.exec(text);
  if (!found) return undefined;
  const part = (index: number): number => Number(found[index] ?? 0);
  const year = found[13] ? 1 - part(1) : part(1);
  const cycles = Math.floor(year / 400) - 5;
  const midnight = new Date(Date.UTC(year - cycles * 400, part(2) - 1, part(3)));
  if (midnight.getUTCMonth() !== part(2) - 1 || part(4) > 24) return undefined;
  const wall = midnight.getTime() / 1000 + cycles * cycle + part(4) * 3600 + part(5) * 60 + part(6);
  const offset = (found[9] === '-' ? -1 : 1) * (part(10) * 3600 + part(11) * 60 + part(12));
  return { wall, fraction: found[7] ?? '', offset: found[8] || found[9] ? offset : undefined };
}

/** Gives the year of a clock's reading, and the rest of it as `-04-09T13:05:00`. */
function split(wall: number): [year: number, rest: string] {
  const cycles = Math.floor(wall / cycle);
  const text = new Date((wall - cycles * cycle) * 1000).toISOString();
  return [Number(text.slice(0, 4)) + cycles * 400, text.slice(4, 19)];
}

/** A year before 0 or after 9999 gets a sign and six digits, as in JavaScript. */
function isoOf(wall: number): string {
  const [year, rest] = split(wall);
  if (year >= 0 && year <= 9999) return String(year).padStart(4, '0') + rest;
  return (year < 0 ? '-' : '+') + String(Math.abs(year)).padStart(6, '0') + rest;
}

function offsetAt(instant: number, timeZone = getLocalTimeZone()): number {
  // No zone changed before the 1700s, and far ahead each keeps its latest rule.
  const near = instant > 2 * cycle ? cycle + (instant % cycle) : Math.max(instant, -cycle / 2);
  return fromAbsolute(near * 1000, timeZone).offset / 1000;
}

/** As in PostgreSQL, a time that a change of clocks repeats is the later one, and one that it skips moves forward. */
function offsetOfWall(wall: number, timeZone: string | undefined): number {
  const [before, after] = [offsetAt(wall - day, timeZone), offsetAt(wall + day, timeZone)];
  return before === after || offsetAt(wall - after, timeZone) === after ? after : before;
}

/**
 * Spells a timestamp as the clock of a zone shows it, with its offset. That is right for either type of column, since
 * `timestamp` takes only the clock from a text and `timestamptz` the offset too. One without a zone is in that zone.
 */
export function spellForDatabase(text: string, timeZone: string | undefined): string {
  const moment = parse(text);
  if (!moment) return text;
  const { wall, fraction, offset: given } = moment;
  const offset = given === undefined ? offsetOfWall(wall, timeZone) : offsetAt(wall - given, timeZone);
  const [year, rest] = split(given === undefined ? wall : wall - given + offset);
  const zone = (offset < 0 ? '-' : '+') + split(Math.abs(offset))[1].slice(-8);
  const clock = `${rest}${fraction && '.'}${fraction.slice(0, 9)}${zone}`;
  return `${String(year < 1 ? 1 - year : year).padStart(4, '0')}${clock}${year < 1 ? ' BC' : ''}`;
}

/** Spells a date that has a sign, or the year 0, as PostgreSQL does. */
export function spellDateForDatabase(text: string): string {
  return /^(?:[+-]|0000)/.test(text) ? spellForDatabase(text, 'UTC') : text;
}

/** How a member wants its timestamps. */
export interface TimestampForm {
  readonly timeZone: string | undefined;
  /** One that is stored without a zone stays so. Else it becomes the instant that it is in `timeZone`. */
  readonly mayBeZoneless: boolean;
  /** The number of digits after the seconds, if that is fixed. */
  readonly precision: number | undefined;
}

/** Reads a stored timestamp. An instant is given in UTC, since the offset of the session is no part of the value. */
export function readTimestamp(text: string, { timeZone, mayBeZoneless, precision }: TimestampForm): string {
  const end = Object.hasOwn(infinities, text) ? infinities[text] : undefined;
  const moment = parse(end ?? text);
  if (!moment) return text;
  const { wall, fraction } = moment;
  const offset = moment.offset ?? (mayBeZoneless ? undefined : end ? 0 : offsetOfWall(wall, timeZone));
  const usual = offset === undefined ? fraction : fraction.padEnd(fraction.length > 3 ? 6 : 3, '0');
  const digits = precision === undefined ? usual : usual.padEnd(precision, '0').slice(0, Math.max(precision, 0));
  const clock = isoOf(wall - (offset ?? 0)).slice(0, precision === -1 ? -3 : undefined);
  return `${clock}${digits && '.'}${digits}${offset === undefined ? '' : 'Z'}`;
}

/** Reads the day of a stored date or timestamp. That of an instant is its day in a zone, if one is given. */
export function readDate(text: string, timeZone: string | undefined): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  const moment = parse((Object.hasOwn(infinities, text) && infinities[text]) || text);
  if (!moment) return text.slice(0, 10);
  const { wall, offset } = moment;
  const shift = offset === undefined || timeZone === undefined ? 0 : offsetAt(wall - offset, timeZone) - offset;
  return isoOf(wall + shift).slice(0, -9);
}
