import { type Arguments, type Operation, type Reply, ServiceError } from '@mortise/contracts';
import { isRecord, valueAt } from '@mortise/contracts/wire';
import { withValue } from '../merging/plain-values.js';
import { noteZones } from '../properties/server-zones.js';
import { createdKey, ownKeyOf } from './call-arguments.js';
import { envelopeOf, pluck } from './envelopes.js';
import * as internal from './internal.js';
import { onFields } from './mapping/field-messages.js';
import { recordIn } from './mapping/read-record.js';
import { type WrittenRequest, writeRequest } from './mapping/write-request.js';
import type { Merger, RecordObject } from './record-object.js';
import type { Role } from './record-options.js';
import { stepsOf } from './schemas.js';
import type { StoredRecord } from './stored-record.js';

/** What a data object supplies for its calls. */
export interface RecordHooks {
  toInput(operation: Operation, input: Arguments): Arguments;
  fromOutput(operation: Operation, data: unknown): unknown;
  loadMerger(): Promise<Merger>;
}

/** The reply to a call, with the record in it under the form's names. */
export interface Answer {
  readonly role: Role;
  readonly reply: Reply;
  /** The record as the server spelt it; undefined if the reply has none. */
  readonly stored: Arguments | undefined;
  /** The values for the form to load. */
  readonly values: Arguments;
}

/** Makes single calls for one object: it fills their arguments, sends them, and takes in their replies. */
export class RecordCalls {
  constructor(
    readonly object: RecordObject,
    readonly record: StoredRecord,
    readonly hooks: RecordHooks,
  ) {}

  operation(role: Role): Operation {
    const operation = this.object.options[role];
    if (operation) return operation;
    throw new Error(`${this.object.label} has no "${role}" operation. Declare one in the options of dataObject.`);
  }

  request(role: Role, given?: Arguments): WrittenRequest {
    const operation = this.operation(role);
    const written = writeRequest(this.object, this.record, role, given);
    return { ...written, input: this.hooks.toInput(operation, written.input) };
  }

  /** Reads the record that the object shows, and changes nothing. */
  readAgain(signal: AbortSignal): Promise<Answer> {
    return this.call('read', this.request('read').input, signal);
  }

  /** Sends a request. If it is cancelled meanwhile, this throws even though a reply has come. */
  async call(role: Role, input: Arguments, signal: AbortSignal, idempotencyKey?: string): Promise<Answer> {
    const { object } = this;
    const { client } = object.context;
    if (!client) throw new Error(`${object.label} has no client to call with. Make it with create({ client }).`);
    signal.throwIfAborted();
    // A save has been checked already, by rules that let an untouched value through.
    const checks = role === 'read' || role === 'delete' ? undefined : ({ validate: false } as const);
    const etag = role === 'read' ? undefined : this.record.etag;
    const options = { signal, etag, idempotencyKey, keepTimes: true, ...checks } as const;
    const reply = await client.call(this.operation(role), input, options).catch((error) => {
      if (!(error instanceof ServiceError)) throw error;
      throw new ServiceError(error.kind, onFields(object, role, error.messages), error);
    });
    signal.throwIfAborted();
    if (role === 'read') noteZones(client, reply.data);
    return { role, reply, ...(role === 'delete' ? { stored: undefined, values: {} } : this.#recordOf(role, reply)) };
  }

  /** Remembers an answer, and has `load` put its values into the form. Call it inside a batch. */
  take({ role, reply, stored, values }: Answer, load: (values: Arguments) => void): void {
    const { object, record } = this;
    if (stored) record.values = { ...record.values, ...stored };
    record.etag = reply.etag ?? record.etag;
    record.exists = true;
    if (role === 'read') record.isOutdated = false;
    load(values);
    record.confirm();
    object[internal.addMessages](onFields(object, role, reply.messages));
  }

  #recordOf(role: Role, { data, headers }: Reply): Pick<Answer, 'stored' | 'values'> {
    const { object, record } = this;
    const operation = this.operation(role);
    const envelope = envelopeOf(object.options, 'reply', role);
    const found =
      envelope === false ? undefined : recordIn(object, { value: data, schema: operation.output }, envelope);
    const output = this.hooks.fromOutput(operation, found ? found.loaded : data);
    const stored = isRecord(found?.stored) ? found.stored : undefined;
    const values = isRecord(output) && (found || output !== data) ? output : {};
    if (role !== 'create') return { stored, values };

    const ownKey = ownKeyOf(object);
    const { argument, property } = ownKey;
    const path = property?.[internal.pathFrom](object) ?? '';
    const isChosen = property?.value != null && !(record.wasDeleted && property.options.editable === false);
    if (isChosen || valueAt(values, path) != null) return { stored, values };
    const key = createdKey(
      ownKey,
      envelope === false ? data : found ? output : pluck(data, stepsOf(envelope)),
      headers.location,
    );
    if (property) return { stored, values: withValue(values, stepsOf(path), key ?? null) as Arguments };
    if (argument !== undefined) record.keys = { ...record.keys, [argument]: key };
    return { stored, values };
  }
}
