import type { IncomingMessage } from 'node:http';

/**
 * Says why a request is refused, if it does not come from the preview's own page or from a tool such as curl. Any page
 * in the user's browser can send requests to a loopback port, and the preview may stand in front of real data.
 */
export function refusalOf({ headers, method, url = '' }: IncomingMessage): string | undefined {
  const { host = '', origin, 'sec-fetch-site': site, 'sec-fetch-dest': destination } = headers;
  // A site can point its own name at the loopback address, which would make its requests look like our page's.
  if (!/^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(host)) {
    return 'The preview answers only at localhost. Open the address that the command printed.';
  }
  // A link, or a sign-in provider that sends the user back, may open the page itself.
  const opensPage = method === 'GET' && destination === 'document' && /^\/(?:\?|$)/.test(url);
  const isOwn = (origin ?? `http://${host}`) === `http://${host}` && (site ?? 'none').match(/^(?:same-origin|none)$/);
  return isOwn || opensPage ? undefined : 'The preview does not answer the pages of other origins.';
}
