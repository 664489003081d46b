export type { Database, TableContext } from './database.js';
export { createOutbox, type NewEvent, type Outbox, type OutboxOptions } from './outbox/outbox.js';
export type { OutboxEvent, Publisher, Relay, RelayOptions } from './outbox/relay.js';
export { type PgliteDatabase, pgliteDialect } from './pglite-dialect.js';
export type { AuditColumns, ChildOptions, CriterionRule } from './tables/options.js';
export { type RowInput, type Table, type TableOptions, table } from './tables/table.js';
