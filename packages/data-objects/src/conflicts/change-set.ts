import { Composite } from '../composites/composite.js';
import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import type { Row } from '../members/field.js';
import { type Field, isField, isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { Member } from '../members/member.js';
import { type Cause, withCause } from '../reactive/graph.js';

/** What a field holds: a value, or text that does not parse. */
export interface Content {
  readonly value: unknown;
  readonly text?: string | undefined;
}

export interface FieldChange {
  readonly before: Content;
  readonly after: Content;
  /** The rows of a list as they would be if its open editor were committed. */
  readonly withEditor?: readonly Row[] | undefined;
}

/** What some fields held before and after. It is the unsaved edits of a merge, a draft, and a step of undo. */
export type ChangeSet = Map<Field, FieldChange>;

/** Tells whether a member is a list, or a property that holds a value of its own, and is not inside a list's row. */
export function isFieldOf(member: Member | undefined, object: DataMember): member is Field {
  if (!isField(member) || member.computed) return false;
  let parent = member.parent;
  while (parent !== object && parent instanceof Composite) parent = parent.parent;
  return parent === object;
}

export function contentOf(field: Field): Content {
  return { value: field.toJSON(), text: field.unparsedText };
}

/** How a field differs from its baseline. */
export function changeOf(field: Field): FieldChange {
  const withEditor = isListField(field) ? field[internal.rowsWithEditor] : undefined;
  return { before: { value: field.baseline }, after: contentOf(field), withEditor };
}

/** The unsaved edits of an object. Parts that do not track changes have none. */
export function changesOf(object: DataMember): ChangeSet {
  const isSkipped = (member: DataMember): boolean => !member.modified || member.options.trackChanges === false;
  const edited = leavesOf(object, isSkipped).filter((leaf) => !isSkipped(leaf));
  const fields = edited.filter((leaf) => isFieldOf(leaf, object));
  return new Map(fields.map((field) => [field, changeOf(field)]));
}

/** Puts content into a field, and sets off no cascade or on-edit formula. */
export function put(field: Field, { value, text }: Content): void {
  field[internal.restore](value, text);
}

/** Puts one side of a change set in place, as one change. */
export function apply(changes: ChangeSet, side: 'before' | 'after', cause: Cause): void {
  withCause(cause, () => {
    for (const [field, change] of changes) put(field, change[side]);
  });
}
