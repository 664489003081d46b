import type { User } from '@mortise/contracts';
import type { Awaitable } from './handler.js';
import type { Implementation } from './implement.js';

/** A way to tell who sent a request. */
export interface Authentication {
  /** Gives nothing for a stranger, and for credentials that are not good. */
  authenticate(request: Request): Awaitable<User | null | undefined>;
  /** Routes of its own, such as those to sign in at. */
  readonly implementations?: readonly Implementation[];
}
