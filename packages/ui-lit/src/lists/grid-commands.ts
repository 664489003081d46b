import type { DataList } from '@mortise/data-objects';
import type { GridRow } from './grid-column.js';

/** What the commands need from their grid. */
export interface CommandHost {
  /** Tells whether no listener cancelled it. */
  ask(type: 'mt-row-select' | 'mt-row-activate', row: GridRow | undefined): boolean;
  /** Moves the focus to a row of the page, once it is rendered. */
  focusRow(index: number): void;
  /** Moves the focus into the editor: to the field of a path, or else the first with an error, or else the first. */
  focusEditor(path?: string): void;
}

/** The keys that were held for a click or a key press. */
export type Modifiers = Pick<MouseEvent, 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** What a user can do in a grid, by pointer or by keyboard. */
export class GridCommands {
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
    if (list.editor?.modified && !(await list.commit())) return this.#host.focusEditor();
    list.edit(row);
    this.#host.focusEditor(path);
  }

  async commit(): Promise<void> {
    const list = this.#list;
    const place = list.editedRow ? list.indexOf(list.editedRow) : list.toJSON().length;
    if (!(await list.commit())) return this.#host.focusEditor();
    this.#host.focusRow(this.bringToPage(list.toJSON()[place]));
  }

  cancel(): void {
    const { editedRow, pageRows } = this.#list;
    this.#list.cancel();
    this.#host.focusRow(editedRow ? pageRows.indexOf(editedRow) : pageRows.length - 1);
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
