import type { Observable } from 'rxjs';
import { mergeRows } from '../edits/merge-rows.js';
import { type ChildOptions, type ClassOf, spawn } from '../objects/child.js';
import type { Composite } from '../objects/composite.js';
import type { DataObject } from '../objects/data-object.js';
import type { LoadValues, ValuesOf } from '../objects/paths.js';
import { batch, currentCause, editCause, loading, withCause } from '../reactive/graph.js';
import type { Change } from '../tree/changes.js';
import type { Context } from '../tree/context.js';
import { DataMember } from '../tree/data-member.js';
import type { Member } from '../tree/member.js';
import { sameValue } from '../tree/same.js';
import { noProblems } from '../validation/problem.js';
import { type AnyRow, type Column, type ColumnPath, Header } from './column.js';
import { RowObjects } from './row-objects.js';
import { checkedRows, RowStore, type Slot } from './row-store.js';
import { editValues, hasFormulas } from './row-values.js';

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
  protected readonly store: RowStore;
  /** @internal */
  protected readonly objects: RowObjects;
  readonly #definition: RowDefinition<Members>;
  readonly #header: Header<Members>;
  #sample: Composite | undefined;

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definition: RowDefinition<Members>) {
    super(owner, name, options);
    this.#definition = definition;
    this.#header = new Header(this, definition.definitions, () => this.#sampleRow());
    this.store = new RowStore(this.keys);
    this.objects = new RowObjects({
      list: this,
      store: this.store,
      createObject: () => this.createObject(),
      change: (run) => this.#change(run),
    });
  }

  /** Its columns by name. Hiding, locking or configuring one does so to every cell of it. */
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
    return this.store.baseline.value as readonly RowOf<Members>[];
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
    return this.store.rows.value as readonly RowOf<Members>[];
  }

  /** Replaces the rows and the baseline. The rows are not copied, so do not change them afterwards. */
  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    const loaded = checkedRows(rows, this.label);
    withCause(loading, () => {
      this.objects.clear();
      this.#change(() => this.store.load(loaded));
      this.#computeRows();
      this.setRevealed(false);
      this.setReported(noProblems);
    });
  }

  override revert(): void {
    withCause(loading, () => {
      const baseline = this.store.baseline.peek();
      this.objects.clear();
      this.#replace(baseline, baseline);
      this.setReported(noProblems);
    });
  }

  override reset(): void {
    this.load([]);
  }

  /** Gives the place of a row in `toJSON()`, or -1. An earlier version of an edited row finds it too. */
  indexOf(row: RowOf<Members>): number {
    return this.store.indexOf(row);
  }

  /** Finds the first row that has the given values. They are compared as text, so those of a URL will do. */
  find(values: Readonly<Record<string, unknown>>): RowOf<Members> | undefined {
    const wanted = Object.entries(values).map(([path, value]) => [this.#header.column(path), `${value}`] as const);
    return this.toJSON().find((row) => wanted.every(([column, text]) => `${column.read(row)}` === text));
  }

  /** Gives the values of a row's key columns. */
  keyValues(row: RowOf<Members>): Partial<RowOf<Members>> {
    return Object.fromEntries(this.keys.map((column) => [column.path, column.read(row)])) as never;
  }

  /** Adds a row, by default at the end, and gives it with its defaults and the results of its formulas. */
  insert(values?: RowValues<Members>, index?: number): RowOf<Members> {
    return this.write(undefined, (object) => editValues(object, values ?? {}), index);
  }

  /** Edits members of a row, and gives the row that takes its place. */
  update(row: RowOf<Members>, values: RowValues<Members>): RowOf<Members> {
    return this.write(this.slotOf(row), (object) => editValues(object, values));
  }

  remove(row: RowOf<Members>): void {
    withCause(editCause(), () => {
      const slot = this.slotOf(row);
      this.objects.drop(slot);
      this.#change(() => {
        this.store.rows.value = this.store.rows.peek().toSpliced(this.store.indexOf(row), 1);
      });
    });
  }

  /** Gives a row's data object, which is made on demand. What is set on it goes straight to the row. */
  objectOf(row: RowOf<Members>): this['row'] {
    return this.objects.of(this.slotOf(row)) as never;
  }

  override memberAt(path: string): DataMember | undefined {
    const [, index, rest] = /^(\d+)(?:\.(.+))?$/.exec(path) ?? [];
    const row = this.store.rows.value[Number(index)];
    const object = row && this.objects.of(this.store.slotOf(row));
    return rest === undefined ? object : object?.memberAt(rest);
  }

  /** @internal */
  keyOf(row: object): string | undefined {
    return this.store.keyOf(row);
  }

  /** @internal Puts rows in place against the same baseline, and sets off no cascade or on-edit formula. */
  restore(rows: unknown): void {
    const restored = checkedRows(rows, this.label);
    const cause = currentCause();
    withCause(cause?.kind === 'restore' ? cause : { kind: 'restore' }, () => {
      const baseline = this.store.baseline.peek();
      this.store.link(restored, this.store.rows.peek());
      this.store.link(restored, baseline);
      this.#replace(restored, baseline);
    });
  }

  /** @internal */
  override rebase(stored: unknown, since?: unknown): void {
    const rows = this.store.rows.peek();
    const earlier = since === undefined ? this.store.baseline.peek() : checkedRows(since, this.label);
    const baseline = checkedRows(stored, this.label);
    withCause(loading, () => {
      const merged = sameValue(rows, earlier)
        ? baseline
        : (mergeRows(earlier, rows, baseline, (row) => this.keyOf(row as object)).rows as readonly AnyRow[]);
      this.store.link(earlier, rows, true);
      this.store.link(baseline, earlier, since !== undefined);
      this.store.link(merged, baseline);
      this.store.link(merged, rows, since !== undefined);
      this.#replace(merged, baseline);
    });
  }

  /** @internal */
  override nameOf(member: Member): string {
    const slot = this.objects.slotOf(member);
    return slot ? String(this.store.indexOf(slot.row)) : '';
  }

  /** @internal */
  override initializeTree(): void {
    this.addEffect(() => {
      this.#header.adjustments();
      batch(() => {
        for (const part of this.attachedMembers) if (part !== this.#header) this.#adjust(part as DataMember);
      });
    });
    this.addEffect(() => this.markTally('modified', this.differs()));
    this.addEffect(() => this.markTally('filled', this.store.rows.value.length > 0));
    this.onDispose(() => this.objects.clear());
    super.initializeTree();
  }

  /** The place for the formulas, cascades and loaders of a row. It runs for each row that gets a data object. */
  protected onRowInitialized?(row: this['row']): void;

  /** @internal Whether a cell may differ from what its column says of it. */
  protected get hasRowRules(): boolean {
    return this.#definition.custom || this.onRowInitialized !== undefined;
  }

  /** @internal Whether it is modified. It is tracked. */
  protected differs(): boolean {
    return !sameValue(this.store.rows.value, this.store.baseline.value);
  }

  /** @internal Makes an empty object with the rules of a row. */
  protected createObject(): DataObject {
    return withCause(loading, () => {
      const object = spawn(() => {
        const made = new this.#definition.Row(this, '', { standalone: true }) as DataObject;
        this.#adjust(made);
        return made;
      });
      this.onRowInitialized?.(object as never);
      return object;
    });
  }

  /** @internal */
  protected slotOf(row: object): Slot {
    if (this.store.indexOf(row) >= 0) return this.store.slotOf(row);
    throw new Error(`${this.label} does not hold the row that it was given. Pass one of its current rows.`);
  }

  /** @internal Changes the object of a row, or of a new one, as one edit. */
  protected write(existing: Slot | undefined, edit: (object: Composite) => void, index?: number): RowOf<Members> {
    const slot = existing ?? this.store.newSlot({});
    withCause(editCause(), () => {
      const rows = this.store.rows.peek();
      if (!existing) this.#change(() => (this.store.rows.value = rows.toSpliced(index ?? rows.length, 0, slot.row)));
      edit(this.objects.of(slot));
      this.objects.write(slot);
    });
    return slot.row as RowOf<Members>;
  }

  #change(run: () => void): void {
    const last = this.store.rows.peek();
    run();
    this.announceChange('value', last, this.store.rows.peek());
  }

  #replace(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    this.#change(() => this.store.settle(rows, baseline));
    this.objects.follow();
    this.#computeRows();
  }

  /** A column with a formula must be right in every row, to be sorted, summed and saved. */
  #computeRows(): void {
    const rows = this.store.rows.peek();
    if (rows.length === 0 || !hasFormulas(this.#sampleRow())) return;
    for (const row of rows) this.objects.of(this.store.slotOf(row));
  }

  /** An empty row with the rules at work on it, which tells what they do to any row. */
  #sampleRow(): Composite {
    this.#sample ??= this.hasRowRules ? this.createObject() : (this.#header as Composite<unknown> as Composite);
    return this.#sample;
  }

  #adjust(object: DataMember): void {
    for (const [column, options] of this.#header.adjustments()) {
      const cell = column.propertyIn(object);
      cell.configure(cell.computed ? { ...options, editable: false } : options);
    }
  }
}
