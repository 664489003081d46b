import { ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { leavesOf } from '../composites/walk.js';
import { isField } from '../members/field.js';
import { sameValue } from '../members/same.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import type { Answer } from './answer.js';
import * as internal from './internal.js';
import { takesJsonPatch } from './mapping/json-patch.js';
import { headerArgument, recordSchemaOf } from './mapping/write-request.js';
import type { RecordCalls } from './record-calls.js';
import { type Merger, readersBelow, readsItself } from './record-object.js';
import type { Role } from './record-options.js';
import { recordTexts } from './record-texts.js';
import { schemaAt, stepsOf } from './schemas.js';

/** How often a save merges and tries again before it shows the server's refusal. */
const MAX_MERGES = 3;

/**
 * Keeps one save from overwriting what someone else has stored. It reads the record again and merges it with the
 * user's edits: after a server with versions has refused the write, or before the write where nothing would refuse it.
 * Both methods resolve to whether the save may go on. If it may not, they have told the user why.
 */
export class CatchingUp {
  readonly #calls: RecordCalls;
  readonly #signal: AbortSignal;
  /** The labels of the fields that someone else has changed. */
  readonly #changed = new Set<string>();
  #merger: Merger | undefined;
  #refusals = 0;

  constructor(calls: RecordCalls, signal: AbortSignal) {
    this.#calls = calls;
    this.#signal = signal;
  }

  async beforeWrite(role: Role): Promise<boolean> {
    const { object, record } = this.#calls;
    const { read, readAgain, onConflict } = object.options;
    if (!read || object.isNew || !(record.isOutdated || (readAgain && !this.#serverChecksVersion(role)))) return true;
    const answer = await this.#read();
    if (!answer) return false;
    // The change may be the user's own, from a save whose reply was lost.
    const mayBeOwn = record.unconfirmedSaves.length > 0;
    if (!mayBeOwn && !this.#changesInputs(answer)) {
      batch(() => this.#calls.take(answer, (values) => object[internal.rebase](values)));
      return true;
    }
    if (onConflict === 'fail' && !mayBeOwn) {
      throw new ServiceError('concurrency', recordTexts.text(object.context, 'record.concurrency'));
    }
    await this.#merge(answer);
    return this.#mayGoOn(role);
  }

  /** Throws the refusal again, unless it is there because the record has changed. */
  async afterRefusal(role: Role, refusal: unknown): Promise<boolean> {
    const { object } = this.#calls;
    const { read, onConflict, version } = object.options;
    const mayMerge = read && !object.isNew && onConflict !== 'fail' && this.#refusals++ < MAX_MERGES;
    if (!mayMerge || !(refusal instanceof ServiceError)) throw refusal;
    // Servers refuse an old version in the body in many ways, up to a crash, so the version itself has to tell.
    const isSure = refusal.kind === 'concurrency' || refusal.kind === 'not-found';
    const isAboutField = refusal.messages.some(({ path }) => path !== undefined && path !== version);
    const mayBeStale = version !== undefined && !isAboutField && [400, 409, 422, 500].includes(refusal.status ?? 0);
    if (!isSure && !mayBeStale) throw refusal;

    const answer = await this.#read(refusal).catch((error) => Promise.reject(isSure ? error : refusal));
    if (!answer) return false;
    if (!isSure && this.#isKnown(version ?? '', answer)) throw refusal;
    await this.#merge(answer, refusal);
    // The record is there, so it was something else that the server did not find.
    if (refusal.kind === 'not-found') throw refusal;
    return this.#mayGoOn(role);
  }

  /** Tells the user which of the fields someone else has changed. */
  finish(): void {
    if (this.#changed.size > 0 && !this.#signal.aborted) this.#merger?.tellMerged(this.#calls.object, this.#changed);
  }

  /** Many servers send an `ETag` only for caches and ignore `If-Match`, so it counts only if the contract expects it. */
  #serverChecksVersion(role: Role): boolean {
    const { object, record } = this.#calls;
    const operation = this.#calls.operation(role);
    const { version } = object.options;
    const inBody = version !== undefined && schemaAt(recordSchemaOf(object.options, role), stepsOf(version));
    if (inBody && !takesJsonPatch(operation)) return true;
    return record.etag !== undefined && (operation.entity ?? headerArgument(operation, /^if-match$/i)) !== undefined;
  }

  /** Resolves to undefined if the record has been deleted. */
  async #read(refusal?: ServiceError): Promise<Answer | undefined> {
    const { object } = this.#calls;
    try {
      return await this.#calls.readAgain(this.#signal);
    } catch (error) {
      if (!(error instanceof ServiceError) || error.kind !== 'not-found' || object.options.onConflict === 'fail')
        throw error;
      (await this.#loadMerger(refusal ?? error)).tellDeleted(object);
      return undefined;
    }
  }

  /** What only the server sets, such as a balance, may change at any time without being anyone's edit. */
  #changesInputs(answer: Answer): boolean {
    const { object } = this.#calls;
    const fields = leavesOf(object, readsItself).filter((field) => !readsItself(field));
    const inputs = fields.filter((field) => field.editable || field.modified);
    return inputs.some((field) => !this.#isKnown(field[internal.pathFrom](object), answer));
  }

  #isKnown(path: string, { values }: Answer): boolean {
    const field = this.#calls.object.memberAt(path);
    // Below a child that is null, every field is empty.
    const value = stepsOf(path).reduce<unknown>((owner, name) => owner && valueAt(owner, name), values);
    if (!isField(field) || value === undefined) return true;
    if (!(field instanceof Property)) return field[internal.isSameValue](value ?? [], field.baseline);
    const converted = field[internal.convert](value);
    return converted instanceof Unparsed ? sameValue(field.baseline, null) : field.equals(converted, field.baseline);
  }

  async #merge(answer: Answer, refusal?: ServiceError): Promise<void> {
    const merger = await this.#loadMerger(refusal);
    batch(() =>
      this.#calls.take(answer, (values) => {
        for (const label of merger.mergeStored(this.#calls.object, values)) this.#changed.add(label);
      }),
    );
  }

  async #mayGoOn(role: Role): Promise<boolean> {
    const { object } = this.#calls;
    // A child with a read of its own may be part of the body too, and would then overwrite what was stored meanwhile.
    const schema = recordSchemaOf(object.options, role);
    const children = readersBelow(object).filter((child) =>
      schemaAt(schema, stepsOf(child[internal.pathFrom](object))),
    );
    const outcomes = await Promise.all(children.map((child) => child.read?.(undefined, { keepEdits: true })));
    if (!outcomes.every(Boolean)) return false;
    if (object.conflicts.length > 0)
      throw new ServiceError('concurrency', objectTexts.text(object.context, 'conflicts'));
    if (object.options.onConflict !== 'ask') return object.validate();
    this.#merger?.askForReview(object);
    return false;
  }

  /** If that code cannot be fetched, the server's refusal stands. */
  async #loadMerger(refusal: ServiceError | undefined): Promise<Merger> {
    const unreachable = (cause: unknown): ServiceError => new ServiceError('network', [], { cause });
    this.#merger ??= await this.#calls.hooks
      .loadMerger()
      .catch((error) => Promise.reject(refusal ?? unreachable(error)));
    this.#signal.throwIfAborted();
    return this.#merger as Merger;
  }
}
