import { type Expression, type RawBuilder, sql } from 'kysely';
import { nameOf } from '../connections/database.js';
import { type Column, findColumn } from '../mapping/catalog.js';
import { stringifyExactly } from '../mapping/exact-json.js';
import type { Child, Layout } from '../mapping/layout.js';
import { typed } from '../mapping/values.js';
import type { Condition } from '../search/conditions.js';
import type { Changes } from './changes.js';
import { keyExpression } from './read-rows.js';

/** A statement that gives the key of each row that it wrote, as a JSON array of texts. */
export type Statement = RawBuilder<{ key: string }>;

export function keyColumnsOf({ keys }: Layout): Expression<unknown> {
  return sql.join(keys.map(({ expression }) => expression));
}

/** The condition that picks the row with a key, whose parts are spelt for the database. */
export function hasKey(layout: Layout, key: readonly unknown[]): Condition {
  return sql`(${keyColumnsOf(layout)}) = (${sql.join(layout.keys.map(({ stored }, at) => typed(stored, key[at])))})`;
}

/** Picks any number of rows with one parameter, since a statement can have only 65,535. */
export function hasKeyIn(layout: Layout, keys: readonly (readonly string[])[]): Condition {
  const parts = layout.keys.map(
    ({ stored }, at) => sql`cast(listed.key ->> ${sql.lit(at)} as ${sql.raw(stored?.base ?? 'text')})`,
  );
  const listed = sql`jsonb_array_elements(${JSON.stringify(keys)}::text::jsonb) as listed(key)`;
  return sql`(${keyColumnsOf(layout)}) in (select ${sql.join(parts)} from ${listed})`;
}

/** The condition that picks the children of one parent. */
export function belongsTo({ layout, parentColumns }: Child, parentKey: readonly string[]): Condition {
  const values = parentColumns.map((column, at) => typed(findColumn(layout.facts, column), parentKey[at]));
  return sql`(${sql.join(parentColumns.map((column) => nameOf(layout.table, column)))}) = (${sql.join(values)})`;
}

/** The condition that picks the children of all the parents that meet another. */
export function belongsToAny({ layout, parentColumns }: Child, parent: Layout, where: Condition): Condition {
  const columns = sql.join(parentColumns.map((column) => nameOf(layout.table, column)));
  return sql`(${columns}) in (select ${keyColumnsOf(parent)} from ${nameOf(parent.table)} where ${where})`;
}

export function insertRow(layout: Layout, changes: Changes): Statement {
  const values = changes.size > 0 ? sql`(${namesOf(changes)}) ${selection(layout, changes)}` : sql`default values`;
  return returningKeys(layout, sql`insert into ${nameOf(layout.table)} ${values}`);
}

/** It also counts the version up, if the table has one. */
export function updateRow(layout: Layout, changes: Changes, where: Condition): Statement {
  const { version } = layout;
  const given: Changes = new Map([...changes].filter(([, value]) => value !== undefined));
  const assignments = [
    ...(given.size > 0 ? [sql`(${namesOf(given)}) = (${selection(layout, given)})`] : []),
    ...[...changes.keys()].flatMap((column) => (given.has(column) ? [] : sql`${sql.id(column)} = default`)),
    ...(version?.column ? [sql`${sql.id(version.column)} = ${version.expression} + 1`] : []),
  ];
  return returningKeys(layout, sql`update ${nameOf(layout.table)} set ${sql.join(assignments)} where ${where}`);
}

export function returningKeys(layout: Layout, statement: Expression<unknown>): Statement {
  return sql`${statement} returning ${keyExpression(layout)}::text as key`;
}

function namesOf(changes: Changes): Expression<unknown> {
  return sql.join([...changes.keys()].map((column) => sql.id(column)));
}

/** All the values go as one JSON parameter, which the database converts to the types of their columns. */
function selection(layout: Layout, changes: Changes): Expression<unknown> {
  const json = stringifyExactly(Object.fromEntries([...changes.values()].map((value, at) => [`v${at}`, value])));
  const types = [...changes.keys()].map((name, at) => `v${at} ${columnOf(layout, name).base}`);
  const names = sql.raw(types.map((_type, at) => `v${at}`).join());
  return sql`select ${names} from jsonb_to_record(${json}::text::jsonb) as given(${sql.raw(types.join())})`;
}

function columnOf({ table, facts }: Layout, name: string): Column {
  const column = findColumn(facts, name);
  if (column) return column;
  throw new Error(`The table "${table}" has no column "${name}". Add it, or correct the options of the table.`);
}
