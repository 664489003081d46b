import type { Row } from '../../members/field.js';
import type { Column } from '../rows/column.js';

/** The texts that each column has given, by row. Formatting is slow, and a search is repeated with every letter. */
const shownTexts = /* @__PURE__ */ new WeakMap<Column, WeakMap<Row, string>>();

/** Takes case and accents out of a text, and makes every kind of space a plain one. */
function plain(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
}

function textOf(row: Row, column: Column): string {
  const value = column.read(row);
  if (value === null) return '';
  // The text of a choice may arrive later, so it is not remembered.
  if (column.property.kind === 'choice') return plain(column.textOf(row));
  const texts = shownTexts.get(column) ?? new WeakMap<Row, string>();
  let text = texts.get(row);
  if (text === undefined) {
    // A number is found as it is shown, and also without its group separators.
    text = plain(typeof value === 'number' ? `${column.textOf(row)} ${value}` : column.textOf(row));
    shownTexts.set(column, texts.set(row, text));
  }
  return text;
}

/** Makes a test that a row passes if it shows every word of a text, in any visible cell. With no words there is none. */
export function wordTest(text: string, columns: readonly Column[]): ((row: Row) => boolean) | undefined {
  const words = plain(text).split(/\s+/).filter(Boolean);
  const shows = (row: Row, word: string): boolean =>
    columns.some((column) => column.property.visible && textOf(row, column).includes(word));
  return words.length > 0 ? (row) => words.every((word) => shows(row, word)) : undefined;
}
