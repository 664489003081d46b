import type { Composite } from '../../composites/composite.js';
import type { Conflict } from '../../conflicts/conflict.js';
import { conflictsOf } from '../../conflicts/open-conflicts.js';
import type { DataMember } from '../../members/data-member.js';
import type { Member } from '../../members/member.js';
import { sameValue } from '../../members/same.js';
import { withValue } from '../../merging/plain-values.js';
import { Cell } from '../../reactive/cell.js';
import { batch, loading, untracked, withCause } from '../../reactive/graph.js';
import { objectTexts } from '../../texts/object-texts.js';
import { noProblems, type Problem, type ValidationMessage } from '../../validation/problem.js';
import type { Validator, ValidatorOptions } from '../../validation/validator.js';
import * as internal from '../internal.js';
import type { AnyRow, Column } from '../rows/column.js';
import { RowCollection, type RowOf, type RowValues } from '../rows/row-collection.js';
import type { Slot } from '../rows/row-store.js';
import { rebaseValues, restoreValues, writeValues } from '../rows/row-values.js';

/** One cell of a list as it is now. */
export interface ListCell {
  readonly value: unknown;
  /** What a reader sees. It is empty if a rule hides the cell. */
  readonly text: string;
  readonly visible: boolean;
  readonly editable: boolean;
  readonly modified: boolean;
  readonly messages: readonly ValidationMessage[];
}

interface Editing {
  readonly copy: Composite;
  /** Undefined for a new row. */
  readonly slot: Slot | undefined;
  /** The version of the row that the copy was last given. */
  shown?: AnyRow | undefined;
  committed?: true;
}

/** Makes the list invalid for its rows' errors, which speak for themselves; it is never shown. */
const rowErrors: readonly Problem[] = [{ code: 'list.rows', text: '' }];

/** Rows that a user edits, one at a time and on a copy, and the errors of those that were added or edited. */
export abstract class EditableRows<Members> extends RowCollection<Members> {
  /** @internal Where the conflicts are kept if no object is above the list. */
  readonly [internal.keptConflicts] = new Cell<readonly Conflict[]>([]);
  readonly #editing = new Cell<Editing | undefined>(undefined);

  /** The copy that is being edited, if there is one. */
  get editor(): this['row'] | undefined {
    return this.#editing.value?.copy as never;
  }

  /** The row that `editor` is a copy of. It is undefined for a new row. */
  get editedRow(): RowOf<Members> | undefined {
    const row = this.#editing.value?.slot?.row;
    return row && this.toJSON()[this[internal.rowStore].indexOf(row)];
  }

  /** Where unsaved edits clash with what has been read since. The object that saves the list has them too. */
  get conflicts(): readonly Conflict[] {
    return conflictsOf(this);
  }

  /** @internal The rows with what has been typed into the open editor, if anything has. It is tracked. */
  get [internal.rowsWithEditor](): readonly AnyRow[] | undefined {
    const editing = this.#editing.value;
    if (!editing?.copy.modified) return undefined;
    const { copy, slot } = editing;
    let values = writeValues(copy, slot?.row, slot?.row);
    // A plain row cannot hold text that does not parse, and such text must not erase the value.
    for (const column of this.columns) {
      if (column.propertyIn(copy).unparsedText === undefined) continue;
      values = withValue(values, column.path.split('.'), column.read(slot?.row)) as AnyRow;
    }
    const rows = this[internal.rowStore].rows.value;
    const index = slot ? this[internal.rowStore].indexOf(slot.row) : -1;
    return slot && index >= 0 ? rows.with(index, this[internal.asVersionOf](slot.row, values)) : [...rows, values];
  }

  /** Its own messages, and then those of its rows, whose paths name the row and the column. */
  override get messages(): readonly ValidationMessage[] {
    const messages = super.messages.filter(({ code }) => code !== rowErrors[0]?.code);
    // A row and its copy may say the same.
    return [...new Map(messages.map((message) => [`${message.path} ${message.text}`, message])).values()];
  }

  /** Gives the state of one cell. It is tracked, and makes no data object unless the rows have rules. */
  cell(row: RowOf<Members>, column: Column): ListCell {
    // An edit replaces the rows, and may be what gives this one an object.
    void this.toJSON();
    const value = column.read(row);
    const slot = this[internal.rowStore].find(row);
    const hasMessages = this[internal.rowObjects].withMessages.has(slot as Slot);
    const isTouched = slot !== undefined && slot.row !== slot.stored;
    if (!(isTouched || hasMessages || this[internal.hasRowRules]) || this[internal.rowStore].indexOf(row) < 0) {
      const { visible, editable } = column.property;
      return { value, text: column.textOf(row), visible, editable, modified: false, messages: noProblems };
    }
    const { visible, editable, modified, messages, access, displayText } = column.propertyIn(this.objectOf(row));
    return { value, text: visible || access === 'none' ? displayText : '', visible, editable, modified, messages };
  }

