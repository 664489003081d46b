import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date';
import { kindTexts } from '../texts/kind-texts.js';
import type { Problem } from '../validation/problem.js';
import { dayOf, formatWallClock, parseDay, parseTime, shortTime, writeDay } from './calendar-text.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { Property } from './property.js';

/** Options of {@link date}, {@link dateTime} and {@link time}. The bounds are in the form of the value. */
export interface TemporalOptions<Multiple extends boolean = boolean> extends PropertyOptions<string, Multiple> {
  readonly min?: string;
  readonly max?: string;
  /** For a date-time: a new value is sent as the wall clock shows it, with no zone. A loaded one keeps its form. */
  readonly zoneless?: boolean;
  /** For a time: a lone number below 24 means minutes too. */
  readonly preferMinutes?: boolean;
}

/** A field of days, instants or times of day. Its value is ISO 8601 text, never a `Date`. */
export abstract class TemporalProperty<Value = string> extends Property<Value, string> {
  abstract override readonly kind: 'date' | 'dateTime' | 'time';

  override get options(): TemporalOptions {
    return super.options;
  }

  /** The value as a native input holds it, which `edit` takes too: `2024-03-15`, `2024-03-15T15:00` or `15:00`. */
  get isoText(): string {
    const { value } = this;
    return typeof value === 'string' && this.access !== 'none' ? this.isoTextOf(value) : '';
  }

  /** Gives any value, such as a bound, as a native input holds it. */
  isoTextOf(item: string): string {
    return item;
  }

  override equals(one: Value | null, other: Value | null): boolean {
    if (typeof one !== 'string' || typeof other !== 'string') return super.equals(one, other);
    return one === other || this.rank(one) === this.rank(other);
  }

  /** Gives text that sorts as the moments do. */
  protected rank(item: string): string {
    return item.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
  }

  protected unparsed(example: string): Unparsed {
    return new Unparsed(kindTexts.problem(this.kind, { example: this.editItem(example) }));
  }

  protected override checkItem(item: string): Problem | undefined {
    const [min, max] = [this.options.min, this.options.max].map((bound) => bound && this.readItem(bound));
    if (typeof min === 'string' && this.rank(item) < this.rank(min)) {
      return kindTexts.problem('earliest', { min: this.formatItem(min) });
    }
    const isLate = typeof max === 'string' && this.rank(item) > this.rank(max);
    return isLate ? kindTexts.problem('latest', { max: this.formatItem(max) }) : undefined;
  }
}

class DateProperty<Value> extends TemporalProperty<Value> {
  readonly kind = 'date';

  protected override readItem(value: unknown): string | Unparsed {
    const [, year = '', month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)(?:$|[T ])/.exec(String(value)) ?? [];
    return dayOf(year, month, day) ?? this.unparsed('2024-03-15');
  }

  protected override parseItem(text: string): string | Unparsed {
    const [day, rest] = parseDay(text, this.context.locale, this.context.clock());
    return day && (!rest || parseTime(rest)) ? day : this.unparsed('2024-03-15');
  }

  protected override editItem(item: string): string {
    return writeDay(item, this.context.locale);
  }

  protected override formatItem(item: string): string {
    return formatWallClock(`${item.slice(0, 10)}T00:00:00`, this.context.locale, { dateStyle: 'medium' });
  }
}

class TimeProperty<Value> extends TemporalProperty<Value> {
  readonly kind = 'time';

  override isoTextOf(item: string): string {
    return shortTime(item);
  }

  protected override readItem(value: unknown): string | Unparsed {
    const [, clock = `${value}`, zone = ''] = /^(\d\d:\d\d:[\d.]+)(Z|[+-]\d\d:\d\d)$/.exec(`${value}`) ?? [];
    return parseTime(clock, this.options.preferMinutes)?.concat(zone) ?? this.unparsed('15:30:00');
  }

  protected override editItem(item: string): string {
    return shortTime(item);
  }

  protected override formatItem(item: string): string {
    const timeStyle = shortTime(item).length > 5 ? 'medium' : 'short';
    return formatWallClock(`1970-01-01T${item.slice(0, 8)}`, this.context.locale, { timeStyle });
  }
}

const timestamp = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i;

