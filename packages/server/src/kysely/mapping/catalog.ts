import { sql } from 'kysely';
import { type Database, nameOf, run } from '../connections/database.js';

// A contract does not say whether a timestamp has a zone, whether a text is a number, or which columns a constraint is
// about. So a table asks PostgreSQL's catalog, once.

/** A column, as the database has it. Its types are spelt as SQL. */
export interface Column {
  readonly name: string;
  /** With its length or domain. */
  readonly declared: string;
  /** Without them, so that a cast to it cuts nothing short. */
  readonly base: string;
  /** The base type of its items if it is an array, else its own. */
  readonly scalar: string;
  readonly isDomain: boolean;
  readonly isNullable: boolean;
  readonly hasDefault: boolean;
  /** Only the database may write it. */
  readonly isGenerated: boolean;
}

/** A check, a foreign key, or a unique or exclusion index. */
export interface Constraint {
  readonly name: string;
  /** With `incoming`, it is a foreign key that refers to this table, and no columns are listed. */
  readonly kind: 'check' | 'reference' | 'incoming' | 'unique' | 'primary';
  readonly columns: readonly string[];
}

/** What the database knows about a table or a view. */
export interface TableFacts {
  readonly isView: boolean;
  readonly columns: readonly Column[];
  readonly constraints: readonly Constraint[];
}

/** Follows a column's type through its domains and its array, down to a plain one. */
const types = sql`
  with recursive walk(oid, depth) as (
    select a.atttypid, 0 union all
    select case when t.typtype = 'd' then t.typbasetype else t.typelem end, depth + 1
    from walk join pg_catalog.pg_type t using (oid) where t.typtype = 'd' or t.typcategory = 'A')
  select array_agg(format_type(oid, -1) order by depth) filter (where typtype <> 'd') as names,
    bool_or(typtype = 'd' and depth = 0) as domain, bool_or(typnotnull and depth = 0) as required,
    bool_or(typdefault is not null and depth = 0) as filled
  from walk join pg_catalog.pg_type using (oid)`;

const columns = sql`
  select jsonb_agg(jsonb_build_object(
    'name', attname, 'declared', format_type(atttypid, atttypmod), 'base', names[1], 'scalar', names[cardinality(names)],
    'isDomain', domain, 'isNullable', not (attnotnull or required), 'hasDefault', atthasdef or filled or attidentity <> '',
    'isGenerated', attidentity = 'a' or attgenerated <> ''))
  from pg_catalog.pg_attribute a, lateral (${types}) as type where attrelid = c.oid and attnum > 0 and not attisdropped`;

/** An index on an expression lists no columns, but its parsed form names each by number. */
const constraints = sql`
  select jsonb_agg(to_jsonb(found)) from (
    select conname as name, case contype when 'c' then 'check' else 'reference' end as kind,
      array(select attname from pg_catalog.pg_attribute where attrelid = c.oid and attnum = any(conkey)) as columns
    from pg_catalog.pg_constraint where conrelid = c.oid and contype in ('c', 'f')
    union all
    select conname, 'incoming', '{}' from pg_catalog.pg_constraint where confrelid = c.oid
    union all
    select own.relname, case when indisprimary then 'primary' else 'unique' end,
      array(select attname from pg_catalog.pg_attribute where attrelid = c.oid and (
        attnum = any((indkey::int2[])[0:indnkeyatts - 1]) or indexprs::text like '%:varattno ' || attnum || ' %'))
    from pg_catalog.pg_index join pg_catalog.pg_class own on own.oid = indexrelid
    where indrelid = c.oid and (indisunique or indisexclusion)) as found`;

/** Asks the database about a table. It fails as any query would if there is none. */
export async function factsOf(db: Database, table: string): Promise<TableFacts> {
  // Compiling the name lets Kysely's plugins spell it, as they will in every other statement.
  const name = nameOf(table).compile(db).sql;
  const [found] = await run(
    db,
    sql<{ facts: string }>`
      select jsonb_build_object('isView', relkind = 'v', 'columns', coalesce((${columns}), '[]'),
        'constraints', coalesce((${constraints}), '[]'))::text as facts
      from pg_catalog.pg_class c where oid = ${name}::text::regclass`,
  );
  return JSON.parse(found?.facts ?? '');
}

/** PostgreSQL cuts every name to this many bytes. */
const longestName = 63;

export function findColumn(facts: TableFacts | undefined, name: string | undefined): Column | undefined {
  if (name === undefined) return undefined;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(longestName));
  return facts?.columns.find((column) => column.name === name.slice(0, read));
}
