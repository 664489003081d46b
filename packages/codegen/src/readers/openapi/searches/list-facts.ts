import type { Operation } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member, Slot, Type } from '../../../model/types.js';
import { folded } from '../../../model/words.js';

/** An argument, a member of a structure argument, or a member of a reply. */
export interface Place {
  /** Its dotted path. */
  readonly path: string;
  /** Its name without case or punctuation, so that `$top`, `per_page` and `page[size]` compare as plain words. */
  readonly word: string;
  readonly slot: Slot;
  /** The path of the structure that it is in. */
  readonly holder?: string;
}

/** What the rules about searching get to know of an operation that may give rows. */
export interface ListFacts {
  /** The operation as the configuration names it. */
  readonly name: string;
  readonly operation: Operation;
  readonly types: TypeIndex;
  readonly arguments: readonly Place[];
  /** The members of the reply that can tell of its paging, the outer ones first. */
  readonly reply: readonly Place[];
  /** The headers that the document declares for the reply. */
  readonly headers: readonly string[];
  /** The members of a row, once it is known where the rows are. */
  readonly row: readonly Member[];
}

/** What an argument's name may start with, and mean the same without: `pagination[page]`, `Paging.Size`. */
const wrapping = /^(pagination|paging|pageable|pager|filter|params|query|request|input|options)[.[]/i;

/** The structures of a reply in which its paging may be. */
export const metaName =
  /^(meta(data)?|pag(e|es|er|ing|ination)\w*|links|cursors?|next|info|summary|data|result|response(metadata)?|payload|hydraview|view)$/;

/** Gives the arguments of the query, and the members of the structures among them and in the body. */
export function argumentsOf({ arguments: args }: Operation, types: TypeIndex): Place[] {
  const within = ({ path, slot }: Place, depth: number): Place[] =>
    (depth > 0 ? (types.membersOf(slot.type) ?? []) : []).flatMap((member) => {
      // JSON:API's `page: { number, size }` reads as its `page[number]` does.
      const word = folded(folded(slot.name) === 'page' && member.name !== 'page' ? `page${member.name}` : member.name);
      const inner = { path: `${path}.${member.name}`, word, slot: member, holder: path };
      return [inner, ...(/pag|sort|order/i.test(member.name) ? within(inner, depth - 1) : [])];
    });
  const outer = args
    .filter((argument) => argument.in === 'query' || argument.in === 'body')
    .map((slot) => ({ path: slot.name, word: folded(slot.name.replace(wrapping, '')), slot }));
  return [...outer, ...outer.flatMap((place) => within(place, 2))];
}

/** Gives the members of a reply, and those of the structures in it that may hold its paging. */
export function replyOf(output: Type | undefined, types: TypeIndex): Place[] {
  const places: Place[] = (types.membersOf(output) ?? []).map((slot) => ({
    path: slot.name,
    word: folded(slot.name),
    slot,
  }));
  for (const { path, word, slot } of places) {
    if (!metaName.test(word) || slot.name.includes('.') || path.split('.').length > 2) continue;
    for (const member of types.membersOf(slot.type) ?? []) {
      if (member.name.includes('.')) continue;
      places.push({ path: `${path}.${member.name}`, word: folded(member.name), slot: member, holder: path });
    }
  }
  return places;
}

/** Finds the place that has one of some words as its name, trying the words in order. */
export function named(
  places: readonly Place[],
  words: string,
  fits: (place: Place) => unknown = () => true,
): Place | undefined {
  for (const word of words.split(/\s+/)) {
    const found = places.find((place) => place.word === word && fits(place));
    if (found) return found;
  }
  return undefined;
}

/** The types that a value may have: several for a union, else one. */
export function optionsOf(type: Type, types: TypeIndex): Type[] {
  const resolved = types.resolve(type);
  return resolved.kind === 'union' ? resolved.options.map((option) => types.resolve(option)) : [resolved];
}

export function isNumber({ slot }: Place, types: TypeIndex): boolean {
  return optionsOf(slot.type, types).some(
    (type) =>
      type.kind === 'integer' ||
      type.kind === 'number' ||
      (type.kind === 'enum' && type.values.every((value) => value === null || /^\d+$/.test(String(value)))),
  );
}

/** Tells whether a place takes text that is no date, or anything at all. */
export function isText({ slot }: Place, types: TypeIndex): boolean {
  return optionsOf(slot.type, types).some(
    (type) => type.kind === 'any' || (type.kind === 'string' && !/date|time/.test(type.format ?? '')),
  );
}

export function isFlag({ slot }: Place, types: TypeIndex): boolean {
  return optionsOf(slot.type, types).some(({ kind }) => kind === 'boolean');
}

/** Tells whether an argument has the name of a member of the rows, and so is likely to be a criterion on that. */
export function isMemberOfRows({ word }: Place, { row }: ListFacts): boolean {
  return row.some(({ name }) => folded(name) === word || folded(name) === `${word}id`);
}

/** Gives the correction that sets something of an operation. */
export function settingOf({ name }: Pick<ListFacts, 'name'>, settings: object): Record<string, unknown> {
  return { operations: { [name]: settings } };
}
