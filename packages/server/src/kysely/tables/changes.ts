import type { Operation } from '@mortise/contracts';
import { isRecord, valueAt } from '@mortise/contracts/wire';
import { isSame } from '../mapping/exact-json.js';
import { mergeJson } from '../mapping/json-values.js';
import type { Field, Layout } from '../mapping/layout.js';
import { isUnedited } from '../mapping/round-trip.js';
import { readField, writeField } from '../mapping/values.js';
import type { StoredRow } from './read-rows.js';

/** The values to write, by the name of their column. Undefined stands for the column's default. */
export type Changes = Map<string, unknown>;

/** Gives the columns of a new row that a caller has a value for. */
export function columnsToInsert({ fields, keys }: Layout, row: unknown): Changes {
  const changes: Changes = new Map();
  for (const field of fields) {
    if (field.written === 'never' || field.column === undefined) continue;
    const given = givenValue(field, row);
    if (given === undefined || (given === null && keys.includes(field))) continue;
    const isJson = field.kind === 'json';
    changes.set(
      field.column,
      writeField(field, isJson ? mergeJson(field.schema, undefined, given, field.readOnly, undefined) : given),
    );
  }
  return changes;
}

/**
 * Gives the columns whose members differ from what a read gives. A member often shows less than its column holds, as a
 * number does of a long decimal or a date of a timestamp, so writing an unedited one back would lose the rest.
 */
export function columnsToUpdate(
  { fields }: Layout,
  [, values]: StoredRow,
  row: unknown,
  operation: Operation | undefined,
): Changes {
  const changes: Changes = new Map();
  for (const [index, field] of fields.entries()) {
    if (field.written !== 'always' || field.column === undefined) continue;
    const [stored, given] = [values[index], givenValue(field, row)];
    if (stored === null && (given === null || !isRecord(holderOf(field, row)))) continue;
    if (field.kind === 'json') {
      const merged = mergeJson(field.schema, stored, given, [...field.readOnly, ...field.immutable], operation);
      if (!isSame(merged, stored)) changes.set(field.column, writeField(field, merged));
    } else if (!isUnedited(field.schema, readField(field, stored, operation), given, operation)) {
      changes.set(field.column, writeField(field, given));
    }
  }
  return changes;
}

/** A structure that is null clears its columns, as far as they can be cleared. */
function givenValue(field: Field, row: unknown): unknown {
  const holder = holderOf(field, row);
  return holder === null && field.stored?.isNullable ? null : valueAt(row, field.path);
}

/** The structure that holds a field, or else the first one on the way to it that is null or absent. */
function holderOf({ path }: Field, row: unknown): unknown {
  return path
    .split('.')
    .slice(0, -1)
    .reduce((owner, name) => (isRecord(owner) ? valueAt(owner, name) : owner), row);
}
