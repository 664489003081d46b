import type { Arguments } from '@mortise/contracts';
import type { Field } from '../members/field.js';
import * as internal from '../members/internal.js';
import { isSameRecord, sameValue } from '../members/same.js';
import { batch } from '../reactive/graph.js';
import { childArguments, propertyFor } from './call-arguments.js';
import type { RecordCalls } from './record-calls.js';
import { editedFields, type RecordObject, readersBelow } from './record-object.js';

/** What each modified field held at one moment. */
export type Edits = ReadonlyMap<Field, unknown>;

export function editsOf(object: RecordObject): Edits {
  return new Map(editedFields(object).map((field) => [field, [field.toJSON(), field[internal.unparsedText]]]));
}

/** One call of an object's `read`. */
export interface Reading {
  readonly keys: Arguments | undefined;
  /** The edits to drop: those that were there when `read` was called. Without it, all are kept. */
  readonly discarded: Edits | undefined;
  readonly signal: AbortSignal;
  /** Runs just before the reply is loaded, in the same batch. */
  beforeLoad(isAnotherRecord: boolean): void;
}

/** Reads an object's record, and its children that have a read of their own. */
export async function readRecord(calls: RecordCalls, reading: Reading): Promise<boolean> {
  const { read, readChildren } = calls.object.options;
  const children = readersBelow(calls.object);
  const own = read || children.length === 0 ? readOwn(calls, reading) : undefined;
  const outcomes = children.map(async (child) => {
    const { keys, isComplete } = childArguments(child, reading.keys);
    if (readChildren === 'after' || !isComplete) await own;
    return child.read?.(keys, { keepEdits: !reading.discarded });
  });
  await Promise.allSettled([own, ...outcomes]);
  if (!own) calls.record.exists = true;
  const [, ...results] = await Promise.all([own, ...outcomes]);
  return results.every(Boolean);
}

/** What the user types while the same record is on its way is kept, and merged with the reply. */
async function readOwn(calls: RecordCalls, { keys, discarded, signal, beforeLoad }: Reading): Promise<void> {
  const { object, record } = calls;
  const { input } = calls.request('read', keys);
  const isSame = object.isNew || isSameRecord(input, calls.request('read').input);
  const isKept = ([field, content]: [Field, unknown]): boolean => isSame && !sameValue(content, discarded?.get(field));
  const answer = await calls.call('read', input, signal);
  const merger = [...editsOf(object)].some(isKept) ? await calls.hooks.loadMerger() : undefined;
  signal.throwIfAborted();

  // A reply need not repeat the keys that it was asked for.
  const keyValues = Object.entries(input).flatMap(([name, value]) => {
    const property = propertyFor(object, calls.operation('read'), name);
    return property?.parent === object ? [[property.name, value]] : [];
  });
  batch(() => {
    for (const edit of editsOf(object)) if (!isKept(edit)) edit[0].revert();
    beforeLoad(object.isNew || !isSame);
    record.keys = input;
    record.values = record.etag = undefined;
    calls.take(answer, (stored) => {
      const values = { ...Object.fromEntries(keyValues), ...stored };
      if (merger) merger.mergeStored(object, values);
      else object.load(values);
    });
  });
}
