import type { Observable } from 'rxjs';
import type { User } from '../access/user.js';
import type { ServiceError } from '../errors/service-error.js';

/** What a person types to sign in. */
export interface Credentials {
  readonly userName: string;
  readonly password: string;
}

/** Who is signed in to a client, and what they may do. */
export interface Session {
  /** Who is signed in, or null. */
  readonly user: User | null;
  /** The current user, at once and then on each change. A refreshed token alone is no change. */
  readonly user$: Observable<User | null>;
  /** Tells, once each time, that the user signed out or that the server no longer accepts them. */
  readonly signedOut$: Observable<'requested' | 'expired'>;
  /** Resolves when it is known whether someone is still signed in from earlier. */
  readonly ready: Promise<void>;
  /** Why finding that out failed, such as an identity provider's refusal. The next sign-in clears it. */
  readonly failure?: ServiceError;
  /**
   * What a login form should ask for: a password with a `userName` (the default) or an `email`, an `apiKey`, or nothing
   * but a `redirect` to an identity provider.
   */
  readonly asks?: 'userName' | 'email' | 'apiKey' | 'redirect';
  /** Throws a `ServiceError` if the credentials are refused. */
  signIn(credentials: Credentials): Promise<User>;
  /** Signs in with an API key. It is there if `asks` is `apiKey`. */
  signInWithKey?(apiKey: string): Promise<User>;
  /** Leaves the page for the identity provider, to come back to an address or this one. It is there if `asks` is `redirect`. */
  signInAtProvider?(returnUrl?: string): Promise<void>;
  /** Forgets the user at once, then tells the server, and rejects if that fails. */
  signOut(): Promise<void>;
  /** Tells whether the current user meets a named policy, or has the role of that name. */
  can(policy: string): boolean;
  /** Stops following other tabs, and ends the streams. */
  dispose(): void;
}
