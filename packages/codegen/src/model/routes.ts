import type { Operation } from './services.js';
import { wordsIn } from './words.js';

/** The segments of a path, without its query. */
export function segmentsOf(path: string): string[] {
  const [bare = ''] = path.split(/\?(?!\})/);
  return bare.split('/').filter(Boolean);
}

/** Tells whether a segment holds nothing but values: `{id}`, `{shelf},{slot}` or `{id}.json`. */
export function isPlaceholder(segment: string): boolean {
  return /^\{.*\}(\.json)?$/.test(segment);
}

/** A path without the names of its placeholders, so that `pets/{id}` equals `pets/{petId}/`. */
export function patternOf(path: string): string {
  return segmentsOf(path)
    .join('/')
    .replace(/\{[^{}]*\}/g, '{}');
}

/** The names of a path's placeholders, in order. */
export function placeholdersOf(path: string): string[] {
  return [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name);
}

/** Tells whether an operation's name says that it adds records, as that of a PUT may: `createNotes`. */
export function createsByName({ name }: Operation): boolean {
  const words = wordsIn(name).map((word) => word.toLowerCase());
  return /^(create|add|insert)$/.test(words[0] ?? '') && !words.some((word) => /^(or|update|replace)$/.test(word));
}

/** Words that ask for something to be done, and that are seldom the name of a thing. */
const commands = new Set(
  `accept acknowledge activate apply approve assign cancel clone close complete confirm deactivate decline deny disable
  dismiss duplicate enable enqueue execute finalize finish impersonate invite merge pause publish purge reactivate
  rebuild redeliver refresh regenerate reindex reject renew reopen requeue resend reset restart restore resume retry
  revert revoke rollback rotate send ship start stop submit suspend sync terminate toggle trigger unarchive unassign
  unlock unpublish unsubscribe validate verify void withdraw`.split(/\s+/),
);

/** Tells whether a segment of a path is a command, such as `restart`. */
export function isCommand(segment: string): boolean {
  return commands.has(segment.toLowerCase());
}

/** Tells whether an operation has the name that NestJS gives. */
export function isOfNest({ name }: Operation): boolean {
  return /Controller_[a-z]/.test(name);
}
