import type { Dialect } from './dialect.js';

/** Where a server keeps a lookup table: a Xomega table by its name, or Beef reference data at its path. */
export interface TableAddress {
  readonly name: string;
  readonly dialect: Dialect;
  /** The route of the table, where it is not the dialect's usual one. */
  readonly path?: string;
}

/** One item of a lookup table, as a server sends it. */
export interface ServedItem {
  /** Always text, and trimmed, whichever type the operations give it. For reference data it is the code. */
  readonly id: string;
  readonly text: string;
  readonly active: boolean;
  readonly attributes: Readonly<Record<string, unknown>>;
}

/** A lookup table as a server sends it, inactive items included. */
export interface ServedTable {
  readonly caseSensitive: boolean;
  readonly items: readonly ServedItem[];
}
