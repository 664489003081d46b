import type { Composite } from '../../composites/composite.js';
import type { DataMember } from '../../members/data-member.js';
import type { Row } from '../../members/field.js';
import { sameValue } from '../../members/same.js';
import { withValue } from '../../merging/plain-values.js';
import type { DataObject } from '../../objects/data-object.js';
import { Cell } from '../../reactive/cell.js';
import { batch, loading, untracked, withCause } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import type { ListRows } from '../rows/list-rows.js';
import type { RowFactory } from '../rows/row-factory.js';
import type { Slot } from '../rows/row-store.js';
import { rebaseValues, restoreValues, writeValues } from '../rows/row-values.js';

interface Editing {
  readonly copy: DataObject;
  /** Undefined for a new row. */
  readonly slot: Slot | undefined;
  /** The version of the row that the copy was last given. */
  shown?: Row | undefined;
  committed?: true;
}

/** Edits one row of a list at a time, on a copy. The row itself changes only when the copy is committed. */
export class RowEditor {
  readonly #list: DataMember;
  readonly #rows: ListRows;
  readonly #factory: RowFactory;
  readonly #editing = new Cell<Editing | undefined>(undefined);

  constructor(list: DataMember, rows: ListRows, factory: RowFactory) {
    this.#list = list;
    this.#rows = rows;
    this.#factory = factory;
  }

  get copy(): DataObject | undefined {
    return this.#editing.value?.copy;
  }

  /** The slot of the row that is being edited; undefined for a new row. */
  get slot(): Slot | undefined {
    return this.#editing.value?.slot;
  }

  /** The place of the copy among the rows. A new row comes after the last. */
  get index(): number {
    const { store } = this.#rows;
    const slot = this.#editing.peek()?.slot;
    return slot ? store.indexOf(slot.row) : store.rows.value.length;
  }

  /** The rows with what has been typed into the copy; undefined if nothing has. */
  get rowsWithCopy(): readonly Row[] | undefined {
    const { copy, slot } = this;
    if (!copy?.modified) return undefined;
    let values = writeValues(copy, slot?.row, slot?.row);
    // A plain row cannot hold text that does not parse, and such text must not erase the value.
    for (const column of this.#factory.header.columns) {
      if (column.propertyIn(copy).unparsedText === undefined) continue;
      values = withValue(values, column.path.split('.'), column.read(slot?.row));
    }
    const { store } = this.#rows;
    const index = slot ? store.indexOf(slot.row) : -1;
    if (!slot || index < 0) return [...store.rows.value, values];
    store.addVersion(slot.row, values);
    return store.rows.value.with(index, values);
  }

  /** Tells whether a member is the copy. Unlike the getters, it is not tracked. */
  isCopy(member: object): boolean {
    return member === this.#editing.peek()?.copy;
  }

  /** Starts to edit a copy of a row, or with none a new row. */
  open(row: object | undefined): DataObject {
    const { objects } = this.#rows;
    const slot = row && this.#rows.slotOf(row);
    if (untracked(() => this.copy?.modified)) {
      throw new Error(
        `${this.#list.label} has a row with changes in its editor. Call commit() or cancel() before edit().`,
      );
    }
    const copy = withCause(loading, () => {
      this.cancel();
      const object = this.#factory.create();
      object.isNew = !slot?.stored;
      if (slot) rebaseValues(object, slot.row);
      this.#editing.value = { copy: object, slot, shown: slot?.row };
      return object;
    });
    if (slot && objects.withMessages.has(slot)) batch(() => copyMessages(objects.of(slot), copy));
    return copy;
  }

  async commit(): Promise<boolean> {
    const editing = this.#editing.peek();
    if (!editing) return true;
    const isValid = await editing.copy.validate();
    if (isValid && editing === this.#editing.peek()) this.#write(editing);
    return editing.committed === true;
  }

  cancel(): void {
    batch(() => {
      this.#editing.peek()?.copy.dispose();
      this.#editing.value = undefined;
    });
  }

  /** Closes the copy before a save: drops it if it is untouched, and commits it if it is valid. Otherwise it stays open. */
  closeIfPossible(): void {
    const editing = this.#editing.peek();
    // A copy that looks untouched may still be looking up the item that was typed into it.
    if (!editing || editing.copy.pending) return;
    if (!editing.copy.modified) this.cancel();
    else if (editing.copy.valid) this.#write(editing);
  }

  /** Keeps the copy in step with a row that something else changes or removes. Run it as an effect. */
  followRow(): void {
    const editing = this.#editing.value;
    if (!editing?.slot) return;
    const { copy, slot } = editing;
    if (this.#rows.store.indexOf(slot.row) < 0) {
      // The row is gone. What the user has typed lives on as a new row.
      if (copy.modified) this.#editing.value = { copy, slot: undefined };
      else this.cancel();
    } else if (editing.shown !== slot.row) {
      editing.shown = slot.row;
      // The cells that the user has not touched show what the row holds now.
      withCause(loading, () => rebaseValues(copy, slot.row));
    }
  }

  #write(editing: Editing): void {
    const { copy, slot } = editing;
    batch(() => {
      const values = writeValues(copy, slot?.row, slot?.row);
      if (values !== slot?.row) this.#rows.write(slot, (object) => restoreValues(object, values));
      editing.committed = true;
      this.cancel();
    });
  }
}

/** Shows a row's messages on its copy. The copy's own validators find theirs again; a server's are copied. */
function copyMessages(object: Composite, copy: Composite): void {
  copy[internal.revealProblems]();
  const found = copy.messages;
  const said = object.messages.filter((message) => !found.some((own) => sameValue(own, message)));
  copy.showMessages(said.map((message) => ({ ...message, path: message.path?.slice(object.path.length + 1) })));
}
