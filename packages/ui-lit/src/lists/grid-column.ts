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
  /** What stands under the column, in place of the list's total for it. It is tracked. */
  footer?(): unknown;
  /**
   * On narrow space the lowest goes first, and among equals the last. It is 0 by default, and 1 for the first column, a
   * link, a column with a footer, and the column of money that is a total or else comes last.
   */
  readonly priority?: number;
  /** In em, in place of the width that its text needs. */
  readonly width?: number;
  /** It is not shown until the user picks it from the menu of columns. */
  readonly hidden?: boolean;
}

/** A column of a grid, with that of its list. */
export interface ShownColumn extends GridColumn {
  readonly label: string;
  readonly source: Column | undefined;
}

/** Gives the columns that are asked for, or else the list's default ones, without those of an invisible property. */
export function shownColumns(list: DataList, wanted: readonly (string | GridColumn)[] | undefined): ShownColumn[] {
  return (wanted ?? list.defaultColumns.map(({ path }) => path)).flatMap((entry) => {
    const column = typeof entry === 'string' ? { path: entry } : entry;
    const source = column.path === undefined ? undefined : list.column(column.path);
    if (source && !source.property.visible) return [];
    return { ...(source && footerOf(list, source)), ...column, source, label: column.label ?? source?.label ?? '' };
  });
}

function footerOf(list: DataList, { path, property }: Column): Pick<GridColumn, 'footer'> {
  const total = list.columnTotals.get(path);
  if (total === undefined) return {};
  return { footer: () => property.format(property.kind === 'decimalText' ? String(total) : total) };
}

/** Gives the list's columns that are not among its default ones, for the user to pick from. */
export function furtherColumns(list: DataList): GridColumn[] {
  const defaults = new Set(list.defaultColumns);
  return list.columns.flatMap((column) =>
    defaults.has(column) ? [] : { path: column.path, label: fullLabel(column), hidden: true },
  );
}

/** Several nested records may each have a "Name", so the label of the record comes first. */
function fullLabel({ path, label, property }: Column): string {
  const labels = [label];
  let member = property.parent;
  for (let depth = path.split('.').length; member && depth > 1; depth--, member = member.parent) {
    labels.unshift(member.label);
  }
  return [...new Set(labels)].join(': ');
}

/** The list's columns that a user can type into. */
export function editableColumns(list: DataList): readonly Column[] {
  return list.columns.filter(({ property }) => property.visible && property.editable);
}
