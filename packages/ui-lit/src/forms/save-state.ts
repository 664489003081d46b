// What a form says about saving its object: why it cannot now, what it is waiting for, and what it must ask first.
import { type Action, DataMember, DataObject, type Member, recordName } from '@mortise/data-objects';
import { formTexts } from './form-texts.js';

/** Why the Save, Discard or Delete button of an object does nothing now. An action's own reason comes first. */
export function whyDisabled(object: DataObject, name: 'save' | 'delete', action?: Action): string | undefined {
  const { context } = object;
  if (action?.enabled || action?.disabledReason) return action.disabledReason;
  if (object.busy) return formTexts.text(context, 'form.busy');
  if (name === 'delete') return object.isNew ? formTexts.text(context, 'form.notStored') : undefined;
  if (object.modified) return undefined;
  return formTexts.text(context, object.editable ? 'form.unchanged' : 'form.readOnly');
}

/** What a save that is under way is doing. It may be waiting for the check or the choices of a field. */
export function savingText(object: DataObject): string {
  const label = pendingIn(object)?.label;
  return formTexts.text(object.context, label ? 'form.waiting' : 'form.saving', { label });
}

function pendingIn(object: DataObject): Member | undefined {
  const pending = object.members.find((member) => member instanceof DataMember && member.pending);
  return (pending instanceof DataObject && pendingIn(pending)) || pending;
}

/** The question before a save that could store the record a second time. */
export function saveQuestion(object: DataObject): string | undefined {
  return object.saveUnconfirmed ? formTexts.text(object.context, 'form.confirmSaveAgain') : undefined;
}

/** The question before a record is deleted or its edits are discarded, which names it if it has a name. */
export function questionAbout(object: DataObject, kind: 'Delete' | 'Discard'): string {
  const name = object.isNew ? undefined : recordName(object);
  return formTexts.text(object.context, name ? `form.confirm${kind}.named` : `form.confirm${kind}`, { name });
}
