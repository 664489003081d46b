import { losslessJson } from '@mortise/contracts/int64';
import { memberOf, valueAt } from '@mortise/contracts/wire';
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import { type Database, run } from '../database.js';
import { inZone } from '../timestamps.js';
import { explainFailure } from './failures.js';
import type { Child, Field, Layout } from './layout.js';

type Columns = Readonly<Record<string, unknown>>;

/** The key of a stored row, as the text of each of its columns. */
export type StoredKey = readonly string[];

/** The condition that picks the row with a key. */
export function hasKey({ keys }: Layout, key: readonly unknown[]): RawBuilder<SqlBool> {
  return sql`(${sql.join(keys.map(({ expression }) => expression))}) = (${sql.join(key.map((part) => sql.val(part)))})`;
}

/** Writes rows with their children, in one transaction and for one user. An absent member gets its column's default. */
export class RowWriter {
  readonly #db: Database;
  readonly #userName: string | null;
  readonly #timeZone: string | undefined;

  constructor(transaction: Database, userName: string | null, timeZone: string | undefined) {
    this.#db = transaction;
    this.#userName = userName;
    this.#timeZone = timeZone;
  }

  async insert(layout: Layout, row: unknown, prefix = '', more: Columns = {}): Promise<StoredKey> {
    const { version, audit } = layout;
    const given = Object.entries({
      ...this.#columns(layout, row, ['always', 'once']),
      ...this.#stamp(audit.createdBy, audit.createdDate),
      ...(version?.column && { [version.column]: 1 }),
      ...more,
    }).filter(
      ([column, value]) => value !== undefined && (value !== null || !layout.keys.some((key) => key.column === column)),
    );
    const names = sql.join(given.map(([column]) => sql.id(column)));
    const values = given.length > 0 ? sql`(${names}) ${selection(layout, given)}` : sql`default values`;
    const [key = []] = await this.#write(layout, prefix, sql`insert into ${sql.table(layout.table)} ${values}`);
    for (const child of layout.children) await this.#merge(child, key, row, prefix, []);
    return key;
  }

  /** Gives the key of the row, or undefined if the condition matched none. */
  async update(
    layout: Layout,
    row: unknown,
    where: Expression<SqlBool>,
    prefix = '',
    more: Columns = {},
  ): Promise<StoredKey | undefined> {
    const { version, audit, keys } = layout;
    const columns = Object.entries({
      ...this.#columns(layout, row, ['always']),
      ...this.#stamp(audit.updatedBy, audit.updatedDate),
      ...more,
    });
    const given = columns.filter(([, value]) => value !== undefined);
    const assignments = [
      ...(given.length > 0
        ? [sql`(${sql.join(given.map(([column]) => sql.id(column)))}) = (${selection(layout, given)})`]
        : []),
      ...columns.flatMap(([column, value]) => (value === undefined ? sql`${sql.id(column)} = default` : [])),
      ...(version?.column ? [sql`${sql.id(version.column)} = ${version.expression} + 1`] : []),
    ];
    // With nothing of its own to write, the row is still found and locked for the sake of its children.
    const statement =
      assignments.length > 0
        ? sql`update ${sql.table(layout.table)} set ${sql.join(assignments)} where ${where} returning ${keyTexts(keys)}`
        : sql`select ${keyTexts(keys)} from ${sql.table(layout.table)} where ${where} for update`;
    const [key] = await this.#keys(layout, prefix, statement);
    if (!key) return undefined;
    for (const child of layout.children) await this.#merge(child, key, row, prefix, await this.#childKeys(child, key));
    return key;
  }

  /** Removes the rows that match, children first, and tells whether there were any. */
  async delete(layout: Layout, where: Expression<SqlBool>): Promise<boolean> {
    const table = sql.table(layout.table);
    if (layout.children.length > 0) {
      // The lock makes the condition, with the version in it, hold until the row is gone.
      const keys = await this.#keys(
        layout,
        '',
        sql`select ${keyTexts(layout.keys)} from ${table} where ${where} for update`,
      );
      let matched = sql<SqlBool>`false`;
      for (const key of keys) {
        for (const child of layout.children) await this.delete(child.layout, belongsTo(child, key));
        matched = sql`${matched} or ${hasKey(layout, key)}`;
      }
      return this.delete({ ...layout, children: [] }, matched);
    }
    return (await this.#write(layout, '', sql`delete from ${table} where ${where}`, 'delete')).length > 0;
  }

