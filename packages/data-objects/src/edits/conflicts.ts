import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { withCause } from '../reactive/graph.js';
import { type Content, changesOf, type Field, put, type RowsMember } from './change-set.js';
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
export function rowConflict(object: DataObject, list: RowsMember, clash: RowClash): Conflict | undefined {
  const { key, steps, base, mine, theirs } = clash;
  const placeIn = (rows: readonly Row[]): number => rows.findIndex((row) => list.keyOf(row) === key);
  const column = steps.length > 0 ? memberOf(list.properties, steps.join('.')) : undefined;
  if (column?.computed) return undefined;

  const place = placeIn(list.toJSON());
  const shownRow = list.toJSON()[place];
  const names = { list: list.label, row: (place < 0 ? placeIn(list.baseline) : place) + 1 };
  const displayText = (side: ConflictSide): string => {
    const value = clash[side];
    if (steps.length > 0) return column?.format(value, shownRow) ?? plainText(value);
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
    kind: steps.length > 0 ? 'value' : 'row',
    path: [list.path, ...(place < 0 ? [] : [place]), ...steps].join('.'),
    label: mergeTexts.text(list.context, steps.length > 0 ? 'merge.cell' : 'merge.row', {
      ...names,
      column: column?.label ?? steps.join('.'),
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

function rowText(list: RowsMember, row: Row): string {
  const shown = Object.values(list.properties).filter(({ name, visible }) => visible && memberOf(row, name) != null);
  return shown.map((column) => `${column.label}: ${column.format(row[column.name], row)}`).join(', ');
}

function plainText(value: unknown): string {
  return typeof value === 'object'
    ? Object.values(value ?? {})
        .map(plainText)
        .join(', ')
    : String(value);
}
