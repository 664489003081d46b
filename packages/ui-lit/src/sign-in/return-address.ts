/** Options of {@link returnAddress}. */
export interface ReturnAddressOptions {
  /** The address that the application lives under: that of the page's `<base>`, or else `/`. */
  readonly base?: string | undefined;
}

/**
 * Gives the path to go to after signing in: the one asked for if it lies inside the application, or else its start.
 *
 * @example
 * returnAddress('/orders/7?tab=lines'); // '/orders/7?tab=lines'
 * returnAddress('//example.com/');      // '/'
 */
export function returnAddress(candidate: string | null | undefined, options: ReturnAddressOptions = {}): string {
  const declared = options.base?.replace(/\/?$/, '/') ?? document.querySelector<HTMLBaseElement>('base[href]')?.href;
  const home = new URL('.', new URL(declared ?? '/', location.href));
  // Only the browser's own parser knows what it makes of backslashes, tabs and dots.
  const address = candidate && URL.canParse(candidate, home) ? new URL(candidate, home) : home;
  // A path that starts with two slashes would name a host when it is used.
  const isInside = address.href.startsWith(home.href) && !address.pathname.startsWith('//');
  return isInside ? address.pathname + address.search + address.hash : home.pathname;
}
