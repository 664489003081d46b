import { type Message, ServiceError } from '@mortise/contracts';
import type { DataObject } from '../objects/data-object.js';
import { leavesOf } from '../persistence/own-operations.js';
import { batch } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import { sameValue } from '../tree/same.js';
import { changesOf, isField } from './change-set.js';
import { recordConflict } from './conflicts.js';
import { mergeTexts } from './edit-texts.js';
import { mergeChanges } from './merge-changes.js';

/** How often a save merges and tries again before it shows the server's refusal. */
const MAX_MERGES = 3;

/** Takes stored values as the baseline, puts the unsaved edits on top, and gives the labels of what else changed. */
export function mergeStored(object: DataObject, stored: unknown): string[] {
  const fields = leavesOf(object).filter((leaf) => isField(leaf, object));
  const baselines = new Map(fields.map((field) => [field, field.baseline]));
  const edits = changesOf(object);
  object.rebase(stored);
  mergeChanges(object, edits);
  const changed = leavesOf(object).filter((leaf) => {
    if (!isField(leaf, object) || !leaf.visible || object.conflicts.some(({ path }) => path === leaf.path))
      return false;
    const known = [baselines.get(leaf), ...(edits.has(leaf) ? [edits.get(leaf)?.after.value] : [])];
    return !known.some((value) => sameValue(leaf.baseline, value));
  });
  return [...new Set(changed.map(({ label }) => label))];
}

/** Answers a refused save: merges with the stored record, and saves again if nothing clashes. */
export async function saveMerged(object: DataObject, refusal: ServiceError, signal: AbortSignal): Promise<boolean> {
  const { persistence, context } = object;
  const changed = new Set<string>();
  const say = (severity: Message['severity'], code: string, text: string): void =>
    object.addMessages([{ severity, code, text }]);

  try {
    for (let merges = 1; ; merges++) {
      try {
        await persistence.reread(signal, (stored) => {
          for (const label of mergeStored(object, stored)) changed.add(label);
        });
      } catch (error) {
        if (!(error instanceof ServiceError) || error.kind !== 'not-found') throw error;
        batch(() => {
          persistence.conflicts.value = [recordConflict(object)];
          say('error', 'concurrency', mergeTexts.text(context, 'merge.deleted'));
        });
        return false;
      }
      // The record is there, so it was something else that the server did not find.
      if (refusal.kind === 'not-found') throw refusal;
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
