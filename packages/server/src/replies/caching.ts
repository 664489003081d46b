import type { Exchange, WireResponse } from '../exchanges/exchange.js';

/**
 * Keeps a reply that may depend on its user out of caches. A browser files replies by address alone, so it would offer
 * one user's tag for the next, and on a 304 show that user the first one's record. `Vary` does not prevent that.
 *
 * A handler may set a `Cache-Control` of its own. The result tells whether that lets a cache keep such a reply.
 */
export function keepFromCaches({ settings, request }: Exchange, { headers }: WireResponse): boolean {
  // Middleware may know the user, though the API itself does not.
  if (!settings.authentication && !hasCredentials(request.headers)) return false;
  headers['cache-control'] ??= 'no-store';
  const control = String(headers['cache-control']);
  if (/\b(?:no-store|public)\b/i.test(control)) return false;
  headers.vary = [headers.vary ?? [], 'authorization', 'cookie'].flat().join(', ');
  return true;
}

function hasCredentials(headers: Headers): boolean {
  return headers.has('authorization') || headers.has('cookie');
}
