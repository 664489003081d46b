import { fromAbsolute, getLocalTimeZone } from '@internationalized/date';

// A contract does not say whether a column is `timestamp` or `timestamptz`. The first takes only the wall clock from a
// text, and the second its zone too, so a text that has both means the right moment to either.

/** Names the zone of a zoneless timestamp, which PostgreSQL would otherwise take from the session. */
export function inZone(timestamp: string, timeZone = getLocalTimeZone()): string {
  return /T[\d:.]+$/.test(timestamp) ? `${timestamp} ${timeZone}` : timestamp;
}

/** Spells an instant as the wall clock of a zone, with its offset. */
export function atWallClock(instant: string, timeZone = getLocalTimeZone()): string {
  return fromAbsolute(Date.parse(instant), timeZone).toString().replace(/\[.*/, '');
}
