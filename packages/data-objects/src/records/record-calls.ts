import type { Arguments, CallOptions, Operation, Reply } from '@mortise/contracts';
import { isRecord, membersOf } from '@mortise/contracts/wire';
import { argumentsFor, createdKey } from './call-arguments.js';
import { withNulls } from './contract-shape.js';
import * as internal from './internal.js';
import type { Merger, RecordObject } from './record-object.js';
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
    const operation = this.object.options[role];
    if (operation) return operation;
    throw new Error(`${this.object.label} has no "${role}" operation. Declare one in the options of dataObject.`);
  }

  input(role: Role, given?: Arguments): Arguments {
    const operation = this.operation(role);
    return this.hooks.toInput(operation, argumentsFor(this.object, this.record, operation, given));
  }

  /** Sends a request. If it is cancelled meanwhile, this throws even though a reply has come. */
  async call(role: Role, input: Arguments, options: CallOptions & { signal: AbortSignal }): Promise<Reply> {
    const { context, label } = this.object;
    if (!context.client) throw new Error(`${label} has no client to call with. Make it with create({ client }).`);
    options.signal.throwIfAborted();
    const etag = role === 'read' ? undefined : this.record.etag;
    const reply = await context.client.call(this.operation(role), input, { ...options, etag });
    options.signal.throwIfAborted();
    return reply;
  }

  /** Remembers a reply, and hands its values to `load`, which puts them into the form. Call it inside a batch. */
  take(role: Role, { data, etag, messages, headers }: Reply, load: (values: Arguments) => void): void {
    const { object, record } = this;
    const operation = this.operation(role);
    const output = this.hooks.fromOutput(operation, withNulls(operation.output, data, object));
    if (isRecord(data)) {
      const declared = Object.keys(membersOf(operation.output) ?? {}).map((name) => [name, undefined]);
      record.values = { ...record.values, ...Object.fromEntries(declared), ...data };
    }
    record.etag = etag ?? record.etag;
    record.exists = true;
    const key = role === 'create' ? createdKey(object, output, headers.location) : undefined;
    load(isRecord(output) ? { ...key, ...output } : { ...key });
    record.unconfirmedSaves = [];
    object[internal.addMessages](messages);
  }
}
