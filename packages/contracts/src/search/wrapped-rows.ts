import type * as z from 'zod';
import type { Operation } from '../operations/operation.js';
import { itemOf, memberAt, valueAt } from '../schemas/structure.js';

/** Gives the schema of the rows in a list operation's reply. */
export function rowSchemaOf({ output, search }: Operation): z.ZodType | undefined {
  return itemOf(search?.rows === undefined ? output : memberAt(output, search.rows));
}

/** Gives the rows in the data of a list operation's reply, whether it is a bare list or wraps one. */
export function rowsOf({ search }: Operation, data: unknown): readonly unknown[] {
  const rows = search?.rows === undefined ? data : valueAt(data, search.rows);
  return Array.isArray(rows) ? rows : [];
}

/** Gives the total that a reply states beside the rows that it wraps. */
export function totalOf({ search }: Operation, data: unknown): number | undefined {
  return search?.total === undefined ? undefined : readTotal(valueAt(data, search.total));
}

/** Reads a count of rows from a header or a member. What is no count, such as -1 for "unknown", is none. */
export function readTotal(stated: unknown): number | undefined {
  return /^\d+$/.test(String(stated)) ? Number(stated) : undefined;
}
