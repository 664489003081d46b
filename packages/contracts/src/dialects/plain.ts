import { type Dialect, isSuccess } from '../operations/dialect.js';
import { isRecord } from '../schemas/structure.js';
import { readTotal } from '../search/wrapped-rows.js';
import { headerMessages } from './header-messages.js';
import { failureOf } from './http-failure.js';
import { pairsOf } from './shaping.js';

/** Plain HTTP and JSON, as OpenAPI documents and hand-written controllers have it: no envelope, and problem details. */
export const plain: Dialect = {
  name: 'plain',
  ignoresCase: false,

  writeShaping: ({ skip, take, count, sort, filter, fields, exclude }) =>
    pairsOf({
      skip,
      take,
      count,
      sort: sort?.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(','),
      filter,
      fields: fields?.join(','),
      exclude: exclude?.join(','),
    }),

  readReply(reply, operation) {
    const { json, headers } = reply;
    if (!isSuccess(reply)) {
      // A status cannot tell a duplicate from a conflict, or a broken rule from bad input; this extension member can.
      const stated = isRecord(json) ? json.kind : undefined;
      throw failureOf(reply, operation, { kind: stated === 'duplicate' || stated === 'business' ? stated : undefined });
    }
    // A weak tag keeps its spelling, so that it goes back as it came.
    return {
      data: json,
      messages: headerMessages(reply, operation),
      total: readTotal(headers['x-total-count']),
      etag: headers.etag?.replace(/^"(.*)"$/, '$1'),
    };
  },
};
