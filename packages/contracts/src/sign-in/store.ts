import { isRecord } from '../schemas/structure.js';

/** What signing in has granted: tokens, or under a cookie only what is known about the user. */
export interface Grant {
  readonly accessToken?: string;
  readonly refreshToken?: string;
  /** The ID token of OpenID Connect, which the provider wants back at sign-out. */
  readonly idToken?: string;
  /** The name that the user signed in with, for when the server gives none. */
  readonly userName?: string;
  /** The user's claims, where no token holds them. */
  readonly claims?: Readonly<Record<string, unknown>>;
}

/** Where a session is kept. One that others share tells of their changes, and lets one of them refresh at a time. */
export interface SessionStore {
  read(): Grant | undefined;
  write(grant: Grant | undefined): void;
  /** Calls the listener when someone else has written. Returns the function that stops it. */
  watch?(listener: () => void): () => void;
  /** Runs the work when no one else who shares the store is refreshing, or as soon as one of them has written. */
  inTurn?(work: () => Promise<void>): Promise<void>;
}

export function memoryStore(): SessionStore {
  let kept: Grant | undefined;
  return {
    read: () => kept,
    write(grant) {
      kept = grant;
    },
  };
}

/** Options of {@link browserSessionStore}. */
export interface BrowserSessionStoreOptions {
  /** `localStorage` by default, which all tabs share. */
  readonly storage?: Storage;
  /** `mortise.session` by default. Give each API on one origin its own. */
  readonly key?: string;
}

/** A write reaches other tabs a little after a lock's release would, so the lock is kept this much longer. */
const propagation = 1000;

/** Keeps a session in browser storage, where it outlives a reload and any script on the page can read it. */
export function browserSessionStore(options: BrowserSessionStoreOptions = {}): SessionStore {
  const { storage = localStorage, key = 'mortise.session' } = options;
  // When the storage is full, the session lasts as long as the page.
  let unstored: Grant | undefined;

  function watch(listener: () => void): () => void {
    const onStorage = (event: StorageEvent): void => {
      if (event.storageArea === storage && (event.key === key || event.key === null)) listener();
    };
    addEventListener('storage', onStorage);
    return () => removeEventListener('storage', onStorage);
  }

  return {
    watch,
    read() {
      try {
        const grant: unknown = unstored ?? JSON.parse(storage.getItem(key) ?? 'null');
        return isRecord(grant) && (typeof grant.accessToken === 'string' || isRecord(grant.claims)) ? grant : undefined;
      } catch {
        return undefined;
      }
    },
    write(grant) {
      unstored = undefined;
      try {
        if (grant) return storage.setItem(key, JSON.stringify(grant));
      } catch {
        unstored = grant;
      }
      storage.removeItem(key);
    },
    // Locks exist only on secure pages.
    ...(globalThis.navigator?.locks && {
      inTurn(work: () => Promise<void>): Promise<void> {
        const waiting = new AbortController();
        const stopWatching = watch(() => waiting.abort());
        return new Promise((resolve) => {
          const run = (): Promise<unknown> => {
            stopWatching();
            const done = work();
            resolve(done);
            return Promise.allSettled([done]);
          };
          const hold = (): Promise<unknown> => run().then(() => new Promise((end) => setTimeout(end, propagation)));
          navigator.locks.request(key, { signal: waiting.signal }, hold).catch(run);
        });
      },
    }),
  };
}
