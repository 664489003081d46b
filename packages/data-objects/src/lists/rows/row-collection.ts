import type { Observable } from 'rxjs';
import { type ChildOptions, type ClassOf, spawn } from '../../composites/child.js';
import type { Composite } from '../../composites/composite.js';
import type { LoadValues, ValuesOf } from '../../composites/paths.js';
import type { Change } from '../../members/changes.js';
import type { Context } from '../../members/context.js';
import { DataMember } from '../../members/data-member.js';
import { putBack } from '../../members/field.js';
import type { Member } from '../../members/member.js';
import { sameValue } from '../../members/same.js';
import { mergeRows } from '../../merging/merge-rows.js';
import type { DataObject } from '../../objects/data-object.js';
import { editCause, loading, restoreCause, withCause } from '../../reactive/graph.js';
import { noProblems } from '../../validation/problem.js';
import * as internal from '../internal.js';
import type { AnyRow, Column, ColumnPath } from './column.js';
import { Header } from './header.js';
import { RowFormulas } from './row-formulas.js';
import { type RowHost, RowObjects } from './row-objects.js';
import { checkedRows, RowStore, type Slot } from './row-store.js';
import { editValues } from './row-values.js';

/** A row of a list: plain values, which an edit replaces rather than changes. */
export type RowOf<Members> = string extends keyof Members ? AnyRow : Readonly<ValuesOf<Members>>;

/** Values for a row, any of which can be left out. */
export type RowValues<Members> = string extends keyof Members ? object : LoadValues<Members>;

/** What the rows of a list are made of. */
export interface RowDefinition<Members> {
  readonly definitions: Members;
  readonly Row: ClassOf<unknown>;
  /** The class may bring rules of its own. */
  readonly custom: boolean;
}

