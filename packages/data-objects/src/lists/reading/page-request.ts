import {
  type Arguments,
  type Criterion,
  type Message,
  type Operation,
  ServiceError,
  type SortField,
} from '@mortise/contracts';
import { rowsOf } from '@mortise/contracts/wire';
import type { Context } from '../../members/context.js';
import { listTexts } from '../list-texts.js';

/** Which rows to ask a server for. */
export interface PageRequest {
  readonly input: Arguments;
  readonly criteria: readonly Criterion[];
  /** Undefined to ask for all rows. */
  readonly paging:
    | { readonly page: number; readonly pageSize: number; readonly sort: readonly SortField[] }
    | undefined;
  readonly count: boolean;
}

/** What a server answered. */
export interface PageReply {
  readonly rows: readonly unknown[];
  /** The page that the rows are from, which is the last if the one asked for no longer exists. */
  readonly page: number;
  readonly total: number | undefined;
  readonly messages: readonly Message[];
}

/** Calls the read operation of a list. */
export async function requestPage(
  context: Context & { readonly client: NonNullable<Context['client']> },
  operation: Operation,
  request: PageRequest,
  signal: AbortSignal | undefined,
): Promise<PageReply> {
  const { input, criteria, paging, count } = request;
  const { page = 1, pageSize = 0, sort } = paging ?? {};
  const shaping = paging && { skip: (page - 1) * pageSize, take: pageSize, sort, count };
  const reply = await context.client.call(operation, input, { signal, criteria, ...shaping }).catch((error) => {
    // Some servers answer a page past the end with 404.
    if (page > 1 && error instanceof ServiceError && error.kind === 'not-found') return undefined;
    throw error;
  });
  const rows = reply ? rowsOf(operation, reply.data) : [];
  const { total, messages = [] } = reply ?? {};

  if (paging && page > 1 && rows.length === 0) {
    const last = total === undefined ? page - 1 : Math.min(page - 1, Math.max(1, Math.ceil(total / pageSize)));
    return requestPage(context, operation, { ...request, paging: { ...paging, page: last }, count: true }, signal);
  }
  const isCapped = !paging && total !== undefined && total > rows.length;
  if (!isCapped || messages.some(({ severity }) => severity === 'warning')) return { rows, page, total, messages };
  const numbers = new Intl.NumberFormat(context.locale);
  const text = listTexts.text(context, 'list.capped', {
    count: numbers.format(rows.length),
    total: numbers.format(total),
  });
  return { rows, page, total, messages: [...messages, { severity: 'warning', code: 'list.capped', text }] };
}
