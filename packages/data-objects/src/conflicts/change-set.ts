import type { EditableRows } from '../lists/editing/editable-rows.js';
import { Composite } from '../composites/composite.js';
import type { Definitions } from '../composites/paths.js';
import { leavesOf } from '../records/own-operations.js';
import { Property } from '../properties/property.js';
import { type Cause, withCause } from '../reactive/graph.js';
import type { DataMember } from '../members/data-member.js';
import type { Member } from '../members/member.js';
import { sameValue } from '../members/same.js';
import type { Row } from '../merging/merge-rows.js';

/** To merging, drafts and undo a list is one value: an array of plain rows. */
export type List = EditableRows<Definitions>;

/** What a change can be made to. */
export type Field = Property | List;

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
export function isField(member: Member | undefined, object: DataMember): member is Field {
  if (!member || !(member instanceof Property ? !member.computed : 'rowKey' in member)) return false;
  let parent = member.parent;
  while (parent !== object && parent instanceof Composite) parent = parent.parent;
  return parent === object;
}

export function contentOf(field: Field): Content {
  return { value: field.toJSON(), text: field instanceof Property ? field.unparsedText : undefined };
}

/** Compares two values of a field. The computed cells of a list only follow the others, so they do not count. */
export function isSameValue(field: Field, one: unknown, other: unknown): boolean {
  if (one === other) return true;
  return field instanceof Property ? sameValue(one, other) : field.hasSameInputs(one as Row[], other as Row[]);
}

/** How a field differs from its baseline. */
export function changeOf(field: Field): FieldChange {
  const withEditor = field instanceof Property ? undefined : field.rowsWithEditor;
  return { before: { value: field.baseline }, after: contentOf(field), withEditor };
}

/** The unsaved edits of an object. Parts that do not track changes have none. */
export function changesOf(object: DataMember): ChangeSet {
  const isSkipped = (member: DataMember): boolean => !member.modified || member.options.trackChanges === false;
  const edited = leavesOf(object, isSkipped).filter((leaf) => !isSkipped(leaf));
  const fields = edited.filter((leaf) => isField(leaf, object));
  return new Map(fields.map((field) => [field, changeOf(field)]));
}

/** Puts content into a field, and sets off no cascade or on-edit formula. */
export function put(field: Field, { value, text }: Content): void {
  if (field instanceof Property) field.restore(value, text);
  else field.restore((value ?? []) as readonly Row[]);
}

/** Puts one side of a change set in place, as one change. */
export function apply(changes: ChangeSet, side: 'before' | 'after', cause: Cause): void {
  withCause(cause, () => {
    for (const [field, change] of changes) put(field, change[side]);
  });
}