/** Plain rows against a baseline. It is the part of a list that holds data, and knows nothing of order or services. */
export abstract class RowCollection<Members> extends DataMember {
  /** The type of a row's data object, as in `onRowInitialized(row: this['row'])`. It has no value. */
  declare readonly row: DataObject<Members>;
  /** @internal */
  protected readonly [internal.rowStore]: RowStore;
  /** @internal */
  protected readonly [internal.rowObjects]: RowObjects;
  /** @internal */
  protected readonly [internal.rowFormulas]: RowFormulas;
  readonly #definition: RowDefinition<Members>;
  readonly #header: Header<Members>;
  #sample: Composite | undefined;

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definition: RowDefinition<Members>) {
    super(owner, name, options);
    this.#definition = definition;
    this.#header = new Header(this, definition.definitions, () => this.#sampleRow());
    this[internal.rowStore] = new RowStore(this.keys);
    const host: RowHost = {
      list: this,
      store: this[internal.rowStore],
      createObject: () => this[internal.createRowObject](),
      change: (run) => this.#change(run),
    };
    this[internal.rowObjects] = new RowObjects(host);
    this[internal.rowFormulas] = new RowFormulas(host, this[internal.rowObjects], () => this.#sampleRow());
  }

  /** Its columns by name. Hiding, locking, configuring or adding a validator to one does so to every cell of it. */
  get properties(): Composite<Members>['properties'] {
    return this.#header.properties;
  }

  /** The structures within a row. */
  get children(): Composite<Members>['children'] {
    return this.#header.children;
  }

  /** Its columns in order, with those of nested structures. */
  get columns(): readonly Column[] {
    return this.#header.columns;
  }

  /** The columns that identify a row. */
  get keys(): readonly Column[] {
    return this.columns.filter(({ property }) => property.key && property.parent === this.#header);
  }

  /** The rows as last loaded or saved. */
  get baseline(): readonly RowOf<Members>[] {
    return this[internal.rowStore].baseline.value as readonly RowOf<Members>[];
  }

  /** The changes of each batch, together. A change of its `value` holds the rows before and after. */
  get changes$(): Observable<readonly Change[]> {
    return this[internal.changeFeed](true);
  }

  /** Gives the column at a dotted path, such as `address.country.code`. */
  column<const Path extends string>(path: ColumnPath<Members, Path>): Column {
    return this.#header.column(path);
  }

  /** All rows in their stored order, which no sort or filter changes. */
  override toJSON(): readonly RowOf<Members>[] {
    return this[internal.rowStore].rows.value as readonly RowOf<Members>[];
  }

  /** Replaces the rows and the baseline. The rows are not copied, so do not change them afterwards. */
  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    const loaded = checkedRows(rows, this.label);
    withCause(loading, () => {
      this[internal.rowObjects].clear();
      this.#change(() => this[internal.rowStore].load(this[internal.rowFormulas].fill(loaded)));
      this[internal.rowFormulas].update();
      this[internal.setRevealed](false);
      this[internal.setReported](noProblems);
    });
  }

  /** Goes back to the rows of the baseline. */
  override revert(): void {
    withCause(loading, () => {
      const baseline = this[internal.rowStore].baseline.peek();
      this[internal.rowObjects].clear();
      this.#replace(baseline, baseline);
      this[internal.setReported](noProblems);
    });
  }

  override reset(): void {
    this.load([]);
  }

  /** Gives the place of a row in `toJSON()`, or -1. An earlier version of an edited row finds it too. */
  indexOf(row: RowOf<Members>): number {
    return this[internal.rowStore].indexOf(row);
  }

  /** Finds the first row that has the given values. They are compared as text, so those of a URL will do. */
  find(values: Readonly<Record<string, unknown>>): RowOf<Members> | undefined {
    const wanted = Object.entries(values).map(([path, value]) => [this.#header.column(path), `${value}`] as const);
    return this.toJSON().find((row) => wanted.every(([column, text]) => `${column.read(row)}` === text));
  }

  /** Adds a row, by default at the end, and gives it with its defaults and the results of its formulas. */
  insert(values?: RowValues<Members>, index?: number): RowOf<Members> {
    return this[internal.writeRow](undefined, (object) => editValues(object, values ?? {}), index);
  }

  /** Edits members of a row, and gives the row that takes its place. */
  update(row: RowOf<Members>, values: RowValues<Members>): RowOf<Members> {
    return this[internal.writeRow](this[internal.slotOfRow](row), (object) => editValues(object, values));
  }

  /** Removes a row. */
  remove(row: RowOf<Members>): void {
    withCause(editCause(), () => {
      const slot = this[internal.slotOfRow](row);
      this[internal.rowObjects].drop(slot);
      this.#change(() => {
        this[internal.rowStore].rows.value = this[internal.rowStore].rows
          .peek()
          .toSpliced(this[internal.rowStore].indexOf(row), 1);
      });
    });
  }

  /** Gives a row's data object, which is made on demand. What is set on it goes straight to the row. */
  objectOf(row: RowOf<Members>): this['row'] {
    return this[internal.rowObjects].of(this[internal.slotOfRow](row)) as never;
  }

  override memberAt(path: string): DataMember | undefined {
    const [, index, rest] = /^(\d+)(?:\.(.+))?$/.exec(path) ?? [];
    const row = this[internal.rowStore].rows.value[Number(index)];
    const object = row && this[internal.rowObjects].of(this[internal.rowStore].slotOf(row));
    return rest === undefined ? object : object?.memberAt(rest);
  }

  /** @internal */
  [internal.rowKey](row: object): string | undefined {
    return this[internal.rowStore].keyOf(row);
  }

  /** @internal */
  [internal.isCellAt](steps: readonly string[]): boolean {
    return this.#header.isCellAt(steps);
  }

  /** @internal Tells whether two arrays of rows differ in nothing but the results of formulas. */
  [internal.isSameValue](rows: readonly AnyRow[], others: readonly AnyRow[]): boolean {
    if (rows === others) return true;
    const inputsOf = (row: AnyRow | undefined): unknown => this[internal.rowFormulas].inputsOf(row);
    const isSame = (row: AnyRow, index: number): boolean =>
      row === others[index] || sameValue(inputsOf(row), inputsOf(others[index]));
    return rows.length === others.length && rows.every(isSame);
  }

  /** @internal */
  [internal.describe](rows: readonly AnyRow[]): string {
    const textOf = (row: AnyRow): string => {
      const shown = this.columns.filter((column) => column.property.visible && column.read(row) !== null);
      return shown.map((column) => `${column.property.label}: ${column.textOf(row)}`).join(', ');
    };
    return rows.map(textOf).join('\n');
  }

  /** @internal Tells whether two plain rows are versions of one row. */
  [internal.isSameRow](one: object, other: object): boolean {
    return (this[internal.rowStore].find(one) ?? one) === (this[internal.rowStore].find(other) ?? other);
  }

  /** @internal Gives the row, which from now on is known as a version of the earlier one. */
  [internal.asVersionOf](earlier: object, row: AnyRow): AnyRow {
    this[internal.rowStore].addVersion(earlier, row);
    return row;
  }

  /** @internal Puts a row of the baseline back after it was removed, at an index. */
  [putBack](stored: AnyRow, index: number): void {
    const store = this[internal.rowStore];
    withCause(restoreCause(), () => {
      Object.assign(store.slotOf(stored), { row: stored, stored });
      this.#change(() => (store.rows.value = store.rows.peek().toSpliced(index, 0, stored)));
      this[internal.rowFormulas].update();
    });
  }

  /** @internal Puts rows in place against the same baseline, and sets off no cascade or on-edit formula. */
  [internal.restore](rows: unknown): void {
    const restored = checkedRows(rows, this.label);
    withCause(restoreCause(), () => {
      const baseline = this[internal.rowStore].baseline.peek();
      this[internal.rowStore].link(restored, this[internal.rowStore].rows.peek());
      this[internal.rowStore].link(restored, baseline);
      this.#replace(restored, baseline);
    });
  }

  /** @internal */
  override [internal.rebase](stored: unknown, since?: unknown): void {
    const rows = this[internal.rowStore].rows.peek();
    const earlier = since === undefined ? this[internal.rowStore].baseline.peek() : checkedRows(since, this.label);
    const baseline = this[internal.rowFormulas].fill(checkedRows(stored, this.label));
    withCause(loading, () => {
      const merged = sameValue(rows, earlier) ? baseline : mergeRows(earlier, rows, baseline, this).rows;
      this[internal.rowStore].link(earlier, rows, true);
      this[internal.rowStore].link(baseline, earlier, since !== undefined);
      this[internal.rowStore].link(merged, baseline);
      this[internal.rowStore].link(merged, rows, since !== undefined);
      this.#replace(merged, baseline);
    });
  }

  /** @internal */
  override [internal.nameOf](member: Member): string {
    const slot = this[internal.rowObjects].slotOf(member);
    return slot ? String(this[internal.rowStore].indexOf(slot.row)) : '';
  }

  /** @internal */
  override [internal.initializeTree](): void {
    const objects = (): DataMember[] =>
      this[internal.attachedMembers].filter((part) => part !== this.#header) as DataMember[];
    this[internal.addEffect](() => this.#header.passOn(objects()));
    this[internal.addEffect](() => this[internal.setFlag]('modified', this[internal.rowsDiffer]()));
    this[internal.addEffect](() => this[internal.setFlag]('filled', this[internal.rowStore].rows.value.length > 0));
    this.onDispose(() => {
      this[internal.rowObjects].clear();
      this[internal.rowFormulas].dispose();
    });
    super[internal.initializeTree]();
  }

  /** The place for the formulas, cascades and loaders of a row. It runs for each data object that stands for one. */
  protected onRowInitialized?(row: this['row']): void;

  /** @internal Whether a cell may differ from what its column says of it. */
  protected get [internal.hasRowRules](): boolean {
    return this.#definition.custom || this.onRowInitialized !== undefined;
  }

  /** @internal Whether it is modified. It is tracked. */
  protected [internal.rowsDiffer](): boolean {
    return !sameValue(this[internal.rowStore].rows.value, this[internal.rowStore].baseline.value);
  }

  /** @internal Makes an empty object with the rules of a row. */
  protected [internal.createRowObject](): DataObject {
    return withCause(loading, () => {
      const object = spawn(() => {
        const made = new this.#definition.Row(this, '', { [internal.standalone]: true }) as DataObject;
        this.#header.passOn([made]);
        return made;
      });
      this.onRowInitialized?.(object as never);
      return object;
    });
  }

  /** @internal */
  protected [internal.slotOfRow](row: object): Slot {
    if (this[internal.rowStore].indexOf(row) >= 0) return this[internal.rowStore].slotOf(row);
    throw new Error(`${this.label} does not hold the row that it was given. Pass one of its current rows.`);
  }

  /** @internal Changes the object of a row, or of a new one, as one edit. */
  protected [internal.writeRow](
    existing: Slot | undefined,
    edit: (object: Composite) => void,
    index?: number,
  ): RowOf<Members> {
    const slot = existing ?? this[internal.rowStore].newSlot({});
    withCause(editCause(), () => {
      const rows = this[internal.rowStore].rows.peek();
      if (!existing)
        this.#change(() => (this[internal.rowStore].rows.value = rows.toSpliced(index ?? rows.length, 0, slot.row)));
      edit(this[internal.rowObjects].of(slot));
      this[internal.rowObjects].write(slot);
    });
    return slot.row as RowOf<Members>;
  }

  #change(run: () => void): void {
    const last = this[internal.rowStore].rows.peek();
    run();
    this[internal.announceChange]('value', last, this[internal.rowStore].rows.peek());
  }

  #replace(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    this.#change(() => this[internal.rowStore].settle(rows, baseline));
    this[internal.rowObjects].follow();
    this[internal.rowFormulas].update();
  }

  /** An empty row with the rules at work on it, which tells what they do to any row. */
  #sampleRow(): Composite {
    this.#sample ??= this[internal.hasRowRules]
      ? this[internal.createRowObject]()
      : (this.#header as Composite<unknown> as Composite);
    return this.#sample;
  }
}
