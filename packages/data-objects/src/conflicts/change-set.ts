import { Composite } from '../composites/composite.js';
import type { DataMember } from '../members/data-member.js';
import { type Field, isField, isListField, type Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { Member } from '../members/member.js';
import { isPicked } from '../members/picks.js';
import { choiceFor } from '../records/mapping/parts.js';
import { savesItself } from '../records/record-object.js';

/** What a field holds: a value, or text that does not parse. */
export interface Content<Value = unknown> {
  readonly value: Value;
  readonly text?: string | undefined;
}

/** What one field held before an edit, and what it holds after. */
export interface FieldChange<Value = unknown> {
  readonly before: Content<Value>;
  readonly after: Content<Value>;
  /** The rows of a list as they would be if its open editor were committed. */
  readonly withEditor?: readonly Row[] | undefined;
  /** The child object that must be merged whole, if the field is part of one. See `members/picks.ts`. */
  readonly pick?: DataMember | undefined;
}

/** The changes of several fields. Merging, drafts and undo all describe edits in this way. */
export type ChangeSet = Map<Field, FieldChange>;

/** Tells whether a member is one of an object's lists or properties, is not computed, and is not inside a list's row. */
export function isFieldOf(member: Member | undefined, object: DataMember): member is Field {
  if (!isField(member) || member[internal.isComputed]) return false;
  let parent = member.parent;
  while (parent !== object && parent instanceof Composite) parent = parent.parent;
  return parent === object;
}

/** Tells whether a change is that of a list, whose values are arrays of rows. */
export function isListChange(change: FieldChange): change is FieldChange<readonly Row[]> {
  return Array.isArray(change.before.value) && Array.isArray(change.after.value);
}

/** Tells whether a field ends up with something other than it began with. */
export function isRealChange(field: Field, { before, after }: FieldChange): boolean {
  return before.text !== after.text || !field[internal.isSameValue](before.value, after.value);
}

/** What a field holds now. */
export function contentOf(field: Field): Content {
  return { value: field.toJSON(), text: field[internal.unparsedText] };
}

/** How a field differs from its baseline. */
export function changeOf(field: Field): FieldChange {
  const withEditor = isListField(field) ? field[internal.rowsWithEditor] : undefined;
  return { before: { value: field.baseline }, after: contentOf(field), withEditor };
}

/**
 * The unsaved edits of an object. Of a child that was picked it gives every property, changed or not. Members with
 * `trackChanges: false` are left out.
 */
export function changesOf(object: Composite): ChangeSet {
  const changes: ChangeSet = new Map();
  const collect = (parent: Composite, pick: DataMember | undefined): void => {
    for (const member of parent.members) {
      if (!(member instanceof Composite || isField(member))) continue;
      const isPartOfPick = pick !== undefined && !isListField(member) && !savesItself(member);
      if (!(member.modified || isPartOfPick) || member.options.trackChanges === false) continue;
      if (member instanceof Composite) collect(member, isPartOfPick ? pick : asPick(member));
      else if (!member[internal.isComputed])
        changes.set(member, { ...changeOf(member), pick: isPartOfPick ? pick : undefined });
    }
  };
  collect(object, undefined);
  return changes;
}

/** Gives a child if it must be merged whole. One that saves itself is a record, and is merged field by field. */
function asPick(child: DataMember): DataMember | undefined {
  return (isPicked(child) || choiceFor(child)) && !savesItself(child) ? child : undefined;
}

/** Puts content into a field, and sets off no cascade or on-edit formula. */
export function put(field: Field, { value, text }: Content): void {
  field[internal.restore](value, text);
}
