import { Conversion } from '../../schemas/conversion.js';
import { takesNull } from '../../schemas/parts.js';

/** As .NET writes a date in its American and invariant cultures: `3/10/2024 1:05:00 PM`, perhaps with an offset. */
const dotNetDate =
  /^(\d\d?)\/(\d\d?)\/(\d{4})(?:\s(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?(?:\s?([AP])M)?(?:\s?([+-]\d\d:\d\d|Z))?)?$/i;

/** A bare day is its midnight. Xomega's own client writes the dates of criteria as its culture does. */
export const incoming = new Conversion({
  text({ format }) {
    if (format === 'date') return (date) => fromDotNet(date)?.slice(0, 10) ?? date;
    if (format !== 'datetime') return undefined;
    return (time) => fromDotNet(time) ?? (time.length === 10 ? `${time}T00:00:00` : time);
  },
});

/** A day has its midnight, and nulls are written. */
export const outgoing = new Conversion({
  text: ({ format }) => (format === 'date' ? (date) => (date.length === 10 ? `${date}T00:00:00` : date) : undefined),
  member: (schema) => (takesNull(schema) ? (value) => value ?? null : undefined),
});

function fromDotNet(text: string): string | undefined {
  const parts = dotNetDate.exec(text);
  if (!parts) return undefined;
  const [, month, day, year, clock = '0', minute = '00', second = ':00', half, zone = ''] = parts;
  if (half && Number(clock) > 12) return undefined;
  const hour = half ? (Number(clock) % 12) + (/p/i.test(half) ? 12 : 0) : clock;
  const two = (part: unknown): string => String(part).padStart(2, '0');
  return `${year}-${two(month)}-${two(day)}T${two(hour)}:${minute}${second}${zone}`;
}
