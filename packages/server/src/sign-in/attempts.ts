import { type Credentials, ServiceError } from '@mortise/contracts';
import { digestOf } from '../stores/digest.js';
import { changeValue, type Store } from '../stores/store.js';
import { Turns } from '../stores/turns.js';

/** How many wrong passwords may be tried. Past the limit, even the right one gets a 429 until the period has passed. */
export interface AttemptLimit {
  /** 10 by default. */
  readonly limit?: number;
  /** The time in which they are counted; 15 minutes by default. */
  readonly period?: number;
  /**
   * Names what the attempts are counted for; by default the user name, in any case. Add the caller's address, as your
   * proxy reports it, so that a stranger's guesses cannot lock a user out.
   */
  readonly keyOf?: (userName: string, request: Request) => string;
}

/** Counts failed sign-ins, as a list of their times for each user name. */
export class Attempts {
  readonly #store: Store;
  readonly #options: Required<AttemptLimit>;
  readonly #turns = new Turns();

  constructor(store: Store, { limit = 10, period = 900_000, keyOf = plainName }: AttemptLimit) {
    if (!(limit >= 1 && period > 0)) {
      throw new RangeError(`The attempts are limited to ${limit} in ${period} ms. Give numbers above 0, or false.`);
    }
    this.#store = store;
    this.#options = { limit, period, keyOf };
  }

  /**
   * Runs a check of a password, unless too many have failed. An attempt is counted before its check, so that guesses
   * sent at once cannot pass the limit. Those of one name take turns, so that right passwords sent at once all pass.
   */
  async guard<Result>({ userName }: Credentials, request: Request, check: () => Promise<Result>): Promise<Result> {
    const { limit, period, keyOf } = this.#options;
    const key = `attempts:${await digestOf(keyOf(userName, request))}`;
    const change = (times: (stored: number[]) => number[] | undefined): Promise<void> =>
      changeValue<number[]>(this.#store, key, period, (stored = []) => times(stored));

    return this.#turns.take(key, async () => {
      const now = Date.now();
      await change((stored) => {
        const recent = stored.filter((time) => time > now - period);
        if (recent.length >= limit) throw tooManyAttempts(Math.min(...recent.slice(-limit)) + period - now);
        return [...recent, now];
      });
      const result = await check().catch(async (error: unknown) => {
        // An outage says nothing about the password.
        const isOutage = !(error instanceof ServiceError) || error.kind === 'transient';
        if (isOutage) await change((stored) => stored.slice(0, -1));
        throw error;
      });
      if (result) await change(() => undefined);
      return result;
    });
  }
}

function plainName(userName: string): string {
  return userName.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();
}

function tooManyAttempts(wait: number): ServiceError {
  const minutes = Math.ceil(wait / 60_000);
  const text = `Too many wrong passwords were tried. Try again in ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}.`;
  return new ServiceError('transient', [{ code: 'TooManyAttempts', text }], { status: 429, retryAfter: wait });
}
