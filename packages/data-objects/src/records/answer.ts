import { type Arguments, type Operation, type Reply, ServiceError } from '@mortise/contracts';
import { isRecord, memberOf, valueAt } from '@mortise/contracts/wire';
import type { Context } from '../members/context.js';
import { withValue } from '../merging/plain-values.js';
import { createdKey, ownKeyOf } from './call-arguments.js';
import { envelopeOf } from './envelopes.js';
import * as internal from './internal.js';
import { isBlank } from './mapping/parts.js';
import { recordIn } from './mapping/read-record.js';
import { operationOf, type RecordObject } from './record-object.js';
import type { Role } from './record-options.js';
import { stepsOf } from './schemas.js';

/** The reply to a call, with the record in it under the form's names. */
export interface Answer {
  readonly role: Role;
  readonly reply: Reply;
  /** The record as the server spelt it; undefined if the reply has none. */
  readonly stored?: Arguments | undefined;
  /** The values for the form to load. */
  readonly values: Arguments;
  /** The key of a created record, if no property holds it. */
  readonly keys?: Arguments;
  /** The reply to a write does not settle what is stored, so the record should be read. */
  readonly needsRead?: boolean;
}

/** Finds the record in a reply. `fromOutput` is the object's own hook, which has the last word on what is loaded. */
export function answerOf(
  object: RecordObject,
  role: Role,
  reply: Reply,
  fromOutput: (operation: Operation, data: unknown) => unknown,
): Answer {
  const operation = operationOf(object, role);
  const envelope = envelopeOf(object.options, 'reply', role);
  if (envelope !== '' || role !== 'read') throwIfRefusal(reply, object);
  const found =
    envelope === false ? undefined : recordIn(object, { value: reply.data, schema: operation.output }, envelope);
  if (role === 'read' && envelope && found?.stored == null)
    throw new ServiceError('not-found', [], { technical: true });
  const omitted = role === 'read' ? [] : omittedFrom(found?.stored, object);
  const [stored, loaded] = [found?.stored, found?.loaded].map((record) =>
    isRecord(record) ? Object.fromEntries(Object.entries(record).filter(([name]) => !omitted.includes(name))) : record,
  );
  const output = fromOutput(operation, found ? loaded : reply.data);
  const answer: Answer = {
    role,
    reply,
    stored: isRecord(stored) ? stored : undefined,
    values: isRecord(output) && (found || output !== reply.data) ? output : {},
    needsRead: omitted.length > 0,
  };
  return role === 'create' ? withCreatedKey(answer, object, output) : answer;
}

/** Some servers report a failure with the status 200, and `success: false` in the envelope. */
function throwIfRefusal({ data, status }: Reply, object: RecordObject): void {
  if (!isRecord(data)) return;
  const flag = Object.keys(data).find((name) => /^(is_?)?succe(ss(ful)?|eded)$/i.test(name));
  if (flag === undefined || data[flag] !== false || (object.memberAt(flag) && !object.options.envelopes)) return;
  const texts = [data.message, data.error, data.errors].flat().filter((text) => typeof text === 'string');
  const messages = texts.map((text) => ({ text }));
  throw new ServiceError('business', messages, { status, body: data, technical: texts.length === 0 });
}

/**
 * The members that the reply to a write should have and lacks, though the form has a value for them. The server may
 * have cleared them and leave out nulls, or may have returned only what was sent. Emptying them could erase them later.
 */
function omittedFrom(stored: unknown, object: RecordObject): string[] {
  const absent = isRecord(stored) ? Object.keys(stored).filter((name) => memberOf(stored, name) === undefined) : [];
  return absent.filter((name) => !isBlank(object[internal.madeMember](name)?.toJSON()));
}

function withCreatedKey(answer: Answer, object: RecordObject, output: unknown): Answer {
  const { values, reply } = answer;
  const ownKey = ownKeyOf(object);
  const { argument, property } = ownKey;
  const path = property?.[internal.pathFrom](object) ?? '';
  const isOldKey = object[internal.storedRecord].wasDeleted && property?.options.editable === false;
  if ((property?.value != null && !isOldKey) || valueAt(values, path) != null) return answer;
  const key = createdKey(ownKey, output ?? reply.undeclared, reply.headers.location);
  if (property) return { ...answer, values: withValue(values, stepsOf(path), key ?? null) };
  return argument === undefined || key === undefined ? answer : { ...answer, keys: { [argument]: key } };
}

/**
 * A write that is answered with a success and with JSON has been stored, even if that JSON is not what the contract
 * promises, such as `{ "affected": 1 }`. The developer is told, and the user is not.
 */
export function unreadableSuccess(role: Role, error: unknown, context: Context): Answer | undefined {
  if (!(error instanceof ServiceError) || error.kind !== 'invalid-reply') return undefined;
  const { status = 0, body } = error;
  // Such a body may as well report a failure, which only a developer can tell.
  const mayBeRefusal =
    isRecord(body) && Object.keys(body).some((name) => /^(errors?|success|ok|status|message)$/i.test(name));
  if (status < 200 || status >= 300 || typeof body === 'string' || mayBeRefusal) return undefined;
  context.onError(error);
  const reply = { data: undefined, messages: [], total: undefined, etag: undefined, status, headers: {} };
  return { role, reply, values: {}, needsRead: true };
}
