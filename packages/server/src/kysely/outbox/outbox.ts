import { sql } from 'kysely';
import { connectionOf, createTable, type Database, nameOf, run, type TableContext } from '../connections/database.js';
import { type Publisher, type Relay, type RelayOptions, startRelay } from './relay.js';

/** Something that happened, to be told to other systems. */
export interface NewEvent {
  /** Such as `employee.updated`. */
  readonly type: string;
  /** What it happened to. Events of one subject are published in order. */
  readonly subject?: string;
  /** Anything that JSON can hold. A `bigint` becomes text. */
  readonly data?: unknown;
}

/** Options of {@link createOutbox}. */
export interface OutboxOptions {
  /** `outbox` by default. */
  readonly table?: string;
}

/** Keeps events in the transaction that caused them, so that one is published if, and only if, its change was saved. */
export interface Outbox {
  /** Makes the table, if it is not there. In a migration, give the migration's database. */
  createTable(db?: Database): Promise<void>;
  /** Stores an event, in the transaction of the context if it has one. */
  add(event: NewEvent, context?: TableContext): Promise<void>;
  /** Starts handing events to a publisher, each at least once. Any number of processes may run one. */
  relay(publish: Publisher, options?: RelayOptions): Relay;
}

const columns = `
  position bigint generated always as identity primary key,
  id uuid not null default gen_random_uuid(),
  type text not null,
  subject text,
  data jsonb,
  time timestamptz not null default now(),
  attempts integer not null default 0,
  due timestamptz not null default now()`;

/** Makes a transactional outbox. */
export function createOutbox(db: Database, { table: name = 'outbox' }: OutboxOptions = {}): Outbox {
  const table = nameOf(name);
  return {
    createTable: (target = db) => createTable(target, name, columns, ['subject', 'position']),
    async add({ type, subject = null, data = null }, context = {}) {
      const json = JSON.stringify(data, (_name, value) => (typeof value === 'bigint' ? String(value) : value));
      const insert = sql`insert into ${table} (type, subject, data) values (${type}, ${subject}, ${json}::text::jsonb)`;
      await run(connectionOf(db, context), insert);
    },
    relay: (publish, options) => startRelay(db, name, publish, options),
  };
}
