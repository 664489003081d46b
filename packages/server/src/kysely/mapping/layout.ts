import { checksOf, definitionOf, itemOf, listedValuesOf, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import { type Expression, sql } from 'kysely';
import type * as z from 'zod';
import { nameOf } from '../connections/database.js';
import { type Column, findColumn, type TableFacts } from './catalog.js';
import { below } from './json-values.js';
import type { AuditColumns, ChildOptions, RowOptions } from './options.js';
import type { TimestampForm } from './timestamps.js';

export type ValueKind =
  'text' | 'guid' | 'integer' | 'bigint' | 'number' | 'boolean' | 'date' | 'date-time' | 'time' | 'binary' | 'json';

/** When a caller's value is written: on every save, only when its row is made, or never. */
type Written = 'always' | 'once' | 'never';

/** A member that is one SQL value. */
export interface Field {
  readonly path: string;
  /** Of the items, if it is a list. */
  readonly kind: ValueKind;
  readonly isList: boolean;
  readonly schema: z.ZodType;
  readonly expression: Expression<unknown>;
  /** Undefined if it is computed. */
  readonly column: string | undefined;
  /** What the database says about that column, once it has been asked. */
  readonly stored: Column | undefined;
  readonly written: Written;
  /** The paths inside a JSON value that are never written, and those written only when the row is made. */
  readonly readOnly: readonly string[];
  readonly immutable: readonly string[];
  readonly form: TimestampForm;
}

/** A list that lies in a table of its own. */
export interface Child {
  readonly path: string;
  readonly layout: Layout;
  readonly parentColumns: readonly string[];
  readonly position: string | undefined;
  readonly written: Written;
}

/** A member of a row, with the way to its value. */
export type Member = { readonly name: string; readonly nullable: boolean; readonly optional: boolean } & (
  | { readonly field: Field }
  | { readonly child: Child }
  | { readonly members: readonly Member[] }
);

/** The options of a table, resolved against its schema. */
export interface Layout {
  readonly table: string;
  readonly members: readonly Member[];
  readonly fields: readonly Field[];
  readonly children: readonly Child[];
  readonly keys: readonly Field[];
  readonly version: Field | undefined;
  readonly audit: AuditColumns;
  readonly timeZone: string | undefined;
  /** Undefined until the database has been asked. */
  readonly facts: TableFacts | undefined;
}

type AnyRow = Record<string, unknown>;
type LayoutOptions = Omit<RowOptions<AnyRow>, 'children'> & {
  readonly version?: string;
  readonly timeZone?: string;
  readonly children?: Readonly<Record<string, ChildOptions<AnyRow>>>;
};

const usualAudit = {
  createdBy: 'created_by',
  createdDate: 'created_date',
  updatedBy: 'updated_by',
  updatedDate: 'updated_date',
};

/** Gives a layout and those of its children, at any depth. */
export function layoutsIn(layout: Layout): Layout[] {
  return [layout, ...layout.children.flatMap((child) => layoutsIn(child.layout))];
}

/** Resolves a table's options. `catalog` has what is known about each table so far, by its name. */
export function layoutOf(schema: z.ZodType, options: LayoutOptions, catalog?: ReadonlyMap<string, TableFacts>): Layout {
  const { name: table, columns = {}, readOnly = [], immutable = [], timeZone } = options;
  const facts = catalog?.get(table);
  const audit: AuditColumns = options.audit === true ? usualAudit : (options.audit ?? {});
  const keyPaths = [options.key].flat();
  const fields: Field[] = [];
  const children: Child[] = [];

  function fieldOf(path: string, own: z.ZodType): Field {
    const logged = path.startsWith('changeLog.') ? memberOf({ ...audit }, path.slice('changeLog.'.length)) : undefined;
    const source = memberOf(columns, path) ?? logged ?? snakeCase(path);
    const column = typeof source === 'string' ? source : undefined;
    const stored = findColumn(facts, column);
    const isOurs = path === options.version || Object.values(audit).includes(column);
    const item = itemOf(own);
    const kind = kindOf(item ?? own);
    let expression: Expression<unknown> = typeof source === 'string' ? nameOf(table, source) : sql`(${source})`;
    // PostgreSQL finds no operators for a domain over an enum.
    if (stored?.isDomain) expression = sql`cast(${expression} as ${sql.raw(stored.base)})`;
    // Rows that are older than their version column have none yet.
    if (path === options.version && stored?.isNullable) expression = sql`coalesce(${expression}, 0)`;
    return {
      ...{ path, kind, schema: own, isList: item !== undefined && kind !== 'json', expression, column, stored },
      written: !column || isOurs || stored?.isGenerated ? 'never' : writtenAt(path),
      readOnly: below(readOnly, path),
      immutable: below(immutable, path),
      form: { timeZone, ...timestampsOf(item ?? own) },
    };
  }

  function writtenAt(path: string): Written {
    const isIn = (paths: readonly string[]): boolean => paths.some((listed) => `${path}.`.startsWith(`${listed}.`));
    return isIn(readOnly) ? 'never' : isIn([...immutable, ...keyPaths]) ? 'once' : 'always';
  }

  /** A path such as `lines.price` limits that member of every child row. */
  function childOf(path: string, own: z.ZodType, given: ChildOptions<AnyRow>): Child {
    const inherited = {
      timeZone,
      readOnly: [...(given.readOnly ?? []), ...below(readOnly, path)],
      immutable: [...(given.immutable ?? []), ...below(immutable, path)],
    };
    const layout = layoutOf(itemOf(own) ?? own, { ...given, ...inherited } as LayoutOptions, catalog);
    return { path, layout, parentColumns: [given.parent].flat(), position: given.position, written: writtenAt(path) };
  }

  function membersIn(structure: z.ZodType, prefix: string, ancestors: readonly z.ZodType[]): Member[] {
    return Object.entries(membersOf(structure) ?? {}).map(([name, own]): Member => {
      const path = prefix + name;
      const member = { name, nullable: own.safeParse(null).success, optional: own.safeParse(undefined).success };
      const childOptions = memberOf(options.children, path);
      if (childOptions) {
        const child = childOf(path, own, childOptions);
        children.push(child);
        return { ...member, child };
      }
      const inner = unwrap(own);
      const isFlattened =
        definitionOf(inner).type === 'object' && !memberOf(columns, path) && !ancestors.includes(inner);
      if (isFlattened) return { ...member, members: membersIn(inner, `${path}.`, [...ancestors, inner]) };
      const field = fieldOf(path, own);
      fields.push(field);
      return { ...member, field };
    });
  }

  const members = membersIn(schema, '', [unwrap(schema)]);
  const stored = (path: string, role: string): Field => {
    const field = fields.find((candidate) => candidate.path === path && candidate.column);
    if (field) return field;
    const known = fields.filter(({ column }) => column).map((candidate) => candidate.path);
    throw new Error(`The ${role} "${path}" of the table "${table}" is no column. Choose one of: ${known.join(', ')}.`);
  };
  const keys = keyPaths.map((path) => stored(path, 'key'));
  const version = options.version === undefined ? undefined : stored(options.version, 'version');
  return { table, members, fields, children, keys, version, audit, timeZone, facts };
}

function timestampsOf(schema: z.ZodType): Omit<TimestampForm, 'timeZone'> {
  const parts = checksOf(unwrap(schema)) as Partial<z.core.$ZodISODateTimeDef>[];
  const { local = false, precision } = parts.find(({ format }) => format === 'datetime') ?? {};
  return { mayBeZoneless: local, precision: precision ?? undefined };
}

function snakeCase(path: string): string {
  return path
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .replace(/[.-]/g, '_')
    .toLowerCase();
}

const kindsByFormat: Readonly<Record<string, ValueKind>> = {
  guid: 'guid',
  uuid: 'guid',
  date: 'date',
  datetime: 'date-time',
  time: 'time',
  base64: 'binary',
};

function kindOf(schema: z.ZodType): ValueKind {
  const own = unwrap(schema);
  const format = (own as z.ZodString).format ?? '';
  const { type } = definitionOf(own);
  const [listed] = type === 'enum' || type === 'literal' ? (listedValuesOf(own) ?? []) : [];
  switch (listed === undefined ? type : typeof listed) {
    case 'string':
      return memberOf(kindsByFormat, format) ?? 'text';
    case 'number':
      return format.includes('int') || Number.isInteger(listed) ? 'integer' : 'number';
    case 'bigint':
      return 'bigint';
    case 'boolean':
      return 'boolean';
    default:
      return 'json';
  }
}
