import { ServiceError } from '@mortise/contracts';
import { headerSafe, tagsIn } from './etag.js';

// The conditional headers of RFC 9110, section 13, in the order of its section 13.2.2. A record that has no tag, or no
// date, cannot be compared by one, so such a condition is left to the handler.

/** What tells one state of a record from another. */
export interface Validators {
  readonly etag: string | undefined;
  /** The `Last-Modified` header that its handler set. */
  readonly lastModified: string | null | undefined;
}

/** Tells whether a request has a condition beside `If-Match` that a write must meet. */
export function hasOtherConditions(headers: Headers): boolean {
  return headers.has('if-none-match') || headers.has('if-unmodified-since');
}

/** Tells whether a list of tags holds a record's own, or the `*` that stands for any. */
export function isListed(tags: readonly string[], etag: string | undefined): boolean {
  return tags.some((tag) => tag === '*' || (etag !== undefined && headerSafe(tag) === headerSafe(etag)));
}

/** Throws unless a record is in a state that `If-Match`, or else `If-Unmodified-Since`, asks for. */
export function checkUnchanged(headers: Headers, { etag, lastModified }: Validators): void {
  const wanted = tagsIn(headers.get('if-match'));
  const isStale =
    wanted.length > 0
      ? etag !== undefined && !isListed(wanted, etag)
      : lastModified && Date.parse(lastModified) > Date.parse(headers.get('if-unmodified-since') ?? '');
  if (isStale) throw staleVersion();
}

/** Throws if a write's `If-None-Match` rules out the record that is stored. */
export function checkNotRuledOut(headers: Headers, { etag }: Validators): void {
  if (!isListed(tagsIn(headers.get('if-none-match')), etag)) return;
  const text = 'The record exists already, and the request asked not to replace it.';
  throw new ServiceError('concurrency', [{ code: 'exists', text }], { status: 412 });
}

/** Tells whether a read's `If-None-Match`, or else its `If-Modified-Since`, says that the caller has this state. */
export function isKnownToCaller(headers: Headers, { etag, lastModified }: Validators): boolean {
  const known = headers.get('if-none-match');
  if (known !== null) return isListed(tagsIn(known), etag);
  return lastModified ? Date.parse(lastModified) <= Date.parse(headers.get('if-modified-since') ?? '') : false;
}

export function staleVersion(): ServiceError {
  return new ServiceError('concurrency', 'Someone else has changed the record since it was read. Read it again.');
}
