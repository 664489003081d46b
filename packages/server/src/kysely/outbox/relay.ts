import { sql } from 'kysely';
import { type Database, run } from '../database.js';

/** An event as its publisher gets it. */
export interface OutboxEvent {
  /** The same each time the event is handed over, so that a receiver can drop a repeat. */
  readonly id: string;
  readonly type: string;
  readonly subject: string | null;
  readonly data: unknown;
  /** When it was added, as an ISO timestamp. */
  readonly time: string;
  /** 1 the first time. */
  readonly attempt: number;
}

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
  /** Publishes all that is due, now. */
  flush(): Promise<void>;
  /** Stops, once the events in hand are done. */
  dispose(): Promise<void>;
}

const batchSize = 20;
const longestBackOff = 300_000;

export function startRelay(db: Database, name: string, publish: Publisher, options: RelayOptions = {}): Relay {
  const { interval = 1000, lease = 30_000, onError = console.error } = options;
  const table = sql.table(name);
  const after = (duration: number) => sql`now() + ${duration}::float8 * interval '1 millisecond'`;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: Promise<void> = Promise.resolve();
  let isDisposed = false;

  // A lease rather than a lock: no transaction stays open while a publisher waits, and a dead process holds nothing.
  const claim = sql<{ position: string; event: string }>`
    with claimed as (
      select position from ${table} as candidate
      where due <= now() and not exists (
        select from ${table} as earlier where earlier.subject = candidate.subject and earlier.position < candidate.position)
      order by position limit ${batchSize} for update skip locked)
    update ${table} set due = ${after(lease)}, attempts = attempts + 1 where position in (select position from claimed)
    returning position::text, jsonb_build_object(
      'id', id, 'type', type, 'subject', subject, 'data', data, 'time', time, 'attempt', attempts)::text as event`;

  async function deliver(position: string, event: OutboxEvent): Promise<void> {
    try {
      await publish({ ...event, time: new Date(event.time).toISOString() });
    } catch (error) {
      onError(error, event);
      const wait = Math.min(longestBackOff, interval * 2 ** (event.attempt - 1));
      await run(db, sql`update ${table} set due = ${after(wait)} where position = ${position}`);
      return;
    }
    await run(db, sql`delete from ${table} where position = ${position}`);
  }

  async function drain(): Promise<void> {
    while (!isDisposed) {
      const batch = await run(db, claim);
      if (batch.length === 0) return;
      const outcomes = await Promise.allSettled(
        batch.map(({ position, event }) => deliver(position, JSON.parse(event))),
      );
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    }
  }

  function flush(): Promise<void> {
    running = running
      .then(drain)
      .catch((error: unknown) => onError(error))
      .finally(() => {
        clearTimeout(timer);
        if (!isDisposed) timer = setTimeout(flush, interval);
      });
    return running;
  }

  void flush();
  return {
    flush,
    dispose() {
      isDisposed = true;
      clearTimeout(timer);
      return running;
    },
  };
}
