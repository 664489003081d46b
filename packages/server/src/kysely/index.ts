export type { Database, TableContext } from './connections/database.js';
export { type PgliteDatabase, pgliteDialect } from './connections/pglite-dialect.js';
export { transactionsOf } from './connections/transactions.js';
export type { AuditColumns, ChildOptions, CriterionRule } from './mapping/options.js';
export type { OutboxEvent } from './outbox/event-queue.js';
export { createOutbox, type NewEvent, type Outbox, type OutboxOptions } from './outbox/outbox.js';
export type { Publisher, Relay, RelayOptions } from './outbox/relay.js';
export { createStore, type StoreOptions, type TableStore } from './store/store.js';
export { type RowInput, type Table, type TableOptions, table } from './tables/table.js';
