/** Letters that Unicode does not split into a plain letter and an accent. */
const plainLetters: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

/** A run of letters and digits. In a script that has no spaces, each character counts as a word. */
const word =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+|\S/gu;

/** Gives the words of a text without case or accents, each after a space: `Évora-Sul` gives ` evora - sul`. */
export function searchForm(text: string): string {
  const lower = text.toLowerCase();
  if (/^[a-z\d]+( [a-z\d]+)*$/.test(lower)) return ` ${lower}`;
  const plain = lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđı]/g, (letter) => plainLetters[letter] ?? letter);
  return (plain.match(word) ?? []).map((found) => ` ${found}`).join('');
}

/**
 * Picks out the items in which each typed word starts some word. An exact match comes first, then those that start with
 * the text, and then the others.
 *
 * @param formsOf Gives the search forms of an item's texts.
 */
export function bestMatches<Item>(
  items: readonly Item[],
  text: string,
  formsOf: (item: Item, index: number) => readonly string[],
): Item[] {
  const whole = searchForm(text);
  if (whole === '') return [...items];
  const words = whole.split(/(?= )/);
  const [exact, starting, others]: [Item[], Item[], Item[]] = [[], [], []];
  items.forEach((item, index) => {
    const forms = formsOf(item, index);
    if (!forms.some((form) => words.every((typed) => form.includes(typed)))) return;
    if (forms.includes(whole)) exact.push(item);
    else (forms.some((form) => form.startsWith(whole)) ? starting : others).push(item);
  });
  return [...exact, ...starting, ...others];
}
