import { ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { leavesOf } from '../composites/walk.js';
import { isField } from '../members/field.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import type { Answer } from './answer.js';
import * as internal from './internal.js';
import { takesJsonPatch } from './mapping/json-patch.js';
import { headerArgument, recordSchemaOf } from './mapping/write-request.js';
import type { RecordCalls } from './record-calls.js';
import { type RecordObject, readsItself } from './record-object.js';
import type { Role } from './record-options.js';
import { schemaAt, stepsOf } from './schemas.js';

// A save must not overwrite what someone else has stored. These functions find out whether it might, before the write
// or from its refusal. What follows from that is in `MergingSave`, which is loaded only then.

/**
 * Reads the record before a write that no version would protect. Gives the answer if it has to be merged, the error if
 * the record is gone, and nothing if the write can go ahead.
 */
export async function readBeforeWrite(
  calls: RecordCalls,
  role: Role,
  signal: AbortSignal,
): Promise<Answer | ServiceError | undefined> {
  const { object, record } = calls;
  const { read, readAgain } = object.options;
  if (!read || object.isNew || !(record.isOutdated || (readAgain && !checksVersion(calls, role)))) return undefined;
  const answer = await readOrMissing(calls, signal);
  // What only the server sets, such as a balance, may change at any time without being anyone's edit.
  const inputs = leavesOf(object, readsItself).filter(
    (field) => !readsItself(field) && (field.editable || field.modified),
  );
  if (answer instanceof ServiceError || record.unconfirmedSaves.length > 0) return answer;
  if (inputs.some((field) => hasChanged(object, field[internal.pathFrom](object), answer))) return answer;
  batch(() => calls.take(answer, (values) => object[internal.rebase](values)));
  return undefined;
}

/** Reads the record again. If it is gone, this gives the error in place of throwing it. */
export function readOrMissing(calls: RecordCalls, signal: AbortSignal): Promise<Answer | ServiceError> {
  return calls
    .readAgain(signal)
    .catch((error) => (error instanceof ServiceError && error.kind === 'not-found' ? error : Promise.reject(error)));
}

/** Tells whether a write may have been refused because the record has changed or is gone. */
export function mayBeStale({ options, isNew }: RecordObject, refusal: unknown): refusal is ServiceError {
  const { read, onConflict, version } = options;
  if (!read || isNew || onConflict === 'fail' || !(refusal instanceof ServiceError)) return false;
  if (refusal.kind === 'concurrency' || refusal.kind === 'not-found') return true;
  // Servers refuse an old version in the body in many ways, up to a crash.
  const isAboutField = refusal.messages.some(({ path }) => path !== undefined && path !== version);
  return version !== undefined && !isAboutField && [400, 409, 422, 500].includes(refusal.status ?? 0);
}

/** Tells whether an answer has another value for a field than its baseline. */
export function hasChanged(object: RecordObject, path: string, { values }: Answer): boolean {
  const field = object.memberAt(path);
  // Below a child that is null, every field is empty.
  const value = stepsOf(path).reduce<unknown>((owner, name) => owner && valueAt(owner, name), values);
  if (!isField(field) || value === undefined) return false;
  if (!(field instanceof Property)) return !field[internal.isSameValue](value ?? [], field.baseline);
  const converted = field[internal.convert](value);
  return !field.equals(converted instanceof Unparsed ? null : converted, field.baseline);
}

/** Many servers send an `ETag` only for caches and ignore `If-Match`, so it counts only if the contract expects it. */
function checksVersion(calls: RecordCalls, role: Role): boolean {
  const { options } = calls.object;
  const operation = calls.operation(role);
  const inBody = options.version !== undefined && schemaAt(recordSchemaOf(options, role), stepsOf(options.version));
  if (inBody && !takesJsonPatch(operation)) return true;
  return (
    calls.record.etag !== undefined && (operation.entity ?? headerArgument(operation, /^if-match$/i)) !== undefined
  );
}
