import pluralize from 'pluralize-esm';
import { upperFirst } from '../../model/names.js';
import { folded, singular, typeName, wordsIn } from '../../model/words.js';

/** What programmers add to the end of a schema's name, and that says nothing to a user. */
const suffix =
  /^(dto|vm|read|get|single|response|result|out|output|public|full|entity|model|view|resource|details?|lookup|summary|collection|expanded|\d+)$/i;
const prefix = /^(v\d+|get|read)$/i;
/** What a generic envelope or a request puts before the name of its record, as in `ApiResponseBook`. */
const wrapper = /^(api|base|common|generic|response|result|envelope|wrapper|entity|model|of|create|update)$/i;

/**
 * A resource's name without its technical words: `V1BookDto2` gives `Book`.
 *
 * @param path One of its paths. A word that this has too is part of what the records are, as in `device-models`.
 */
export function plainName(name: string, path: string): string {
  const inPath = new Set(wordsIn(path).map((word) => folded(singular(word))));
  const [numbered = '', number = ''] = /^(.*\D)(\d+)$/.exec(name)?.slice(1) ?? [name];
  const words = wordsIn(folded(path).includes(folded(wordsIn(numbered).at(-1) + number)) ? name : numbered);
  const extras = words.indexOf('With', 1);
  if (extras > 0 && !inPath.has('with')) words.length = extras;
  const isTechnical = (word = ''): boolean => suffix.test(word) && !inPath.has(folded(singular(word)));
  while (words.length > 1 && isTechnical(words.at(-1))) words.pop();
  while (words.length > 1 && prefix.test(words[0] ?? '')) words.shift();
  const told = new Set(wordsIn(tellingSegments(path).join(' ')).map((word) => folded(singular(word))));
  const start = words.findIndex((word) => !wrapper.test(word) || told.has(folded(singular(word))));
  if (start > 0 && inPath.has(folded(singular(words[start] ?? '')))) words.splice(0, start);
  return words.map(upperFirst).join('') || name;
}

/** What is shown inside its parent need not name it: `OwnerPet` at `owners/{}/pets` gives `Pet`. */
export function withoutParent(name: string, pattern: string): string {
  const parent = typeName(singular(/([^/{}]+)\/\{\}\/[^{]/.exec(pattern)?.[1] ?? ''));
  return name.startsWith(parent) && /^\p{Lu}/u.test(name.slice(parent.length)) ? name.slice(parent.length) : name;
}

/** The segments of a path that say something about it, which its placeholders and an `api/v1` do not. */
export function tellingSegments(pattern: string): string[] {
  return pattern.split('/').filter((segment) => !segment.includes('{}') && !/^(api|v\d+(\.\d+)*)$/i.test(segment));
}

/** Turns `render-config` into `Render Config`, in the style of the labels that fields get from their names. */
export function labelOf(...names: string[]): string {
  return wordsIn(names.join(' ')).map(upperFirst).join(' ');
}

/** @param pattern The path of its records, which shows a word that is its own plural: `chassis`. */
export function pluralOf(label: string, pattern: string): string {
  if (label.endsWith('s') && folded(pattern).endsWith(folded(label))) return label;
  return /\p{Lu}{2}$/u.test(label) ? `${label}s` : pluralize.plural(label);
}
