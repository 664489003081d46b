import { sameValue } from '../../members/same.js';
import { pairStoredCopies } from '../../merging/stored-copies.js';
import { Cell } from '../../reactive/cell.js';
import type { AnyRow, Column } from './column.js';

/** The identity of a row. Each edit makes a new plain row, and all those versions share one slot. */
export interface Slot {
  /** The latest values. */
  row: AnyRow;
  /** The values in the baseline; undefined for a row that was added since. */
  stored: AnyRow | undefined;
}

/** A new version of a row. With `stored`, it also replaces the row in the baseline. */
export interface Revision {
  readonly slot: Slot;
  readonly row: AnyRow;
  readonly stored: boolean;
}

/** Up to this many changed rows are dealt with one by one. For more, a pass over all rows is cheaper. */
const FEW_ROWS = 32;

/** Indexing the rows costs about as much as scanning them this often. */
const SCANS_BEFORE_INDEX = 50;

/** The plain rows of a list and its baseline. Neither the arrays nor the rows are ever changed in place. */
export class RowStore {
  readonly rows = new Cell<readonly AnyRow[]>([]);
  readonly baseline = new Cell<readonly AnyRow[]>([]);
  readonly #keys: readonly Column[];
  /** The slot of each version of a row. Slots are made on first use, so loading many rows costs no more than copying. */
  #slots = new WeakMap<object, Slot>();
  #indexed: readonly object[] | undefined;
  #scans = 0;
  #indexes: Map<object, number> | undefined;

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

  slotOf(given: object): Slot {
    const row = given as AnyRow;
    const slot = this.#slots.get(row) ?? { row, stored: row };
    this.#slots.set(row, slot);
    return slot;
  }

  /** Makes a row known as another version of an earlier one. */
  addVersion(earlier: object, row: object): void {
    this.#slots.set(row, this.slotOf(earlier));
  }

  /** Gives the place of a row in the stored order, or -1. It is tracked. */
  indexOf(row: object): number {
    const rows: readonly object[] = this.rows.value;
    const latest = this.find(row)?.row ?? row;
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

  /** Replaces rows by new versions of them. */
  revise(revisions: readonly Revision[]): void {
    const rows = new Map<AnyRow, AnyRow>();
    const baseline = new Map<AnyRow, AnyRow>();
    for (const { slot, row, stored } of revisions) {
      rows.set(slot.row, row);
      if (stored && slot.stored) baseline.set(slot.stored, row);
      this.#slots.set(row, Object.assign(slot, { row }, stored && slot.stored && { stored: row }));
    }
    if (rows.size > 0) this.rows.value = withReplacements(this.rows.peek(), rows);
    if (baseline.size > 0) this.baseline.value = withReplacements(this.baseline.peek(), baseline);
  }

  /** Gives the revisions that turn the current rows into others; undefined unless only a few differ, each in its place. */
  revisionsTo(rows: readonly AnyRow[]): Revision[] | undefined {
    const current = this.rows.peek();
    const revisions: Revision[] = [];
    for (const place of changedPlaces(current, rows) ?? [-1]) {
      const [earlier, row] = [current[place], rows[place]];
      if (!earlier || !row) return undefined;
      const slot = this.slotOf(earlier);
      const known = this.find(row);
      const key = this.keyOf(row);
      if (known ? known !== slot : key === undefined || key !== this.keyOf(earlier)) return undefined;
      revisions.push({ slot, row, stored: false });
    }
    return revisions;
  }

  /**
   * Gives rows the slots of the earlier rows that they are versions of. Rows are paired by key. An earlier row with no key
   * is paired with the row in its place, if that is equal.
   *
   * @param isAnswer The rows are what a server has stored of the earlier ones. It may have given new rows their keys, so
   * those are paired by their content, or else by their place.
   */
  link(rows: readonly AnyRow[], earlier: readonly AnyRow[], isAnswer = false): void {
    if (rows === earlier || earlier.length === 0) return;
    const byKey = new Map(earlier.map((row) => [this.keyOf(row), row]));
    byKey.delete(undefined);
    const keyless = isAnswer && this.#keys.length > 0 ? earlier.filter((row) => this.keyOf(row) === undefined) : [];
    const copies = pairStoredCopies(
      keyless,
      keyless.length > 0 ? rows.filter((row) => !byKey.has(this.keyOf(row))) : [],
    );
    const paired = new Set(copies.values());
    const taken = new Set(rows.map((row) => this.find(row)));
    const isInPlace = (row: AnyRow, other: AnyRow): boolean =>
      this.keyOf(other) === undefined &&
      !paired.has(other) &&
      ((isAnswer && rows.length === earlier.length) || sameValue(row, other));

    rows.forEach((row, index) => {
      const other = earlier[index];
      const twin =
        byKey.get(this.keyOf(row)) ?? copies.get(row) ?? (other && isInPlace(row, other) ? other : undefined);
      if (!twin || this.#slots.has(row)) return;
      const slot = this.slotOf(twin);
      if (!taken.has(slot)) this.#slots.set(row, slot);
      taken.add(slot);
    });
  }

  /** Replaces the rows and the baseline, and keeps the slots. Call `link` first. */
  settle(rows: readonly AnyRow[], baseline: readonly AnyRow[]): void {
    for (const row of rows) Object.assign(this.slotOf(row), { row, stored: undefined });
    for (const row of baseline) this.slotOf(row).stored = row;
    this.baseline.value = baseline;
    this.rows.value = rows;
  }
}

function withReplacements(rows: readonly AnyRow[], replacements: ReadonlyMap<AnyRow, AnyRow>): readonly AnyRow[] {
  if (replacements.size > FEW_ROWS) return rows.map((row) => replacements.get(row) ?? row);
  const next = rows.slice();
  for (const [earlier, row] of replacements) {
    const place = rows.indexOf(earlier);
    if (place >= 0) next[place] = row;
  }
  return next;
}

/** Gives the places at which two arrays of rows differ; undefined if their lengths do, or more than a few rows. */
export function changedPlaces(rows: readonly AnyRow[], others: readonly AnyRow[]): number[] | undefined {
  if (rows.length !== others.length) return undefined;
  const places: number[] = [];
  for (let place = 0; place < rows.length; place++) {
    if (rows[place] !== others[place] && places.push(place) > FEW_ROWS) return undefined;
  }
  return places;
}

/** Gives a copy of an array of rows, and throws for anything else. The error names the list by its label. */
export function checkedRows(rows: unknown, label: string): readonly AnyRow[] {
  if (rows == null) return [];
  const faulty = Array.isArray(rows) ? rows.findIndex((row) => typeof row !== 'object' || row === null) : undefined;
  if (faulty === -1) return (rows as AnyRow[]).slice();
  const culprit = faulty === undefined ? 'what it was given is no array' : `item ${faulty} is no object`;
  throw new TypeError(`${label} loads an array of rows, but ${culprit}.`);
}
