import type { Awaitable } from '../handlers/handler.js';

/**
 * Keeps short-lived texts by key: the answers to repeat, failed sign-ins and used refresh tokens. Processes that share
 * a store act as one server. `createStore` in `@mortise/server/kysely` makes one over a table.
 */
export interface Store {
  /** Gives the text at a key, or undefined if there is none or it has expired. */
  get(key: string): Awaitable<string | undefined>;
  /**
   * Puts `next` at a key only if that holds `expected`, as one atomic step, and tells whether it did. Undefined stands
   * for no text on either side. The new text expires after `lifetime` milliseconds.
   */
  swap(key: string, expected: string | undefined, next: string | undefined, lifetime: number): Awaitable<boolean>;
  /** Gives this store as part of a service's transaction, or undefined if it cannot take part in that one. */
  within?(transaction: unknown): Store | undefined;
}

/**
 * Replaces the JSON value at a key by what a function makes of it. If another
 * process writes first, the function is called again. It may throw to change nothing.
 */
export async function changeValue<Value>(
  store: Store,
  key: string,
  lifetime: number,
  change: (current: Value | undefined) => Value | undefined,
): Promise<void> {
  for (;;) {
    const text = await store.get(key);
    const changed = change(text === undefined ? undefined : JSON.parse(text));
    const next = changed === undefined ? undefined : JSON.stringify(changed);
    if (next === text || (await store.swap(key, text, next, lifetime))) return;
  }
}
