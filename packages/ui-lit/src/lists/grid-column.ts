import type { Column, DataList, ListCell } from '@mortise/data-objects';

/** A row whose members the compiler does not know. */
export type GridRow = Readonly<Record<string, unknown>>;

/** How a grid shows one column. */
export interface GridColumn<Row = GridRow> {
  /** The dotted path of a column of the list. Without one, give a `label` and a `template`. */
  readonly path?: string;
  /** Replaces the label of the list's column. */
  readonly label?: string;
  /** Where the cell's text links to. */
  href?(row: Row): string | undefined;
  /** What a click on the cell's text does. With an `href` too, that serves for opening it in a new tab. */
  link?(row: Row): void;
  /** Anything that Lit can render, in place of the text. All rows must stay equally high. */
  template?(row: Row, cell: ListCell | undefined): unknown;
  /** What stands under the column, such as its sum. It is tracked. */
  footer?(): unknown;
  /** On narrow space the lowest goes first, and among equals the last. It is 0 by default, and 1 for a link. */
  readonly priority?: number;
  /** In em, in place of the width that its text needs. */
  readonly width?: number;
}

/** A column of a grid, with that of its list. */
export interface ShownColumn extends GridColumn {
  readonly label: string;
  readonly source: Column | undefined;
}

/** Gives the columns that are asked for, or else the list's default ones, without the hidden ones. */
export function shownColumns(list: DataList, wanted: readonly (string | GridColumn)[] | undefined): ShownColumn[] {
  return (wanted ?? list.defaultColumns.map(({ path }) => path)).flatMap((entry) => {
    const column = typeof entry === 'string' ? { path: entry } : entry;
    const source = column.path === undefined ? undefined : list.column(column.path);
    if (source && !source.property.visible) return [];
    return { ...column, source, label: column.label ?? source?.label ?? '' };
  });
}

/** The list's columns that a user can type into. */
export function editableColumns(list: DataList): readonly Column[] {
  return list.columns.filter(({ property }) => property.visible && property.editable);
}
