import type { Observable } from 'rxjs';
import { mergeRows } from '../edits/merge-rows.js';
import { type ChildOptions, type ClassOf, spawn } from '../objects/child.js';
import type { Composite } from '../objects/composite.js';
import type { DataObject } from '../objects/data-object.js';
import type { LoadValues, ValuesOf } from '../objects/paths.js';
import { batch, editCause, loading, restoreCause, withCause } from '../reactive/graph.js';
import type { Change } from '../tree/changes.js';
import type { Context } from '../tree/context.js';
import { DataMember } from '../tree/data-member.js';
import type { Member } from '../tree/member.js';
import { sameValue } from '../tree/same.js';
import { noProblems } from '../validation/problem.js';
import type { AnyRow, Column, ColumnPath } from './column.js';
import { Header } from './header.js';
import { RowFormulas } from './row-formulas.js';
import { RowObjects } from './row-objects.js';
import { checkedRows, RowStore, type Slot } from './row-store.js';
import { editValues, hasFormulas, hasOwnTables, loadValues, writeValues } from './row-values.js';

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
  readonly #definition: RowDefinition<Members>;
  readonly #header: Header<Members>;
  readonly #formulas: RowFormulas;
  #sample: Composite | undefined;

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definition: RowDefinition<Members>) {
    super(owner, name, options);
    this.#definition = definition;
    this.#header = new Header(this, definition.definitions, () => this.#sampleRow());
    this.rowStore = new RowStore(this.keys);
    this.rowObjects = new RowObjects({
      list: this,
      store: this.rowStore,
      createObject: () => this.createRowObject(),
      change: (run) => this.#change(run),
    });
    this.#formulas = new RowFormulas({
      list: this,
      createObject: () => this.createRowObject(),
      recompute: () => batch(() => this.#computeRows()),
    });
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
      this.#change(() => this.rowStore.load(this.#computed(loaded)));
      this.#computeRows();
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
    const baseline = this.#computed(checkedRows(stored, this.label));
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
      this.#formulas.dispose();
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

  /** @internal Gives rows that the list does not hold, with their computed values. */
  protected async withFormulas(rows: readonly AnyRow[]): Promise<readonly AnyRow[]> {
    if (this.#computing(rows) !== 'each') return this.#computed(rows);
    const compute = async (row: AnyRow): Promise<AnyRow> => {
      const object = this.createRowObject();
      withCause(loading, () => loadValues(object, row));
      await object.settled();
      const computed = writeValues(object, row, row);
      object.dispose();
      return computed;
    };
    return Promise.all(rows.map(compute));
  }

  #change(run: () => void): void {
    const last = this.rowStore.rows.peek();
    run();
    this.announceChange('value', last, this.rowStore.rows.peek());
  }

  #replace(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    this.#change(() => this.rowStore.settle(rows, baseline));
    this.rowObjects.follow();
    this.#computeRows();
  }

  /** Rows share one object for their formulas, but for those whose formulas may need a lookup table of their own. */
  #computing(rows: readonly AnyRow[]): 'none' | 'shared' | 'each' {
    if (rows.length === 0 || !hasFormulas(this.#sampleRow())) return 'none';
    return hasOwnTables(this.#sampleRow()) ? 'each' : 'shared';
  }

  #computed(rows: readonly AnyRow[]): readonly AnyRow[] {
    return this.#computing(rows) === 'shared' ? this.#formulas.apply(rows) : rows;
  }

  /** A column with a formula must be right in every row, to be sorted, summed and saved. */
  #computeRows(): void {
    const { rowStore: store, rowObjects: objects } = this;
    const computing = this.#computing(store.baseline.peek());
    if (computing === 'each') for (const row of store.rows.peek()) objects.of(store.slotOf(row));
    if (computing !== 'shared') return;
    const plain = store.baseline.peek().filter((row) => !objects.has(store.find(row)));
    const revisions = this.#formulas.apply(plain).flatMap((row, index) => {
      const earlier = plain[index] as AnyRow;
      return row === earlier ? [] : { slot: store.slotOf(earlier), row, stored: true };
    });
    if (revisions.length > 0) this.#change(() => store.revise(revisions));
  }

  /** An empty row with the rules at work on it, which tells what they do to any row. */
  #sampleRow(): Composite {
    this.#sample ??= this.hasRowRules ? this.createRowObject() : (this.#header as Composite<unknown> as Composite);
    return this.#sample;
  }
}
