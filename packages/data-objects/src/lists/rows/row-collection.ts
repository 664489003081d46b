import type { Observable } from 'rxjs';
import { mergeRows } from '../../merging/merge-rows.js';
import { type ChildOptions, type ClassOf, spawn } from '../../composites/child.js';
import type { Composite } from '../../composites/composite.js';
import type { DataObject } from '../../objects/data-object.js';
import type { LoadValues, ValuesOf } from '../../composites/paths.js';
import { editCause, loading, restoreCause, withCause } from '../../reactive/graph.js';
import type { Change } from '../../members/changes.js';
import type { Context } from '../../members/context.js';
import { DataMember } from '../../members/data-member.js';
import type { Member } from '../../members/member.js';
import { sameValue } from '../../members/same.js';
import { noProblems } from '../../validation/problem.js';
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
  protected readonly rowStore: RowStore;
  /** @internal */
  protected readonly rowObjects: RowObjects;
  /** @internal */
  protected readonly rowFormulas: RowFormulas;
  readonly #definition: RowDefinition<Members>;
  readonly #header: Header<Members>;
  #sample: Composite | undefined;

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definition: RowDefinition<Members>) {
    super(owner, name, options);
    this.#definition = definition;
    this.#header = new Header(this, definition.definitions, () => this.#sampleRow());
    this.rowStore = new RowStore(this.keys);
    const host: RowHost = {
      list: this,
      store: this.rowStore,
      createObject: () => this.createRowObject(),
      change: (run) => this.#change(run),
    };
    this.rowObjects = new RowObjects(host);
    this.rowFormulas = new RowFormulas(host, this.rowObjects, () => this.#sampleRow());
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
    return this.rowStore.baseline.value as readonly RowOf<Members>[];
  }

  /** The changes of each batch, together. A change of its `value` holds the rows before and after. */
  get changes$(): Observable<readonly Change[]> {
    return this.changeFeed(true);
  }

  /** Gives the column at a dotted path, such as `address.country.code`. */
  column<const Path extends string>(path: ColumnPath<Members, Path>): Column {
    return this.#header.column(path);
  }

  /** All rows in their stored order, which no sort or filter changes. */
  override toJSON(): readonly RowOf<Members>[] {
    return this.rowStore.rows.value as readonly RowOf<Members>[];
  }

  /** Replaces the rows and the baseline. The rows are not copied, so do not change them afterwards. */
  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    const loaded = checkedRows(rows, this.label);
    withCause(loading, () => {
      this.rowObjects.clear();
      this.#change(() => this.rowStore.load(this.rowFormulas.fill(loaded)));
      this.rowFormulas.update();
      this.setRevealed(false);
      this.setReported(noProblems);
    });
  }

  /** Goes back to the rows of the baseline. */
  override revert(): void {
    withCause(loading, () => {
      const baseline = this.rowStore.baseline.peek();
      this.rowObjects.clear();
      this.#replace(baseline, baseline);
      this.setReported(noProblems);
    });
  }

  override reset(): void {
    this.load([]);
  }

  /** Gives the place of a row in `toJSON()`, or -1. An earlier version of an edited row finds it too. */
  indexOf(row: RowOf<Members>): number {
    return this.rowStore.indexOf(row);
  }

  /** Finds the first row that has the given values. They are compared as text, so those of a URL will do. */
  find(values: Readonly<Record<string, unknown>>): RowOf<Members> | undefined {
    const wanted = Object.entries(values).map(([path, value]) => [this.#header.column(path), `${value}`] as const);
    return this.toJSON().find((row) => wanted.every(([column, text]) => `${column.read(row)}` === text));
  }

  /** Adds a row, by default at the end, and gives it with its defaults and the results of its formulas. */
  insert(values?: RowValues<Members>, index?: number): RowOf<Members> {
    return this.writeRow(undefined, (object) => editValues(object, values ?? {}), index);
  }

  /** Edits members of a row, and gives the row that takes its place. */
  update(row: RowOf<Members>, values: RowValues<Members>): RowOf<Members> {
    return this.writeRow(this.slotOfRow(row), (object) => editValues(object, values));
  }

  /** Removes a row. */
  remove(row: RowOf<Members>): void {
    withCause(editCause(), () => {
      const slot = this.slotOfRow(row);
      this.rowObjects.drop(slot);
      this.#change(() => {
        this.rowStore.rows.value = this.rowStore.rows.peek().toSpliced(this.rowStore.indexOf(row), 1);
      });
    });
  }

  /** Gives a row's data object, which is made on demand. What is set on it goes straight to the row. */
  objectOf(row: RowOf<Members>): this['row'] {
    return this.rowObjects.of(this.slotOfRow(row)) as never;
  }

  override memberAt(path: string): DataMember | undefined {
    const [, index, rest] = /^(\d+)(?:\.(.+))?$/.exec(path) ?? [];
    const row = this.rowStore.rows.value[Number(index)];
    const object = row && this.rowObjects.of(this.rowStore.slotOf(row));
    return rest === undefined ? object : object?.memberAt(rest);
  }

  /** @internal */
  rowKey(row: object): string | undefined {
    return this.rowStore.keyOf(row);
  }

  /** @internal */
  isCellAt(steps: readonly string[]): boolean {
    return this.#header.isCellAt(steps);
  }

  /** @internal Tells whether two arrays of rows differ in nothing but the results of formulas. */
  hasSameInputs(rows: readonly AnyRow[], others: readonly AnyRow[]): boolean {
    const inputsOf = (row: AnyRow | undefined): unknown => this.rowFormulas.inputsOf(row);
    const isSame = (row: AnyRow, index: number): boolean =>
      row === others[index] || sameValue(inputsOf(row), inputsOf(others[index]));
    return rows.length === others.length && rows.every(isSame);
  }

  /** @internal Tells whether two plain rows are versions of one row. */
  isSameRow(one: object, other: object): boolean {
    return (this.rowStore.find(one) ?? one) === (this.rowStore.find(other) ?? other);
  }

  /** @internal Gives the row, which from now on is known as a version of the earlier one. */
  asVersionOf(earlier: object, row: AnyRow): AnyRow {
    this.rowStore.addVersion(earlier, row);
    return row;
  }

  /** @internal Puts rows in place against the same baseline, and sets off no cascade or on-edit formula. */
  restore(rows: unknown): void {
    const restored = checkedRows(rows, this.label);
    withCause(restoreCause(), () => {
      const baseline = this.rowStore.baseline.peek();
      this.rowStore.link(restored, this.rowStore.rows.peek());
      this.rowStore.link(restored, baseline);
      this.#replace(restored, baseline);
    });
  }

  /** @internal */
  override rebase(stored: unknown, since?: unknown): void {
    const rows = this.rowStore.rows.peek();
    const earlier = since === undefined ? this.rowStore.baseline.peek() : checkedRows(since, this.label);
    const baseline = this.rowFormulas.fill(checkedRows(stored, this.label));
    withCause(loading, () => {
      const merged = sameValue(rows, earlier) ? baseline : mergeRows(earlier, rows, baseline, this).rows;
      this.rowStore.link(earlier, rows, true);
      this.rowStore.link(baseline, earlier, since !== undefined);
      this.rowStore.link(merged, baseline);
      this.rowStore.link(merged, rows, since !== undefined);
      this.#replace(merged, baseline);
    });
  }

  /** @internal */
  override nameOf(member: Member): string {
    const slot = this.rowObjects.slotOf(member);
    return slot ? String(this.rowStore.indexOf(slot.row)) : '';
  }

  /** @internal */
  override initializeTree(): void {
    const objects = (): DataMember[] => this.attachedMembers.filter((part) => part !== this.#header) as DataMember[];
    this.addEffect(() => this.#header.passOn(objects()));
    this.addEffect(() => this.markTally('modified', this.rowsDiffer()));
    this.addEffect(() => this.markTally('filled', this.rowStore.rows.value.length > 0));
    this.onDispose(() => {
      this.rowObjects.clear();
      this.rowFormulas.dispose();
    });
    super.initializeTree();
  }

  /** The place for the formulas, cascades and loaders of a row. It runs for each data object that stands for one. */
  protected onRowInitialized?(row: this['row']): void;

  /** @internal Whether a cell may differ from what its column says of it. */
  protected get hasRowRules(): boolean {
    return this.#definition.custom || this.onRowInitialized !== undefined;
  }

  /** @internal Whether it is modified. It is tracked. */
  protected rowsDiffer(): boolean {
    return !sameValue(this.rowStore.rows.value, this.rowStore.baseline.value);
  }

  /** @internal Makes an empty object with the rules of a row. */
  protected createRowObject(): DataObject {
    return withCause(loading, () => {
      const object = spawn(() => {
        const made = new this.#definition.Row(this, '', { standalone: true }) as DataObject;
        this.#header.passOn([made]);
        return made;
      });
      this.onRowInitialized?.(object as never);
      return object;
    });
  }

  /** @internal */
  protected slotOfRow(row: object): Slot {
    if (this.rowStore.indexOf(row) >= 0) return this.rowStore.slotOf(row);
    throw new Error(`${this.label} does not hold the row that it was given. Pass one of its current rows.`);
  }

  /** @internal Changes the object of a row, or of a new one, as one edit. */
  protected writeRow(existing: Slot | undefined, edit: (object: Composite) => void, index?: number): RowOf<Members> {
    const slot = existing ?? this.rowStore.newSlot({});
    withCause(editCause(), () => {
      const rows = this.rowStore.rows.peek();
      if (!existing) this.#change(() => (this.rowStore.rows.value = rows.toSpliced(index ?? rows.length, 0, slot.row)));
      edit(this.rowObjects.of(slot));
      this.rowObjects.write(slot);
    });
    return slot.row as RowOf<Members>;
  }

  #change(run: () => void): void {
    const last = this.rowStore.rows.peek();
    run();
    this.announceChange('value', last, this.rowStore.rows.peek());
  }

  #replace(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    this.#change(() => this.rowStore.settle(rows, baseline));
    this.rowObjects.follow();
    this.rowFormulas.update();
  }

  /** An empty row with the rules at work on it, which tells what they do to any row. */
  #sampleRow(): Composite {
    this.#sample ??= this.hasRowRules ? this.createRowObject() : (this.#header as Composite<unknown> as Composite);
    return this.#sample;
  }
}
