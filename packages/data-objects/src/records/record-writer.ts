import { type Arguments, type ErrorKind, ServiceError } from '@mortise/contracts';
import { isRecord, membersOf, newIdempotencyKey, takesIdempotencyKey, valueAt } from '@mortise/contracts/wire';
import type { UntypedMember } from '../members/data-member.js';
import type { Field } from '../members/field.js';
import { sameValue } from '../members/same.js';
import { valueIn, withValue } from '../merging/plain-values.js';
import { batch } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import { type Answer, unreadableSuccess } from './answer.js';
import { childArguments } from './call-arguments.js';
import { checkStored } from './check-stored.js';
import { envelopeOf } from './envelopes.js';
import { isUnanswered, mayHaveLanded, unansweredError } from './failure-messages.js';
import * as internal from './internal.js';
import { checkRequest } from './mapping/check-request.js';
import type { WrittenRequest } from './mapping/write-request.js';
import type { MergingSave } from './merging-save.js';
import type { RecordCalls } from './record-calls.js';
import { editedFields, readersBelow, saversBelow, savesItself } from './record-object.js';
import { schemaAt, stepsOf } from './schemas.js';
import { mayBeStale, readBeforeWrite } from './stale-record.js';
import { planWrite, savedValues, type WritePlan } from './write-plan.js';

/** One write, with all that is needed to send it again. */
interface Write extends WritePlan, WrittenRequest {
  /** The form's values when it was made. */
  readonly saved: unknown;
  readonly idempotencyKey: string;
}

/** These refusals mean that the server has looked at a write, and has not stored it now or before. */
const finalRefusals: readonly ErrorKind[] = ['validation', 'business', 'duplicate', 'concurrency'];

/**
 * Saves and deletes the record of one object. A save takes these steps:
 *
 * 1. The form is validated.
 * 2. If the reply to an earlier create was lost, that create is repeated under its key, to learn what became of it.
 * 3. `planWrite` chooses the operation, and what someone else has stored meanwhile is merged in.
 * 4. The request is written, checked and sent. Its reply becomes the baseline; what was edited meanwhile stays modified.
 * 5. If the reply lacks what the next save needs, such as the new version, the record is read again.
 * 6. Edits that the operation could not carry go in a further write. Then the children that save themselves are saved.
 */
export class RecordWriter {
  readonly #calls: RecordCalls;
  /** The fields whose edits were saved. One that no read gives, such as a password, must not pass to the next record. */
  readonly #savedFields = new Set<Field>();
  /** The last save whose outcome is unknown. It counts only while the stored record has unconfirmed saves. */
  #lastLost: Write | undefined;
  /** The arguments of a delete whose outcome is unknown. */
  #lostDelete: Arguments | undefined;

  constructor(calls: RecordCalls) {
    this.#calls = calls;
  }

