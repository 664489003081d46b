// A pick is one edit that sets several fields of a child object, as choosing a customer sets its id, its name and its
// store. Those fields describe one thing, so a merge must take all of them from one side.
import { type Cause, currentCause } from '../reactive/graph.js';
import type { DataMember } from './data-member.js';

/** The last edit of a child object. */
interface LastEdit {
  readonly cause: Cause | undefined;
  /** The first of the child's own members that this edit set. */
  readonly member: DataMember | undefined;
  /** True if this edit, or an earlier one that is still unsaved, was a pick. */
  isPicked: boolean;
}

const lastEdits = /* @__PURE__ */ new WeakMap<DataMember, LastEdit>();

/** Notes that a field is about to be set, if an edit is the cause. It counts even if the field has that value already. */
export function noteEdit(field: DataMember): void {
  const cause = currentCause();
  if (cause?.kind !== 'edit') return;
  for (let member = field; member.parent?.parent; member = member.parent) {
    const child = member.parent;
    const last = lastEdits.get(child);
    if (last?.cause === cause) last.isPicked ||= last.member !== member;
    else lastEdits.set(child, { cause, member, isPicked: last?.isPicked === true && child.modified });
  }
}

/** Notes that a child is about to get the values of an earlier pick back, as from a draft. */
export function notePick(child: DataMember): void {
  lastEdits.set(child, { cause: undefined, member: undefined, isPicked: true });
}

/** Tells whether the unsaved edits of a child object include a pick. */
export function isPicked(child: DataMember): boolean {
  return lastEdits.get(child)?.isPicked === true && child.modified;
}
