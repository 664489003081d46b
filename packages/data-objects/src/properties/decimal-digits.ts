// Decimal numbers as plain digits, such as `-1234.50`. Unlike a `number`, such text loses no digit.

/** No double has an exponent beyond this, and a larger one would only be a way to use up memory. */
const LARGEST_EXPONENT = 400;

/** Gives a number, or text in the notation of JSON, as plain digits with no exponent. For anything else, undefined. */
export function plainDigits(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const match = /^\s*\+?(-?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?\s*$/i.exec(`${value}`);
  const [, digits, exponent = '0'] = match ?? [];
  return digits && Math.abs(Number(exponent)) <= LARGEST_EXPONENT ? movePoint(digits, Number(exponent)) : undefined;
}

/** Multiplies by a power of ten. Zeros at the start are dropped, and those at the end of the fraction stay. */
export function movePoint(digits: string, places: number): string {
  const [whole = '', fraction = ''] = digits.replace('-', '').split('.');
  const all = '0'.repeat(Math.max(0, -places)) + whole + fraction.padEnd(places, '0');
  const point = whole.length + Math.max(0, places);
  const sign = digits.startsWith('-') && /[1-9]/.test(all) ? '-' : '';
  return sign + (all.slice(0, point).replace(/^0+/, '') || '0') + (point < all.length ? `.${all.slice(point)}` : '');
}

/** Adds or drops zeros at the end of the fraction, to come as near as it can to a number of decimal places. */
export function withPlaces(digits: string, places: number): string {
  const [whole = '', fraction = ''] = digits.split('.');
  const padded = fraction.slice(0, fraction.search(/[1-9]0*$/) + 1).padEnd(places, '0');
  return padded ? `${whole}.${padded}` : whole;
}

/** Counts the digits after the point. */
export function placesOf(digits: string): number {
  return digits.split('.')[1]?.length ?? 0;
}
