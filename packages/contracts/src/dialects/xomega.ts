import { isBlocking, type Message, type Severity } from '../errors/message.js';
import { type ErrorKind, ServiceError } from '../errors/service-error.js';
import { type Dialect, isSuccess, type QueryPair } from '../operations/dialect.js';
import { fieldPath, splitPath } from '../operations/field-path.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import type { ServedItem } from '../operations/served-table.js';
import { isRecord, keyLike } from '../schemas/structure.js';
import { readTotal } from '../search/wrapped-rows.js';
import { failureOf, kindOfStatus } from './http-failure.js';
import { pairsOf, refuseShaping } from './shaping.js';
import { xomegaRange } from './xomega-ranges.js';

/** The severities of a Xomega message, each at the index that is its number on the wire. */
export const xomegaSeverities: readonly Severity[] = ['info', 'warning', 'error', 'critical'];

/** One of the types of a Xomega message, with the status and the kind of error that it stands for. */
interface XomegaMessageType {
  readonly name: string;
  readonly status: number;
  readonly kind: ErrorKind;
}

/** The types of a Xomega message, each at the index that is its number on the wire. */
export const xomegaMessageTypes: readonly XomegaMessageType[] = [
  { name: 'Concurrency', status: 409, kind: 'concurrency' },
  { name: 'Data', status: 404, kind: 'not-found' },
  { name: 'External', status: 502, kind: 'transient' },
  { name: 'Security', status: 403, kind: 'authorization' },
  { name: 'System', status: 500, kind: 'unexpected' },
  { name: 'Validation', status: 400, kind: 'validation' },
  { name: 'Functional', status: 400, kind: 'business' },
  { name: 'Message', status: 500, kind: 'unexpected' },
];

/** The REST of Xomega servers: every reply is an envelope of a result and messages. */
export const xomega: Dialect = {
  name: 'xomega',
  ignoresCase: true,
  queryName: pascalCase,
  // An old server takes only the operators that its model lists, so there an interval has to stay as it is.
  adaptCriterion: (criterion, { search }) => (search?.encoding === 'operators' ? xomegaRange(criterion) : criterion),

  writeShaping(shaping) {
    refuseShaping('xomega', shaping, ['filter', 'fields', 'exclude']);
    const { skip, take, count, sort = [] } = shaping;
    const order = sort.flatMap(({ field, direction }, index): QueryPair[] => [
      [`Sort[${index}].FieldName`, field.split('.').map(pascalCase).join('.')],
      [`Sort[${index}].SortDirection`, direction === 'desc' ? 'Descending' : 'Ascending'],
    ]);
    return [...order, ...pairsOf({ Skip: skip, Take: take, GetTotalCount: count })];
  },

  readReply(reply, operation) {
    const { json, status, headers } = reply;
    const entries = listIn(member(json, 'messages'), 'errors');
    const messages = entries.map((entry) => readMessage(entry, operation));
    const errors = entries.filter((_entry, index) => messages[index] && isBlocking(messages[index]));
    // A service can override its status, so an error among the messages fails even a 2xx.
    if (errors.length > 0) throw failureOf(reply, operation, { kind: kindOf(errors, status), messages });
    if (!isSuccess(reply)) throw failureOf(reply, operation);
    if (operation.output && json != null && !isEnvelope(json)) {
      const text = `The reply to ${describeOperation(operation)} has no Xomega envelope. Check the dialect and the base URL.`;
      throw new ServiceError('invalid-reply', text, { status, body: json });
    }
    return {
      data: member(json, 'result'),
      messages,
      total: readTotal(member(json, 'totalCount')),
      etag: headers.etag?.replace(/^(?:W\/)?"(.*)"$/, '$1'),
    };
  },

  tables: {
    path: ({ name, path }) => path ?? `lookup-table/${encodeURIComponent(name)}`,
    read(table) {
      if (!Array.isArray(member(table, 'data'))) return undefined;
      return { caseSensitive: member(table, 'caseSensitive') === true, items: listIn(table, 'data').map(readItem) };
    },
  },
};

function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Legacy hosts send PascalCase. */
function member(owner: unknown, name: string): unknown {
  return isRecord(owner) ? owner[keyLike(owner, name) ?? name] : undefined;
}

/** A host that leaves nulls out can send an envelope with no members at all. */
function isEnvelope(json: unknown): boolean {
  if (!isRecord(json)) return false;
  return Object.keys(json).length === 0 || ['result', 'messages', 'httpStatus'].some((name) => keyLike(json, name));
}

function listIn(owner: unknown, name: string): unknown[] {
  const list = member(owner, name);
  return Array.isArray(list) ? list : [];
}

function readMessage(entry: unknown, operation: Operation): Message {
  // Enums are numbers by default, and names where an application has changed that.
  const stated = String(member(entry, 'severity')).toLowerCase();
  const severity = xomegaSeverities.find((name, index) => stated === name || stated === String(index)) ?? 'error';
  const code = String(member(entry, 'code') ?? '');
  // Xomega's own servers name no field; a Mortise server does.
  const named = member(entry, 'path');
  const path = typeof named === 'string' && fieldPath(operation, splitPath(named));
  return { severity, code, text: String(member(entry, 'message') ?? code), ...(path && { path }) };
}

/** The gravest error decides, as it does for the status. A status that a service set itself says more than a type. */
function kindOf(errors: readonly unknown[], status: number): ErrorKind {
  if (errors.some((entry) => member(entry, 'code') === 'InvalidCredentials')) return 'authentication';
  const types = errors.flatMap((entry) => {
    const stated = member(entry, 'type');
    return xomegaMessageTypes.filter(({ name }, index) => stated === index || stated === name);
  });
  const usual = types.find((type) => type.status === status);
  if (usual) return usual.kind;
  if (status === 409 && errors.some((entry) => /duplicate/i.test(String(member(entry, 'code'))))) return 'duplicate';
  const gravest = types.toSorted((a, b) => b.status - a.status)[0]?.kind ?? 'unexpected';
  return status < 400 ? gravest : kindOfStatus(status);
}

function readItem(item: unknown): ServedItem {
  const id = String(member(item, 'id') ?? '').trim();
  const given = member(item, 'attributes') ?? {};
  const pairs = Array.isArray(given) && given.map((pair) => [member(pair, 'key'), member(pair, 'value')]);
  return {
    id,
    text: String(member(item, 'text') ?? id),
    active: member(item, 'isActive') !== false,
    attributes: pairs ? Object.fromEntries(pairs) : given,
  };
}
