import { isRecord } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import { Property } from '../../properties/property.js';
import type { DataMember } from '../../members/data-member.js';
import { sameValue } from '../../members/same.js';
import type { AnyRow } from './column.js';

/** A property or a list: what holds a value whole. */
type Leaf = DataMember & { restore(value: unknown): void };

/** Gives a member of a row or of a structure in it, and never one that all objects inherit, such as `constructor`. */
export function valueIn(values: unknown, name: string): unknown {
  return typeof values === 'object' && values && Object.hasOwn(values, name) ? (values as AnyRow)[name] : undefined;
}

/** Gives a copy of a row with another value at the end of some names. */
export function withValue(whole: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  return { ...(isRecord(whole) && whole), [name]: withValue(valueIn(whole, name), rest, value) };
}

function dataNames(object: Composite): string[] {
  return Object.keys(object.definitions).filter((name) => object.definitions[name]?.role !== 'action');
}

/** Pairs the leaves of an object with their values. A recursive child is made only if there is a value for it. */
function leavesOf(object: Composite, values: unknown): (readonly [Leaf, unknown])[] {
  const made = new Set(object.members.map(({ name }) => name));
  return dataNames(object).flatMap((name) => {
    const value = values === null ? null : valueIn(values, name);
    const member = value != null || made.has(name) ? object.memberAt(name) : undefined;
    if (member instanceof Composite) return leavesOf(member, value);
    return member ? [[member as Leaf, value] as const] : [];
  });
}

/** Makes a plain row the baseline of its object. A member that the row lacks is null, whatever its default. */
export function rebaseValues(object: Composite, stored: AnyRow): void {
  for (const [leaf, value] of leavesOf(object, stored)) leaf.rebase(value ?? null);
}

/** Loads a plain row into an object, in place of all that it held. */
export function loadValues(object: Composite, row: AnyRow): void {
  for (const [leaf, value] of leavesOf(object, row)) leaf.load((value ?? null) as never);
}

/** Brings an object to the values of a plain row, and sets off no cascade or on-edit formula. */
export function restoreValues(object: Composite, row: AnyRow): void {
  for (const [leaf, value] of leavesOf(object, row)) if (!sameValue(leaf.toJSON(), value)) leaf.restore(value ?? null);
}

/** Sets the given members as an edit would. Call it inside a batch. */
export function editValues(object: Composite, values: object): void {
  const given = leavesOf(object, values).filter(([leaf, value]) => value !== undefined && !isComputed(leaf));
  const set = (): void => {
    for (const [leaf, value] of given) {
      if (leaf instanceof Property) leaf.value = value;
      else leaf.restore(value);
    }
  };
  set();
  // Reading runs the on-edit formulas, and a value that was given outright wins over them.
  object.toJSON();
  set();
}

/** Gives the paths of an object's properties whose value a formula gives at all times. */
export function computedPaths(object: Composite): string[] {
  return leavesOf(object, undefined).flatMap(([leaf]) => (isComputed(leaf) ? leaf.pathFrom(object) : []));
}

/** Tells whether any of an object's choices loads a table that depends on the object's other values. */
export function hasOwnTables(object: Composite): boolean {
  return leavesOf(object, undefined).some(([leaf]) => 'hasOwnTable' in leaf && leaf.hasOwnTable);
}

function isComputed(leaf: Leaf): boolean {
  return leaf instanceof Property && leaf.computed;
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
    if (!(part instanceof Composite)) next = isUntouched && !isComputed(part as Leaf) ? kept : part.toJSON();
    else if (isUntouched && !isRecord(kept)) next = kept;
    else if (!isUntouched && part.options.optional && part.empty) next = null;
    else next = writeValues(part, last, isRecord(kept) ? kept : undefined);
    return sameValue(last, next) && (stored || last !== undefined) ? [] : [[part.name, next ?? null]];
  });
  return changes.length === 0 && isRecord(row) ? row : { ...(row as AnyRow), ...Object.fromEntries(changes) };
}
