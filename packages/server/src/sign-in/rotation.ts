import type { Awaitable } from '../handlers/handler.js';
import { changeValue, type Store } from '../stores/store.js';
import { Turns } from '../stores/turns.js';

/** What a refresh token says about its place in a session. */
export interface Link {
  /** The id of the session's first token. */
  readonly session: string;
  /** From 0, one higher for each token that follows. */
  readonly turn: number;
  /** The token's own id. */
  readonly id: string;
  /** When the session ends, in milliseconds since 1970. */
  readonly end: number;
}

/** What the store holds for a session that has been refreshed or ended. */
type History =
  | 'ended'
  | {
      /** The turn of the one token that is still unused. */
      readonly current: number;
      /** The latest used tokens, newest first, with the times of their first and their latest replacement. */
      readonly used: readonly { readonly turn: number; readonly first: number; readonly latest: number }[];
    };

/** Requests with one token that arrive within this time are taken for tabs that refresh at once. */
const race = 30_000;
const usedToKeep = 5;

/**
 * Replaces refresh tokens, so that a session has one unused token at a time (RFC 9700, section 4.14.2). A token that
 * comes a second time is one of three things:
 *
 * - Another tab's, if it comes at once. It gets the same successor.
 * - A retry after a lost reply, if it comes within the grace period and its successor is unused. It gets a new successor,
 *   and the lost one stops counting.
 * - Else a copy that someone stole. There is no telling the thief from the user, so the session ends for both.
 */
export class Rotation {
  readonly #store: Store;
  readonly #grace: number;
  readonly #spend: ((id: string, expiry: number) => Awaitable<boolean>) | undefined;
  readonly #turns = new Turns();

  /** `spend` is an application's own record of used tokens, which has a say too. */
  constructor(store: Store, grace: number, spend?: (id: string, expiry: number) => Awaitable<boolean>) {
    this.#store = store;
    this.#grace = grace;
    this.#spend = spend;
  }

  /** Gives the token that follows one, or undefined if the session is over. */
  next(link: Link): Promise<Link | undefined> {
    return this.#turns.take(link.session, async () => {
      let turn: number | undefined;
      let isFirstUse = false;
      await this.#change(link, (history) => {
        const next = this.#afterUse(link, history);
        isFirstUse = history !== 'ended' && link.turn >= history.current;
        turn = next === 'ended' ? undefined : next.current;
        return next;
      });
      if (turn === undefined) return undefined;
      if (isFirstUse && this.#spend && !(await this.#spend(link.id, link.end))) {
        await this.#change(link, () => 'ended');
        return undefined;
      }
      return { ...link, turn, id: await idOf(link.session, turn) };
    });
  }

  /** Ends the session of a token, for those before and after it too. */
  async end(link: Link): Promise<void> {
    await this.#change(link, () => 'ended');
    await this.#spend?.(link.id, link.end);
  }

  #afterUse({ turn }: Link, history: History): History {
    if (history === 'ended') return history;
    const { current, used } = history;
    const now = Date.now();
    // A turn is higher than the current one after a restart, or if processes do not share their store.
    if (turn >= current) {
      return { current: turn + 1, used: [{ turn, first: now, latest: now }, ...used].slice(0, usedToKeep) };
    }
    const earlier = used.find((token) => token.turn === turn);
    if (!earlier || now - earlier.first >= this.#grace) return 'ended';
    if (now - earlier.latest < race) return history;
    return earlier === used[0] ? { current: current + 1, used: [{ ...earlier, latest: now }] } : 'ended';
  }

  #change({ session, end }: Link, change: (history: History) => History): Promise<void> {
    const lifetime = Math.max(end - Date.now(), 0) + race;
    return changeValue<History>(this.#store, `session:${session}`, lifetime, (history = { current: 0, used: [] }) =>
      change(history),
    );
  }
}

/** Every process gives a turn the same id. It has the form of a UUID, as an application's own record may expect. */
async function idOf(session: string, turn: number): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(`${session} ${turn}`));
  const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}
