/** One of the three versions in a conflict: what both started from, the user's, and the stored one. */
export type ConflictSide = 'base' | 'mine' | 'theirs';

/** Something that the user and someone else have both changed. The object holds the user's side until it is resolved. */
export interface Conflict {
  /**
   * - `value`: both changed a field, a cell, a child that the user filled with one pick, or a list whose rows have no keys.
   * - `row`: one removed a row that the other changed. The removed side is null.
   * - `record`: the other deleted the record.
   */
  readonly kind: 'value' | 'row' | 'record';
  /** From the root object, as in a message. It is the list's for a row that the user removed, and empty for a record. */
  readonly path: string;
  /** Names what the conflict is about, for the user. */
  readonly label: string;
  /** The value that both started from. For a child or a row it is an object of values. */
  readonly base: unknown;
  /** The user's value. */
  readonly mine: unknown;
  /** The value that is stored now. */
  readonly theirs: unknown;
  /** Gives a side as a reader would see it. */
  displayText(side: ConflictSide): string;
  /** Keeps one side. Keeping `mine` of a deleted record makes it a new one. */
  resolve(keep: 'mine' | 'theirs'): void;
}

/** A conflict that a merge has found. `openConflicts` turns it into one that the user can resolve. */
export interface FoundConflict extends Omit<Conflict, 'resolve'> {
  /** Tells the conflicts of one list apart. A later conflict at the same place replaces an earlier one. */
  readonly place?: string;
  /** What it takes to keep each side. The user's side is in place already, so it seldom needs anything. */
  readonly keep: Partial<Record<'mine' | 'theirs', () => void>>;
}
