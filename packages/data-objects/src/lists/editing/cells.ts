import { noProblems, type ValidationMessage } from '../../validation/problem.js';
import type { Column } from '../rows/column.js';
import type { ListRows } from '../rows/list-rows.js';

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

/** Gives the state of a cell. Its column tells that, unless the row has been edited or has messages or rules. */
export function cellOf(rows: ListRows, hasRules: boolean, row: object, column: Column): ListCell {
  const { store, objects } = rows;
  // The caller has to depend on the rows, because an edit of this row replaces them.
  void store.rows.value;
  const value = column.read(row);
  const slot = store.find(row);
  const { withMessages } = objects;
  const isSpecial = hasRules || (slot !== undefined && (slot.row !== slot.stored || withMessages.has(slot)));
  if (!isSpecial || store.indexOf(row) < 0) {
    const { visible, editable } = column.property;
    return { value, text: column.textOf(row), visible, editable, modified: false, messages: noProblems };
  }
  const { visible, editable, modified, messages, access, displayText } = column.propertyIn(rows.objectOf(row));
  return { value, text: visible || access === 'none' ? displayText : '', visible, editable, modified, messages };
}
