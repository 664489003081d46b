import type { ErrorKind } from '../errors/service-error.js';
import { type Dialect, isSuccess } from '../operations/dialect.js';
import type { ServedItem } from '../operations/served-table.js';
import { isRecord, keyLike, memberOf } from '../schemas/structure.js';
import { readTotal } from '../search/wrapped-rows.js';
import { headerMessages } from './header-messages.js';
import { failureOf } from './http-failure.js';
import { pairsOf } from './shaping.js';

/** One of the errors that a Beef server names in its `x-error-type` and `x-error-code` headers. */
interface BeefErrorType {
  readonly type: string;
  readonly code: number;
  readonly status: number;
  readonly kind: ErrorKind;
}

/** The errors of a Beef server. The first one of a kind is the usual one for it. */
export const beefErrorTypes: readonly BeefErrorType[] = [
  { type: 'ValidationError', code: 1, status: 400, kind: 'validation' },
  { type: 'BusinessError', code: 2, status: 400, kind: 'business' },
  { type: 'AuthorizationError', code: 3, status: 403, kind: 'authorization' },
  { type: 'ConcurrencyError', code: 4, status: 412, kind: 'concurrency' },
  { type: 'NotFoundError', code: 5, status: 404, kind: 'not-found' },
  { type: 'ConflictError', code: 6, status: 409, kind: 'conflict' },
  { type: 'DuplicateError', code: 7, status: 409, kind: 'duplicate' },
  { type: 'AuthenticationError', code: 8, status: 401, kind: 'authentication' },
  { type: 'TransientError', code: 9, status: 503, kind: 'transient' },
  { type: 'DataConsistencyError', code: 10, status: 409, kind: 'conflict' },
];

/** The HTTP of Beef and CoreEx servers: bare bodies, `$` names in the query, and errors and totals in headers. */
export const beef: Dialect = {
  name: 'beef',
  ignoresCase: true,
  omitsZeros: true,
  // CoreEx refuses a quoted GUID, and one with hyphens that begins with a letter.
  filterGuid: (guid) => guid.replaceAll('-', ''),
  pageToken: { header: 'x-paging-token', query: '$token' },

  writeShaping: ({ skip, take, count, sort, filter, fields, exclude }) =>
    pairsOf({
      $skip: skip,
      $take: take,
      $count: count,
      $filter: filter,
      $orderby: sort?.map(({ field, direction }) => (direction === 'desc' ? `${field} desc` : field)).join(','),
      $fields: fields?.join(','),
      $exclude: exclude?.join(','),
    }),

  readReply(reply, operation) {
    const { json, headers } = reply;
    if (!isSuccess(reply)) {
      const named = headers['x-error-type']?.toLowerCase();
      const numbered = Number(headers['x-error-code']);
      const known = beefErrorTypes.find(({ type, code }) => type.toLowerCase() === named || code === numbered);
      throw failureOf(reply, operation, { kind: known?.kind });
    }
    // After a GET with a query, the header is a hash that no write accepts, so the body's tag comes first.
    const own = isRecord(json) ? memberOf(json, keyLike(json, 'etag') ?? 'etag') : undefined;
    return {
      data: json,
      messages: headerMessages(reply, operation),
      total: readTotal(headers['x-paging-total-count']),
      etag: typeof own === 'string' ? own : headers.etag?.replace(/^(?:W\/)?"(.*)"$/, '$1'),
    };
  },

  tables: {
    path: ({ name, path = `ref/${encodeURIComponent(name)}` }) =>
      `${path}${path.includes('?') ? '&' : '?'}$inactive=true`,
    read(data = []) {
      const isTable = Array.isArray(data) && data.every((row) => isRecord(row) && row.code != null);
      return isTable ? { caseSensitive: false, items: data.map(readItem) } : undefined;
    },
  },
};

/** `isActive` is absent when it is false, like every default. */
function readItem({ code, text, isActive, ...attributes }: Record<string, unknown>): ServedItem {
  // Both dates are days, and the item is current on each of them.
  const today = new Date().toISOString().slice(0, 10);
  const day = (date: unknown): string => String(date ?? today).slice(0, 10);
  const isCurrent = day(attributes.startDate) <= today && today <= day(attributes.endDate);
  return { id: String(code).trim(), text: String(text ?? code), active: isActive === true && isCurrent, attributes };
}
