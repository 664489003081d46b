import { ServiceError } from '@mortise/contracts';
import { dayIn } from '../calendar.js';
import type { Context } from './database/transaction.js';

/** The zone in the request's `Time-Zone` header. Without that header, days are the server's own. */
export function zoneOf({ request }: Context): string | undefined {
  const timeZone = request.headers.get('time-zone');
  if (!timeZone) return undefined;
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new ServiceError('validation', `"${timeZone}" is no time zone. Send a Time-Zone such as Europe/Berlin.`);
  }
}

/** The user's date, as `YYYY-MM-DD`. */
export const today = (context: Context): string => dayIn(zoneOf(context), Date.now());
