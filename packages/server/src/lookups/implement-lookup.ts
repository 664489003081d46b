import type { Access, TableAddress } from '@mortise/contracts';
import type { HandlerContext } from '../handlers/context.js';
import type { Awaitable } from '../handlers/handler.js';

/** One item of a lookup table. In reference data, its id is the code. */
export interface LookupEntry {
  readonly id: string | number | bigint | boolean;
  /** The id by default. */
  readonly text?: string | null;
  /** True by default. */
  readonly active?: boolean | null;
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** Options of {@link implementLookup}. */
export interface LookupOptions {
  /** By default a Xomega table is anonymous, and reference data is like any operation. */
  readonly access?: Access;
  /** Whether the ids of a Xomega table differ by case; true by default. */
  readonly caseSensitive?: boolean;
  /** Where reference data is served together with other lists; by default its path as far as `ref`, or just `ref`. */
  readonly batchPath?: string;
}

/** A lookup table with its items, to give to `createApi`. */
export interface LookupImplementation extends LookupOptions {
  readonly address: TableAddress;
  readonly items: readonly LookupEntry[] | ((context: HandlerContext) => Awaitable<readonly LookupEntry[]>);
}

/** Gives the items of a table that has no implementation. */
export type LookupFallback = (name: string) => readonly LookupEntry[];

/**
 * Serves a Xomega lookup table, or a list of Beef reference data. A function is asked for the items on each request.
 *
 * @example
 * implementLookup({ name: 'binding', dialect: xomega }, [{ id: 'HC', text: 'Hard cover' }]);
 */
export function implementLookup(
  address: TableAddress,
  items: LookupImplementation['items'],
  options: LookupOptions = {},
): LookupImplementation {
  return { ...options, address, items };
}

export function loadItems({ items }: LookupImplementation, context: HandlerContext): Awaitable<readonly LookupEntry[]> {
  return typeof items === 'function' ? items(context) : items;
}
