/** More texts than any model has names. It bounds what a process that runs for long keeps. */
const mostRemembered = 100_000;

/** Makes a function of a text remember its results. Rules ask about the same few names very many times. */
export function remembered<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= mostRemembered) results.clear();
      result = compute(text);
      results.set(text, result);
    }
    return result;
  };
}

const anyWord = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+\p{N}*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+/gu;
/** The same for a text in ASCII, as nearly every name is. It is several times as fast. */
const asciiWord = /[A-Z]{2,}s(?![a-z])|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g;
const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);
const knownWords = remembered((name): readonly string[] => name.match(isAscii(name) ? asciiWord : anyWord) ?? []);

/** Splits a name at punctuation and at changes of case: `XMLHttp_request` into `XML`, `Http` and `request`. */
export function wordsIn(name: string): string[] {
  return knownWords(name).slice();
}

/** Joins names into one that suits a type: `list_orders` and `body` into `ListOrdersBody`. */
export function typeName(...names: string[]): string {
  const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return wordsIn(names.join(' ')).map(capitalised).join('');
}

/** What is left of a name without its case and punctuation, so that `page_size` equals `pageSize`. */
export const folded = remembered((name) =>
  name.replace(isAscii(name) ? /[^A-Za-z\d]/g : /[^\p{L}\p{N}]/gu, '').toLowerCase(),
);

const singulars: readonly [plural: RegExp, singular: string][] = [
  [/(p)eople$/i, '$1erson'],
  [/(child)ren$/i, '$1'],
  [/(movie|cookie|serie)s$/i, '$1'],
  [/([^aeiou])ies$/i, '$1y'],
  [/(ss|x|[^a]ch|sh|status|alias)es$/i, '$1'],
  [/([^siu])s$/i, '$1'],
];

/** Undoes the regular plurals of English. */
export const singular = remembered((name) => {
  const rule = singulars.find(([plural]) => plural.test(name));
  return rule ? name.replace(...rule) : name;
});
