import type { Observable } from 'rxjs';
import type { ChildOptions } from '../composites/child.js';
import type { Composite } from '../composites/composite.js';
import type { Definitions, LoadValues, ValuesOf } from '../composites/paths.js';
import type { Change } from '../members/changes.js';
import type { Context } from '../members/context.js';
import { DataMember } from '../members/data-member.js';
import type { DataObject } from '../objects/data-object.js';
import { batch, loading, withCause } from '../reactive/graph.js';
import { noProblems } from '../validation/problem.js';
import * as internal from './internal.js';
import { type ListHost, ListParts } from './list-parts.js';
import type { AnyRow, Column, ColumnPath } from './rows/column.js';
import type { RowDefinition } from './rows/row-factory.js';
import { editValues } from './rows/row-values.js';

/** A row of a list: plain values, which an edit replaces rather than changes. */
export type RowOf<Members> = string extends keyof Members ? AnyRow : Readonly<ValuesOf<Members>>;

/** Values for a row, any of which can be left out. */
export type RowValues<Members> = string extends keyof Members ? object : LoadValues<Members>;

/** Gives rows the type that their list declares. The parts of a list know rows only as plain records. */
export function asRows<Members>(rows: readonly unknown[]): readonly RowOf<Members>[] {
  return rows as readonly RowOf<Members>[];
}