  /** An item whose key this parent has is updated, any other is added, and the rest go. No other parent's is touched. */
  async #merge(
    child: Child,
    parentKey: StoredKey,
    parent: unknown,
    prefix: string,
    stored: readonly StoredKey[],
  ): Promise<void> {
    const { layout, parentColumns, position } = child;
    const items = (valueAt(parent, child.path) ?? []) as readonly unknown[];
    const identify = (key: readonly unknown[]): string =>
      JSON.stringify(
        key.map((part, at) => (layout.keys[at]?.kind === 'guid' ? String(part).toLowerCase() : String(part))),
      );
    const unclaimed = new Map(stored.map((key) => [identify(key), key]));
    const link = Object.fromEntries(parentColumns.map((column, at) => [column, parentKey[at]]));
    const claims = items.map((item) => {
      const identity = identify(
        layout.keys.map(({ column = '', path }) => memberOf(link, column) ?? valueAt(item, path)),
      );
      const key = unclaimed.get(identity);
      unclaimed.delete(identity);
      return key;
    });

    const own = (key: StoredKey): Expression<SqlBool> => sql`${belongsTo(child, parentKey)} and ${hasKey(layout, key)}`;
    for (const key of unclaimed.values()) await this.delete(layout, own(key));
    for (const [index, item] of items.entries()) {
      const more = { ...link, ...(position !== undefined && { [position]: index }) };
      const path = `${prefix}${child.path}.${index}.`;
      const key = claims[index];
      await (key ? this.update(layout, item, own(key), path, more) : this.insert(layout, item, path, more));
    }
  }

  #childKeys(child: Child, parentKey: StoredKey): Promise<StoredKey[]> {
    const { layout } = child;
    const statement = sql`select ${keyTexts(layout.keys)} from ${sql.table(layout.table)} where ${belongsTo(child, parentKey)}`;
    return this.#keys(layout, '', statement);
  }

  #write(layout: Layout, prefix: string, statement: RawBuilder<unknown>, action?: 'delete'): Promise<StoredKey[]> {
    return this.#keys(layout, prefix, sql`${statement} returning ${keyTexts(layout.keys)}`, action);
  }

  async #keys(layout: Layout, prefix: string, statement: RawBuilder<unknown>, action?: 'delete'): Promise<StoredKey[]> {
    try {
      return (await run(this.#db, statement as RawBuilder<{ key: string }>)).map(({ key }) => JSON.parse(key));
    } catch (error) {
      throw explainFailure(error, layout, prefix, action);
    }
  }

  #columns({ fields }: Layout, row: unknown, written: readonly Field['written'][]): Columns {
    const own = fields.filter((field) => written.includes(field.written));
    return Object.fromEntries(
      own.map((field) => [field.column, storedValue(field, valueAt(row, field.path), this.#timeZone)]),
    );
  }

  #stamp(by: string | undefined, date: string | undefined): Columns {
    return { ...(by && { [by]: this.#userName }), ...(date && { [date]: new Date().toISOString() }) };
  }
}

function belongsTo({ layout, parentColumns }: Child, parentKey: StoredKey): Expression<SqlBool> {
  const columns = parentColumns.map((column) => sql.ref(`${layout.table}.${column}`));
  return sql`(${sql.join(columns)}) = (${sql.join(parentKey.map((part) => sql.val(part)))})`;
}

function keyTexts(keys: readonly Field[]): Expression<string> {
  return sql`jsonb_build_array(${sql.join(keys.map(({ expression }) => sql`${expression}::text`))})::text as key`;
}

function storedValue(field: Field, value: unknown, timeZone: string | undefined): unknown {
  if (field.isList && Array.isArray(value)) return value.map((item) => storedValue(field, item, timeZone));
  if (typeof value !== 'string') return value;
  if (field.kind === 'date-time') return inZone(value, timeZone);
  if (field.kind !== 'binary' || field.isList) return value;
  return `\\x${Array.from(atob(value), (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('')}`;
}

/** All the values go as one JSON parameter, which the database converts by the table's own column types. */
function selection({ table }: Layout, columns: readonly (readonly [string, unknown])[]): Expression<unknown> {
  const json = losslessJson.stringify(Object.fromEntries(columns));
  const names = sql.join(columns.map(([column]) => sql.id(column)));
  return sql`select ${names} from jsonb_populate_record(null::${sql.table(table)}, ${json}::text::jsonb)`;
}
