import type { Operation, SortField } from '@mortise/contracts';
import {
  compareValues,
  instantOf,
  memberOf,
  membersOf,
  rowSchemaOf,
  rowsOf,
  unwrap,
  valueAt,
} from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Outcome } from '../exchanges/exchange.js';
import { findMember } from '../schemas/parts.js';
import { unsupportedSort } from './faults.js';
import { withNextPage } from './next-page.js';

/** The data to send, and the total if the caller is to be told it. */
export interface Page {
  readonly data: unknown;
  readonly total: number | undefined;
}

/**
 * Sorts and pages a handler's rows, unless it has done so itself. Where an operation has its own arguments for that,
 * they are the handler's to obey. A page that the limit cut short gets a warning and its total.
 */
export function pageOf(operation: Operation, outcome: Outcome): Page {
  const { result, reply, asked } = outcome;
  const { paging, sort } = operation.search ?? {};
  const { skip, take = Number.POSITIVE_INFINITY } = asked.search;
  let data = result;
  let { total } = reply;
  if (Array.isArray(result) && !reply.isPaged) {
    const rows = sort === true ? sortRows(operation, result, asked.search.sort) : result;
    data = paging === true ? rows.slice(skip, skip + take) : rows;
    if (paging === true) total = rows.length;
  }
  if (total === undefined) return { data, total };
  if (paging !== true) return { data: paging ? withNextPage(outcome, data, total) : data, total };

  const sent = rowsOf(operation, data).length;
  const isCut = asked.isCapped && skip + sent < total;
  if (isCut) reply.warn({ code: 'max-rows', text: `Only ${sent} of the ${total} rows are sent. Narrow the search.` });
  return { data, total: isCut || asked.shaping.count ? total : undefined };
}

/** Rows with no value come first in ascending order, as in tables and lists. Equal rows keep their order. */
export function sortRows(
  operation: Operation,
  rows: readonly unknown[],
  sort: readonly SortField[],
): readonly unknown[] {
  if (sort.length === 0) return rows;
  const levels = sort.map(({ field, direction }) => {
    const row = rowSchemaOf(operation);
    if (findMember(row, field) === undefined) throw unsupportedSort(field);
    const schema = field.split('.').reduce((owner, name) => memberOf(membersOf(owner), name), row);
    return {
      keys: sortKeysOf(
        rows.map((each) => valueAt(each, field)),
        schema,
      ),
      sign: direction === 'desc' ? -1 : 1,
    };
  });
  const order = [...rows.keys()].sort((one, other) => {
    for (const { keys, sign } of levels) {
      const difference = compareValues(keys[one], keys[other]);
      if (difference) return difference * sign;
    }
    return 0;
  });
  return order.map((index) => rows[index]);
}

/** Timestamps are compared as instants, since their zones and their numbers of decimals may differ. */
function sortKeysOf(values: readonly unknown[], schema: z.ZodType | undefined): readonly unknown[] {
  const type = schema && unwrap(schema);
  if (!type || !('format' in type) || type.format !== 'datetime') return values;
  return values.map((value) => (typeof value === 'string' ? instantOf(value) : value));
}
