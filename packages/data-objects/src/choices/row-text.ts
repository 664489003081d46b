import type { Property } from '../properties/property.js';
import { ChoiceProperty } from './choice-property.js';
import * as internal from './internal.js';
import { PlainRow } from './plain-row.js';

/** The display text of a value in a plain row. A choice's items are those that belong to that row's own values. */
export function rowText(column: Property, value: unknown, row: object): string {
  if (!(column instanceof ChoiceProperty)) return column.format(value);
  return column[internal.rowText](value, new PlainRow(column, row));
}
