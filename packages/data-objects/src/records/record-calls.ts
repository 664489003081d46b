import { type Arguments, type Operation, ServiceError } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';
import { noteZones } from '../properties/server-zones.js';
import { batch } from '../reactive/graph.js';
import { type Answer, answerOf } from './answer.js';
import { envelopeOf } from './envelopes.js';
import * as internal from './internal.js';
import { onFields } from './mapping/field-messages.js';
import { recordIn } from './mapping/read-record.js';
import { type WrittenRequest, writeRequest } from './mapping/write-request.js';
import { type Merger, operationOf, type RecordObject } from './record-object.js';
import type { Role } from './record-options.js';
import type { StoredRecord } from './stored-record.js';

/** What a data object supplies for its calls. */
export interface RecordHooks {
  toInput(operation: Operation, input: Arguments): Arguments;
  fromOutput(operation: Operation, data: unknown): unknown;
  loadMerger(): Promise<Merger>;
}

/** Makes single calls for one object: it fills their arguments, sends them, and takes in their replies. */
export class RecordCalls {
  constructor(
    readonly object: RecordObject,
    readonly record: StoredRecord,
    readonly hooks: RecordHooks,
  ) {}

  operation(role: Role): Operation {
    return operationOf(this.object, role);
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
    const operation = this.operation(role);
    // A save has been checked already, by rules that let an untouched value through.
    const checks = role === 'read' || role === 'delete' ? undefined : ({ validate: false } as const);
    const etag = role === 'read' ? undefined : this.record.etag;
    const options = { signal, etag, idempotencyKey, keepTimes: true, ...checks } as const;
    const reply = await client.call(operation, input, options).catch((error) => {
      if (!(error instanceof ServiceError)) throw error;
      throw new ServiceError(error.kind, onFields(object, role, error.messages), error);
    });
    signal.throwIfAborted();
    if (role === 'read') noteZones(client, operation, reply.data);
    return role === 'delete' ? { role, reply, values: {} } : answerOf(object, role, reply, this.hooks.fromOutput);
  }

  /** Remembers an answer, and has `load` put its values into the form. Call it inside a batch. */
  take({ role, reply, stored, values, keys }: Answer, load: (values: Arguments) => void): void {
    const { object, record } = this;
    if (stored) record.values = { ...record.values, ...stored };
    if (keys) record.keys = { ...record.keys, ...keys };
    record.etag = reply.etag ?? record.etag;
    record.exists = true;
    if (role === 'read') record.isOutdated = false;
    load(values);
    record.confirm();
    object[internal.addMessages](onFields(object, role, reply.messages));
  }

  /** Takes a row of a list as the stored record, for an object that has no `read`. */
  takeRow(row: unknown, keys: Arguments): void {
    const { object, record } = this;
    const envelope = envelopeOf(object.options, 'reply', 'read') || '';
    const { stored, loaded } = recordIn(object, { value: row, schema: undefined }, envelope);
    batch(() => {
      record.forget();
      record.values = isRecord(stored) ? stored : undefined;
      record.keys = keys;
      record.exists = true;
      object.load(loaded);
    });
  }
}
