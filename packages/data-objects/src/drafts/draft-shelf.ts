import { readDraft, type StoredDraft } from './draft-format.js';

/** Where drafts are kept. `localStorage` and `sessionStorage` fit. With `key` and `length`, expired ones are removed. */
export interface DraftStore {
  /** Gives the text under a key, if there is one. */
  getItem(key: string): string | null | undefined;
  /** Stores text under a key. It may throw, as when the store is full. */
  setItem(key: string, text: string): void;
  /** Removes the text under a key. */
  removeItem(key: string): void;
  /** Gives the key at an index below `length`. */
  key?(index: number): string | null;
  /** How many keys there are. */
  readonly length?: number;
}

/** A text in the store, as it was when it was last read or written. */
export interface Filed {
  readonly key: string;
  readonly text: string;
}

/** A draft that was found in the store. */
export interface FoundDraft extends Filed {
  readonly draft: StoredDraft;
}

/** What the shelf needs from the form that uses it. */
export interface ShelfUser {
  store(): DraftStore;
  now(): number;
  /** The store is full, forbidden or missing. It is told once, until the store works again. */
  onUnavailable(cause: unknown): void;
  onUnreadable(key: string, cause: unknown): void;
}

const PREFIX = 'mortise:draft:';
/** A store need not be able to list its keys, so the search for a record's drafts ends after this many empty ones. */
const LONGEST_GAP = 16;

/** The key of the first draft of a user's record. Further drafts of it add `#2`, `#3` and so on. */
export function recordKey(parts: readonly unknown[]): string {
  return PREFIX + JSON.stringify(parts);
}

function numbered(key: string, number: number): string {
  return number === 1 ? key : `${key}#${number}`;
}

/**
 * The drafts in a store. Several tabs share the store, so each form writes a draft of its own, and replaces or removes a
 * text only if it is still the one that the form last saw. A store that fails never stops the form.
 */
export class DraftShelf {
  readonly #user: ShelfUser;
  #isFailing = false;

  constructor(user: ShelfUser) {
    this.#user = user;
  }

  /** Gives the drafts of a record, the newest first. Those that have expired or cannot be read are removed. */
  find(record: string): FoundDraft[] {
    const found: FoundDraft[] = [];
    this.#attempt((store) => {
      for (let number = 1, gap = 0; gap < LONGEST_GAP; number++) {
        const key = numbered(record, number);
        const text = store.getItem(key);
        gap = text == null ? gap + 1 : 0;
        if (text == null) continue;
        const draft = this.#read(key, text);
        if (draft && draft.expiresAt > this.#user.now()) found.unshift({ key, text, draft });
        else store.removeItem(key);
      }
    });
    return found.sort((one, other) => other.draft.savedAt - one.draft.savedAt);
  }

  /** Writes a draft in place of the form's earlier one, or else under a free key. It gives undefined if that failed. */
  write(record: string, text: string, earlier: Filed | undefined): Filed | undefined {
    return this.#attempt((store) => {
      let key = earlier && store.getItem(earlier.key) === earlier.text ? earlier.key : undefined;
      for (let number = 1; key === undefined; number++) {
        if (store.getItem(numbered(record, number)) == null) key = numbered(record, number);
      }
      store.setItem(key, text);
      this.#isFailing = false;
      return { key, text };
    });
  }

  /** Removes drafts, but not one that another tab has written to since. */
  remove(...drafts: readonly (Filed | undefined)[]): void {
    for (const { key, text } of drafts.filter((draft) => draft !== undefined)) {
      this.#attempt((store) => store.getItem(key) === text && store.removeItem(key));
    }
  }

  /** Removes the expired drafts of all records, since some are never opened again. */
  sweep(): void {
    this.#attempt((store) => {
      const keys = Array.from({ length: store.length ?? 0 }, (_, index) => store.key?.(index) ?? '');
      for (const key of keys.filter((each) => each.startsWith(PREFIX))) {
        try {
          if (readDraft(store.getItem(key) ?? '').expiresAt <= this.#user.now()) store.removeItem(key);
        } catch {
          // It is reported when its own record is opened.
        }
      }
    });
  }

  #read(key: string, text: string): StoredDraft | undefined {
    try {
      return readDraft(text);
    } catch (cause) {
      this.#user.onUnreadable(key, cause);
      return undefined;
    }
  }

  #attempt<Result>(use: (store: DraftStore) => Result): Result | undefined {
    try {
      return use(this.#user.store());
    } catch (cause) {
      const isNews = !this.#isFailing;
      this.#isFailing = true;
      if (isNews) this.#user.onUnavailable(cause);
      return undefined;
    }
  }
}
