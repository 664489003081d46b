import type { HandlerContext } from '@mortise/server';
import type { Database } from './schema.js';

export { transactionsOf } from '@mortise/server/kysely';

/** The context of a handler whose service has `transactionsOf(db)`. */
export type Context = HandlerContext<Database>;
