/** One of the three versions in a conflict: what both started from, the user's, and the stored one. */
export type ConflictSide = 'base' | 'mine' | 'theirs';

/** A place where the user's edit and someone else's clash. The object holds the user's until it is resolved. */
export interface Conflict {
  /**
   * - `value`: both changed a field, a cell, or a list whose rows have no keys.
   * - `row`: one removed a row that the other changed. The removed side is null.
   * - `record`: the other deleted the record.
   */
  readonly kind: 'value' | 'row' | 'record';
  /** From the root object, as in a message. It is the list's for a row that the user removed, and empty for a record. */
  readonly path: string;
  readonly label: string;
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
  /** Gives a side as a reader would see it. */
  displayText(side: ConflictSide): string;
  /** Keeps one side. Keeping `mine` of a deleted record makes it a new one. */
  resolve(keep: 'mine' | 'theirs'): void;
}
