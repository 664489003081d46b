import { instantOf } from '@mortise/contracts/wire';
import * as internal from '../members/internal.js';
import { kindTexts } from '../texts/kind-texts.js';
import type { Problem } from '../validation/problem.js';
import { dayOf, formatWallClock, parseDay, parseTime, shortTime, writeDay } from './calendar-text.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import type { Ordering, SortKey } from './ordering.js';
import { Property } from './property.js';
import { serverOmitsZone } from './server-zones.js';
import { instantAt, wallClockAt } from './time-zones.js';

/** Options of {@link date}, {@link dateTime} and {@link time}. The bounds are in the form of the value. */
export interface TemporalOptions<Multiple extends boolean = boolean> extends PropertyOptions<string, Multiple> {
  /** The earliest value that is valid. */
  readonly min?: string;
  /** The latest value that is valid. */
  readonly max?: string;
  /**
   * For a date-time: whether a typed time is sent as the clock shows it, with no zone. By default it takes the form of
   * the field's stored value, or else that of the times that the server has sent for it or its neighbours. True and
   * false decide for an empty field only; `always` and `never` decide outright.
   */
  readonly zoneless?: boolean | 'always' | 'never';
  /** For a time: a lone number below 24 means minutes too. */
  readonly preferMinutes?: boolean;
}

/** What a control passes to `edit` while its native input holds half a value, which such an input does not tell. */
const UNREADABLE = '…';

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

  protected unparsed(example: string, text?: string): Unparsed {
    // An example would mislead: the input has the browser's format, and WebKit shows today in the parts that are empty.
    if (text === UNREADABLE)
      return new Unparsed(kindTexts.problem(this.kind === 'time' ? 'unfinishedTime' : 'unfinishedDay'));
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

/** The items that a property holds, and those that it was loaded with. */
function knownItems({ baseline, value }: Property<unknown, string>): string[] {
  return [baseline, value].flat().filter((item) => typeof item === 'string');
}

/**
 * A native date input gives `0031-07-04` to a user who typed the year as 31. That is refused, and not completed, as the
 * input would go on showing 0031. A day that was stored so, such as .NET's `0001-01-01`, stays valid.
 */
function shortYear(text: string, day: string, property: Property<unknown, string>): Unparsed | undefined {
  const isShort = /^\s*0\d{3}-/.test(text) && !knownItems(property).some((item) => item.startsWith(day));
  return isShort ? new Unparsed(kindTexts.problem('year')) : undefined;
}

class DateProperty<Value> extends TemporalProperty<Value> {
  readonly kind = 'date';

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'day';
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    return Date.parse(String(item).slice(0, 10));
  }

  protected override readItem(value: unknown): string | Unparsed {
    const [, year = '', month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)(?:$|[T ])/.exec(String(value)) ?? [];
    return dayOf(year, month, day) ?? this.unparsed('2024-03-15');
  }

  protected override parseItem(text: string): string | Unparsed {
    const [day, rest] = parseDay(text, this.context.locale, this.context.clock());
    if (!day || (rest && !parseTime(rest))) return this.unparsed('2024-03-15', text);
    return shortYear(text, day, this) ?? day;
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

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'time';
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    const parts = String(item).split(':').slice(0, 3);
    return parts.reduce((seconds, part, index) => seconds + Number.parseFloat(part) * 60 ** (2 - index), 0);
  }

  override isoTextOf(item: string): string {
    return shortTime(item);
  }

  protected override readItem(value: unknown): string | Unparsed {
    const [, clock = `${value}`, zone = ''] = /^(\d\d:\d\d:[\d.]+)(Z|[+-]\d\d:\d\d)$/.exec(`${value}`) ?? [];
    return parseTime(clock, this.options.preferMinutes)?.concat(zone) ?? this.unparsed('15:30:00', `${value}`);
  }

  /** An input shows neither a fraction of a second nor an offset, so what is typed keeps those of the value. */
  protected override parseItem(text: string): string | Unparsed {
    const time = this.readItem(text.trim());
    if (time instanceof Unparsed || hasZone(time)) return time;
    const known = knownItems(this);
    return known.find((item) => item.slice(0, 8) === time) ?? time + (zonePattern.exec(known[0] ?? '')?.[0] ?? '');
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

const zonePattern = /(Z|[+-]\d\d:\d\d)$/i;

function hasZone(item: string): boolean {
  return zonePattern.test(item);
}

class DateTimeProperty<Value> extends TemporalProperty<Value> {
  readonly kind = 'dateTime';

  /** @internal */
  override get [internal.ordering](): Ordering {
    return 'instant';
  }

  /** @internal A zoneless value counts as UTC, so it compares truly with other zoneless ones only. */
  override [internal.sortKey](item: unknown): SortKey {
    return instantOf(item);
  }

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
    const instant = hasZone(item) ? new Date(item) : instantAt(item.slice(0, 19), this.context.timeZone);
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
    if (!day || !time) return this.unparsed('2024-03-15T15:30:00', text);

    // An input may show no seconds, so the minute that it was given means the very value that it was given.
    const wallClock = `${day}T${time}`;
    const known = knownItems(this);
    const untouched = known.find((item) =>
      [`${this.isoTextOf(item)}:00`, this.#wallClock(item).slice(0, 19)].includes(wallClock),
    );
    const zoneless = this.#isZoneless(known[0]);
    const settled = untouched ?? shortYear(text, day, this);
    if (settled || zoneless) return settled ?? wallClock;
    const instant = instantAt(wallClock.slice(0, 23), timeZone).toISOString().replace('.000', '');
    // When the clocks go forward an hour is skipped, and a time in it would come back as another.
    const exists = this.#wallClock(instant).startsWith(wallClock.slice(0, 19));
    return exists ? instant : new Unparsed(kindTexts.problem('skippedTime'));
  }

  protected override editItem(item: string): string {
    const [day = '', time = ''] = this.#wallClock(item).split('T');
    return `${writeDay(day, this.context.locale)} ${shortTime(time)}`;
  }

  protected override formatItem(item: string): string {
    return formatWallClock(this.#wallClock(item), this.context.locale, { dateStyle: 'medium', timeStyle: 'short' });
  }

  #isZoneless(known: string | undefined): boolean {
    const { zoneless } = this.options;
    if (typeof zoneless === 'string') return zoneless === 'always';
    return known ? !hasZone(known) : (zoneless ?? serverOmitsZone(this));
  }

  #wallClock(item: string): string {
    const instant = hasZone(item) ? Date.parse(item) : Number.NaN;
    if (Number.isNaN(instant)) return item.slice(0, 19);
    return wallClockAt(instant, this.context.timeZone);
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
