import type { Store } from './store.js';

/** In characters. Beyond it, the oldest texts are forgotten. */
const capacity = 16_000_000;
/** About what an entry costs beside its text, in the same unit. */
const overhead = 150;

/** Makes a store that serves one process. */
export function memoryStore(): Store {
  const entries = new Map<string, { readonly text: string; readonly expiry: number }>();
  let size = 0;

  function get(key: string): string | undefined {
    const entry = entries.get(key);
    return entry && entry.expiry > Date.now() ? entry.text : undefined;
  }

  function remove(key: string): void {
    const entry = entries.get(key);
    if (entry) size -= entry.text.length + overhead;
    entries.delete(key);
  }

  /** Frees a tenth more than is needed, since a map is slow to find its first entry after many removals. */
  function makeRoom(): void {
    const now = Date.now();
    for (const [key, { expiry }] of entries) if (expiry <= now) remove(key);
    for (const key of entries.keys()) {
      if (size <= capacity * 0.9) return;
      remove(key);
    }
  }

  return {
    get,
    swap(key, expected, next, lifetime) {
      if (get(key) !== expected) return false;
      remove(key);
      if (next === undefined) return true;
      entries.set(key, { text: next, expiry: Date.now() + lifetime });
      size += next.length + overhead;
      if (size > capacity) makeRoom();
      return true;
    },
  };
}
