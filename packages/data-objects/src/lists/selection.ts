import { Cell, Derived } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import type { RowStore, Slot } from './row-store.js';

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

  has(row: Row): boolean {
    return this.#slots.value.has(this.#store.find(row));
  }

  /** Selects exactly these rows: in single mode the last of them, and with selection off none. */
  set(rows: readonly Row[]): void {
    const allowed = { none: [], single: rows.slice(-1), multiple: rows }[this.#mode.peek()];
    if (allowed.length + this.#slots.peek().size === 0) return;
    this.#slots.value = new Set(allowed.map((row) => this.#store.slotOf(row)));
  }

  /** Adds a row. In single mode it replaces the selected one. */
  select(row: Row): void {
    batch(() => this.set([...this.rows, row]));
  }

  deselect(row: Row): void {
    batch(() => this.set(this.rows.filter((other) => this.#store.find(other) !== this.#store.find(row))));
  }

  toggle(row: Row): void {
    batch(() => (this.has(row) ? this.deselect(row) : this.select(row)));
  }

  /** In multiple mode, selects every loaded row that passes the filter. */
  selectAll(): void {
    batch(() => this.mode === 'multiple' && this.set(this.#shown()));
  }

  clear(): void {
    this.set([]);
  }
}
