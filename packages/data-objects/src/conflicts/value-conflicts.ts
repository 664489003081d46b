// How the conflicts of a field, of a picked child and of a deleted record read, and what resolving them does.
import { stepsTo } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import { type Field, isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { withValue } from '../merging/plain-values.js';
import { choiceFor } from '../records/mapping/parts.js';
import type { RecordObject } from '../records/record-object.js';
import { type ChangeSet, type Content, changesOf, type FieldChange, put } from './change-set.js';
import type { ConflictSide, FoundConflict } from './conflict.js';
import { mergeTexts } from './merge-texts.js';

type Sides = Record<ConflictSide, Content>;

function sidesOf(field: Field, { before, after }: FieldChange): Sides {
  return { base: before, mine: after, theirs: { value: field.baseline } };
}

function textOf(field: Field, { value, text }: Content): string {
  return text || field[internal.describe](value);
}

/** Both changed a property, or a list whose rows cannot be told apart. */
export function fieldConflict(field: Field, change: FieldChange): FoundConflict {
  const sides = sidesOf(field, change);
  return {
    kind: 'value',
    path: field.path,
    label: field.label,
    base: sides.base.value,
    mine: sides.mine.value,
    theirs: sides.theirs.value,
    displayText: (side) => textOf(field, sides[side]),
    keep: { theirs: () => put(field, { value: field.baseline }) },
  };
}

/** The user filled a child with one pick, and someone else changed any part of that child. */
export function pickConflict(child: DataMember, changes: ChangeSet): FoundConflict {
  const parts = [...changes].map(([field, change]) => ({ field, sides: sidesOf(field, change) }));
  const valuesOf = (side: ConflictSide): unknown =>
    parts.reduce<unknown>((all, { field, sides }) => withValue(all, stepsTo(field, child), sides[side].value), {});
  const differing = parts.filter(({ sides }) => !sameValue(sides.mine, sides.theirs));
  // Hidden fields, such as ids, show only if nothing else tells the two sides apart.
  const isEnough = differing.some(({ field }) => field.visible);
  const shown = parts.filter((part) => part.field.visible || (!isEnough && differing.includes(part)));
  const reference = parts.find(
    ({ field }) => field === choiceFor(child) && differing.some((part) => part.field === field),
  );
  const displayText = (side: ConflictSide): string => {
    if (reference) return textOf(reference.field, reference.sides[side]);
    const filled = shown.filter(({ sides }) => sides[side].value !== null || sides[side].text);
    return filled.map(({ field, sides }) => `${labelOf(field, child)}: ${textOf(field, sides[side])}`).join('\n');
  };
  const takeTheirs = (): void => {
    for (const field of changes.keys()) put(field, { value: field.baseline });
  };
  return {
    kind: 'value',
    path: child.path,
    label: child.label,
    base: valuesOf('base'),
    mine: valuesOf('mine'),
    theirs: valuesOf('theirs'),
    displayText,
    keep: { theirs: takeTheirs },
  };
}

/** Someone else deleted the record. */
export function recordConflict(object: RecordObject): FoundConflict {
  const { context } = object;
  const edits = [...changesOf(object)].filter(([field]) => field.modified);
  const displayText = (side: ConflictSide): string => {
    if (side === 'theirs') return mergeTexts.text(context, 'merge.removed');
    const lines = edits.map(([field, { before, after }]) => {
      const content = side === 'base' ? before : after;
      const count = isListField(field) && Array.isArray(content.value) ? content.value.length : undefined;
      const text = count === undefined ? textOf(field, content) : mergeTexts.text(context, 'merge.rows', { count });
      return `${field.label}: ${text}`;
    });
    return lines.join('\n');
  };
  const makeNew = (): void => {
    object.isNew = true;
  };
  return {
    kind: 'record',
    path: object.path,
    label: object.label,
    base: object.baseline,
    mine: object.toJSON(),
    theirs: null,
    displayText,
    keep: { mine: makeNew, theirs: () => object.reset() },
  };
}

/** A field that lies deeper in the child is named with its parents: "Billing address, City". */
function labelOf(member: DataMember, child: DataMember): string {
  return member.parent && member.parent !== child ? `${labelOf(member.parent, child)}, ${member.label}` : member.label;
}
