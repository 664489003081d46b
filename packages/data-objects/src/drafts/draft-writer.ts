import { type ChangeSet, type FieldChange, isListChange } from '../conflicts/change-set.js';
import { conflictsOf } from '../conflicts/open-conflicts.js';
import type { DataMember } from '../members/data-member.js';
import { type Field, isListField, type ListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { rowChangesBetween } from '../merging/row-changes.js';
import { type DraftEntry, type WrittenRowChange, writeJson, writeListEntry } from './draft-format.js';
import { identityOf, isSensitive, storable, storableRow } from './storable.js';

/** The text of one entry, with all that it was made from. */
interface Written {
  readonly sources: readonly unknown[];
  readonly base: unknown;
  /** Undefined if nothing of the field may be stored. */
  readonly text: string | undefined;
  readonly isEdited: boolean;
}

/**
 * Turns an object's edits into the entries of a draft. It keeps the text of each entry until its field changes, so a
 * keystroke costs the same whatever else has been edited.
 */
export class DraftWriter {
  readonly #object: DataMember;
  /** A row is never changed in place, so its text stays right. */
  readonly #rowTexts = new WeakMap<Row, string>();
  #written = new Map<Field, Written>();

  constructor(object: DataMember) {
    this.#object = object;
  }

  /** Gives the entries as text, joined by commas. It is empty if there is nothing to store. */
  write(changes: ChangeSet): string {
    const entries = [...changes].map(([field, change]) => ({
      field,
      pick: change.pick,
      ...this.#entry(field, change),
    }));
    this.#written = new Map(entries.map((entry) => [entry.field, entry]));
    // The unchanged fields of a pick are stored too, so that the pick can be restored whole.
    const picks = new Set(entries.flatMap(({ pick, isEdited }) => (pick && isEdited ? pick : [])));
    const stored = entries.filter(({ text, pick, isEdited }) => text && (isEdited || (pick && picks.has(pick))));
    return stored.map(({ text }) => text).join();
  }

  /** Notes what restored edits started from, before they are merged with the record. */
  startFrom(changes: ChangeSet): void {
    for (const [field, { before }] of changes) {
      this.#written.set(field, { sources: [], base: before.value, text: undefined, isEdited: false });
    }
  }

  #entry(field: Field, change: FieldChange): Written {
    const { before, after, withEditor, pick } = change;
    const earlier = this.#written.get(field);
    // A field in conflict keeps the base that it was edited from, or a reload would settle the conflict unasked.
    const base = earlier && conflictsOf(pick ?? field).length > 0 ? earlier.base : before.value;
    const locked = !field.editable || undefined;
    const sources = [base, withEditor ?? after.value, after.text, pick, locked];
    if (earlier?.sources.length && sources.every((source, index) => source === earlier.sources[index])) {
      return earlier;
    }
    const path = field[internal.pathFrom](this.#object);
    const edit = { before: { value: base }, after: withEditor ? { value: withEditor } : after };
    if (isListField(field) && isListChange(edit)) {
      const rows = this.#rowChanges(field, edit);
      const text = writeListEntry({ path, count: edit.before.value.length, locked }, rows);
      return { sources, base, text, isEdited: rows.length > 0 };
    }
    const [from, value] = [base, after.value].map((side) => storable(field, side));
    if (value === undefined) return { sources, base, text: undefined, isEdited: false };
    const entry = { path, base: from, value, text: after.text, pick: pick?.[internal.pathFrom](this.#object), locked };
    return { sources, base, text: writeJson(entry), isEdited: isEdit(entry) };
  }

  #rowChanges(list: ListField, { before, after }: FieldChange<readonly Row[]>): WrittenRowChange[] {
    if (isSensitive(list)) return [];
    const textOf = (row: Row): string => {
      const text = this.#rowTexts.get(row) ?? writeJson(storableRow(list, row));
      this.#rowTexts.set(row, text);
      return text;
    };
    return rowChangesBetween(before.value, after.value, identityOf(list))
      .map(({ at, base, value }) => ({ at, base: base && textOf(base), value: value && textOf(value) }))
      .filter(({ base, value }) => base !== value);
  }
}

/** Tells whether an entry changes its field, and is not only there as a part of a pick. */
export function isEdit({ base, value, text, rows }: DraftEntry): boolean {
  return rows ? rows.length > 0 : text !== undefined || !sameValue(base, value);
}