/** The members of a list that concern its data: its columns, its rows and their baseline. */
export abstract class RowCollection<Members> extends DataMember {
  /** The type of a row's data object, as in `onRowInitialized(row: this['row'])`. It has no value. */
  declare readonly row: DataObject<Members>;
  /** @internal All the state of the list. */
  protected readonly [internal.parts]: ListParts;

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definition: RowDefinition<Members>) {
    super(owner, name, options);
    const host: ListHost = {
      // The subclasses, down to `DataList`, add the rest of what the parts use.
      list: this as this & ListHost['list'],
      rowHook: () => this.onRowInitialized?.bind(this) as ReturnType<ListHost['rowHook']>,
      announce: (before, after) => this[internal.announceChange]('value', before, after),
      derive: (formula) => this[internal.addDerived](formula),
      clearMessages: () => this[internal.clearMessages](),
    };
    this[internal.parts] = new ListParts(host, definition as RowDefinition<Definitions>);
  }

  /** Its columns by name. Hiding, locking, configuring or adding a validator to one does so to every cell of it. */
  get properties(): Composite<Members>['properties'] {
    return this[internal.parts].header.properties as Composite<Members>['properties'];
  }

  /** The structures within a row. */
  get children(): Composite<Members>['children'] {
    return this[internal.parts].header.children as Composite<Members>['children'];
  }

  /** Its columns in order, with those of nested structures. */
  get columns(): readonly Column[] {
    return this[internal.parts].header.columns;
  }

  /** The columns that identify a row. */
  get keys(): readonly Column[] {
    return this[internal.parts].header.keys;
  }

  /** The rows as last loaded or saved. */
  get baseline(): readonly RowOf<Members>[] {
    return asRows<Members>(this[internal.parts].rows.store.baseline.value);
  }

  /** The changes of each batch, together. A change of its `value` holds the rows before and after. */
  get changes$(): Observable<readonly Change[]> {
    return this[internal.changeFeed](true);
  }

  /** Gives the column at a dotted path, such as `address.country.code`. */
  column<const Path extends string>(path: ColumnPath<Members, Path>): Column {
    return this[internal.parts].header.column(path);
  }

  /** All rows in their stored order, which no sort or filter changes. */
  override toJSON(): readonly RowOf<Members>[] {
    return asRows<Members>(this[internal.parts].rows.store.rows.value);
  }

  /** Replaces the rows and the baseline. The rows are not copied, so do not change them afterwards. */
  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    this[internal.parts].load(rows);
  }

  /** Goes back to the rows of the baseline. */
  override revert(): void {
    const { editor, rows } = this[internal.parts];
    withCause(loading, () => {
      editor.cancel();
      rows.revert();
      this[internal.setReported](noProblems);
    });
  }

  /** Clears the rows, the criteria and the messages. */
  override reset(): void {
    batch(() => {
      this.load([]);
      this[internal.parts].forgetSearch();
    });
  }

  /** Gives the place of a row in `toJSON()`, or -1. An earlier version of an edited row finds it too. */
  indexOf(row: RowOf<Members>): number {
    return this[internal.parts].rows.store.indexOf(row);
  }

  /** Finds the first row that has the given values. They are compared as text, so those of a URL will do. */
  find(values: Readonly<Record<string, unknown>>): RowOf<Members> | undefined {
    const { header } = this[internal.parts];
    const wanted = Object.entries(values).map(([path, value]) => [header.column(path), `${value}`] as const);
    return this.toJSON().find((row) => wanted.every(([column, text]) => `${column.read(row)}` === text));
  }

  /** Adds a row, by default at the end, and gives it with its defaults and the results of its formulas. */
  insert(values?: RowValues<Members>, index?: number): RowOf<Members> {
    const { rows } = this[internal.parts];
    return rows.write(undefined, (object) => editValues(object, values ?? {}), index) as RowOf<Members>;
  }

  /** Edits members of a row, and gives the row that takes its place. */
  update(row: RowOf<Members>, values: RowValues<Members>): RowOf<Members> {
    const { rows } = this[internal.parts];
    return rows.write(rows.slotOf(row), (object) => editValues(object, values)) as RowOf<Members>;
  }

  /** Removes a row. */
  remove(row: RowOf<Members>): void {
    const { rows, editor } = this[internal.parts];
    batch(() => {
      const slot = rows.slotOf(row);
      if (editor.slot === slot) editor.cancel();
      rows.remove(slot);
    });
  }

  /** Gives a row's data object, which is made on demand. What is set on it goes straight to the row. */
  objectOf(row: RowOf<Members>): this['row'] {
    return this[internal.parts].rows.objectOf(row) as this['row'];
  }

  /** Finds a row's object, or a member of it, by a path such as `2.price`. A new row in the editor comes after the last. */
  override memberAt(path: string): DataMember | undefined {
    const { rows, editor } = this[internal.parts];
    const [, digits, rest] = /^(\d+)(?:\.(.+))?$/.exec(path) ?? [];
    const row = rows.store.rows.value[Number(digits)];
    const object = row
      ? rows.objects.of(rows.store.slotOf(row))
      : Number(digits) === editor.index
        ? editor.copy
        : undefined;
    return rest === undefined ? object : object?.memberAt(rest);
  }

  /** The place for the formulas, cascades and loaders of a row. It runs for each data object that stands for one. */
  protected onRowInitialized?(row: this['row']): void;

  // What follows is for saving, merging, drafts and undo. `ListField` documents each.

  /** @internal */
  [internal.rowKey](row: object): string | undefined {
    return this[internal.parts].rows.store.keyOf(row);
  }

  /** @internal */
  [internal.isCellAt](steps: readonly string[]): boolean {
    return this[internal.parts].header.isCellAt(steps);
  }

  /** @internal */
  [internal.isSameValue](rows: readonly AnyRow[], others: readonly AnyRow[]): boolean {
    return this[internal.parts].rows.haveSameInputs(rows, others);
  }

  /** @internal */
  [internal.describe](rows: readonly AnyRow[]): string {
    return rows.map((row) => this[internal.parts].header.textOfRow(row)).join('\n');
  }

  /** @internal */
  [internal.isSameRow](one: object, other: object): boolean {
    const { store } = this[internal.parts].rows;
    return (store.find(one) ?? one) === (store.find(other) ?? other);
  }

  /** @internal */
  [internal.asVersionOf](earlier: object, row: AnyRow): AnyRow {
    this[internal.parts].rows.store.addVersion(earlier, row);
    return row;
  }

  /** @internal */
  [internal.putBack](stored: AnyRow, index: number): void {
    this[internal.parts].rows.putBack(stored, index);
  }

  /** @internal */
  [internal.restore](rows: unknown): void {
    this[internal.parts].rows.restore(rows);
  }

  /** @internal */
  override [internal.rebase](stored: unknown, since?: unknown): void {
    this[internal.parts].rows.rebase(stored, since);
  }
}
