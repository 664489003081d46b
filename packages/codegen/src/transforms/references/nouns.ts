import { remembered, singular, wordsIn } from '../../model/words.js';

/** Words that the name of a schema has before that of its record: `BriefRegion`. */
const leading = /^(brief|nested|simple|basic|short|minimal|partial|writable|patched|related|embedded)$/;
/** Words that it has after it: `AuthorReadDto`. */
const trailing =
  /^(dto|read|request|response|ref|reference|summary|brief|nested|short|simple|base|public|out|output|input|model|vm|view|info|lookup|entity|resource|schema|collection|details?|serializer|single)$/;
/** The last word of a member that holds a key. */
const keyWord = /^(id|pk|uuid|guid|uid|code|slug|key)s?$/;

/** The words of a name in lower case, the last of them in the singular. */
export function nounWords(name: string): string[] {
  const words = wordsIn(name).map((word) => word.toLowerCase());
  return words.map((word, index) => (index === words.length - 1 ? singular(word) : word));
}

/** What names of one kind of record have in common: `site-groups` and `SiteGroup` both give `sitegroup`. */
export const nounOf = remembered((name) => nounWords(name).join(''));

/** The name of a schema without the words that say which form of a record it is. */
export function undecorated(name: string): string {
  const words = wordsIn(name.replace(/(?<=.)With\p{Lu}.*$/u, '').replace(/(?<=\p{Ll})\d+$/u, ''));
  while (words.length > 1 && leading.test(words[0]?.toLowerCase() ?? '')) words.shift();
  while (words.length > 1 && trailing.test(words.at(-1)?.toLowerCase() ?? '')) words.pop();
  return words.join(' ');
}

/** The name of a member, taken apart: `billing_address_ids` has the stem `billing address` and the suffix `id`. */
export interface MemberName {
  readonly stem: string;
  readonly suffix?: string;
}

export const memberName = remembered((name): MemberName => {
  // A criterion may end in its operator.
  const words = wordsIn(name.replace(/(?<=.)(__(in|n|exact)|\[\]|\.(in|equals))$/, ''));
  const last = words.at(-1)?.toLowerCase() ?? '';
  if (words.length < 2 || !keyWord.test(last)) return { stem: words.join(' ') };
  return { stem: words.slice(0, -1).join(' '), suffix: last.replace(/s$/, '') };
});

/** Tells whether a word says only that a value identifies something, unlike `code` or `slug`. */
export function isIdWord(word: string | undefined): boolean {
  return /^(id|pk|uuid|guid|uid)$/i.test(word ?? '');
}
