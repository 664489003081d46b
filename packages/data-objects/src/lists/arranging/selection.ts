import { sameItems, sameValue } from '../../members/same.js';
import { Cell, Derived } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import type { SelectionMode } from '../list-options.js';
import type { RowStore, Slot } from '../rows/row-store.js';

/**
 * The selected rows of a list. A row stays selected while it is edited, sorted or refreshed, and while the user looks at
 * other pages. A new search clears the selection. Every getter is tracked.
 */
export class RowSelection<Row extends object = object> {
  readonly #store: RowStore;
  readonly #shown: () => readonly Row[];
  readonly #mode: Cell<SelectionMode>;
  readonly #slots = new Cell<ReadonlySet<Slot | undefined>>(new Set());
  /** The rows that were selected on other pages of a server, which the list no longer holds. */
  readonly #elsewhere = new Cell<readonly Slot[]>([]);
  readonly #rows: Derived<readonly Row[]>;

  /** @internal */
  constructor(store: RowStore, shown: () => readonly Row[], mode: SelectionMode) {
    this.#store = store;
    this.#shown = shown;
    this.#mode = new Cell(mode);
    this.#rows = new Derived<readonly Row[]>(() => {
      if (this.#slots.value.size === 0) return [];
      const elsewhere = this.#elsewhere.value.map(({ row }) => row as Row);
      return [...elsewhere.filter((row) => this.has(row)), ...shown().filter((row) => this.has(row))];
    }, sameItems);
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

  /** Those of a server's other pages, and then the others in the order of the list. A row that a filter hides is left out. */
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

  /** In multiple mode, selects every loaded row that passes the filter. Those of a server's other pages stay selected. */
  selectAll(): void {
    batch(() => this.mode === 'multiple' && this.set([...this.rows, ...this.#shown()]));
  }

  /** Deselects all rows. */
  clear(): void {
    this.#take([]);
  }

  /**
   * @internal Replaces the list's rows, and selects those among the new ones that were selected on an earlier visit.
   *
   * @param turnsPage The rows that leave are still there, on another page. Otherwise they have ceased to exist.
   */
  [internal.keepThrough](replaceRows: () => void, turnsPage: boolean): void {
    const store = this.#store;
    const selected = this.#slots.peek();
    const leaving = turnsPage && selected.size > 0 ? store.rows.peek().flatMap((row) => store.find(row) ?? []) : [];
    const kept = [...this.#elsewhere.peek(), ...leaving].filter((slot) => selected.has(slot));
    replaceRows();
    if (kept.length + this.#elsewhere.peek().length === 0) return;

    const rows = store.rows.peek();
    const byKey = new Map(rows.map((row) => [store.keyOf(row), row]));
    const returned = new Map<Slot | undefined, Slot>();
    for (const slot of kept) {
      const key = store.keyOf(slot.row);
      const row = key === undefined ? rows.find((other) => sameValue(other, slot.row)) : byKey.get(key);
      if (row) returned.set(slot, store.slotOf(row));
    }
    this.#elsewhere.value = kept.filter((slot) => !returned.has(slot));
    this.#take([...selected].map((slot) => returned.get(slot) ?? slot));
  }

  #take(slots: readonly (Slot | undefined)[]): void {
    const allowed = { none: [], single: slots.slice(-1), multiple: slots }[this.#mode.peek()];
    if (allowed.length + this.#slots.peek().size > 0) this.#slots.value = new Set(allowed);
  }
}
