// How the conflicts within a list read, and what resolving them does. Resolving one touches only its own row, so that
// hundreds of them can be resolved in a long list.

import { isRecord, valueAt } from '@mortise/contracts/wire';
import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import { isField, type ListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { RowConflict } from '../merging/merge-rows.js';
import { placeOf } from '../merging/row-changes.js';
import { Property } from '../properties/property.js';
import { choiceFor } from '../records/mapping/parts.js';
import type { ConflictSide, FoundConflict } from './conflict.js';
import { mergeTexts } from './merge-texts.js';

/** Describes what a merge of rows has found. It gives nothing for a cell that no user can have edited. */
export function rowConflict(list: ListField, found: RowConflict): FoundConflict | undefined {
  const { key, row, steps, base, mine, theirs } = found;
  const index = row ? list.indexOf(row) : -1;
  const cell = steps.length > 0 ? list.memberAt([index, ...steps].join('.')) : undefined;
  if (steps.length > 0 && (!cell || (cell instanceof Property && cell.computed))) return undefined;

  // Their version of a row that the user has removed.
  const removed = !row && isRecord(theirs) && theirs;
  const number = (removed ? storedPlaceOf(list, removed) : index) + 1;
  const names = { list: list.label, row: number, column: cell?.label };
  const displayText = (side: ConflictSide): string => {
    if (cell) return cellText(cell, found[side]);
    return found[side] ? list[internal.describe]([found[side]]) : mergeTexts.text(list.context, 'merge.removed');
  };
  const takeTheirs = (): void => {
    if (removed) putRowBack(list, removed);
    else if (!row || list.indexOf(row) < 0) return;
    else if (cell) putCell(list, row, steps, theirs);
    else list.remove(row);
  };
  return {
    kind: cell ? 'value' : 'row',
    path: [list.path, ...(row ? [index] : []), ...steps].filter((step) => step !== '').join('.'),
    label: mergeTexts.text(list.context, cell ? 'merge.cell' : 'merge.row', names),
    base,
    mine,
    theirs,
    displayText,
    place: [key, ...steps].join('.'),
    keep: { theirs: takeTheirs },
  };
}

function storedPlaceOf(list: ListField, row: Row): number {
  return placeOf(row, list.baseline, { keyOf: (each) => list[internal.rowKey](each) });
}

/** Brings back a row that the user had removed, as it is stored now, unless an undo has brought it back already. */
function putRowBack(list: ListField, theirs: Row): void {
  const place = storedPlaceOf(list, theirs);
  const stored = list.baseline[place];
  if (stored && list.indexOf(stored) < 0) list[internal.putBack](stored, place);
}

/** Sets a cell, or each cell of a structure, through the row's data object. */
function putCell(list: ListField, row: Row, steps: readonly string[], value: unknown): void {
  const cell = list.memberAt([list.indexOf(row), ...steps].join('.'));
  if (!cell) return;
  for (const field of leavesOf(cell).filter(isField)) {
    field[internal.restore](field === cell ? value : (valueAt(value, field[internal.pathFrom](cell)) ?? null));
  }
}

/** A cell, or a structure of cells, as a reader would see it. */
function cellText(cell: DataMember, value: unknown): string {
  if (isField(cell)) return cell[internal.describe](value ?? (cell instanceof Property ? null : []));
  const reference = choiceFor(cell);
  const shown = reference ? [reference] : leavesOf(cell).filter(({ visible }) => visible);
  const texts = shown.map((part) => cellText(part, valueAt(value, part[internal.pathFrom](cell))));
  return texts.filter(Boolean).join(', ');
}
