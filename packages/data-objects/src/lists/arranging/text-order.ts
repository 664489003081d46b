import { compareValues } from '@mortise/contracts/wire';
import { orderOfNumbers } from './number-order.js';

/** This few texts are simply compared with each other. */
const FEW = 12;

/**
 * Gives the place of each text in the order of a locale. Texts that the locale holds equal share a place.
 *
 * Comparing by locale is slow, so the texts are first put in order letter by letter, as numbers. That is nearly always
 * the locale's order too, and then one comparison of each text with its neighbour proves it. Where it is not, as with
 * the Czech "ch" or the German "ß", a full sort mends it, and is quick because little is out of place.
 */
export function rankTexts(texts: readonly string[], locale: string): Uint32Array {
  const compare = (one: number, other: number): number =>
    texts[one] === texts[other] ? 0 : compareValues(texts[one], texts[other], locale);
  const order = new Uint32Array(texts.length);
  for (let index = 0; index < order.length; index++) order[index] = index;
  if (texts.length > FEW) sortByLetters(order, 0, { texts, compare, ...alphabetOf(texts, locale) });
  const ranks = new Uint32Array(texts.length);
  if (!fillRanks(ranks, order, compare)) fillRanks(ranks, Array.from(order).sort(compare), compare, false);
  return ranks;
}

/** Writes the ranks that follow from an order. With `checks` it stops, and gives false, where the order is wrong. */
export function fillRanks(
  ranks: Uint32Array,
  order: ArrayLike<number>,
  compare: Sorter['compare'],
  checks = true,
): boolean {
  for (let place = 0, rank = 0, previous = order[0] ?? 0; place < order.length; place++) {
    const index = order[place] ?? 0;
    const difference = compare(previous, index);
    if (difference > 0 && checks) return false;
    if (difference !== 0) rank++;
    ranks[index] = rank;
    previous = index;
  }
  return true;
}

interface Sorter {
  readonly texts: readonly string[];
  readonly compare: (one: number, other: number) => number;
  /** For each character code, the place of its letter in the alphabet, from 1. Case and accents make no difference. */
  readonly letters: Uint32Array;
  /** One more than the number of letters. */
  readonly base: number;
}

/** Puts the characters that the texts use in the locale's order. */
function alphabetOf(texts: readonly string[], locale: string): Pick<Sorter, 'letters' | 'base'> {
  const letters = new Uint32Array(0x10000);
  const used: string[] = [];
  for (const text of texts) {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (letters[code] === 0) letters[code] = used.push(text.charAt(index));
    }
  }
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let count = 0;
  let previous = '';
  for (const character of used.sort(compare)) {
    if (!previous || compare(previous, character) !== 0) count++;
    letters[character.charCodeAt(0)] = count;
    previous = character;
  }
  return { letters, base: Math.max(2, count + 1) };
}

/** Sorts the indexes of texts that have the same letters before `start`, by as many more letters as fit in a number. */
function sortByLetters(order: Uint32Array, start: number, sorter: Sorter): void {
  const { texts, letters, base, compare } = sorter;
  const end = start + Math.floor(53 / Math.log2(base));
  const numbers = new Float64Array(order.length);
  for (let place = 0; place < order.length; place++) {
    const text = texts[order[place] ?? 0] ?? '';
    let number = 0;
    for (let at = start; at < end; at++)
      number = number * base + (at < text.length ? (letters[text.charCodeAt(at)] ?? 0) : 0);
    numbers[place] = number;
  }
  const moves = orderOfNumbers(numbers);
  const before = order.slice();
  for (let place = 0; place < order.length; place++) order[place] = before[moves[place] ?? 0] ?? 0;

  for (let first = 0, next = 1; first < order.length; first = next++) {
    const number = numbers[moves[first] ?? 0] ?? 0;
    while (next < order.length && numbers[moves[next] ?? 0] === number) next++;
    let same = first + 1;
    while (same < next && texts[order[same] ?? 0] === texts[order[first] ?? 0]) same++;
    if (same === next) continue;
    const tied = order.subarray(first, next);
    // A last letter of 0 means that these texts have ended. The limit on `end` keeps the recursion shallow.
    if (tied.length > FEW && number % base !== 0 && end < 200) sortByLetters(tied, end, sorter);
    else tied.sort(compare);
  }
}
