import { readPreferences, type StoredPreferences } from './preference-format.js';

/** Where preferences are kept. `localStorage` and `sessionStorage` fit. */
export interface PreferenceStore {
  /** Gives the text under a key, if there is one. */
  getItem(key: string): string | null | undefined;
  /** Stores text under a key. It may throw, as when the store is full. */
  setItem(key: string, text: string): void;
}

export const noPreferences: StoredPreferences = { version: 1 };

/** How many keys are tried before the store counts as unusable. */
const MOST_KEYS = 10;

/** One user's preferences for one list in a store. Both methods give undefined if the store fails or is missing. */
export class PreferenceFile {
  readonly #store: PreferenceStore | false | undefined;
  readonly #key: string;

  constructor(store: PreferenceStore | false | undefined, user: string | null, name: string) {
    this.#store = store;
    this.#key = `mortise:list:${JSON.stringify([user, name])}`;
  }

  read(): StoredPreferences | undefined {
    return this.#attempt((_store, _key, stored) => stored);
  }

  /** The change is made to what is stored now, so that it keeps what another tab has stored meanwhile. */
  update(change: (stored: StoredPreferences) => StoredPreferences): StoredPreferences | undefined {
    return this.#attempt((store, key, stored) => {
      const next = change(stored);
      store.setItem(key, JSON.stringify(next));
      return next;
    });
  }

  /** Text that is damaged, or that a newer version wrote, is left as it is. The key with `#2` is used in its place. */
  #attempt(
    use: (store: PreferenceStore, key: string, stored: StoredPreferences) => StoredPreferences,
  ): StoredPreferences | undefined {
    try {
      const store = this.#store ?? browserStore();
      for (let number = 1; store && number <= MOST_KEYS; number++) {
        const key = number === 1 ? this.#key : `${this.#key}#${number}`;
        const text = store.getItem(key);
        const stored = text == null ? noPreferences : readPreferences(text);
        if (stored) return use(store, key, stored);
      }
    } catch {
      // A browser may forbid its storage, and that may be full. The caller tells the user where it matters.
    }
    return undefined;
  }
}

/** Node has a `localStorage` too, which all users of a server would share. */
function browserStore(): PreferenceStore | undefined {
  return globalThis.window?.localStorage;
}
