import { sameValue } from '../../members/same.js';
import { pairStoredCopies } from '../../merging/stored-copies.js';
import { Cell } from '../../reactive/cell.js';
import type { AnyRow, Column } from './column.js';

/** What stays the same about a row while edits replace its plain values. */
export interface Slot {
  /** The latest values. */
  row: AnyRow;
  /** The values in the baseline; undefined for a row that was added since. */
  stored: AnyRow | undefined;
}

/** Indexing the rows costs about as much as scanning them this often. */
const SCANS_BEFORE_INDEX = 50;

/** The plain rows of a list and its baseline. Neither the arrays nor the rows are ever changed in place. */
export class RowStore {
  readonly rows = new Cell<readonly AnyRow[]>([]);
  readonly baseline = new Cell<readonly AnyRow[]>([]);
  readonly #keys: readonly Column[];
  /** Every version of a row leads to its slot. A row has none until something is done with it, so a load is a copy. */
  #slots = new WeakMap<object, Slot>();
  #indexed: readonly AnyRow[] | undefined;
  #scans = 0;
  #indexes: Map<AnyRow, number> | undefined;

  constructor(keys: readonly Column[]) {
    this.#keys = keys;
  }

  /** Gives text that identifies a row, unless there are no key columns or the row's key is yet to be given. */
  keyOf(row: object): string | undefined {
    const parts = this.#keys.map((column) => column.read(row));
    return parts.length === 0 || parts.includes(null) ? undefined : JSON.stringify(parts.map(String));
  }

  /** Gives the slot of a row, if it has one yet. */
  find(row: object): Slot | undefined {
    return this.#slots.get(row);
  }

  slotOf(row: object): Slot {
    const slot = this.#slots.get(row) ?? { row: row as AnyRow, stored: row as AnyRow };
    this.#slots.set(row, slot);
    return slot;
  }

  /** Makes a row known as another version of an earlier one. */
  addVersion(earlier: object, row: object): void {
    this.#slots.set(row, this.slotOf(earlier));
  }

  /** Gives the place of a row in the stored order, or -1. It is tracked. */
  indexOf(row: object): number {
    const rows = this.rows.value;
    const latest = this.find(row)?.row ?? (row as AnyRow);
    if (this.#indexed !== rows) [this.#indexed, this.#scans, this.#indexes] = [rows, 0, undefined];
    if (this.#scans++ < SCANS_BEFORE_INDEX) return rows.indexOf(latest);
    this.#indexes ??= new Map(rows.map((each, index) => [each, index]));
    return this.#indexes.get(latest) ?? -1;
  }

  /** Forgets every slot. */
  load(rows: readonly AnyRow[]): void {
    this.#slots = new WeakMap();
    this.baseline.value = this.rows.value = rows;
  }

  /** Gives the slot of a row that is about to be added. */
  newSlot(row: AnyRow): Slot {
    return Object.assign(this.slotOf(row), { stored: undefined });
  }

  /** Gives rows new values in one pass. With `stored`, they are the row's baseline too. */
  revise(revisions: readonly { readonly slot: Slot; readonly row: AnyRow; readonly stored: boolean }[]): void {
    const rows = new Map<AnyRow, AnyRow>();
    const baseline = new Map<AnyRow, AnyRow>();
    for (const { slot, row, stored } of revisions) {
      rows.set(slot.row, row);
      if (stored && slot.stored) baseline.set(slot.stored, row);
      this.#slots.set(row, Object.assign(slot, { row }, stored && slot.stored && { stored: row }));
    }
    for (const [cell, next] of [
      [this.rows, rows],
      [this.baseline, baseline],
    ] as const) {
      if (next.size > 0) cell.value = cell.peek().map((row) => next.get(row) ?? row);
    }
  }

  /**
   * Takes rows as later versions of earlier ones, by key. An earlier row with no key goes by its place, if nothing
   * differs. `echoed` says that these rows are a server's answer to those, so that it goes by its content or its place.
   */
  link(rows: readonly AnyRow[], earlier: readonly AnyRow[], echoed = false): void {
    if (rows === earlier || earlier.length === 0) return;
    const byKey = new Map(earlier.map((row) => [this.keyOf(row), row]));
    byKey.delete(undefined);
    const keyless = echoed && this.#keys.length > 0 ? earlier.filter((row) => this.keyOf(row) === undefined) : [];
    const echoes = pairStoredCopies(
      keyless,
      keyless.length > 0 ? rows.filter((row) => !byKey.has(this.keyOf(row))) : [],
    );
    const paired = new Set(echoes.values());
    const taken = new Set(rows.map((row) => this.find(row)));
    const isInPlace = (row: AnyRow, other: AnyRow): boolean =>
      this.keyOf(other) === undefined &&
      !paired.has(other) &&
      ((echoed && rows.length === earlier.length) || sameValue(row, other));

    rows.forEach((row, index) => {
      const other = earlier[index];
      const twin =
        byKey.get(this.keyOf(row)) ?? echoes.get(row) ?? (other && isInPlace(row, other) ? other : undefined);
      if (!twin || this.#slots.has(row)) return;
      const slot = this.slotOf(twin);
      if (!taken.has(slot)) this.#slots.set(row, slot);
      taken.add(slot);
    });
  }

  /** Puts linked rows and a baseline in place. */
  settle(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    for (const row of rows) Object.assign(this.slotOf(row), { row, stored: undefined });
    for (const row of baseline) this.slotOf(row).stored = row;
    this.baseline.value = baseline;
    this.rows.value = rows;
  }
}

/** Gives a copy of an array of rows, and refuses anything else in the name of the list with the given label. */
export function checkedRows(rows: unknown, label: string): readonly AnyRow[] {
  if (rows == null) return [];
  const faulty = Array.isArray(rows) ? rows.findIndex((row) => typeof row !== 'object' || row === null) : undefined;
  if (faulty === -1) return (rows as AnyRow[]).slice();
  const culprit = faulty === undefined ? 'what it was given is no array' : `item ${faulty} is no object`;
  throw new TypeError(`${label} loads an array of rows, but ${culprit}.`);
}
