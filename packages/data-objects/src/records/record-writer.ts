import { ServiceError } from '@mortise/contracts';
import { isRecord, memberOf, valueAt } from '@mortise/contracts/wire';
import { Composite } from '../composites/composite.js';
import { DataMember } from '../members/data-member.js';
import type { Field } from '../members/field.js';
import { batch } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import { mayHaveLanded } from './failure-messages.js';
import * as internal from './internal.js';
import type { RecordCalls } from './record-calls.js';
import { editedFields, type Merger, readersBelow, readsItself, saversBelow, savesItself } from './record-object.js';

/** How often a save merges and tries again before it shows the server's refusal. */
const MAX_MERGES = 3;

/** Saves and deletes the record of one object. */
export class RecordWriter {
  readonly #calls: RecordCalls;
  /** The fields whose edits were saved. One that no read gives, such as a password, must not pass to the next record. */
  readonly #savedFields = new Set<Field>();
  #lastSent: unknown;

  constructor(calls: RecordCalls) {
    this.#calls = calls;
  }

  /** Validates, saves the object's own record, and then each modified child that saves itself. */
  async save(signal: AbortSignal): Promise<boolean> {
    const { object } = this.#calls;
    if (object.conflicts.length > 0) throw new ServiceError('conflict', objectTexts.text(object.context, 'conflicts'));
    if (!(await object.validate())) return false;
    const children = saversBelow(object);
    if ((savesItself(object) || children.length === 0) && !(await this.#saveOwn(signal))) return false;
    // One after another, as they may share a version with each other.
    for (const child of children) if (child.modified && !(await child.save())) return false;
    return true;
  }

  async delete(signal: AbortSignal): Promise<boolean> {
    const { object, record } = this.#calls;
    const reply = await this.#calls.call('delete', this.#calls.input('delete'), { signal });
    batch(() => {
      object.revert();
      record.exists = false;
      record.countWrite();
      object[internal.addMessages](reply.messages);
    });
    return true;
  }

  /** Empties the fields that saves have filled, before another record is loaded. */
  clearSavedFields(): void {
    for (const field of this.#savedFields) if (!field.modified) field.reset();
    this.#savedFields.clear();
  }

  async #saveOwn(signal: AbortSignal): Promise<boolean> {
    const { object, hooks } = this.#calls;
    const mayMerge = !object.isNew && object.options.read && object.options.onConflict !== 'fail';
    const changed = new Set<string>();
    let merger: Merger | undefined;
    try {
      for (let merges = 0; ; merges++) {
        try {
          await this.#send(signal);
          return true;
        } catch (error) {
          const isStale = error instanceof ServiceError && ['concurrency', 'not-found'].includes(error.kind);
          if (!isStale || !mayMerge || merges === MAX_MERGES) throw error;
          // If that code cannot be fetched, the server's refusal stands.
          const loaded = await hooks.loadMerger().catch(() => Promise.reject(error));
          merger = loaded;
          if (!(await this.#merge(loaded, error, changed, signal))) return false;
        }
      }
    } finally {
      if (changed.size > 0 && !signal.aborted) merger?.tellMerged(object, changed);
    }
  }

  async #merge(merger: Merger, refusal: ServiceError, changed: Set<string>, signal: AbortSignal): Promise<boolean> {
    const calls = this.#calls;
    const { object } = calls;
    try {
      const reply = await calls.call('read', calls.input('read'), { signal });
      batch(() =>
        calls.take('read', reply, (stored) => {
          for (const label of merger.mergeStored(object, stored)) changed.add(label);
        }),
      );
    } catch (error) {
      if (!(error instanceof ServiceError) || error.kind !== 'not-found') throw error;
      merger.tellDeleted(object);
      return false;
    }
    // The record is there, so it was something else that the server did not find.
    if (refusal.kind === 'not-found') throw refusal;
    // A child with a read of its own may be part of the body too, and would then overwrite what was stored meanwhile.
    const children = readersBelow(object).filter((child) => valueAt(this.#lastSent, child[internal.pathFrom](object)));
    const outcomes = await Promise.all(children.map((child) => child.read?.(undefined, { keepEdits: true })));
    if (!outcomes.every(Boolean)) return false;
    if (object.conflicts.length > 0)
      throw new ServiceError('concurrency', objectTexts.text(object.context, 'conflicts'));
    if (object.options.onConflict !== 'ask') return object.validate();
    merger.askForReview(object);
    return false;
  }

  /** Creates or updates the record, and takes in the reply. What was edited meanwhile stays modified. */
  async #send(signal: AbortSignal): Promise<void> {
    const calls = this.#calls;
    const { object, record } = calls;
    const { create, update, patch, saveWith } = object.options;
    const patches = patch && (saveWith === 'patch' || !update) && !object.isNew;
    const role = patches ? 'patch' : object.isNew && (create || !update) ? 'create' : 'update';
    const input = calls.input(role);
    for (const field of editedFields(object)) this.#savedFields.add(field);
    const { body } = calls.operation(role);
    const sent = savedValues(object, body === undefined ? input : input[body]);
    this.#lastSent = sent;
    const reply = await calls.call(role, input, { signal }).catch((error) => {
      if (mayHaveLanded(error)) record.unconfirmedSaves = [...record.unconfirmedSaves, sent];
      throw error;
    });
    batch(() => {
      record.countWrite();
      object[internal.rebase](sent, sent);
      calls.take(role, reply, (values) => object[internal.rebase](values, sent));
      if (role === 'create' && object.options.read) record.keys = calls.input('read');
    });
  }
}

/**
 * The values that a save answers for. It leaves out children that save themselves, and children that read themselves
 * and are not in the body, so that their edits stay modified until they are stored.
 */
function savedValues(member: DataMember, body: unknown): unknown {
  if (!(member instanceof Composite)) return member.toJSON();
  const entries = member.members.flatMap((part) => {
    const sent = isRecord(body) ? memberOf(body, part.name) : undefined;
    const isSaved = part instanceof DataMember && !savesItself(part) && (sent !== undefined || !readsItself(part));
    return isSaved ? [[part.name, savedValues(part, sent)]] : [];
  });
  return Object.fromEntries(entries);
}
