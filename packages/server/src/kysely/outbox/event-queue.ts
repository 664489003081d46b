import { type Expression, sql } from 'kysely';
import { after, type Database, nameOf, run } from '../connections/database.js';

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

/** An event that is due, and is the oldest of its subject. */
export interface Head {
  readonly position: string;
  readonly subject: string | null;
}

/** An event that this process has taken. */
export interface Claimed {
  readonly position: string;
  readonly event: OutboxEvent;
}

const pageSize = 500;

/** The statements of a relay. Each costs the same however long the outbox is, whatever the planner knows of it. */
export class EventQueue {
  readonly #db: Database;
  readonly #table: Expression<unknown>;

  constructor(db: Database, name: string) {
    this.#db = db;
    this.#table = nameOf(name);
  }

  /** Walks through the outbox once, a page at a time. */
  async *heads(): AsyncGenerator<Head> {
    for (let start: string | undefined = '0'; start !== undefined; ) {
      const page: (Head & { ready: boolean })[] = await run(
        this.#db,
        sql<Head & { ready: boolean }>`
          select position::text, subject,
            due <= now() and (subject is null or position = ${this.#oldestOf(sql.ref('page.subject'))}) as ready
          from (select position, subject, due from ${this.#table} where position > ${start} order by position limit ${pageSize}) as page
          order by page.position`,
      );
      yield* page.filter(({ ready }) => ready);
      start = page[pageSize - 1]?.position;
    }
  }

  /**
   * Takes an event for some time, unless another relay has. Without a position, it is the oldest of its subject.
   *
   * A lease rather than a lock: no transaction stays open while a publisher waits, and a dead process holds nothing.
   */
  async claim(subject: string | null, position: string | undefined, lease: number): Promise<Claimed | undefined> {
    const [found] = await run(
      this.#db,
      sql<{ position: string; event: string }>`
        update ${this.#table} set due = ${after(lease)}, attempts = attempts + 1
        where position = ${position ?? this.#oldestOf(sql.val(subject))} and subject is not distinct from ${subject} and due <= now()
        returning position::text, jsonb_build_object(
          'id', id, 'type', type, 'subject', subject, 'data', data, 'time', time, 'attempt', attempts)::text as event`,
    );
    if (!found) return undefined;
    const event: OutboxEvent = JSON.parse(found.event);
    return { position: found.position, event: { ...event, time: new Date(event.time).toISOString() } };
  }

  async remove({ position }: Claimed): Promise<void> {
    await run(this.#db, sql`delete from ${this.#table} where position = ${position}`);
  }

  /** Does nothing if the lease has run out and another relay has the event. */
  async postpone({ position, event }: Claimed, wait: number): Promise<void> {
    const isStillOurs = sql`position = ${position} and attempts = ${event.attempt}`;
    await run(this.#db, sql`update ${this.#table} set due = ${after(wait)} where ${isStillOurs}`);
  }

  /** Asking for `>=` leaves the planner only the index on the subject, where `=` would let it scan by position. */
  #oldestOf(subject: Expression<unknown>): Expression<unknown> {
    return sql`(select oldest.position from ${this.#table} as oldest where oldest.subject >= ${subject}
      order by oldest.subject, oldest.position limit 1)`;
  }
}
