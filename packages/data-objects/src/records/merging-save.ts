import { ServiceError } from '@mortise/contracts';
import { batch } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import type { Answer } from './answer.js';
import * as internal from './internal.js';
import { recordSchemaOf } from './mapping/write-request.js';
import type { RecordCalls } from './record-calls.js';
import { type Merger, readersBelow } from './record-object.js';
import type { Role } from './record-options.js';
import { recordTexts } from './record-texts.js';
import { schemaAt, stepsOf } from './schemas.js';
import { hasChanged, readOrMissing } from './stale-record.js';

/** How often a save merges and tries again before it shows the server's refusal. */
const MAX_MERGES = 3;

/**
 * The part of one save that merges the user's edits with what someone else has stored. Its methods resolve to whether
 * the save may go on. If it may not, they have told the user why.
 */
export class MergingSave {
  readonly #calls: RecordCalls;
  readonly #merger: Merger;
  readonly #signal: AbortSignal;
  /** The labels of the fields that someone else has changed. */
  readonly #changed = new Set<string>();
  #refusals = 0;

  constructor(calls: RecordCalls, merger: Merger, signal: AbortSignal) {
    this.#calls = calls;
    this.#merger = merger;
    this.#signal = signal;
  }

  /** @param found What a read before the write has found: a changed record, or that it is gone. */
  async beforeWrite(role: Role, found: Answer | ServiceError): Promise<boolean> {
    const { object, record } = this.#calls;
    // After a save whose reply was lost, the change may be the user's own.
    if (
      object.options.onConflict === 'fail' &&
      (found instanceof ServiceError || record.unconfirmedSaves.length === 0)
    ) {
      if (found instanceof ServiceError) throw found;
      throw new ServiceError('concurrency', recordTexts.text(object.context, 'record.concurrency'));
    }
    return this.#merge(found) && this.#mayGoOn(role);
  }

  /** Throws the refusal again, unless it is there because the record has changed. */
  async afterRefusal(role: Role, refusal: ServiceError): Promise<boolean> {
    const { object } = this.#calls;
    if (this.#refusals++ === MAX_MERGES) throw refusal;
    // Any other refusal may have another reason, so the version in the body has to tell.
    const isSure = refusal.kind === 'concurrency' || refusal.kind === 'not-found';
    const found = await readOrMissing(this.#calls, this.#signal).catch((error) =>
      Promise.reject(isSure ? error : refusal),
    );
    if (!isSure && !(found instanceof ServiceError) && !hasChanged(object, object.options.version ?? '', found))
      throw refusal;
    if (!this.#merge(found)) return false;
    // The record is there, so it was something else that the server did not find.
    if (refusal.kind === 'not-found') throw refusal;
    return this.#mayGoOn(role);
  }

  /** Tells the user which of the fields someone else has changed. */
  finish(): void {
    if (this.#changed.size > 0 && !this.#signal.aborted) this.#merger.tellMerged(this.#calls.object, this.#changed);
  }

  /** Gives false if the record has been deleted. */
  #merge(found: Answer | ServiceError): boolean {
    const { object } = this.#calls;
    this.#signal.throwIfAborted();
    if (found instanceof ServiceError) {
      this.#merger.tellDeleted(object);
      return false;
    }
    batch(() =>
      this.#calls.take(found, (values) => {
        for (const label of this.#merger.mergeStored(object, values)) this.#changed.add(label);
      }),
    );
    return true;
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
    this.#merger.askForReview(object);
    return false;
  }
}
