const digit = /\p{Nd}/u;

/**
 * Rewrites Arabic, Indic and other digits, and all full-width characters, as their ASCII forms. Every kind of space
 * becomes a plain one, and invisible marks of writing direction are dropped. Signs such as ² stay, as they are no digits.
 */
export function latinDigits(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Zs}\uff01-\uffe6]/gu, (character) => character.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, (character) => {
      // Unicode keeps each script's digits together, from zero to nine.
      const code = character.codePointAt(0) ?? 0;
      let before = 0;
      while (digit.test(String.fromCodePoint(code - before - 1))) before++;
      return String(before % 10);
    })
    .replace(/[〇一二三四五六七八九]/g, (character) => String('〇一二三四五六七八九'.indexOf(character)));
}
