import { isRecord, memberOf } from '@mortise/contracts/wire';
import { Composite } from '../composites/composite.js';
import { leavesOf } from '../composites/walk.js';
import { DataMember } from '../members/data-member.js';
import { isField } from '../members/field.js';
import type { DataObject, ObjectOptions } from '../objects/data-object.js';

type Test = (member: DataMember) => boolean;

export const readsItself: Test = (member) => (member.options as ObjectOptions).read !== undefined;

export function savesItself(member: DataMember): member is DataObject {
  const { create, update, patch } = member.options as ObjectOptions;
  return member instanceof Composite && (create ?? update ?? patch) !== undefined;
}

export type Edits = ReadonlyMap<DataMember, unknown>;

/** What each modified property or list holds, apart from those that a child reads by itself. */
export function editsOf(object: DataMember): Edits {
  const edited = leavesOf(object, readsItself)
    .filter(isField)
    .filter((leaf) => leaf.modified && !readsItself(leaf));
  return new Map(edited.map((leaf) => [leaf, [leaf.toJSON(), leaf.unparsedText]]));
}

/**
 * The values that a save answers for. It leaves out children that save themselves, and children that read themselves
 * and are not in the body, so that their edits stay modified until they are stored.
 */
export function savedValues(member: DataMember, body: unknown): unknown {
  if (!(member instanceof Composite)) return member.toJSON();
  const entries = member.members.flatMap((part) => {
    const sent = isRecord(body) ? memberOf(body, part.name) : undefined;
    const isSaved = part instanceof DataMember && !savesItself(part) && (sent !== undefined || !readsItself(part));
    return isSaved ? [[part.name, savedValues(part, sent)]] : [];
  });
  return Object.fromEntries(entries);
}
