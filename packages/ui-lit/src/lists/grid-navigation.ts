/** A cell of a grid. The header is row -1. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** How far a key can go. */
export interface Extent {
  readonly rows: number;
  readonly columns: number;
  readonly rowsInView: number;
  readonly rightToLeft: boolean;
}

export const HEADER = -1;

export function within({ row, column }: Position, { rows, columns }: Pick<Extent, 'rows' | 'columns'>): Position {
  return { row: Math.max(HEADER, Math.min(row, rows - 1)), column: Math.max(0, Math.min(column, columns - 1)) };
}

/** Gives the cell that a key moves to, as the ARIA grid pattern has it, or undefined for any other key. */
export function moveBy(event: KeyboardEvent, { row, column }: Position, extent: Extent): Position | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  const forward = extent.rightToLeft ? -1 : 1;
  const page = Math.max(1, extent.rowsInView - 2);
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - forward },
    ArrowRight: { row, column: column + forward },
    PageUp: { row: Math.max(Math.min(row, 0), row - page), column },
    PageDown: { row: row + page, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? extent.rows : row, column: extent.columns },
  };
  const target = event.altKey ? undefined : moves[event.key];
  return target && within(target, extent);
}

/** Finds the cell that an event happened in. A grid that is nested in a cell's template does not count. */
export function positionOf(event: Event): Position | undefined {
  const cell = (event.target as Element).closest<HTMLTableCellElement>('[data-row] > *');
  return cell ? { row: Number(cell.parentElement?.dataset.row), column: cell.cellIndex } : undefined;
}

/** Tells whether an event began in a link, button or input, which has a meaning of its own for it. */
export function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  const inCell = path.slice(
    0,
    path.findIndex((node) => node instanceof HTMLTableCellElement),
  );
  return inCell.some((node) => node instanceof Element && node.matches(controls));
}

export const controls = 'a[href], button, input, select, textarea, label, mt-button';
