import type { Message } from '../errors/message.js';

/** The outcome of a successful call. */
export interface Reply<Data = unknown> {
  readonly data: Data;
  /** The structure that the server sent, if the operation declares no reply. A form looks for a new record's id in it. */
  readonly undeclared?: Readonly<Record<string, unknown>>;
  /** The warnings and information that came with it. */
  readonly messages: readonly Message[];
  /** The number of rows that match a search, if the server counted them. */
  readonly total: number | undefined;
  /** The version of the record, to give as the `etag` of the next write. */
  readonly etag: string | undefined;
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
}