  /** Starts to edit a copy of a row, or with none a new row, and gives the copy. It throws if that would drop an edit. */
  edit(row?: RowOf<Members>): this['row'] {
    const slot = row && this[internal.slotOfRow](row);
    if (untracked(() => this.editor?.modified)) {
      throw new Error(`${this.label} has a row with changes in its editor. Call commit() or cancel() before edit().`);
    }
    const copy = withCause(loading, () => {
      this.cancel();
      const object = this[internal.createRowObject]();
      object.isNew = !slot?.stored;
      if (slot) rebaseValues(object, slot.row);
      this.#editing.value = { copy: object, slot, shown: slot?.row };
      return object;
    });
    if (slot && this[internal.rowObjects].withMessages.has(slot))
      batch(() => showAgain(this[internal.rowObjects].of(slot), copy));
    return copy as never;
  }

  /** Validates the copy and writes it to the list. On false it stays open, and shows its errors. */
  async commit(): Promise<boolean> {
    const editing = this.#editing.peek();
    if (!editing) return true;
    const isValid = await editing.copy.validate();
    if (isValid && editing === this.#editing.peek()) this.#write(editing);
    return editing.committed === true;
  }

  /** Drops the copy. The row stays as it was, and a new one is not added. */
  cancel(): void {
    batch(() => {
      this.#editing.peek()?.copy.dispose();
      this.#editing.value = undefined;
    });
  }

  /** Adds a rule over all rows, such as that there is at least one. The result removes it. */
  addValidator(validator: Validator<readonly RowOf<Members>[]>, options?: ValidatorOptions): () => void {
    return this[internal.attachRule](() => this.toJSON(), validator, options);
  }

  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    batch(() => {
      super.load(rows);
      this.cancel();
    });
  }

  override revert(): void {
    batch(() => {
      this.cancel();
      super.revert();
    });
  }

  /** @internal An open edit is part of what is saved: it is committed, or else its errors hold up the save. */
  override [internal.revealProblems](): void {
    const editing = this.#editing.peek();
    if (editing && !editing.copy.modified) this.cancel();
    else if (editing?.copy.valid && !editing.copy.pending) this.#write(editing);
    for (const object of this[internal.rowObjects].touched) object[internal.revealProblems]();
    super[internal.revealProblems]();
  }

  /** @internal */
  override [internal.nameOf](member: Member): string {
    const editing = this.#editing.peek();
    if (member !== editing?.copy) return super[internal.nameOf](member);
    return String(editing.slot ? this[internal.rowStore].indexOf(editing.slot.row) : this.toJSON().length);
  }

  /** @internal */
  override [internal.initializeTree](): void {
    this[internal.addEffect](() => {
      const editing = this.#editing.value;
      if (!editing?.slot) return;
      const { copy, slot } = editing;
      if (this[internal.rowStore].indexOf(slot.row) < 0) {
        // The row has gone from under the copy. What the user has typed into it lives on as a new row.
        if (copy.modified) this.#editing.value = { copy, slot: undefined };
        else this.cancel();
      } else if (editing.shown !== slot.row) {
        editing.shown = slot.row;
        // The cells that the user has not touched show what the row holds now.
        withCause(loading, () => rebaseValues(copy, slot.row));
      }
    });
    super[internal.initializeTree]();
  }

  override remove(row: RowOf<Members>): void {
    batch(() => {
      if (this.#editing.peek()?.slot === this[internal.slotOfRow](row)) this.cancel();
      super.remove(row);
    });
  }

  /** @internal The objects of the rows that have something to show, in order. Last comes the copy. */
  protected override get [internal.dataParts](): readonly DataMember[] {
    const editing = this.#editing.value;
    const slots = [...this[internal.rowObjects].withMessages];
    slots.sort((one, other) => this[internal.rowStore].indexOf(one.row) - this[internal.rowStore].indexOf(other.row));
    return [...slots.map((slot) => this[internal.rowObjects].of(slot)), ...(editing ? [editing.copy] : [])];
  }

  /** @internal */
  protected override [internal.builtInProblems](): readonly Problem[] {
    const { editor } = this;
    if (this[internal.keptConflicts].value.length > 0) return [objectTexts.problem('conflicts')];
    return this[internal.rowObjects].invalid || (editor?.modified && !editor.valid) ? rowErrors : noProblems;
  }

  /** @internal */
  protected override [internal.rowsDiffer](): boolean {
    // Text that does not parse is an edit, though an empty cell stays empty by it.
    return this.editor?.modified || this[internal.rowObjects].invalid || super[internal.rowsDiffer]();
  }

  #write(editing: Editing): void {
    const { copy, slot } = editing;
    batch(() => {
      const values = writeValues(copy, slot?.row, slot?.row);
      if (values !== slot?.row) this[internal.writeRow](slot, (object) => restoreValues(object, values));
      editing.committed = true;
      this.cancel();
    });
  }
}

/** Shows on a copy what its row shows: its validators' findings afresh, and what a server said as it was said. */
function showAgain(object: Composite, copy: Composite): void {
  copy[internal.revealProblems]();
  const found = copy.messages;
  const said = object.messages.filter((message) => !found.some((own) => sameValue(own, message)));
  copy.showMessages(said.map((message) => ({ ...message, path: message.path?.slice(object.path.length + 1) })));
}
