import type { Operation } from '@mortise/contracts';
import { type Expression, sql } from 'kysely';
import type { Column } from './catalog.js';
import { ExactNumber } from './exact-json.js';
import { readJson } from './json-values.js';
import type { Field } from './layout.js';
import { needsZones } from './round-trip.js';
import { readDate, readTimestamp, spellDateForDatabase, spellForDatabase } from './timestamps.js';

// Values go to the database as JSON and come back as JSON. So no driver gets to parse a date, a decimal or a 64-bit
// integer in its own way.

/** The SQL for a field's value, in a form that JSON carries whole. */
export function selectValue({ kind, isList, expression, stored }: Field): Expression<unknown> {
  const isArray = stored ? stored.base !== stored.scalar : isList;
  const type = stored?.scalar;
  if (type === 'money' && kind !== 'text') return sql`${expression}::numeric${sql.raw(isArray ? '[]' : '')}`;
  if (kind === 'text' && !isList && !/^(?:text|character varying)$/.test(type ?? '')) {
    // JSON would make a number of a decimal, and JavaScript would round that.
    return sql`jsonb_build_array(${expression}) ->> 0`;
  }
  if (kind === 'text' && isArray && isNumeric(stored)) return sql`${expression}::text[]`;
  if (kind !== 'binary' || (type ?? 'bytea') !== 'bytea') return expression;
  const base64 = (bytes: Expression<unknown>): Expression<unknown> =>
    sql`translate(encode(${bytes}, 'base64'), chr(10), '')`;
  if (!isArray) return base64(expression);
  return sql`case when ${expression} is not null then array(
    select ${base64(sql.ref('item'))} from unnest(${expression}) with ordinality as listed(item, place) order by place) end`;
}

export function isNumeric(column: Column | undefined): boolean {
  return /^(?:numeric|smallint|integer|bigint|real|double precision)$/.test(column?.scalar ?? '');
}

/** Reads what {@link selectValue} gave. */
export function readField(field: Field, value: unknown, operation: Operation | undefined): unknown {
  if (value === null) return null;
  if (field.kind === 'json') return readJson(field.schema, value, operation);
  if (field.isList && Array.isArray(value)) return value.map((item) => readScalar(field, item, operation));
  return readScalar(field, value, operation);
}

function readScalar(field: Field, stored: unknown, operation: Operation | undefined): unknown {
  const value = stored instanceof ExactNumber ? stored.text : stored;
  if (value === null) return null;
  switch (field.kind) {
    case 'text':
      return String(value);
    case 'bigint':
      return BigInt(typeof value === 'string' ? value.replace(/\.0*$/, '') : (value as number));
    case 'number':
      // JSON has NaN and Infinity as texts.
      return Number(value);
    case 'integer':
      if (Number.isSafeInteger(Number(value))) return Number(value);
      throw new Error(
        `The stored "${field.path}" is no integer that a number holds exactly. Generate with int64: "bigint".`,
      );
    case 'date':
      return readDate(String(value), field.form.timeZone);
    case 'date-time':
      return readTimestamp(String(value), needsZones(operation) ? { ...field.form, mayBeZoneless: false } : field.form);
    default:
      return value;
  }
}

/** Gives a field's value as the JSON that its column's type reads. */
export function writeField(field: Field, value: unknown): unknown {
  if (field.isList && Array.isArray(value)) return value.map((item) => writeField(field, item));
  const { kind, stored, form } = field;
  if (typeof value === 'number' && !Number.isFinite(value) && isNumeric(stored)) return String(value);
  if (typeof value !== 'string' && !(value instanceof Date)) return value;
  const text = typeof value === 'string' ? value : value.toISOString();
  if (kind === 'binary' && stored?.scalar === 'bytea') return hexOf(atob(text));
  // Unless the table names a zone, a day in a timestamp column is the session's day, as it is when it is read.
  if (kind === 'date' && form.timeZone === undefined) return spellDateForDatabase(text);
  return writeTime(stored, text, form.timeZone);
}

/** Spells a timestamp for a column. Any other type of column gets the text as it is. */
export function writeTime(column: Column | undefined, text: string, timeZone: string | undefined): string {
  if (column?.scalar === 'date') return spellDateForDatabase(text);
  return column?.scalar.startsWith('timestamp') ? spellForDatabase(text, timeZone) : text;
}

function hexOf(binary: string): string {
  const digits = new Uint8Array(binary.length * 2);
  for (let at = 0; at < digits.length; at++) {
    digits[at] = '0123456789abcdef'.charCodeAt((binary.charCodeAt(at >> 1) >> (at % 2 ? 0 : 4)) & 15);
  }
  return `\\x${new TextDecoder().decode(digits)}`;
}

/** The SQL for one value of a column's type. It travels as text, which every driver leaves alone. */
export function typed(column: Column | undefined, value: unknown): Expression<unknown> {
  if (!column || value == null) return sql.val(value ?? null);
  return sql`cast(${String(value)}::text as ${sql.raw(column.base)})`;
}
