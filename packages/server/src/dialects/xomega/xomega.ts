import { type ErrorKind, isBlocking, type Message, type Operation, type SortField } from '@mortise/contracts';
import { itemOf, memberOf, writeValue, xomegaMessageTypes, xomegaSeverities } from '@mortise/contracts/wire';
import type { WireResponse } from '../../api/exchange.js';
import type { Pairs } from '../../requests/pairs.js';
import { Conversion } from '../../schemas/conversion.js';
import { canBeAbsent, findMember, rowSchemaOf, takesNull } from '../../schemas/parts.js';
import { searchFault, unsupportedSort } from '../../searches/faults.js';
import type { ServerDialect } from '../dialect.js';
import { integerOf, jsonType, statusOf } from '../http.js';
import { serveLookupTables } from './lookup-tables.js';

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

const plainMessage = xomegaMessageTypes.findIndex(({ name }) => name === 'Message');

/** An envelope of a result and messages around every reply. */
export const xomegaServer: ServerDialect = {
  incoming: new Conversion({
    text: ({ format }) =>
      format === 'datetime' ? (time) => (time.length === 10 ? `${time}T00:00:00` : time) : undefined,
  }),
  outgoing: new Conversion({
    text: ({ format }) => (format === 'date' ? (date) => (date.length === 10 ? `${date}T00:00:00` : date) : undefined),
    member: (schema) => (takesNull(schema) ? (value) => value ?? null : undefined),
    composite: (schema) => (value) => writeValue(schema, value, { midnight: true }),
  }),
  hasHttpPreconditions: true,

  readShaping(query, operation) {
    const { paging, sort } = operation.search ?? {};
    return {
      skip: paging === true ? readNumber(query, 'Skip') : undefined,
      take: paging === true ? readNumber(query, 'Take') : undefined,
      count: query.first('GetTotalCount')?.toLowerCase() === 'true',
      sort: sort === true ? readSort(query.within('Sort'), operation) : undefined,
    };
  },

  emptyStatus: ({ output }) => (!output || canBeAbsent(output) || takesNull(output) || itemOf(output) ? 200 : 404),

  notFoundText: 'The record was not found.',

  writeSuccess({ status, json, messages, total, etag, location }) {
    const headers: WireResponse['headers'] = { 'content-type': jsonType };
    if (etag !== undefined) headers.etag = `"${etag}"`;
    if (location !== undefined) headers.location = location;
    const errors = messages.map((message) => entryOf(message, plainMessage, status));
    return { status, headers, body: envelope(json, errors, total, status) };
  },

  writeFailure(error): WireResponse {
    const { kind, messages } = error;
    if (messages.length === 0) return { status: statusOf(error), headers: {}, body: null };
    const type = xomegaMessageTypes.findIndex((own) => own.kind === kind || own.name === nearestTypes[kind]);
    const usual = kind === 'concurrency' || kind === 'transient' ? xomegaMessageTypes[type]?.status : undefined;
    const status = error.status ?? usual ?? statusOf(error);
    const errors = messages.map((message) => entryOf(recoded(message, kind), type, status));
    return { status, headers: { 'content-type': jsonType }, body: envelope(undefined, errors, undefined, status) };
  },

  serveTables: serveLookupTables,
};

interface Entry {
  readonly code: string;
  readonly message: string;
  readonly severity: number;
  readonly type: number;
  readonly httpStatus: number;
  /** An addition to Xomega's own messages, which name no field. */
  readonly path: string | undefined;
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

function envelope(
  json: string | undefined,
  errors: readonly Entry[],
  total: number | undefined,
  status: number,
): string {
  const errorsText = errors.map(({ message }) => message).join('\n');
  const messages = JSON.stringify({ errors, errorsText, httpStatus: status });
  const result = json === undefined ? '' : `"result":${json},`;
  return `{${result}"messages":${messages},"totalCount":${total ?? null},"httpStatus":${status}}`;
}

function readNumber(query: Pairs, name: string): number | undefined {
  const text = query.first(name);
  const value = integerOf(text);
  if (text && value === undefined) throw searchFault('invalid_type', `${name} must be a whole number.`);
  return value;
}

function readSort(keys: Pairs, operation: Operation): SortField[] {
  const ordered = [...keys.parts()].sort(([a], [b]) => Number(a) - Number(b));
  return ordered.map(([, key]): SortField => {
    const name = key.first('FieldName') ?? '';
    const field = findMember(rowSchemaOf(operation), name);
    if (!field || field.replace(/(?<=^|\.)./g, (first) => first.toUpperCase()) !== name) throw unsupportedSort(name);
    const direction = key.first('SortDirection') || 'Ascending';
    if (!/^(?:a|de)scending$/i.test(direction)) {
      throw searchFault('invalid_value', 'SortDirection must be Ascending or Descending.');
    }
    return { field, direction: /^d/i.test(direction) ? 'desc' : 'asc' };
  });
}
