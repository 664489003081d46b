import { type Message, ServiceError } from '@mortise/contracts';
import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import type { Field } from '../members/field.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { valueIn } from '../merging/plain-values.js';
import { isStoredCopy } from '../merging/stored-copies.js';
import type { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import { readsItself } from '../records/own-operations.js';
import { objectTexts } from '../texts/object-texts.js';
import { changeOf, changesOf, isFieldOf } from './change-set.js';
import { recordClash } from './clashes.js';
import { sinceSave, unconfirmedSaves } from './lost-replies.js';
import { mergeChanges } from './merge-changes.js';
import { mergeTexts } from './merge-texts.js';
import { conflictsOf, openConflicts } from './open-conflicts.js';

/** How often a save merges and tries again before it shows the server's refusal. */
const MAX_MERGES = 3;

/** Takes stored values as the baseline, puts the unsaved edits on top, and gives the labels of what else changed. */
export function mergeStored(object: DataObject, stored: unknown): string[] {
  const fieldsNow = (): Field[] => leavesOf(object).filter((leaf) => isFieldOf(leaf, object));
  const earlier = new Map(fieldsNow().map((field) => [field, changeOf(field)]));
  const edits = changesOf(object);
  const saves = unconfirmedSaves(object);
  object[internal.rebase](stored);
  for (const [field, change] of earlier) {
    for (const sent of saves.map((save) => valueFor(field, object, save))) {
      if (sent === undefined || sameValue(sent, change.before.value)) continue;
      const since = sinceSave(field, edits.get(field) ?? change, sent);
      if (!sameValue(since.before, since.after) || edits.has(field)) edits.set(field, since);
    }
  }
  mergeChanges(edits);

  const isNews = (field: Field): boolean => {
    const { before, after } = edits.get(field) ?? earlier.get(field) ?? {};
    const isOwnSave = saves.some((save) => isStoredAs(field, valueFor(field, object, save)));
    return !isOwnSave && !sameValue(field.baseline, before?.value) && !sameValue(field.baseline, after?.value);
  };
  const isInConflict = (field: Field): boolean => conflictsOf(field).some(({ path }) => path === field.path);
  const changed = fieldsNow().filter((field) => field.visible && !isInConflict(field) && isNews(field));
  return [...new Set(changed.map(({ label }) => label))];
}

function isStoredAs(field: Field, sent: unknown): boolean {
  return field instanceof Property
    ? sameValue(sent, field.baseline)
    : sent != null && isStoredCopy(sent, field.baseline);
}

/** Finds a member's value among those of an ancestor. */
function valueFor(member: DataMember, object: DataMember, values: unknown): unknown {
  return member.parent && member !== object ? valueIn(valueFor(member.parent, object, values), member.name) : values;
}

/** A child with a read of its own may be part of the body too, and would then overwrite what was stored meanwhile. */
async function rereadChildren(object: DataObject, sent: unknown): Promise<boolean> {
  const children = leavesOf(object, readsItself).filter((child) => readsItself(child) && valueFor(child, object, sent));
  const outcomes = await Promise.all(children.map((child) => child.read?.(undefined, { keepEdits: true })));
  return outcomes.every(Boolean);
}

/** Answers a refused save: merges with the stored record, and saves again if nothing clashes. */
export async function saveMerged(object: DataObject, refusal: ServiceError, signal: AbortSignal): Promise<boolean> {
  const { [internal.persistence]: persistence, context } = object;
  const changed = new Set<string>();
  const say = (severity: Message['severity'], code: string, text: string): void =>
    object[internal.addMessages]([{ severity, code, text }]);

  try {
    for (let merges = 1; ; merges++) {
      const refused = persistence.failedSaves.at(-1)?.sent;
      try {
        await persistence.reread(signal, (stored) => {
          for (const label of mergeStored(object, stored)) changed.add(label);
        });
      } catch (error) {
        if (!(error instanceof ServiceError) || error.kind !== 'not-found') throw error;
        batch(() => {
          openConflicts(object, [recordClash(object)]);
          say('error', 'concurrency', mergeTexts.text(context, 'merge.deleted'));
        });
        return false;
      }
      // The record is there, so it was something else that the server did not find.
      if (refusal.kind === 'not-found') throw refusal;
      if (!(await rereadChildren(object, refused))) return false;
      if (object.conflicts.length > 0) throw new ServiceError('concurrency', objectTexts.text(context, 'conflicts'));
      if (object.options.onConflict === 'ask') {
        say('warning', 'review', mergeTexts.text(context, 'merge.review'));
        return false;
      }
      if (!(await object.validate())) return false;
      try {
        await persistence.send(signal);
        return true;
      } catch (error) {
        if (!(error instanceof ServiceError) || error.kind !== 'concurrency' || merges === MAX_MERGES) throw error;
      }
    }
  } finally {
    const fields = new Intl.ListFormat(context.locale).format(changed);
    if (fields && !signal.aborted) say('info', 'merged', mergeTexts.text(context, 'merge.merged', { fields }));
  }
}
