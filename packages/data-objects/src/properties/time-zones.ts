// Between an instant and what a wall clock shows at it, `YYYY-MM-DDTHH:mm:ss`, in a time zone.

const DAY = 24 * 60 * 60 * 1000;
const [FIRST, LAST] = [-62135596800000, 253402300799999];

const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, timeZone: string): number {
  const formatter = formatters.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formatters.set(timeZone, formatter);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(instant)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** It stays within the years 1 to 9999, since servers use the ends of that range for "never" and "for ever". */
export function wallClockAt(instant: number, timeZone: string): string {
  return new Date(Math.min(Math.max(instant + offsetAt(instant, timeZone), FIRST), LAST)).toISOString().slice(0, 19);
}

/** Of a time that comes twice when the clocks go back it gives the first. One that they skip counts as an hour later. */
export function instantAt(wallClock: string, timeZone: string): Date {
  const asUtc = Date.parse(`${wallClock}Z`);
  const [before, after] = [asUtc - offsetAt(asUtc - DAY, timeZone), asUtc - offsetAt(asUtc + DAY, timeZone)];
  const showsIt = (instant: number): boolean => instant + offsetAt(instant, timeZone) === asUtc;
  return new Date(showsIt(before) || !showsIt(after) ? before : after);
}
