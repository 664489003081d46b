import { type ErrorKind, isBlocking, type Message, type ServiceError } from '@mortise/contracts';
import { memberOf, xomegaMessageTypes, xomegaSeverities } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { Success } from '../../exchanges/dialect.js';
import type { Describe, JsonObject } from '../../schemas/json-schema.js';
import { statusOf } from '../http.js';

/** The path is an addition to Xomega's own messages, which name no field. */
const Entry = z
  .object({
    code: z.string(),
    message: z.string(),
    severity: z.int32(),
    type: z.int32(),
    httpStatus: z.int32(),
    path: z.string().optional(),
  })
  .meta({ title: 'EnvelopeMessage' });
type Entry = z.output<typeof Entry>;

const Messages = z
  .object({ errors: z.array(Entry), errorsText: z.string(), httpStatus: z.int32() })
  .meta({ title: 'EnvelopeMessages' });

/** An envelope without a result. */
export const Envelope = z
  .object({ messages: Messages, totalCount: z.int32().nullable(), httpStatus: z.int32() })
  .meta({ title: 'Envelope' });

/** The type of message for each kind of error that the table of types has no row for. */
const nearestTypes: Partial<Record<ErrorKind, string>> = {
  authentication: 'Security',
  conflict: 'Functional',
  duplicate: 'Functional',
  network: 'External',
  timeout: 'External',
  'invalid-reply': 'External',
};

/** Xomega's own codes for the faults that every dialect has. */
const codes: Readonly<Record<string, string>> = {
  'not-found': 'EntityNotFoundByKey',
  unexpected: 'Exception_Unhandled',
  'unsupported-sort': 'SortField_NotSupported',
  'unsupported-operator': 'Operator_NotSupported',
  'operator-values': 'Operator_NumberOfValues',
  'max-rows': 'Service_MaxRows',
};

const noMessages = messagesJson([], 200);
const plainMessage = xomegaMessageTypes.findIndex(({ name }) => name === 'Message');

export function successEnvelope({ json, messages, total, status }: Success): string {
  return envelope(
    json,
    messages.map((message) => entryOf(message, plainMessage, status)),
    total,
    status,
  );
}

export function failureEnvelope({ kind, messages }: ServiceError, status: number): string {
  return envelope(
    undefined,
    messages.map((message) => entryOf(recoded(message, kind), typeOf(kind), status)),
    undefined,
    status,
  );
}

/** An envelope tells of a failure by its messages, so an error can have any status, even 207. */
export function failureStatusOf(error: ServiceError): number {
  const { kind, status } = error;
  return status ?? xomegaMessageTypes.find((type) => type.kind === kind)?.status ?? statusOf(error);
}

export function describeEnvelope(result: JsonObject | undefined, describe: Describe): JsonObject {
  if (!result) return describe(Envelope, 'Envelope');
  const members = Object.entries(Envelope.shape).map(([name, member]) => [name, describe(member, name)]);
  return {
    type: 'object',
    properties: { result, ...Object.fromEntries(members) },
    required: Object.keys(Envelope.shape),
  };
}

function typeOf(kind: ErrorKind): number {
  return xomegaMessageTypes.findIndex((type) => type.kind === kind || type.name === nearestTypes[kind]);
}

function entryOf(message: Message, type: number, status: number): Entry {
  return {
    code: memberOf(codes, message.code) ?? message.code,
    message: message.text,
    severity: xomegaSeverities.indexOf(message.severity),
    type: isBlocking(message) ? type : plainMessage,
    httpStatus: isBlocking(message) ? status : 200,
    path: message.path,
  };
}

/** A broken rule of a schema has its text as its code. No type tells a duplicate from a conflict, so its code must. */
function recoded(message: Message, kind: ErrorKind): Message {
  if (/^(?:invalid_|too_|not_multiple_of$|custom$)/.test(message.code)) return { ...message, code: message.text };
  const hidesDuplicate = kind === 'duplicate' && !/duplicate/i.test(message.code);
  return hidesDuplicate ? { ...message, code: `Duplicate_${message.code}` } : message;
}

function messagesJson(errors: readonly Entry[], httpStatus: number): string {
  return JSON.stringify({ errors, errorsText: errors.map(({ message }) => message).join('\n'), httpStatus });
}

function envelope(
  json: string | undefined,
  errors: readonly Entry[],
  total: number | undefined,
  status: number,
): string {
  const messages = errors.length === 0 && status === 200 ? noMessages : messagesJson(errors, status);
  const result = json === undefined ? '' : `"result":${json},`;
  return `{${result}"messages":${messages},"totalCount":${total ?? null},"httpStatus":${status}}`;
}
