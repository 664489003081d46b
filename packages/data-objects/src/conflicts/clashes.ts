import type { Field, ListField, Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { RowClash } from '../merging/merge-rows.js';
import { withValue } from '../merging/plain-values.js';
import { Property } from '../properties/property.js';
import type { RecordObject } from '../records/record-object.js';
import { type Content, changesOf, put } from './change-set.js';
import type { ConflictSide } from './conflict.js';
import { mergeTexts } from './merge-texts.js';
import type { Clash } from './open-conflicts.js';

/** Both changed a property, or a list whose rows cannot be told apart. */
export function fieldClash(field: Field, base: unknown, mine: Content): Clash {
  const sides = { base, mine: mine.value, theirs: field.baseline };
  const displayText = (side: ConflictSide): string =>
    (side === 'mine' && mine.text) || field[internal.describe](sides[side]);
  const keep = { theirs: () => put(field, { value: field.baseline }) };
  return { kind: 'value', path: field.path, label: field.label, ...sides, displayText, place: '', keep };
}

/** Both changed a cell, or one removed a row that the other changed. A computed cell only follows the others. */
export function rowClash(list: ListField, clash: RowClash): Clash | undefined {
  const { key, row, steps, base, mine, theirs } = clash;
  const placeIn = (rows: readonly Row[]): number =>
    rows.findIndex(
      (other) => list[internal.rowKey](other) === key || (row !== undefined && list[internal.isSameRow](row, other)),
    );
  const place = placeIn(list.toJSON());
  const cell = steps.length > 0 ? list.memberAt([place, ...steps].join('.')) : undefined;
  // No one edits a cell that is computed or that the list does not declare.
  if (steps.length > 0 && (!cell || (cell instanceof Property && cell.computed))) return undefined;

  const names = { list: list.label, row: (place < 0 ? placeIn(list.baseline) : place) + 1 };
  const displayText = (side: ConflictSide): string => {
    const value = clash[side];
    if (cell) return cell instanceof Property ? cell.format(value) : plainText(value);
    return value ? list[internal.describe]([value]) : mergeTexts.text(list.context, 'merge.removed');
  };
  const takeTheirs = (): void => {
    const rows = [...list.toJSON()];
    const now = placeIn(rows);
    const edited = rows[now];
    if (!theirs && steps.length === 0) rows.splice(now, edited ? 1 : 0);
    else if (edited) rows[now] = list[internal.asVersionOf](edited, withValue(edited, steps, theirs) as Row);
    else if (steps.length === 0) rows.splice(Math.max(placeIn(list.baseline), 0), 0, theirs as Row);
    list[internal.restore](rows);
  };
  return {
    kind: cell ? 'value' : 'row',
    path: [list.path, ...(place < 0 ? [] : [place]), ...steps].filter((step) => step !== '').join('.'),
    label: mergeTexts.text(list.context, cell ? 'merge.cell' : 'merge.row', {
      ...names,
      column: cell?.label,
    }),
    base,
    mine,
    theirs,
    displayText,
    place: [key, ...steps].join('.'),
    keep: { theirs: takeTheirs },
  };
}

/** Someone else deleted the record. */
export function recordClash(object: RecordObject): Clash {
  const edits = [...changesOf(object)];
  const displayText = (side: ConflictSide): string => {
    if (side === 'theirs') return mergeTexts.text(object.context, 'merge.removed');
    const lines = edits.map(([field, change]) => {
      const { value } = side === 'base' ? change.before : change.after;
      const count = Array.isArray(value) ? value.length : 0;
      const text =
        field instanceof Property ? field.format(value) : mergeTexts.text(object.context, 'merge.rows', { count });
      return `${field.label}: ${text}`;
    });
    return lines.join('\n');
  };
  const sides = { base: object.baseline, mine: object.toJSON(), theirs: null };
  const mine = (): void => {
    object.isNew = true;
  };
  const keep = { mine, theirs: () => object.reset() };
  return { kind: 'record', path: object.path, label: object.label, ...sides, displayText, place: '', keep };
}

function plainText(value: unknown): string {
  return typeof value === 'object'
    ? Object.values(value ?? {})
        .map(plainText)
        .join(', ')
    : String(value);
}
