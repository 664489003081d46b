import type { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { restoreCause, withCause } from '../reactive/graph.js';
import { sameValue } from '../tree/same.js';
import { type ChangeSet, type Content, type List, put } from './change-set.js';
import type { Conflict } from './conflict.js';
import { fieldConflict, rowConflict } from './conflicts.js';
import { mergeRows, type Row } from './merge-rows.js';

/**
 * Puts edits on top of a baseline that may have moved on since they were made, and adds a conflict wherever it moved
 * under them. Where they clash, the object holds the edit.
 */
export function mergeChanges(object: DataObject, edits: ChangeSet): void {
  const { conflicts } = object.persistence;
  withCause(restoreCause(), () => {
    const found = [...edits].flatMap(([field, { before, after }]) =>
      field instanceof Property
        ? mergeProperty(object, field, before.value, after)
        : mergeList(object, field, before.value as Row[], after.value as Row[]),
    );
    const paths = new Set(found.map(({ kind, path }) => kind === 'value' && path));
    const earlier = conflicts.peek().filter(({ kind, path }) => kind !== 'record' && !paths.has(path));
    conflicts.value = [...earlier, ...found];
  });
}

function mergeProperty(object: DataObject, property: Property, base: unknown, mine: Content): Conflict[] {
  const theirs = property.baseline;
  // Text that is being typed is left alone.
  if (property.unparsedText !== mine.text || !property.equals(property.value, mine.value)) put(property, mine);
  const agree = property.equals(theirs, base) || (mine.text === undefined && property.equals(theirs, mine.value));
  return agree ? [] : [fieldConflict(object, property, base, mine)];
}

function mergeList(object: DataObject, list: List, base: readonly Row[], mine: readonly Row[]): Conflict[] {
  const theirs = list.baseline;
  if (sameValue(base, theirs) || sameValue(mine, theirs)) {
    list.restore(mine);
    return [];
  }
  const { rows, clashes, uncertain } = mergeRows(base, mine, theirs, (row) => list.keyOf(row));
  list.restore(uncertain ? mine : rows);
  if (uncertain) return [fieldConflict(object, list, base, { value: mine })];
  return clashes.flatMap((clash) => rowConflict(object, list, clash) ?? []);
}
