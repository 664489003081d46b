import { isRecord } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import { type Field, isField } from '../../members/field.js';
import { sameValue } from '../../members/same.js';
import { valueIn } from '../../merging/plain-values.js';
import { Property } from '../../properties/property.js';
import * as internal from '../internal.js';
import type { AnyRow } from './column.js';

function dataNames(object: Composite): string[] {
  return Object.keys(object.definitions).filter((name) => object.definitions[name]?.role !== 'action');
}

/** Pairs the fields of an object with their values. A recursive child is made only if there is a value for it. */
function fieldValuesOf(object: Composite, values: unknown): (readonly [Field, unknown])[] {
  const made = new Set(object.members.map(({ name }) => name));
  return dataNames(object).flatMap((name) => {
    const value = values === null ? null : valueIn(values, name);
    const member = value != null || made.has(name) ? object.memberAt(name) : undefined;
    if (member instanceof Composite) return fieldValuesOf(member, value);
    return isField(member) ? [[member, value] as const] : [];
  });
}

/** Makes a plain row the baseline of its object. A member that the row lacks is null, whatever its default. */
export function rebaseValues(object: Composite, stored: AnyRow): void {
  for (const [field, value] of fieldValuesOf(object, stored)) field[internal.rebase](value ?? null);
}

/** Loads a plain row into an object, in place of all that it held. */
export function loadValues(object: Composite, row: AnyRow): void {
  for (const [field, value] of fieldValuesOf(object, row)) field.load(value ?? null);
}

/** Brings an object to the values of a plain row, and sets off no cascade or on-edit formula. */
export function restoreValues(object: Composite, row: AnyRow): void {
  for (const [field, value] of fieldValuesOf(object, row))
    if (!sameValue(field.toJSON(), value)) field[internal.restore](value ?? null);
}

/** Sets the given members as an edit would. Call it inside a batch. */
export function editValues(object: Composite, values: object): void {
  const given = fieldValuesOf(object, values).filter(
    ([field, value]) => value !== undefined && !field[internal.isComputed],
  );
  const set = (): void => {
    for (const [field, value] of given) {
      if (field instanceof Property) field.value = value;
      else field[internal.restore](value);
    }
  };
  set();
  // Reading runs the on-edit formulas, and a value that was given outright wins over them.
  object.toJSON();
  set();
}

/** Gives the paths of an object's properties whose value a formula gives at all times. */
export function computedPaths(object: Composite): string[] {
  return fieldValuesOf(object, undefined).flatMap(([field]) =>
    field[internal.isComputed] ? field[internal.pathFrom](object) : [],
  );
}

/** Tells whether the object's rules have read the items of a choice whose table depends on its other values. */
export function hasOwnTables(object: Composite): boolean {
  return fieldValuesOf(object, undefined).some(([field]) => field[internal.hasOwnTable]);
}

/**
 * Gives a row with an object's edited and computed values. An untouched member keeps the very value that `stored` has,
 * and one that the object does not declare stays as it is. With no `stored`, every member is written.
 */
export function writeValues(object: Composite, row: unknown, stored: AnyRow | undefined): AnyRow {
  const changes = object.members.flatMap((member): [string, unknown][] => {
    const part = object.memberAt(member.name);
    if (!part) return [];
    const [last, kept] = [valueIn(row, part.name), valueIn(stored, part.name)];
    const isUntouched = stored && !part.modified;
    let next: unknown;
    if (!(part instanceof Composite))
      next = isUntouched && !(isField(part) && part[internal.isComputed]) ? kept : part.toJSON();
    else if (isUntouched && !isRecord(kept)) next = kept;
    else if (!isUntouched && part.options.optional && part.empty) next = null;
    else next = writeValues(part, last, isRecord(kept) ? kept : undefined);
    return sameValue(last, next) && (stored || last !== undefined) ? [] : [[part.name, next ?? null]];
  });
  return changes.length === 0 && isRecord(row) ? row : { ...(row as AnyRow), ...Object.fromEntries(changes) };
}
