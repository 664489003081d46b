import type { Operation } from '@mortise/contracts';
import { type Expression, sql } from 'kysely';
import { nameOf } from '../connections/database.js';
import { parseExactly } from '../mapping/exact-json.js';
import type { Child, Layout, Member } from '../mapping/layout.js';
import { readField, selectValue } from '../mapping/values.js';

// A row leaves the database as one JSON text, child rows included. So one statement sees one state of the whole record.

/** PostgreSQL functions take at most 100 arguments. */
const mostArguments = 100;

/** The SQL for a whole row: a JSON array of its members' values, in order. */
export function rowExpression(layout: Layout): Expression<unknown> {
  const valuesOf = (own: readonly Member[]): Expression<unknown> =>
    jsonArray(
      own.map((member) => {
        if ('field' in member) return selectValue(member.field);
        if ('members' in member) return valuesOf(member.members);
        return childRows(layout, member.child, rowExpression(member.child.layout));
      }),
    );
  return valuesOf(layout.members);
}

/** A row as a write finds it, to compare with what it is given. */
export type StoredRow = readonly [
  /** The text of each column of its key. */
  key: readonly string[],
  /** For each field of its layout; null for a computed one. */
  values: readonly unknown[],
  /** For each child list of its layout; empty for one that a save leaves alone. */
  children: readonly (readonly StoredRow[])[],
  position: number | null,
];

/** The SQL for a {@link StoredRow}. */
export function storedRowExpression(layout: Layout, position?: string): Expression<unknown> {
  const children = layout.children.map((child) =>
    child.written === 'always'
      ? childRows(layout, child, storedRowExpression(child.layout, child.position))
      : jsonArray([]),
  );
  return jsonArray([
    keyExpression(layout),
    jsonArray(layout.fields.map((field) => (field.column === undefined ? sql`null` : selectValue(field)))),
    jsonArray(children),
    position === undefined ? sql`null` : sql`${nameOf(layout.table, position)}::float8`,
  ]);
}

/** The SQL for a row's key, as a JSON array of texts. */
export function keyExpression({ keys }: Layout): Expression<unknown> {
  return jsonArray(keys.map(({ expression }) => sql`${expression}::text`));
}

function jsonArray(values: readonly Expression<unknown>[]): Expression<unknown> {
  const first = sql`jsonb_build_array(${sql.join(values.slice(0, mostArguments))})`;
  return values.length > mostArguments ? sql`(${first} || ${jsonArray(values.slice(mostArguments))})` : first;
}

/** The parent's key is selected first, because the children may lie in the same table, whose name then means them. */
function childRows(
  parent: Layout,
  { layout, parentColumns, position }: Child,
  row: Expression<unknown>,
): Expression<unknown> {
  const column = (name: string): Expression<unknown> => nameOf(layout.table, name);
  const order = [
    ...(position === undefined ? [] : [column(position)]),
    ...layout.keys.map(({ expression }) => expression),
  ];
  const aliases = sql.join(parent.keys.map((_key, at) => sql.id(`parent key ${at}`)));
  return sql`(
    select coalesce(jsonb_agg(${row} order by ${sql.join(order)}), '[]')
    from (select ${sql.join(parent.keys.map(({ expression }) => expression))}) as "parent row"(${aliases}), ${nameOf(layout.table)}
    where (${sql.join(parentColumns.map(column))}) = (${aliases}))`;
}

/** Reads what {@link rowExpression} gave. */
export function readRow(layout: Layout, text: string, operation: Operation | undefined): Record<string, unknown> {
  // Only so many digits can be more than an integer holds, and the native parser is much faster.
  const values = /\d{16}/.test(text) ? parseExactly(text) : JSON.parse(text);
  return readMembers(layout.members, values, operation);
}

function readMembers(
  members: readonly Member[],
  values: readonly unknown[],
  operation: Operation | undefined,
): Record<string, unknown> {
  const entries = members.flatMap((member, index) => {
    const value = readMember(member, values[index], operation);
    return value === null && !member.nullable ? [] : [[member.name, value]];
  });
  return Object.fromEntries(entries);
}

function readMember(member: Member, value: unknown, operation: Operation | undefined): unknown {
  if ('field' in member) return readField(member.field, value, operation);
  const values = value as unknown[];
  if ('child' in member)
    return values.map((row) => readMembers(member.child.layout.members, row as unknown[], operation));
  const structure = readMembers(member.members, values, operation);
  return isEmpty(values, member.members) && (member.nullable || member.optional) ? null : structure;
}

/** Tells whether no column of a structure has a value. */
function isEmpty(values: readonly unknown[], members: readonly Member[]): boolean {
  return members.every((member, at) =>
    'members' in member ? isEmpty(values[at] as unknown[], member.members) : values[at] === null,
  );
}
