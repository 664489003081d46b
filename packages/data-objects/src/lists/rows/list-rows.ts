import type { Composite } from '../../composites/composite.js';
import type { DataMember } from '../../members/data-member.js';
import type { Row } from '../../members/field.js';
import { sameValue } from '../../members/same.js';
import { mergeRows } from '../../merging/merge-rows.js';
import type { DataObject } from '../../objects/data-object.js';
import { editCause, loading, restoreCause, withCause } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import type { RowFactory } from './row-factory.js';
import { RowFormulas } from './row-formulas.js';
import { type RowHost, RowObjects } from './row-objects.js';
import { checkedRows, RowStore, type Slot } from './row-store.js';

/**
 * Every way in which the rows of a list change: loading, editing, undoing, and taking a server's copy as the baseline.
 *
 * A list holds plain rows. A row gets a data object only when it is edited or has to be validated, and that object writes
 * its changes back as a new plain row. So each change has to keep three things in step: the plain rows (`store`), the
 * objects (`objects`) and the computed columns (`formulas`).
 */
export class ListRows {
  readonly store: RowStore;
  readonly objects: RowObjects;
  readonly formulas: RowFormulas;
  readonly #list: DataMember;
  readonly #factory: RowFactory;
  readonly #host: RowHost;

  /** @param announce Tells the list's listeners that its rows have changed. */
  constructor(
    list: DataMember,
    factory: RowFactory,
    announce: (before: readonly Row[], after: readonly Row[]) => void,
  ) {
    const store = new RowStore(factory.header.keys);
    const change = (run: () => void): void => {
      const before = store.rows.peek();
      run();
      announce(before, store.rows.peek());
    };
    this.#list = list;
    this.#factory = factory;
    this.#host = { list, store, factory, change };
    this.store = store;
    this.objects = new RowObjects(this.#host);
    this.formulas = new RowFormulas(this.#host, this.objects);
  }

  /** True if the rows differ from the baseline. Text that does not parse counts, though it leaves its cell as it was. */
  get modified(): boolean {
    return this.objects.invalid || !sameValue(this.store.rows.value, this.store.baseline.value);
  }

  /** Gives the slot of one of the current rows, and throws for any other row. */
  slotOf(row: object): Slot {
    if (this.store.indexOf(row) >= 0) return this.store.slotOf(row);
    throw new Error(`${this.#list.label} does not hold the row that it was given. Pass one of its current rows.`);
  }

  objectOf(row: object): DataObject {
    return this.objects.of(this.slotOf(row));
  }

  /** Replaces the rows and the baseline. */
  load(rows: readonly Row[]): void {
    withCause(loading, () => {
      this.objects.clear();
      this.#host.change(() => this.store.load(this.formulas.fill(rows)));
      this.formulas.update();
    });
  }

  revert(): void {
    withCause(loading, () => {
      const baseline = this.store.baseline.peek();
      this.objects.clear();
      this.#replace(baseline, baseline);
    });
  }

  /** Edits the object of a row, as one edit, and gives the row that results. With no slot it adds a row, at `index`. */
  write(existing: Slot | undefined, edit: (object: Composite) => void, index?: number): Row {
    const slot = existing ?? this.store.newSlot({});
    withCause(editCause(), () => {
      if (!existing) this.#splice(index ?? this.store.rows.peek().length, 0, slot.row);
      edit(this.objects.of(slot));
      this.objects.write(slot);
    });
    return slot.row;
  }

  remove(slot: Slot): void {
    withCause(editCause(), () => {
      this.objects.drop(slot);
      this.#splice(this.store.indexOf(slot.row), 1);
    });
  }

  /** Puts a row of the baseline back after it was removed. */
  putBack(stored: Row, index: number): void {
    withCause(restoreCause(), () => {
      Object.assign(this.store.slotOf(stored), { row: stored, stored });
      this.#splice(index, 0, stored);
      this.formulas.update();
    });
  }

  /** Puts other rows in place and keeps the baseline, as undo does. No cascade or on-edit formula runs. */
  restore(given: unknown): void {
    const { store } = this;
    const rows = checkedRows(given, this.#list.label);
    withCause(restoreCause(), () => {
      const revisions = store.revisionsTo(rows);
      if (revisions) {
        this.#host.change(() => store.revise(revisions));
        this.objects.followRows(revisions.map(({ slot }) => slot));
        return;
      }
      const baseline = store.baseline.peek();
      store.link(rows, store.rows.peek());
      store.link(rows, baseline);
      this.#replace(rows, baseline);
    });
  }

  /**
   * Takes a server's rows as the baseline, and keeps the edits on top of them.
   *
   * @param sent The rows as they were sent, if the server's are its answer to a save. Only later edits are then kept.
   */
  rebase(stored: unknown, sent?: unknown): void {
    const { store } = this;
    const { label } = this.#list;
    const isAnswer = sent !== undefined;
    const rows = store.rows.peek();
    const earlier = isAnswer ? checkedRows(sent, label) : store.baseline.peek();
    const baseline = this.formulas.fill(checkedRows(stored, label));
    const shape = {
      [internal.rowKey]: (row: object) => store.keyOf(row),
      [internal.isCellAt]: (steps: readonly string[]) => this.#factory.header.isCellAt(steps),
    };
    withCause(loading, () => {
      const merged = sameValue(rows, earlier) ? baseline : mergeRows(earlier, rows, baseline, shape).rows;
      store.link(earlier, rows, true);
      store.link(baseline, earlier, isAnswer);
      store.link(merged, baseline);
      store.link(merged, rows, isAnswer);
      this.#replace(merged, baseline);
    });
  }

  /** Tells whether two arrays of rows differ in nothing but the results of formulas. */
  haveSameInputs(rows: readonly Row[], others: readonly Row[]): boolean {
    const isSame = (row: Row, index: number): boolean =>
      row === others[index] || sameValue(this.formulas.inputsOf(row), this.formulas.inputsOf(others[index]));
    return rows === others || (rows.length === others.length && rows.every(isSame));
  }

  dispose(): void {
    this.objects.clear();
    this.formulas.dispose();
  }

  #splice(index: number, removed: number, ...added: Row[]): void {
    const { rows } = this.store;
    this.#host.change(() => (rows.value = rows.peek().toSpliced(index, removed, ...added)));
  }

  #replace(rows: readonly Row[], baseline: readonly Row[]): void {
    this.#host.change(() => this.store.settle(rows, baseline));
    this.objects.followAll();
    this.formulas.update();
  }
}
