import { membersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';

/** Spells `postalCode`, `PostalCode` and `postal_code` alike, as `postal code`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_-]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** The member that identifies a structure: `id`, or else its first member if that is named like a key. */
export function keyMemberOf(schema: z.ZodType | undefined): string | undefined {
  const names = Object.keys(membersOf(schema) ?? {});
  const [first = ''] = names;
  return names.find((name) => wordsOf(name) === 'id') ?? (/\b(?:id|key)$/.test(wordsOf(first)) ? first : undefined);
}
