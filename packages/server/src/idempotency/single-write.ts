import { type Arguments, ServiceError } from '@mortise/contracts';
import type { Exchange } from '../exchanges/exchange.js';
import type { Settings } from '../exchanges/options.js';
import type { ReplyDraft } from '../handlers/context.js';
import { logFailure } from '../replies/failure.js';
import type { Store } from '../stores/store.js';
import { type Answer, recordAnswer, repeatAnswer } from './answers.js';
import { fingerprintOf, keyOf, placeOf } from './keys.js';

/** What the store holds for a key. */
interface Entry {
  readonly fingerprint: string;
  /** When the write began, for as long as it has not ended. */
  readonly since?: number;
  /** Absent for a write that has ended if its answer was too large to keep. */
  readonly answer?: Answer;
}

/** A write that has not ended after this long is taken to have died with its process. */
const longestWrite = 120_000;

/**
 * Lets a write that carries an `Idempotency-Key` happen once. The key is claimed in a store before the handler runs, and
 * the answer is put there afterwards. A write that fails gives its key back.
 *
 * If the store can take part in the handler's transaction, both steps commit with the write or not at all, and a second
 * process waits on the claimed row. If not, a crash in between leaves a claim without an answer. That key is then
 * refused, because no one knows whether its write happened.
 */
export class SingleWrite {
  readonly #exchange: Exchange;
  readonly #settings: NonNullable<Settings['idempotency']>;
  readonly #key: string;
  readonly #decoded: Arguments;
  #place = '';
  #fingerprint = '';
  /** The claim that this request holds outside any transaction, and the entry to replace it with. */
  #held: { readonly claim: string; ended?: string } | undefined;

  /** Gives undefined for a request that has no key. */
  static of(exchange: Exchange, decoded: Arguments): SingleWrite | undefined {
    const { idempotency } = exchange.settings;
    const key = idempotency && keyOf(exchange);
    return key ? new SingleWrite(exchange, idempotency, key, decoded) : undefined;
  }

  private constructor(
    exchange: Exchange,
    settings: NonNullable<Settings['idempotency']>,
    key: string,
    decoded: Arguments,
  ) {
    this.#exchange = exchange;
    this.#settings = settings;
    this.#key = key;
    this.#decoded = decoded;
  }

  /** Wraps the whole transaction. Within a process, the requests of one key take turns. */
  async around<Result>(transact: () => Promise<Result>): Promise<Result> {
    this.#place = await placeOf(this.#exchange, this.#key);
    this.#fingerprint = await fingerprintOf(this.#exchange, this.#decoded);
    return this.#settings.turns.take(this.#place, async () => {
      let isDone = false;
      try {
        const result = await transact();
        isDone = true;
        return result;
      } finally {
        await this.#settle(isDone);
      }
    });
  }

  /** Wraps the steps, inside the transaction. It runs them, or else gives the result that they gave the first time. */
  async inside(
    { transaction, reply }: { readonly transaction: unknown; readonly reply: ReplyDraft },
    input: Arguments,
    runSteps: () => Promise<unknown>,
  ): Promise<unknown> {
    const { store, lifetime } = this.#settings;
    const fingerprint = this.#fingerprint;
    const joined = store.within?.(transaction);
    // A transaction that is tried again finds its own claim.
    const claim = this.#held?.claim ?? JSON.stringify({ fingerprint, since: Date.now() } satisfies Entry);
    const earlier = this.#held ? undefined : await this.#claim(joined ?? store, claim);
    if (earlier) return repeatAnswer(this.#exchange, this.#answerIn(earlier), reply);
    if (!joined) this.#held = { claim };

    const result = await runSteps();
    const answer = await recordAnswer(this.#exchange, { input, result, reply });
    const ended = JSON.stringify({ fingerprint, answer } satisfies Entry);
    if (this.#held) this.#held.ended = ended;
    else await joined?.swap(this.#place, claim, ended, lifetime);
    return result;
  }

  /** Gives the entry of an earlier request, if that had the key first. */
  async #claim(store: Store, claim: string): Promise<Entry | undefined> {
    while (!(await store.swap(this.#place, undefined, claim, this.#settings.lifetime))) {
      const text = await store.get(this.#place);
      if (text !== undefined) return JSON.parse(text);
    }
    return undefined;
  }

  #answerIn({ fingerprint, since, answer }: Entry): Answer {
    if (fingerprint !== this.#fingerprint) {
      const text = 'This Idempotency-Key was used for another request. Send each new write with a new key.';
      throw new ServiceError('validation', [{ code: 'idempotency-key-reused', text }], { status: 422 });
    }
    if (answer) return answer;
    if (since === undefined) {
      const text = 'This request was carried out already, but its answer was too large to keep.';
      throw new ServiceError('conflict', [{ code: 'answer-not-kept', text }]);
    }
    if (Date.now() - since < longestWrite) {
      const text = 'This request is still being carried out. Try again in a moment.';
      throw new ServiceError('conflict', [{ code: 'in-progress', text }], { retryAfter: 1000 });
    }
    const text = 'This request was interrupted, and may have been carried out. Check before you repeat it.';
    throw new ServiceError('conflict', [{ code: 'outcome-unknown', text }]);
  }

  /** Stores the answer, or gives the key back. If the store fails now, the caller still gets the true outcome. */
  async #settle(isDone: boolean): Promise<void> {
    if (!this.#held) return;
    const { store, lifetime } = this.#settings;
    try {
      await store.swap(this.#place, this.#held.claim, isDone ? this.#held.ended : undefined, lifetime);
    } catch (error) {
      logFailure(this.#exchange, error);
    }
  }
}
