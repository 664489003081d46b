import { type Operation, ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { type RawBuilder, sql } from 'kysely';
import { type Database, nameOf, run, type TableContext } from '../connections/database.js';
import { findColumn } from '../mapping/catalog.js';
import { parseExactly } from '../mapping/exact-json.js';
import type { Child, Layout } from '../mapping/layout.js';
import { operationOf } from '../mapping/round-trip.js';
import { writeTime } from '../mapping/values.js';
import { allOf, type Condition } from '../search/conditions.js';
import { type Changes, columnsToInsert, columnsToUpdate } from './changes.js';
import { type Item, matchItems } from './child-lists.js';
import { keyExpression, type StoredRow, storedRowExpression } from './read-rows.js';
import { Refusals, type RowWrite } from './refusals.js';
import {
  belongsTo,
  belongsToAny,
  hasKey,
  hasKeyIn,
  insertRow,
  returningKeys,
  type Statement,
  updateRow,
} from './statements.js';

/** The key of a stored row, as the text of each of its columns. */
export type StoredKey = readonly string[];

/** Writes one record with its children, in one transaction and for one user. */
export class RowWriter {
  readonly #db: Database;
  readonly #refusals: Refusals;
  readonly #userName: string | null;
  readonly #operation: Operation | undefined;

  constructor(db: Database, transaction: Database, context: TableContext) {
    this.#db = transaction;
    this.#refusals = new Refusals(db, transaction);
    this.#userName = context.user?.name ?? null;
    this.#operation = operationOf(context);
  }

  /** An absent member gets its column's default. `more` has the columns that tie a child row to its list. */
  async insert(layout: Layout, row: unknown, prefix = '', more: Changes = new Map()): Promise<StoredKey> {
    const { version, audit } = layout;
    const changes: Changes = new Map([...columnsToInsert(layout, row), ...more]);
    this.#stamp(layout, changes, audit.createdBy, audit.createdDate);
    if (version?.column) changes.set(version.column, 1);
    const [key] = await this.#write({ layout, prefix, action: 'insert', changes }, insertRow(layout, changes));
    if (!key) throw new ServiceError('business', 'The database did not accept this record, so it was not saved.');
    for (const child of layout.children) {
      if (child.written !== 'never') await this.#saveList(child, key, row, prefix, []);
    }
    return key;
  }

  /** Writes what differs from the stored record. Gives its key, or undefined if the condition matched no row. */
  async update(layout: Layout, row: unknown, where: Condition): Promise<StoredKey | undefined> {
    const { version, audit } = layout;
    const stored = await this.#lock(layout, where);
    if (!stored) return undefined;
    const changes = columnsToUpdate(layout, stored, row, this.#operation);
    this.#stamp(layout, changes, audit.updatedBy, audit.updatedDate);
    if (changes.size > 0 || version) {
      const written = await this.#write(
        { layout, prefix: '', action: 'update', changes },
        updateRow(layout, changes, where),
      );
      if (written.length === 0) return undefined;
    }
    await this.#saveLists(layout, stored, row, '');
    return stored[0];
  }

  /** Removes the row that matches, children first, and tells whether there was one. */
  async delete(layout: Layout, where: Condition): Promise<boolean> {
    if (layout.children.length === 0) return (await this.#deleteAll(layout, where)).length > 0;
    // The lock makes the condition, with the version in it, hold until the row is gone.
    const keys = await this.#lockKeys(layout, where);
    if (keys.length > 0) await this.#deleteAll(layout, hasKeyIn(layout, keys));
    return keys.length > 0;
  }

  /** A statement that has waited for a lock still sees the children from before, so they are read by a second one. */
  async #lock(layout: Layout, where: Condition): Promise<StoredRow | undefined> {
    const hasChildren = layout.children.length > 0;
    if (hasChildren && (await this.#lockKeys(layout, where)).length === 0) return undefined;
    const select = sql<{ row: string }>`
      select ${storedRowExpression(layout)}::text as row from ${nameOf(layout.table)} where ${where} ${lockOf(layout)}`;
    const [found] = await this.#run({ layout, prefix: '', action: 'update', changes: new Map() }, select);
    return found && (parseExactly(found.row) as StoredRow);
  }

  async #lockKeys(layout: Layout, where: Condition): Promise<StoredKey[]> {
    const select: Statement = sql`select ${keyExpression(layout)}::text as key from ${nameOf(layout.table)} where ${where} ${lockOf(layout)}`;
    return this.#write({ layout, prefix: '', action: 'update', changes: new Map() }, select);
  }

  /** Takes one statement for each table, however many rows there are. Read-only children are the database's to remove. */
  async #deleteAll(layout: Layout, where: Condition): Promise<StoredKey[]> {
    for (const child of layout.children) {
      if (child.written !== 'never') await this.#deleteAll(child.layout, belongsToAny(child, layout, where));
    }
    const statement = returningKeys(layout, sql`delete from ${nameOf(layout.table)} where ${where}`);
    return this.#write({ layout, prefix: '', action: 'delete', changes: new Map() }, statement);
  }

  async #saveLists(layout: Layout, [key, , lists]: StoredRow, row: unknown, prefix: string): Promise<void> {
    for (const [at, child] of layout.children.entries()) {
      if (child.written === 'always') await this.#saveList(child, key, row, prefix, lists[at] ?? []);
    }
  }

  /** Removes, then updates, then adds, so that a unique value is free before it is used. No other parent's row is touched. */
  async #saveList(
    child: Child,
    parentKey: StoredKey,
    parent: unknown,
    prefix: string,
    rows: readonly StoredRow[],
  ): Promise<void> {
    const { layout, parentColumns, position } = child;
    const values = (valueAt(parent, child.path) ?? []) as readonly unknown[];
    const { items, removed } = matchItems(child, values, rows, this.#operation);
    const prefixOf = ({ index }: Item): string => `${prefix}${child.path}.${index}.`;
    const ofParent = belongsTo(child, parentKey);
    if (removed.length > 0) {
      await this.#deleteAll(
        layout,
        allOf([
          ofParent,
          hasKeyIn(
            layout,
            removed.map(([key]) => key),
          ),
        ]),
      );
    }

    const shift = await this.#makeRoom(child, ofParent, items, rows);
    const positionInKey = layout.keys.findIndex(({ column }) => column === position);
    const keyAt = (key: StoredKey, place: number): StoredKey =>
      positionInKey < 0 ? key : key.with(positionInKey, String(place));
    const updates = items.flatMap((item) => {
      if (!item.stored) return [];
      const [key, , , place] = item.stored;
      const changes = columnsToUpdate(layout, item.stored, item.value, this.#operation);
      for (const column of [...parentColumns, position ?? '']) changes.delete(column);
      if (position !== undefined && item.position !== undefined) changes.set(position, item.position);
      if (changes.size === 0) return [];
      this.#stamp(layout, changes, layout.audit.updatedBy, layout.audit.updatedDate);
      const where = allOf([
        ofParent,
        hasKey(layout, item.position === undefined ? key : keyAt(key, Number(place) + shift)),
      ]);
      return { layout, prefix: prefixOf(item), action: 'update' as const, changes, where };
    });
    await this.#updateSiblings(child, updates);

    for (const item of items) {
      const { stored, value } = item;
      if (stored) {
        const key = item.position === undefined ? stored[0] : keyAt(stored[0], item.position);
        await this.#saveLists(layout, [key, stored[1], stored[2], stored[3]], value, prefixOf(item));
        continue;
      }
      const more: Changes = new Map(parentColumns.map((column, at) => [column, parentKey[at]]));
      if (position !== undefined) more.set(position, item.position);
      await this.insert(layout, value, prefixOf(item), more);
    }
  }

  /** Under a unique position, the rows that move first go past all the others. Gives how far they went. */
  async #makeRoom(
    { layout, position }: Child,
    ofParent: Condition,
    items: readonly Item[],
    rows: readonly StoredRow[],
  ): Promise<number> {
    const moving = items.flatMap(({ stored, position: next }) => (stored && next !== undefined ? [stored[0]] : []));
    if (position === undefined || moving.length === 0 || !uniqueColumnsOf(layout).includes(position)) return 0;
    const places = rows.map(([, , , place]) => Number(place));
    const shift =
      Math.ceil(places.reduce((a, b) => Math.max(a, b), items.length) - places.reduce((a, b) => Math.min(a, b), 0)) + 1;
    const move = sql`update ${nameOf(layout.table)} set ${sql.id(position)} = ${sql.id(position)} + ${sql.lit(shift)}
      where ${ofParent} and ${hasKeyIn(layout, moving)}`;
    await this.#write({ layout, prefix: '', action: 'update', changes: new Map() }, returningKeys(layout, move));
    return shift;
  }

  /**
   * A row may take a unique value that a later row gives up, as when another address becomes the main one. So a row that
   * clashes waits for the next pass, which runs the other way. The clash is final once a pass gets nowhere.
   */
  async #updateSiblings(
    { layout, position }: Child,
    updates: readonly (RowWrite & { where: Condition })[],
  ): Promise<void> {
    const mayClash =
      layout.facts?.constraints.some(({ kind }) => kind === 'unique') &&
      updates.some(({ changes }) => changes.size > Number(changes.has(position ?? '')));
    for (let waiting = updates; waiting.length > 0; ) {
      const clashing: (typeof updates)[number][] = [];
      let clash: unknown;
      for (const update of waiting) {
        const write = (): Promise<unknown> => this.#write(update, updateRow(layout, update.changes, update.where));
        if (!mayClash || waiting.length === 1) {
          await write();
          continue;
        }
        await run(this.#db, sql`savepoint sibling`);
        await write().catch(async (error: unknown) => {
          if (!(error instanceof ServiceError && (error.kind === 'duplicate' || error.kind === 'conflict')))
            throw error;
          // The last clash of a pass that got nowhere is left to fail the transaction.
          if (clashing.push(update) === waiting.length) throw clash ?? error;
          clash ??= error;
          await run(this.#db, sql`rollback to savepoint sibling`);
        });
        await run(this.#db, sql`release savepoint sibling`);
      }
      waiting = clashing.reverse();
    }
  }

  #stamp({ facts, timeZone }: Layout, changes: Changes, by: string | undefined, date: string | undefined): void {
    if (by) changes.set(by, this.#userName);
    if (date) changes.set(date, writeTime(findColumn(facts, date), new Date().toISOString(), timeZone));
  }

  async #write(write: RowWrite, statement: Statement): Promise<StoredKey[]> {
    this.#refusals.note(write);
    return (await this.#run(write, statement)).map(({ key }) => JSON.parse(key));
  }

  async #run<Row>(write: RowWrite, statement: RawBuilder<Row>): Promise<Row[]> {
    try {
      return await run(this.#db, statement);
    } catch (error) {
      throw this.#refusals.explain(error, write);
    }
  }
}

/** Many views cannot be locked. There the condition of the write itself has to do. */
function lockOf({ facts }: Layout): RawBuilder<unknown> {
  return sql.raw(facts?.isView ? '' : 'for no key update');
}

function uniqueColumnsOf({ facts }: Layout): string[] {
  return (
    facts?.constraints.flatMap(({ kind, columns }) => (kind === 'unique' || kind === 'primary' ? columns : [])) ?? []
  );
}
