import { isNumeric } from '../../criteria/comparable.js';
import { NumberText } from '../../properties/number-text.js';
import { TemporalProperty } from '../../properties/temporal.js';
import type { Column } from '../rows/column.js';

/** What a spreadsheet takes for the start of a formula, also after blanks and in full-width form. */
const formulaStart = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

/**
 * Writes rows as RFC 4180 text for a spreadsheet in the given locale: where a comma is the decimal mark, a semicolon
 * separates the cells. Numbers and dates are written bare, so that they can be calculated with; the rest as displayed.
 */
export function writeCsv<Row extends object>(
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
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    if (isNumber && isNumeric(property)) return String(value).replace('.', decimalMark);
    if (typeof value === 'string' && property instanceof TemporalProperty) {
      return textCell(property.isoTextOf(value).replace(/(\d)T/, '$1 '));
    }
    return textCell(column.textOf(row));
  };
  const header = columns.map(({ property }) => textCell(property.label));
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
