import { ServiceError } from '../errors/service-error.js';
import type { HttpMethod } from '../operations/operation.js';

/** How a client repeats a call after a transient failure. */
export interface RetryOptions {
  /** How many times to try again; 2 by default. */
  readonly retries?: number;
  /** The wait before the first retry, doubled each time and spread at random; 300 ms by default. */
  readonly delay?: number;
  /** The longest wait; 10 s by default. If `Retry-After` asks for more, the call fails at once. */
  readonly maxDelay?: number;
}

/** RFC 9110, section 9.2.2. */
export function isIdempotent(method: HttpMethod): boolean {
  return method !== 'POST' && method !== 'PATCH';
}

/** Runs a call again while it fails in a way that may pass. A time-out is final: the caller has waited long enough. */
export async function withRetries<Result>(
  run: (isRetry: boolean) => Promise<Result>,
  { retries = 2, delay = 300, maxDelay = 10_000 }: RetryOptions,
  signal?: AbortSignal,
): Promise<Result> {
  let earlier: ServiceError | undefined;
  for (let attempt = 0; ; attempt++) {
    try {
      return await run(attempt > 0);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      // An earlier try may have been carried out though its reply was lost, which can be why this one is refused.
      if (earlier) error.cause ??= earlier;
      earlier = error;
      // A server that is still at work on an earlier try with the same key answers 409, and says when to ask again.
      const isBusy = error.status === 409 && error.retryAfter !== undefined;
      const mayPass = error.kind === 'transient' || error.kind === 'network' || isBusy;
      if (!mayPass || attempt >= retries) throw error;
      const wait = error.retryAfter ?? Math.min(maxDelay, delay * 2 ** attempt * (0.5 + Math.random() / 2));
      if (wait > maxDelay) throw error;
      await pause(wait, signal);
    }
  }
}

export function pause(duration: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, duration);
    signal?.addEventListener('abort', abort, { once: true });
  });
}
