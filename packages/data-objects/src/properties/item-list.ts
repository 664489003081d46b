// Several values in one line of text: `Lee, "Smith, John"`. As in CSV, an item that holds a separator stands in quotes.

/** Splits typed text at any of the separators. A quote that does not enclose a whole item is part of the item. */
export function splitItems(text: string, separators: string): string[] {
  const escaped = separators.replace(/[\\\]^-]/g, '\\$&');
  const blanks = `[^\\S${escaped}]*`;
  const item = new RegExp(
    `${blanks}"((?:[^"]|"")*)"${blanks}(?:[${escaped}]|$)|([^${escaped}]*)(?:[${escaped}]|$)`,
    'guy',
  );
  return [...text.matchAll(item)].map(([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain.trim());
}

/** Writes the texts of items so that `splitItems` reads each back whole. */
export function joinItems(texts: readonly string[], separators: string): string {
  const needsQuotes = (text: string): boolean =>
    /^["\s]|\s$/.test(text) || [...separators].some((one) => text.includes(one));
  return texts.map((text) => (needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(itemGap(separators));
}

/** What stands between two items: the first of the separators, and a space. */
export function itemGap([first = ',']: string): string {
  return first === '\n' ? first : `${first} `;
}
