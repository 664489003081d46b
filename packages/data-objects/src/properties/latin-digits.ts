const digit = /\p{Nd}/u;

/** Rewrites Arabic, Indic, full-width and other digits, and full-width punctuation, as their ASCII forms. */
export function latinDigits(text: string): string {
  return text.normalize('NFKC').replace(/\p{Nd}/gu, (character) => {
    // Unicode keeps each script's digits together, from zero to nine.
    const code = character.codePointAt(0) ?? 0;
    let before = 0;
    while (digit.test(String.fromCodePoint(code - before - 1))) before++;
    return String(before % 10);
  });
}
