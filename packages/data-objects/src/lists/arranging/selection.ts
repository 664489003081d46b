import { Cell, Derived } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import type { RowStore, Slot } from '../rows/row-store.js';

/** How many rows of a list can be selected. */
export type SelectionMode = 'none' | 'single' | 'multiple';

/** The selected rows of a list. A row stays selected while it is edited, sorted or refreshed. Every getter is tracked. */
export class RowSelection<Row extends object = object> {
  readonly #store: RowStore;
  readonly #shown: () => readonly Row[];
  readonly #mode: Cell<SelectionMode>;
  readonly #slots = new Cell<ReadonlySet<Slot | undefined>>(new Set());
  readonly #rows: Derived<readonly Row[]>;

  /** @internal */
  constructor(store: RowStore, shown: () => readonly Row[], mode: SelectionMode) {
    this.#store = store;
    this.#shown = shown;
    this.#mode = new Cell(mode);
    this.#rows = new Derived<readonly Row[]>(
      () => (this.#slots.value.size === 0 ? [] : shown().filter((row) => this.has(row))),
      (last, next) => last.length === next.length && last.every((row, index) => row === next[index]),
    );
  }

  /** How many rows can be selected. Narrowing it drops those that no longer fit. */
  get mode(): SelectionMode {
    return this.#mode.value;
  }

  set mode(mode: SelectionMode) {
    batch(() => {
      this.#mode.value = mode;
      this.set(this.rows);
    });
  }

  /** In the order of the list. A row that a filter hides is left out. */
  get rows(): readonly Row[] {
    return this.#rows.value;
  }

  /** Tells whether a row is selected. */
  has(row: Row): boolean {
    return this.#slots.value.has(this.#store.find(row));
  }

  /** Selects exactly these rows: in single mode the last of them, and with selection off none. */
  set(rows: readonly Row[]): void {
    this.#take(rows.map((row) => this.#store.slotOf(row)));
  }

  /** Adds a row. In single mode it replaces the selected one. */
  select(row: Row): void {
    this.#take([...this.#slots.peek(), this.#store.slotOf(row)]);
  }

  /** Takes a row out of the selection. */
  deselect(row: Row): void {
    this.#take([...this.#slots.peek()].filter((slot) => slot !== this.#store.find(row)));
  }

  /** Selects a row that is not selected, and deselects one that is. */
  toggle(row: Row): void {
    batch(() => (this.has(row) ? this.deselect(row) : this.select(row)));
  }

  /** In multiple mode, selects every loaded row that passes the filter. */
  selectAll(): void {
    batch(() => this.mode === 'multiple' && this.set(this.#shown()));
  }

  /** Deselects all rows. */
  clear(): void {
    this.#take([]);
  }

  #take(slots: readonly (Slot | undefined)[]): void {
    const allowed = { none: [], single: slots.slice(-1), multiple: slots }[this.#mode.peek()];
    if (allowed.length + this.#slots.peek().size > 0) this.#slots.value = new Set(allowed);
  }
}
