import type { Access, TableAddress } from '@mortise/contracts';
import type { HandlerContext } from '../handlers/context.js';
import type { Awaitable } from '../handlers/handler.js';

/** One item of a lookup table. In reference data, its id is the code. */
export interface TableItem {
  readonly id: string | number | bigint | boolean;
  /** The id by default. */
  readonly text?: string | null;
  /** True by default. */
  readonly active?: boolean | null;
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** Options of {@link implementTable}. */
export interface TableOptions {
  /** By default a Xomega table is anonymous, and reference data is like any operation. */
  readonly access?: Access;
  /** Whether the ids of a Xomega table differ by case; true by default. */
  readonly caseSensitive?: boolean;
  /** Where reference data is served together with other lists; by default its path as far as `ref`, or just `ref`. */
  readonly batchPath?: string;
}

/** A lookup table with its items, to give to `createApi`. */
export interface TableImplementation extends TableOptions {
  readonly address: TableAddress;
  readonly items: readonly TableItem[] | ((context: HandlerContext) => Awaitable<readonly TableItem[]>);
}

/**
 * Serves a Xomega lookup table, or a list of Beef reference data. A function is asked for the items on each request.
 *
 * @example
 * implementTable({ name: 'binding', dialect: xomega }, [{ id: 'HC', text: 'Hard cover' }]);
 */
export function implementTable(
  address: TableAddress,
  items: TableImplementation['items'],
  options: TableOptions = {},
): TableImplementation {
  return { ...options, address, items };
}

export function loadItems({ items }: TableImplementation, context: HandlerContext): Awaitable<readonly TableItem[]> {
  return typeof items === 'function' ? items(context) : items;
}
