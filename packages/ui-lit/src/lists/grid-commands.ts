import type { DataList } from '@mortise/data-objects';
import type { GridRow } from './grid-column.js';
import { TypedAhead } from './typed-ahead.js';

/** Stands for the editor's last field, in place of a path. */
export const LAST_FIELD: unique symbol = Symbol('last field');

/** What the commands need from their grid. */
export interface CommandHost {
  /** Tells whether no listener cancelled it. */
  ask(type: 'mt-row-select' | 'mt-row-activate', row: GridRow | undefined): boolean;
  /** Moves the focus to a row of the page, once it is rendered. */
  focusRow(index: number): void;
  /** Moves the focus into the editor: to the field of a path, or else the first with an error, or else the first. */
  focusEditor(path?: string | typeof LAST_FIELD): void;
  /** Moves the focus to the editor's next field, and gives false if it is in the last. */
  focusNextField(): boolean;
  /** Moves the focus to the button that adds a row. */
  focusAdd(): void;
}

/** The keys that were held for a click or a key press. */
export type Modifiers = Pick<MouseEvent, 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** What a user can do in a grid, by pointer or by keyboard. */
export class GridCommands {
  readonly typedAhead = new TypedAhead(() => this.#host.focusNextField() || this.step(1));
  readonly #list: DataList;
  readonly #host: CommandHost;
  /** Where a range starts that is selected with Shift. */
  #anchor: GridRow | undefined;

  constructor(list: DataList, host: CommandHost) {
    this.#list = list;
    this.#host = host;
  }

  /** Sorts by a field or reverses it. With Ctrl it adds the field to the order or takes it out; Shift adds or reverses. */
  sortBy(field: string, { ctrlKey, metaKey, shiftKey }: Modifiers): void {
    const order = this.#list.sortOrder;
    const current = order.find((level) => level.field === field);
    const next = { field, direction: current?.direction === 'asc' ? 'desc' : 'asc' } as const;
    const isAdding = ctrlKey || metaKey || shiftKey;
    if (!current) this.#list.sort(isAdding ? [...order, next] : [next]);
    else if (ctrlKey || metaKey) this.#list.sort(order.filter((level) => level !== current));
    else this.#list.sort(order.map((level) => (level === current ? next : level)));
  }

  /** Selects a row alone. With Ctrl it toggles the row, and with Shift it selects the range from the last one picked. */
  select(row: GridRow, { ctrlKey, metaKey, shiftKey }: Partial<Modifiers>): void {
    const { selection, rows } = this.#list;
    if (selection.mode === 'none' || !this.#host.ask('mt-row-select', row)) return;
    const from = shiftKey && selection.mode === 'multiple' && this.#anchor ? rows.indexOf(this.#anchor) : -1;
    if (from >= 0) {
      const to = rows.indexOf(row);
      selection.set(rows.slice(Math.min(from, to), Math.max(from, to) + 1));
      return;
    }
    this.#anchor = row;
    if (ctrlKey || metaKey) selection.toggle(row);
    else selection.set([row]);
  }

  /** Selects from one row to the next, or widens the range that is there. */
  extend(from: GridRow, to: GridRow): void {
    if (!this.#anchor || !this.#list.selection.has(from)) this.#anchor = from;
    this.select(to, { shiftKey: true });
  }

  selectAll(isWanted: boolean): void {
    const { selection } = this.#list;
    if (!this.#host.ask('mt-row-select', undefined)) return;
    if (isWanted) selection.selectAll();
    else selection.clear();
  }

  /** Tells whether no listener has dealt with the row. */
  activate(row: GridRow): boolean {
    return this.#host.ask('mt-row-activate', row);
  }

  /** Opens the editor on a row, or on a new one. An edit that is open is committed first. */
  async edit(row: GridRow | undefined, path?: string): Promise<void> {
    const list = this.#list;
    if (this.#hasInput && !(await list.commit())) return this.#host.focusEditor();
    list.edit(row);
    this.#host.focusEditor(path);
  }

  async commit(): Promise<void> {
    const list = this.#list;
    const place = list.editedRow ? list.indexOf(list.editedRow) : list.toJSON().length;
    if (!(await list.commit())) return this.#host.focusEditor();
    this.#host.focusRow(this.bringToPage(list.toJSON()[place]));
  }

  /**
   * Leaves the row in the editor for the one after or before it. After the last row comes a new
   * one, and leaving that untouched ends the entry.
   */
  step(direction: 1 | -1): Promise<void> {
    return this.typedAhead.during(() => this.#step(direction));
  }

  /** It gives false if the row has an error, and so stays open. */
  async #step(direction: 1 | -1): Promise<boolean> {
    const list = this.#list;
    const { editedRow, rows } = list;
    const neighbour = rows[(editedRow ? rows.indexOf(editedRow) : rows.length) + direction];
    if (!neighbour && (direction < 0 || !(editedRow || this.#hasInput))) {
      await (this.#hasInput ? this.commit() : this.cancel());
      return !list.editor;
    }

    const place = editedRow ? list.indexOf(editedRow) : list.count();
    if (this.#hasInput && !(await list.commit())) {
      this.#host.focusEditor();
      return false;
    }
    // The application may have removed the neighbour while the row was being checked.
    const next = neighbour && list.toJSON()[list.indexOf(neighbour)];
    this.bringToPage(next ?? list.toJSON()[place]);
    list.edit(next);
    this.#host.focusEditor(direction < 0 ? LAST_FIELD : undefined);
    return true;
  }

  cancel(): void {
    const { editedRow, pageRows } = this.#list;
    this.#list.cancel();
    if (editedRow) this.#host.focusRow(pageRows.indexOf(editedRow));
    else this.#host.focusAdd();
  }

  /** A type-ahead that is still looking up its text has not changed the editor yet. */
  get #hasInput(): boolean {
    const { editor } = this.#list;
    return editor !== undefined && (editor.modified || editor.pending);
  }

  remove(row: GridRow): void {
    const index = this.#list.pageRows.indexOf(row);
    this.#list.remove(row);
    this.#host.focusRow(index);
  }

  /** Goes to the page that has a row, and gives its place there. */
  bringToPage(row: GridRow | undefined): number {
    const list = this.#list;
    const index = row ? list.rows.indexOf(row) : -1;
    if (index < 0 || list.paging !== 'client') return index;
    list.goToPage(Math.floor(index / list.pageSize) + 1);
    return index % list.pageSize;
  }
}
