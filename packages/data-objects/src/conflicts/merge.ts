// What a data object does when a read or a save finds that someone else has changed its record. The object fetches this
// module when it first needs it.
import type { Message } from '@mortise/contracts';
import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import type { Field } from '../members/field.js';
import { sameValue } from '../members/same.js';
import { valueIn } from '../merging/plain-values.js';
import { isStoredCopy } from '../merging/stored-copies.js';
import { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import * as internal from '../records/internal.js';
import type { RecordObject } from '../records/record-object.js';
import { changeOf, changesOf, isFieldOf } from './change-set.js';
import { sinceSave } from './lost-replies.js';
import { mergeChanges } from './merge-changes.js';
import { mergeTexts } from './merge-texts.js';
import { conflictsOf, openConflicts } from './open-conflicts.js';
import { recordConflict } from './value-conflicts.js';

/** Takes stored values as the baseline, puts the unsaved edits on top, and gives the labels of what else changed. */
export function mergeStored(object: RecordObject, stored: unknown): string[] {
  const fieldsNow = (): Field[] => leavesOf(object).filter((leaf) => isFieldOf(leaf, object));
  const earlier = new Map(fieldsNow().map((field) => [field, changeOf(field)]));
  const edits = changesOf(object);
  const saves = object[internal.storedRecord].unconfirmedSaves;
  object[internal.rebase](stored);
  for (const [field, change] of earlier) {
    for (const sent of saves.map((save) => valueFor(field, object, save))) {
      if (sent === undefined || sameValue(sent, change.before.value)) continue;
      const since = sinceSave(field, edits.get(field) ?? change, sent);
      if (!sameValue(since.before, since.after) || edits.has(field)) edits.set(field, since);
    }
  }
  mergeChanges(edits);

  const isChangedByOthers = (field: Field): boolean => {
    const { before, after } = edits.get(field) ?? earlier.get(field) ?? {};
    const isOwnSave = saves.some((save) => isStoredAs(field, valueFor(field, object, save)));
    return !isOwnSave && !sameValue(field.baseline, before?.value) && !sameValue(field.baseline, after?.value);
  };
  // A conflict speaks for itself, but one in a row says nothing of the list's other rows.
  const isInConflict = (field: Field): boolean => {
    const subject = edits.get(field)?.pick ?? field;
    return conflictsOf(subject).some(({ path }) => path === subject.path);
  };
  const changed = fieldsNow().filter((field) => field.visible && !isInConflict(field) && isChangedByOthers(field));
  return [...new Set(changed.map(({ label }) => label))];
}

/** Tells whether the field's baseline is what the server made of a sent value. */
function isStoredAs(field: Field, sent: unknown): boolean {
  return field instanceof Property
    ? sameValue(sent, field.baseline)
    : sent != null && isStoredCopy(sent, field.baseline);
}

/** Finds the value of a member among the values of the object that it is in. */
function valueFor(member: DataMember, object: DataMember, values: unknown): unknown {
  return member.parent && member !== object ? valueIn(valueFor(member.parent, object, values), member.name) : values;
}

/** Says which fields someone else has changed. */
export function tellMerged(object: RecordObject, labels: Iterable<string>): void {
  const fields = new Intl.ListFormat(object.context.locale).format(labels);
  say(object, 'info', 'merged', mergeTexts.text(object.context, 'merge.merged', { fields }));
}

/** Says that someone else has deleted the record, and opens a conflict about it. */
export function tellDeleted(object: RecordObject): void {
  batch(() => {
    openConflicts(object, [recordConflict(object)]);
    say(object, 'error', 'concurrency', mergeTexts.text(object.context, 'merge.deleted'));
  });
}

/** Asks the user to check the merged record and to save again. */
export function askForReview(object: RecordObject): void {
  say(object, 'warning', 'review', mergeTexts.text(object.context, 'merge.review'));
}

function say(object: DataMember, severity: Message['severity'], code: string, text: string): void {
  object[internal.addMessages]([{ severity, code, text }]);
}
