import type { LookupItem } from '../tables/lookup-item.js';
import type { LookupTable } from '../tables/lookup-table.js';

/** Where a load stands. It is `idle` while a required parameter has no value. */
export type LookupStatus = 'idle' | 'loading' | 'ready' | 'failed';

/** A table, or the reason why there is none yet. */
export interface LookupState<Item extends LookupItem = LookupItem> {
  readonly status: LookupStatus;
  /** There when ready. A reload with the same parameters, and its failure, keep the earlier table. */
  readonly table?: LookupTable<Item>;
  /** Why the load failed. */
  readonly error?: unknown;
}
