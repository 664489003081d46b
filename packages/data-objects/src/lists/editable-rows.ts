import type { Conflict } from '../conflicts/conflict.js';
import { conflictsOf } from '../conflicts/open-conflicts.js';
import type { DataMember } from '../members/data-member.js';
import type { Member } from '../members/member.js';
import { Cell } from '../reactive/cell.js';
import { objectTexts } from '../texts/object-texts.js';
import { noProblems, type Problem, type ValidationMessage } from '../validation/problem.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import { cellOf, type ListCell } from './editing/cells.js';
import * as internal from './internal.js';
import { RowCollection, type RowOf } from './row-collection.js';
import type { AnyRow, Column } from './rows/column.js';

/** Makes the list invalid while a row has an error. It is never shown, because the row shows its own. */
const rowErrors: readonly Problem[] = [{ code: 'list.rows', text: '' }];

/** The members of a list that concern editing: its editor, its cells, and the errors of added and edited rows. */
export abstract class EditableRows<Members> extends RowCollection<Members> {
  /** @internal Where the conflicts are kept if no object is above the list. */
  readonly [internal.keptConflicts] = new Cell<readonly Conflict[]>([]);

  /** The copy that is being edited, if there is one. */
  get editor(): this['row'] | undefined {
    return this[internal.parts].editor.copy as this['row'] | undefined;
  }

  /** The row that `editor` is a copy of. It is undefined for a new row. */
  get editedRow(): RowOf<Members> | undefined {
    const { editor } = this[internal.parts];
    return editor.slot && this.toJSON()[editor.index];
  }

  /** Where unsaved edits conflict with what has been read since. The object that saves the list has them too. */
  get conflicts(): readonly Conflict[] {
    return conflictsOf(this);
  }

  /** Its own messages, and then those of its rows, whose paths name the row and the column. */
  override get messages(): readonly ValidationMessage[] {
    const messages = super.messages.filter(({ code }) => code !== rowErrors[0]?.code);
    // A row and its copy may say the same.
    return [...new Map(messages.map((message) => [`${message.path} ${message.text}`, message])).values()];
  }

  /** Gives the state of one cell. It is tracked, and makes no data object unless the rows have rules. */
  cell(row: RowOf<Members>, column: Column): ListCell {
    const { rows, factory } = this[internal.parts];
    return cellOf(rows, factory.hasRules, row, column);
  }

  /** Starts to edit a copy of a row, or with none a new row, and gives the copy. It throws if that would drop an edit. */
  edit(row?: RowOf<Members>): this['row'] {
    return this[internal.parts].editor.open(row) as this['row'];
  }

  /** Validates the copy and writes it to the list. On false it stays open, and shows its errors. */
  commit(): Promise<boolean> {
    return this[internal.parts].editor.commit();
  }

  /** Drops the copy. The row stays as it was, and a new one is not added. */
  cancel(): void {
    this[internal.parts].editor.cancel();
  }

  /** Adds a rule over all rows, such as that there is at least one. The result removes it. */
  addValidator(validator: Validator<readonly RowOf<Members>[]>, options?: ValidatorOptions): () => void {
    return this[internal.attachRule](() => this.toJSON(), validator, options);
  }

  /** @internal */
  get [internal.rowsWithEditor](): readonly AnyRow[] | undefined {
    return this[internal.parts].editor.rowsWithCopy;
  }

  /** @internal An open edit is part of what is saved: it is committed, or else its errors hold up the save. */
  override [internal.revealProblems](): void {
    const { editor, rows } = this[internal.parts];
    editor.closeIfPossible();
    for (const object of rows.objects.touched) object[internal.revealProblems]();
    super[internal.revealProblems]();
  }

  /** @internal */
  override [internal.nameOf](member: Member): string {
    const { editor, rows } = this[internal.parts];
    const slot = rows.objects.slotOf(member);
    if (slot) return String(rows.store.indexOf(slot.row));
    return editor.isCopy(member) ? String(editor.index) : '';
  }

  /** @internal The objects of the rows that have messages, in order. Last comes the editor's copy. */
  protected override get [internal.dataParts](): readonly DataMember[] {
    const { editor, rows } = this[internal.parts];
    return editor.copy ? [...rows.objects.showingMessages, editor.copy] : rows.objects.showingMessages;
  }

  /** @internal */
  protected override [internal.builtInProblems](): readonly Problem[] {
    const {
      editor: { copy },
      rows,
    } = this[internal.parts];
    if (this[internal.keptConflicts].value.length > 0) return [objectTexts.problem('conflicts')];
    return rows.objects.invalid || (copy?.modified && !copy.valid) ? rowErrors : noProblems;
  }
}
