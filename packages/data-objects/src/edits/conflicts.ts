import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { withCause } from '../reactive/graph.js';
import { type Content, changesOf, type Field, type List, put } from './change-set.js';
import type { Conflict, ConflictSide } from './conflict.js';
import { mergeTexts } from './edit-texts.js';
import type { Row, RowClash } from './merge-rows.js';

type Facts = Omit<Conflict, 'resolve'>;

/** Makes a conflict that leaves the object's list when it is resolved, and takes the message about it along. */
function conflictOf(object: DataObject, facts: Facts, keep: Partial<Record<'mine' | 'theirs', () => void>>): Conflict {
  const { conflicts } = object.persistence;
  const conflict: Conflict = {
    ...facts,
    resolve(side) {
      if (!conflicts.peek().includes(conflict)) return;
      if (side !== 'mine' && side !== 'theirs') throw new RangeError(`Keep "mine" or "theirs", not "${side}".`);
      withCause({ kind: 'restore' }, () => {
        conflicts.value = conflicts.peek().filter((other) => other !== conflict);
        keep[side]?.();
        if (conflicts.peek().length === 0) object.showMessages(object.messages.filter(({ code }) => code === 'merged'));
      });
    },
  };
  return conflict;
}

/** Both changed a property, or a list whose rows cannot be told apart. */
export function fieldConflict(object: DataObject, field: Field, base: unknown, mine: Content): Conflict {
  const sides = { base, mine: mine.value, theirs: field.baseline };
  const displayText = (side: ConflictSide): string => {
    if (field instanceof Property) return (side === 'mine' && mine.text) || field.format(sides[side]);
    return (sides[side] as Row[]).map((row) => rowText(field, row)).join('\n');
  };
  const facts: Facts = { kind: 'value', path: field.path, label: field.label, ...sides, displayText };
  const conflict = conflictOf(object, facts, { theirs: () => put(field, { value: field.baseline }) });
  if (!(field instanceof Property)) return conflict;

  // Who edits the field again has seen the conflict, and made a choice.
  const subscription = field.changes$.subscribe(({ what, origin }) => {
    if (what === 'value' && origin === 'edit') conflict.resolve('mine');
    if (!object.conflicts.includes(conflict)) subscription.unsubscribe();
  });
  return conflict;
}

/** Both changed a cell, or one removed a row that the other changed. A computed cell only follows the others. */
export function rowConflict(object: DataObject, list: List, clash: RowClash): Conflict | undefined {
  const { key, steps, base, mine, theirs } = clash;
  const placeIn = (rows: readonly Row[]): number => rows.findIndex((row) => list.keyOf(row) === key);
  const place = placeIn(list.toJSON());
  const cell = steps.length > 0 ? list.memberAt([place, ...steps].join('.')) : undefined;
  // No one edits a cell that is computed or that the list does not declare.
  if (steps.length > 0 && (!cell || (cell instanceof Property && cell.computed))) return undefined;

  const names = { list: list.label, row: (place < 0 ? placeIn(list.baseline) : place) + 1 };
  const displayText = (side: ConflictSide): string => {
    const value = clash[side];
    if (cell) return cell instanceof Property ? cell.format(value) : plainText(value);
    return value ? rowText(list, value as Row) : mergeTexts.text(list.context, 'merge.removed');
  };
  const takeTheirs = (): void => {
    const rows = [...list.toJSON()];
    const now = placeIn(rows);
    if (now >= 0) rows.splice(now, 1, ...([withValue(rows[now], steps, theirs) ?? []].flat() as Row[]));
    else if (steps.length === 0 && theirs) rows.splice(Math.max(placeIn(list.baseline), 0), 0, theirs as Row);
    list.restore(rows);
  };
  const facts: Facts = {
    kind: cell ? 'value' : 'row',
    path: [list.path, ...(place < 0 ? [] : [place]), ...steps].join('.'),
    label: mergeTexts.text(list.context, cell ? 'merge.cell' : 'merge.row', {
      ...names,
      column: cell?.label,
    }),
    base,
    mine,
    theirs,
    displayText,
  };
  return conflictOf(object, facts, { theirs: takeTheirs });
}

/** Someone else deleted the record. */
export function recordConflict(object: DataObject): Conflict {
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
  const facts: Facts = { kind: 'record', path: object.path, label: object.label, ...sides, displayText };
  const mine = (): void => {
    object.isNew = true;
  };
  return conflictOf(object, facts, { mine, theirs: () => object.reset() });
}

function withValue(whole: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const record = isRecord(whole) ? whole : {};
  return { ...record, [name]: withValue(memberOf(record, name), rest, value) };
}

function rowText(list: List, row: Row): string {
  const shown = list.columns.filter((column) => column.property.visible && column.read(row) !== null);
  return shown.map((column) => `${column.property.label}: ${column.textOf(row)}`).join(', ');
}

function plainText(value: unknown): string {
  return typeof value === 'object'
    ? Object.values(value ?? {})
        .map(plainText)
        .join(', ')
    : String(value);
}
