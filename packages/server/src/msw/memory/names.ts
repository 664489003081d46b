import { itemOf, membersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { wordsOf } from '../samples/words.js';

/** Each member of each row is looked up by these spellings, and a model has few names. */
function cached(spell: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => known.get(name) ?? known.set(name, spell(name)).get(name) ?? '';
}

/** The singular of a name, spelt so that `OrderLines`, `order-lines` and `order_line` are the same. */
export const nounOf = /* @__PURE__ */ cached((name) =>
  wordsOf(name)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/ies$/, 'y')
    .replace(/(ss|us|sh|ch|x)es$/, '$1')
    .replace(/(?<![su])s$/, ''),
);

/** What a member is about: `tags`, `tagIds` and `tag_id` all give `tag`. */
export const subjectOf = /* @__PURE__ */ cached((name) => nounOf(wordsOf(name).replace(/ (?:ids?|pk|uuid)$/, '')));

/** Tells whether a member is named as the id of another record, as `authorId` is. */
export function isIdName(name: string): boolean {
  return / (?:ids?|pk|uuid)$/.test(wordsOf(name));
}

/** Tells whether a member holds the version of its record, which every write changes. */
export function isVersionName(name: string): boolean {
  return /^(?:etag|rowversion|concurrencystamp)$/.test(nounOf(name));
}

/** Gives the member of a structure that only wraps a record, such as `data`; undefined if it has none. */
export function envelopeOf(schema: z.ZodType | undefined): string | undefined {
  const members = Object.entries(membersOf(schema) ?? {});
  const structures = members.filter(([, member]) => membersOf(member) && !itemOf(member)).map(([name]) => name);
  if (members.length === 1) return structures[0];
  const hasId = members.some(([name]) => nounOf(name) === 'id');
  const wrapper = hasId || members.length > 6 ? /^attributes$/ : /^(?:attributes|data|result|item|record|payload)$/i;
  return structures.find(
    (name) => wrapper.test(name) && Object.keys(membersOf(membersOf(schema)?.[name]) ?? {}).length,
  );
}

/** The members of a record, with those inside its envelopes. */
export function openedMembers(schema: z.ZodType | undefined): Readonly<Record<string, z.ZodType>> {
  const members = membersOf(schema) ?? {};
  const envelope = envelopeOf(schema);
  if (envelope === undefined || members[envelope] === schema) return members;
  const { [envelope]: inner, ...outer } = members;
  return { ...outer, ...openedMembers(inner) };
}

/** The values of a record, with those inside its envelopes. */
export function openedValues(schema: z.ZodType | undefined, value: unknown): Readonly<Record<string, unknown>> {
  const values = (typeof value === 'object' ? (value ?? {}) : {}) as Record<string, unknown>;
  const envelope = envelopeOf(schema);
  if (envelope === undefined || values[envelope] === undefined) return values;
  const { [envelope]: inner, ...outer } = values;
  return { ...outer, ...openedValues(membersOf(schema)?.[envelope], inner) };
}
