import { plainDigits } from '../../properties/decimal-digits.js';
import { NumberText } from '../../properties/number-text.js';
import { TemporalProperty } from '../../properties/temporal.js';
import { loading, untracked, withCause } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import type { AnyRow, Column } from '../rows/column.js';
import type { ListRows } from '../rows/list-rows.js';
import type { RowFactory } from '../rows/row-factory.js';
import { loadValues } from '../rows/row-values.js';

/** Options of `toCsv`. */
export interface CsvOptions<Row> {
  /** By default all of `rows`. */
  readonly rows?: readonly Row[];
  /** By default the visible ones. */
  readonly columns?: readonly Column[];
}

/** What a spreadsheet takes for the start of a formula, also after blanks and in full-width form. */
const formulaStart = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

/** Writes the visible cells of some rows of a list as CSV. */
export function writeCsv(
  rows: readonly AnyRow[],
  columns: readonly Column[],
  { factory, rows: own }: { readonly factory: RowFactory; readonly rows: ListRows },
): string {
  const { locale } = factory.header.context;
  const visible = columns.filter(({ property }) => property.visible);
  if (!factory.hasRules) return writeLines(rows, visible, () => visible, locale);
  // A row's rules may hide some of its cells. To find out which, one object is loaded with each row in turn.
  const worker = factory.create();
  const shownIn = (row: AnyRow): Column[] => {
    const hasObject = own.objects.has(own.store.find(row));
    if (!hasObject) withCause(loading, () => loadValues(worker, row));
    const object = hasObject ? own.objectOf(row) : worker;
    return visible.filter((column) => column.propertyIn(object).visible);
  };
  try {
    return untracked(() => writeLines(rows, visible, shownIn, locale));
  } finally {
    worker.dispose();
  }
}

/**
 * Writes rows as RFC 4180 text for a spreadsheet in the given locale: where a comma is the decimal mark, a semicolon
 * separates the cells. Numbers and dates are written bare, so that they can be calculated with; the rest as displayed.
 */
function writeLines<Row extends object>(
  rows: readonly Row[],
  columns: readonly Column[],
  shownIn: (row: Row) => readonly Column[],
  locale: string,
): string {
  const decimalMark = NumberText.of(locale).decimalMark === ',' ? ',' : '.';
  const cell = (row: Row, column: Column): string => {
    const { property } = column;
    const value = column.read(row);
    if (value === null) return '';
    const isNumber =
      typeof value === 'string' ? property.kind === 'decimalText' : property[internal.ordering] === 'number';
    const digits = isNumber ? plainDigits(value) : undefined;
    if (digits !== undefined) return digits.replace('.', decimalMark);
    if (typeof value === 'string' && property instanceof TemporalProperty) {
      return textCell(property.isoTextOf(value).replace(/(\d)T/, '$1 '));
    }
    return textCell(column.textOf(row));
  };
  const header = columns.map(({ label }) => textCell(label));
  const line = (row: Row): string[] => {
    const shown = shownIn(row);
    return columns.map((column) => (shown.includes(column) ? cell(row, column) : ''));
  };
  const lines = [header, ...rows.map(line)];
  return lines.map((cells) => `${cells.join(decimalMark === ',' ? ';' : ',')}\r\n`).join('');
}

function textCell(text: string): string {
  const harmless = formulaStart.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}
