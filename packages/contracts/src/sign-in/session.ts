import type { Observable } from 'rxjs';
import type { User } from '../access/user.js';

/** What a person types to sign in. */
export interface Credentials {
  readonly userName: string;
  readonly password: string;
}

/** Who is signed in to a client, and what they may do. */
export interface Session {
  readonly user: User | null;
  /** The current user, at once and then on each change. A refreshed token alone is no change. */
  readonly user$: Observable<User | null>;
  /** Tells, once each time, that the user signed out or that the server no longer accepts them. */
  readonly signedOut$: Observable<'requested' | 'expired'>;
  /** Resolves when it is known whether someone is still signed in from earlier. */
  readonly ready: Promise<void>;
  /** Throws a `ServiceError` if the credentials are refused. */
  signIn(credentials: Credentials): Promise<User>;
  signOut(): Promise<void>;
  /** Tells whether the current user meets a named policy, or has the role of that name. */
  can(policy: string): boolean;
  /** Stops following other tabs, and ends the streams. */
  dispose(): void;
}
