import { losslessJson } from '@mortise/contracts/int64';
import { readValue } from '@mortise/contracts/wire';
import { type Expression, type RawBuilder, sql } from 'kysely';
import type * as z from 'zod';
import type { Child, Field, Layout, Member } from './layout.js';

// A row leaves the database as one JSON text, child rows included. So one statement sees one state of the whole
// record, and no driver gets to parse a date, a decimal or a 64-bit integer in its own way.

/** PostgreSQL functions take at most 100 arguments. */
const mostArguments = 100;

/** The SQL for a whole row: a JSON array of its members' values, in order. */
export function rowExpression({ members, keys }: Layout): RawBuilder<unknown> {
  const valuesOf = (own: readonly Member[]): Expression<unknown> =>
    jsonArray(
      own.map((member) => {
        if ('field' in member) return fieldValue(member.field);
        return 'child' in member ? childRows(member.child, keys) : valuesOf(member.members);
      }),
    );
  return sql`${valuesOf(members)}`;
}

function jsonArray(values: readonly Expression<unknown>[]): Expression<unknown> {
  const first = sql`jsonb_build_array(${sql.join(values.slice(0, mostArguments))})`;
  return values.length > mostArguments ? sql`(${first} || ${jsonArray(values.slice(mostArguments))})` : first;
}

function fieldValue({ kind, isList, expression }: Field): Expression<unknown> {
  return kind === 'binary' && !isList ? sql`translate(encode(${expression}, 'base64'), chr(10), '')` : expression;
}

function childRows({ layout, parentColumns, position }: Child, parentKeys: readonly Field[]): Expression<unknown> {
  const column = (name: string): Expression<unknown> => sql.ref(`${layout.table}.${name}`);
  const order = position === undefined ? layout.keys.map(({ expression }) => expression) : [column(position)];
  return sql`(
    select coalesce(jsonb_agg(${rowExpression(layout)} order by ${sql.join(order)}), '[]') from ${sql.table(layout.table)}
    where (${sql.join(parentColumns.map(column))}) = (${sql.join(parentKeys.map(({ expression }) => expression))}))`;
}

/** Reads what {@link rowExpression} gave. */
export function readRow(layout: Layout, text: string): Record<string, unknown> {
  // Only so many digits can be more than a number holds, and the native parser is much faster.
  const json = /\d{16}/.test(text) ? losslessJson : JSON;
  return readMembers(layout.members, json.parse(text) as unknown[]);
}

function readMembers(members: readonly Member[], values: readonly unknown[]): Record<string, unknown> {
  const entries = members.flatMap((member, index) => {
    const value = readMember(member, values[index]);
    return value === null && !member.nullable ? [] : [[member.name, value]];
  });
  return Object.fromEntries(entries);
}

function readMember(member: Member, value: unknown): unknown {
  if ('field' in member) {
    const { field } = member;
    return field.isList && Array.isArray(value)
      ? value.map((item) => readScalar(field, item))
      : readScalar(field, value);
  }
  const values = value as unknown[];
  if ('child' in member) return values.map((row) => readMembers(member.child.layout.members, row as unknown[]));
  const structure = readMembers(member.members, values);
  const isEmpty = Object.values(structure).every((part) => part === null);
  return isEmpty && (member.nullable || member.optional) ? null : structure;
}

function readScalar({ kind, path, schema }: Field, value: unknown): unknown {
  if (value === null) return null;
  if (kind === 'text') return String(value);
  if (kind === 'bigint') return BigInt(value as number | bigint | string);
  if (kind === 'number' && typeof value === 'bigint') return Number(value);
  if (kind === 'json' && typeof value === 'object') return readJson(schema, value);
  if (kind === 'date') return String(value).slice(0, 10);
  // The offset is that of the database session, which is no part of the value.
  if (kind === 'date-time' && /[+-]\d\d:\d\d$/.test(String(value))) return new Date(String(value)).toISOString();
  if (kind === 'integer' && !Number.isSafeInteger(value)) {
    throw new Error(`The stored "${path}" is no integer that a number holds exactly. Generate with int64: "bigint".`);
  }
  return value;
}

/** Gives the integers in a JSON column their declared type. What was stored under an older contract stays as it is. */
function readJson(schema: z.ZodType, value: object): unknown {
  try {
    return readValue(schema, value, { partial: true, keepFaulty: true });
  } catch {
    return value;
  }
}
