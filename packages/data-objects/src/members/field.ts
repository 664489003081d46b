import type { DataMember } from './data-member.js';
import * as internal from './internal.js';
import type { Member } from './member.js';

/** One row of a list, as plain values. */
export type Row = Readonly<Record<string, unknown>>;

/**
 * What a property and a list share: each holds one value, which is compared, saved and put back as a whole. The value
 * of a list is its array of rows. Saving, merging, drafts and undo work on fields, and need not know which they have.
 */
export interface Field extends DataMember {
  /** The value as last loaded or saved. */
  readonly baseline: unknown;
  load(value: unknown): void;
  /** @internal Text that was typed and does not parse. A list has none. */
  readonly [internal.unparsedText]?: string | undefined;
  /** @internal True if a formula gives its value at all times. A list never has one. */
  readonly [internal.isComputed]?: boolean;
  /** @internal True for a choice whose items depend on other values and have been read, so rows cannot share them. */
  readonly [internal.hasOwnTable]?: boolean;
  /** @internal Puts an earlier value, or unparsed text, back. No cascade or on-edit formula runs. */
  [internal.restore](value: unknown, text?: string): void;
  /** @internal Compares two of its values. The computed cells of a list only follow the others, so they do not count. */
  [internal.isSameValue](one: unknown, other: unknown): boolean;
  /** @internal Gives any of its values as a reader would see it. A list gives one line for each row. */
  [internal.describe](value: unknown): string;
}

/** A field whose value is an array of rows. */
export interface ListField extends Field {
  readonly baseline: readonly Row[];
  /** Its columns, by name. */
  readonly properties: Readonly<Record<string, DataMember>>;
  /** The structures within a row, by name. */
  readonly children: Readonly<Record<string, DataMember>>;
  toJSON(): readonly Row[];
  /** Gives the place of a row, or of a later version of it, or -1. */
  indexOf(row: Row): number;
  remove(row: Row): void;
  /** @internal Puts a row of the baseline back after it was removed, at an index. */
  [internal.putBack](stored: Row, index: number): void;
  /** @internal Gives text that identifies a row, unless the list has no key columns or the row has no key yet. */
  [internal.rowKey](row: object): string | undefined;
  /** @internal Tells whether names lead from a row to one cell, and not to a structure of cells. */
  [internal.isCellAt](steps: readonly string[]): boolean;
  /** @internal Tells whether two plain rows are versions of one row. */
  [internal.isSameRow](one: object, other: object): boolean;
  /** @internal Gives the row, which from now on is known as a version of the earlier one. */
  [internal.asVersionOf](earlier: object, row: Row): Row;
  /** @internal The rows with what has been typed into the open editor, if anything has. It is tracked. */
  readonly [internal.rowsWithEditor]: readonly Row[] | undefined;
}

/** Tells whether a member is a property or a list. */
export function isField(member: Member | undefined): member is Field {
  return member !== undefined && internal.restore in member;
}

/** Tells whether a member is a list. */
export function isListField(member: Member | undefined): member is ListField {
  return member !== undefined && internal.rowKey in member;
}
