import type { Database } from '../connections/database.js';
import { type Claimed, EventQueue, type Head, type OutboxEvent } from './event-queue.js';
import { Slots } from './slots.js';

/** Hands one event to a broker or another system. If it throws, the event is tried again later. */
export type Publisher = (event: OutboxEvent) => unknown;

/** Options of an outbox's relay. */
export interface RelayOptions {
  /** The wait between looks at an empty outbox, and before a first retry; 1 s by default. Retries back off to 5 min. */
  readonly interval?: number;
  /** How long an event is left to the process that took it, before another may; 30 s by default. */
  readonly lease?: number;
  /** Told of each failure of the publisher or the database; `console.error` by default. */
  readonly onError?: (error: unknown, event?: OutboxEvent) => void;
}

/** A running relay. */
export interface Relay {
  /** Publishes all that is due, now. It waits for a publisher no longer than the lease. */
  flush(): Promise<void>;
  /** Stops, once the events in hand are done or past their lease. */
  dispose(): Promise<void>;
}

/** How many events are with the publisher at once. */
const atOnce = 20;
/** A publisher that takes longer than this, or than the lease, stops counting among those. */
const patience = 1000;
/** Beyond this many such calls, the broker itself is stuck, and more would only use up memory. */
const mostStalled = 1000;
const longestBackOff = 300_000;

/**
 * A sweep walks through the outbox and starts a worker for each subject that has an event due. A worker publishes the
 * events of its subject one after another. Nothing waits for a worker but `flush` and `dispose`.
 */
export function startRelay(db: Database, name: string, publish: Publisher, options: RelayOptions = {}): Relay {
  const { interval = 1000, lease = 30_000, onError = console.error } = options;
  const queue = new EventQueue(db, name);
  const slots = new Slots(atOnce);
  /** The positions of the events that the publisher has. */
  const inHand = new Set<string>();
  /** The subjects that have a worker. An event with no subject stands for itself, by its position. */
  const taken = new Set<string>();
  /** For each worker, a promise that settles when it ends or its publisher overruns the lease. */
  const workers = new Set<Promise<void>>();
  let sweeping: Promise<void> = Promise.resolve();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let published = 0;
  let isDisposed = false;

  function report(error: unknown, event?: OutboxEvent): void {
    try {
      if (event) onError(error, event);
      else onError(error);
    } catch (fault) {
      console.error('The onError of a relay failed:', fault, '\nIt was given:', error);
    }
  }

  /** Tells whether the event was published. */
  async function deliver(claimed: Claimed, freeSlot: () => void, overrun: () => void): Promise<boolean> {
    const { position, event } = claimed;
    const timers = [
      setTimeout(() => inHand.size < mostStalled && freeSlot(), Math.min(patience, lease)),
      setTimeout(() => {
        report(
          new Error(`The publisher has had an event for ${lease} ms, so its subject waits. Give it a time-out.`),
          event,
        );
        overrun();
      }, lease),
    ];
    inHand.add(position);
    const failure = await (async () => publish(event))().then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    for (const own of timers) clearTimeout(own);
    try {
      if (failure) report(failure.error, event);
      if (failure) await queue.postpone(claimed, Math.min(longestBackOff, interval * 2 ** (event.attempt - 1)));
      else await queue.remove(claimed);
      return !failure;
    } finally {
      inHand.delete(position);
    }
  }

  /** It goes to the back of the line after each event, so that a long backlog keeps no other subject waiting. */
  async function work({ subject, position }: Head, firstSlot: () => void, overrun: () => void): Promise<void> {
    let freeSlot = firstSlot;
    try {
      for (let next: string | undefined = position; !isDisposed; next = undefined) {
        const claimed = await queue.claim(subject, next, lease);
        if (!claimed || !(await deliver(claimed, freeSlot, overrun))) return;
        published++;
        if (subject === null) return;
        freeSlot();
        freeSlot = await slots.take();
      }
    } catch (error) {
      report(error);
    } finally {
      freeSlot();
    }
  }

  async function startWorkers(): Promise<void> {
    if (isDisposed) return;
    for await (const head of queue.heads()) {
      const key = head.subject === null ? `event ${head.position}` : `subject ${head.subject}`;
      if (taken.has(key)) continue;
      const freeSlot = await slots.take();
      if (isDisposed) return freeSlot();
      taken.add(key);
      const worker = new Promise<void>(
        (done) =>
          void work(head, freeSlot, done)
            .finally(() => taken.delete(key))
            .then(done),
      );
      workers.add(worker);
      void worker.then(() => workers.delete(worker));
    }
  }

  function sweep(): Promise<void> {
    sweeping = sweeping
      .then(startWorkers)
      .catch(report)
      .finally(() => {
        clearTimeout(timer);
        if (!isDisposed) timer = setTimeout(sweep, interval);
      });
    return sweeping;
  }

  void sweep();
  return {
    async flush() {
      // A worker that is about to end would keep the sweep from an event that was added since it last looked.
      await sweeping;
      await Promise.all(workers);
      // A publisher may add events of its own.
      for (let before = -1; before !== published; ) {
        before = published;
        await sweep();
        await Promise.all(workers);
      }
    },
    async dispose() {
      isDisposed = true;
      clearTimeout(timer);
      slots.open();
      await sweeping;
      await Promise.all(workers);
    },
  };
}
