import type { Client } from '../client/client.js';
import type { Message } from '../errors/message.js';
import type { Operation } from '../operations/operation.js';
import { Pages, type PagesOptions } from './pages.js';

/** Options of {@link readAllRows}. */
export interface AllRowsOptions extends PagesOptions {
  /** No further page is read once there are this many rows. */
  readonly maxRows?: number | undefined;
  /** False does not ask the server for a total. */
  readonly count?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** What {@link readAllRows} gives. */
export interface AllRows {
  readonly rows: readonly unknown[];
  /** False if the server has more rows than these. */
  readonly complete: boolean;
  /** The number of rows that the server has, if that is known. */
  readonly total: number | undefined;
  /** The warnings and information that came with the first page. */
  readonly messages: readonly Message[];
}

/** Reads the rows of all pages of a search, with any kind of paging or with none. */
export async function readAllRows(
  client: Client,
  operation: Operation,
  options: AllRowsOptions = {},
): Promise<AllRows> {
  const { maxRows = Number.POSITIVE_INFINITY, signal } = options;
  const parts: (readonly unknown[])[] = [];
  let outcome: Omit<AllRows, 'rows'> | undefined;
  for await (const page of new Pages(client, operation, options).all({ signal, count: options.count })) {
    parts.push(page.rows);
    const count = page.skip + page.rows.length;
    const complete = !page.hasNext && (page.rows.length === 0 || count >= (page.total ?? Number.POSITIVE_INFINITY));
    outcome = { complete, total: complete ? count : page.total, messages: outcome?.messages ?? page.messages };
    if (count >= maxRows) break;
  }
  return {
    complete: true,
    total: 0,
    messages: [],
    ...outcome,
    rows: parts.length === 1 ? (parts[0] ?? []) : parts.flat(),
  };
}