  async save(signal: AbortSignal): Promise<boolean> {
    const { object, record } = this.#calls;
    if (object.conflicts.length > 0) throw new ServiceError('conflict', objectTexts.text(object.context, 'conflicts'));
    if (!(await object.validate())) return false;
    const children = saversBelow(object);
    const { wasDeleted } = record;
    // The children of a deleted record went with it.
    for (const child of wasDeleted ? children : []) {
      child.isNew = true;
      child[internal.startNew]({});
    }
    if ((savesItself(object) || children.length === 0) && !(await this.#saveOwn(signal))) return false;
    // One after another, as they may share a version with each other.
    for (const child of children) {
      const isDue = child.modified || (child[internal.storedRecord].wasDeleted && !child.empty);
      if (isDue && !(await child.save())) return false;
    }
    // What the form lists beside the record, and cannot store, was the deleted record's.
    const lists = wasDeleted ? readersBelow(object).filter((child) => !savesItself(child)) : [];
    await Promise.all(lists.map((list) => list.read?.(childArguments(list, record.keys).keys, { keepEdits: true })));
    return true;
  }

  async delete(signal: AbortSignal): Promise<boolean> {
    const calls = this.#calls;
    const { object, record } = calls;
    const { input } = calls.request('delete');
    const answer = await calls.call('delete', input, signal, newIdempotencyKey()).catch((error) => {
      if (error instanceof ServiceError && error.kind === 'not-found' && sameValue(input, this.#lostDelete)) return;
      if (mayHaveLanded(error)) this.#lostDelete = input;
      throw isUnanswered(error) ? unansweredError(error, object.context, true) : error;
    });
    this.#lostDelete = undefined;
    batch(() => {
      object.revert();
      record.exists = false;
      record.countWrite();
      object[internal.addMessages](answer?.reply.messages ?? []);
    });
    return true;
  }

  /** Empties the fields that saves have filled, before another record is loaded. */
  clearSavedFields(): void {
    for (const field of this.#savedFields) if (!field.modified) field.reset();
    this.#savedFields.clear();
  }

  get #lost(): Write | undefined {
    return this.#calls.record.unconfirmedSaves.length > 0 ? this.#lastLost : undefined;
  }

  async #saveOwn(signal: AbortSignal): Promise<boolean> {
    const { object, record } = this.#calls;
    if ((await this.#repeatLostCreate(signal)) && editedFields(object).length === 0) return true;
    let merging: MergingSave | undefined;
    try {
      const { role } = planWrite(object, record.wasDeleted);
      const found = await readBeforeWrite(this.#calls, role, signal);
      if (found) {
        merging = await this.#startMerging(signal, new ServiceError('concurrency', [], { technical: true }));
        if (!(await merging.beforeWrite(role, found))) return false;
      }
      for (;;) {
        const write = this.#prepare();
        const before = object.baseline;
        const shown = editedFields(object).filter((field) => field.visible);
        const edited = shown.map((field) => field[internal.pathFrom](object));
        try {
          await this.#send(write, signal);
        } catch (error) {
          if (!mayBeStale(object, error)) throw error;
          merging ??= await this.#startMerging(signal, error);
          if (await merging.afterRefusal(write.role, error)) continue;
          return false;
        }
        if (write.role !== 'create')
          checkStored(object, { before, saved: write.saved, edited, cleared: write.notes.cleared });
        if (write.later.length === 0) return true;
        if (!(await object.validate())) return false;
      }
    } finally {
      merging?.finish();
    }
  }

  /** Most sessions never meet a conflict, so its code is loaded late. If that fails, the user is shown `otherwise`. */
  async #startMerging(signal: AbortSignal, otherwise: ServiceError): Promise<MergingSave> {
    const loading = Promise.all([import('./merging-save.js'), this.#calls.hooks.loadMerger()]);
    const [{ MergingSave }, merger] = await loading.catch(() => Promise.reject(otherwise));
    return new MergingSave(this.#calls, merger, signal);
  }

  /** A new key would make a second record, and the old key does not go with new values. So the old request goes first. */
  async #repeatLostCreate(signal: AbortSignal): Promise<boolean> {
    const lost = this.#lost;
    const { create, update, patch } = this.#calls.object.options;
    if (lost?.role !== 'create' || !create || !takesIdempotencyKey(create) || !(update ?? patch)) return false;
    if (sameValue(lost.input, this.#calls.request('create').input, true)) return false;
    try {
      await this.#send(lost, signal);
      return true;
    } catch (error) {
      if (this.#lost || signal.aborted) throw error;
      return false;
    }
  }

  #prepare(): Write {
    const { object, record } = this.#calls;
    const plan = planWrite(object, record.wasDeleted);
    const request = this.#calls.request(plan.role);
    const faults = checkRequest(object, plan.role, request.input, request);
    if (faults.length > 0) throw new ServiceError('validation', faults);

    const { body } = this.#calls.operation(plan.role);
    const sent = body === undefined ? request.input : request.input[body];
    const saved = savedValues(object, { ...request.record, ...(isRecord(sent) && sent) }, plan);
    const lost = this.#lost;
    const isRepeat = lost?.role === plan.role && sameValue(lost.input, request.input, true);
    return { ...plan, ...request, saved, idempotencyKey: isRepeat ? lost.idempotencyKey : newIdempotencyKey() };
  }

  async #send(write: Write, signal: AbortSignal): Promise<void> {
    const calls = this.#calls;
    const { object, record } = calls;
    const { role, input, saved, idempotencyKey } = write;
    for (const field of editedFields(object)) this.#savedFields.add(field);
    const answer = await calls.call(role, input, signal, idempotencyKey).catch((error) => {
      const unreadable = role === 'create' ? undefined : unreadableSuccess(role, error, object.context);
      if (unreadable) return unreadable;
      throw this.#noteFailure(write, error);
    });
    const isVersionMissing = this.#lacksVersion(answer);
    batch(() => {
      record.countWrite();
      record.values = overlaid(record.values, write.record) as Arguments | undefined;
      object[internal.rebase](saved, saved);
      for (const path of write.notes.outdated.filter(isOutsideRows)) {
        record.values = withValue(record.values, stepsOf(path), undefined);
        const child: UntypedMember | undefined = object.memberAt(path);
        child?.load(null);
      }
      calls.take(answer, (values) => object[internal.rebase](values, saved));
      record.isOutdated = isVersionMissing;
      if (role === 'create' && object.options.read) record.keys = calls.request('read').input;
    });

    // A member that was cleared by leaving it out may have been kept, which only the stored record can tell.
    const isUncertain = write.notes.cleared.some(
      (path) => isOutsideRows(path) && valueAt(write.record, path) === undefined,
    );
    const wantsRecord = object.options.readAgain || (isUncertain && role === 'update');
    if (!object.options.read || !(isVersionMissing || answer.needsRead || (wantsRecord && !this.#holdsRecord(answer))))
      return;
    try {
      const again = await calls.readAgain(signal);
      // Loading clears messages, so the warnings of the write are shown again.
      const reply = { ...again.reply, messages: answer.reply.messages };
      batch(() => calls.take({ ...again, reply }, (values) => object[internal.rebase](values)));
    } catch {
      // The write has succeeded all the same. If the version is missing, the next save reads first.
      signal.throwIfAborted();
    }
  }

  /** Remembers whether a failed write may have been stored, and gives the error to show. */
  #noteFailure(write: Write, error: unknown): unknown {
    const { object, record } = this.#calls;
    if (!(error instanceof ServiceError)) return error;
    // A 409 that asks for patience says that the first try with this key is still running.
    if (mayHaveLanded(error) || error.retryAfter !== undefined) {
      this.#lastLost = write;
      record.unconfirmedSaves = [...record.unconfirmedSaves, write.saved];
    } else if (finalRefusals.includes(error.kind)) this.#lastLost = undefined;
    if (!isUnanswered(error)) return error;
    const operation = this.#calls.operation(write.role);
    const isSafe = write.role !== 'create' || operation.method === 'PUT' || takesIdempotencyKey(operation);
    if (!isSafe) record.mayBeCreated = true;
    return unansweredError(error, object.context, isSafe);
  }

  #lacksVersion({ reply, stored }: Answer): boolean {
    const { object, record } = this.#calls;
    const { version } = object.options;
    if (version !== undefined) return valueAt(stored, version) == null;
    return record.etag !== undefined && reply.etag === undefined;
  }

  /** Tells whether the reply to a write has every member that a read gives. */
  #holdsRecord({ stored }: Answer): boolean {
    const { options } = this.#calls.object;
    const members = membersOf(schemaAt(options.read?.output, stepsOf(envelopeOf(options, 'reply', 'read'))));
    return stored !== undefined && Object.keys(members ?? {}).every((name) => Object.hasOwn(stored, name));
  }
}

function isOutsideRows(path: string): boolean {
  return !/\.\d+(\.|$)/.test(path);
}

/** Lays what a write has sent over the stored record. A list is replaced whole. */
function overlaid(stored: unknown, sent: unknown): unknown {
  if (!isRecord(sent) || !isRecord(stored)) return sent === undefined ? stored : sent;
  const members = Object.entries(sent).map(([name, value]) => [name, overlaid(valueIn(stored, name), value)]);
  return { ...stored, ...Object.fromEntries(members) };
}
