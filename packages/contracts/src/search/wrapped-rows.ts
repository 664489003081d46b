import type { Operation } from '../operations/operation.js';
import { isRecord, memberOf } from '../schemas/structure.js';

function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((owner, name) => (isRecord(owner) ? memberOf(owner, name) : undefined), data);
}

/** Gives the rows in the data of a list operation's reply, whether it is a bare list or wraps one. */
export function rowsOf({ search }: Operation, data: unknown): readonly unknown[] {
  const rows = search?.rows === undefined ? data : valueAt(data, search.rows);
  return Array.isArray(rows) ? rows : [];
}

/** Gives the total that a reply states beside the rows that it wraps. */
export function totalOf({ search }: Operation, data: unknown): number | undefined {
  const total = search?.total === undefined ? undefined : valueAt(data, search.total);
  return total == null ? undefined : Number(total);
}