function hasZone(item: string): boolean {
  return /(Z|[+-]\d\d:\d\d)$/i.test(item);
}

class DateTimeProperty<Value> extends TemporalProperty<Value> {
  readonly kind = 'dateTime';

  override isoTextOf(item: string): string {
    return this.#wallClock(item).slice(0, 16);
  }

  /** A zoneless value is no instant: it equals only the same reading of the clock. */
  override equals(one: Value | null, other: Value | null): boolean {
    const [first, second] = [String(one), String(other)];
    if (one === null || other === null || (hasZone(first) && hasZone(second))) return super.equals(one, other);
    return super.rank(first) === super.rank(second);
  }

  protected override rank(item: string): string {
    const fraction = /\.\d*[1-9]/.exec(item)?.[0] ?? '';
    const instant = hasZone(item) ? new Date(item) : parseDateTime(item.slice(0, 19)).toDate(this.context.timeZone);
    return instant.toISOString().slice(0, 19) + fraction;
  }

  protected override readItem(value: unknown): string | Unparsed {
    const text = value instanceof Date ? value.toJSON() : String(value);
    const [, year = '', month = '', date = '', clock = '00:00', zone = ''] = timestamp.exec(text) ?? [];
    const [day, time] = [dayOf(year, month, date), parseTime(clock)];
    const item = `${day}T${time}${zone.toUpperCase()}`;
    return Number.isNaN(Date.parse(item)) || !day || !time ? this.unparsed('2024-03-15T15:30:00') : item;
  }

  protected override parseItem(text: string): string | Unparsed {
    if (hasZone(text.trim()) && timestamp.test(text.trim())) return this.readItem(text.trim());
    const { locale, clock, timeZone } = this.context;
    const [day, rest] = parseDay(text, locale, clock());
    const time = rest ? parseTime(rest) : '00:00:00';
    if (!day || !time) return this.unparsed('2024-03-15T15:30:00');

    // An input shows no seconds, so the minute that it was given means the very value that it was given.
    const wallClock = `${day}T${time}`;
    const known = [this.baseline, this.value].flat().filter((item) => typeof item === 'string') as string[];
    const untouched = known.find((item) => `${this.isoTextOf(item)}:00` === wallClock);
    const zoneless = known[0] ? !hasZone(known[0]) : this.options.zoneless;
    if (untouched || zoneless) return untouched ?? wallClock;
    return parseDateTime(wallClock.slice(0, 23)).toDate(timeZone).toISOString().replace('.000', '');
  }

  protected override editItem(item: string): string {
    const [day = '', time] = this.isoTextOf(item).split('T');
    return `${writeDay(day, this.context.locale)} ${time}`;
  }

  protected override formatItem(item: string): string {
    return formatWallClock(this.#wallClock(item), this.context.locale, { dateStyle: 'medium', timeStyle: 'short' });
  }

  #wallClock(item: string): string {
    const instant = hasZone(item) ? Date.parse(item) : Number.NaN;
    if (Number.isNaN(instant)) return item.slice(0, 19);
    return toCalendarDateTime(fromAbsolute(instant, this.context.timeZone)).toString();
  }
}

type TemporalDefinition<Multiple extends boolean> = PropertyDefinition<TemporalProperty<ValueOf<string, Multiple>>>;

/** Declares a calendar day, `YYYY-MM-DD`, which is the same day in every time zone. */
export function date<Multiple extends boolean = false>(
  options?: TemporalOptions<Multiple>,
): TemporalDefinition<Multiple> {
  return defineProperty(DateProperty<ValueOf<string, Multiple>>, options);
}

/** Declares an instant: ISO 8601 on the wire, and in the context's time zone on screen. */
export function dateTime<Multiple extends boolean = false>(
  options?: TemporalOptions<Multiple>,
): TemporalDefinition<Multiple> {
  return defineProperty(DateTimeProperty<ValueOf<string, Multiple>>, options);
}

/** Declares a time of day, `HH:mm:ss`. */
export function time<Multiple extends boolean = false>(
  options?: TemporalOptions<Multiple>,
): TemporalDefinition<Multiple> {
  return defineProperty(TimeProperty<ValueOf<string, Multiple>>, options);
}
