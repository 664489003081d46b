import { isBlocking, type Message, type Operation, type SortField } from '@mortise/contracts';
import { beefErrorTypes, itemOf, memberOf, membersOf, parametersOf, splitPath } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { AskedShaping, ServerDialect, Success } from '../../exchanges/dialect.js';
import { correlationHeader, type WireResponse } from '../../exchanges/exchange.js';
import { bodySchemaOf } from '../../schemas/parts.js';
import { searchFault } from '../../searches/faults.js';
import type { Pairs } from '../../urls/pairs.js';
import {
  bracketed,
  describeShaping,
  errorsByKey,
  integerOf,
  jsonType,
  messagesHeader,
  namesOf,
  statusOf,
  textOfErrors,
  textType,
} from '../http.js';
import { serveReferenceData } from './reference-data.js';
import { incoming, outgoing } from './values.js';

const usualTake = 100;
const usualRetryAfter = '120';

/** The faults of a search are reported under the name in the query that caused them. */
const searchKeys: Readonly<Record<string, string>> = {
  'unsupported-sort': '$orderby',
  'unsupported-filter': '$filter',
};

/** Bare bodies, `$` names in the query, and errors and totals in headers. */
export const beefServer: ServerDialect = {
  incoming,
  outgoing,
  hasHttpPreconditions: false,

  // A query can change what is sent of an entity, so the entity's own tag does not stand for that reply.
  hashesReply: ({ endpoint, query }, hasOwnTag) =>
    !hasOwnTag || (endpoint.operation.method === 'GET' && !query.isEmpty),

  readShaping: (query, { search }) => ({
    ...readPaging(query),
    sort: search?.sort === true ? namesOf(query.first('$orderby'))?.map(sortField) : undefined,
    filter: query.first('$filter') || undefined,
    fields: namesOf(query.first('$fields', '$includeFields', '$include')),
    exclude: namesOf(query.first('$exclude', '$excludeFields')),
    texts: query.first('$text', '$includeText')?.toLowerCase() === 'true',
  }),

  emptyStatus: ({ method, output }) =>
    output && !itemOf(output) && method !== 'POST' && method !== 'DELETE' ? 404 : 204,

  writeSuccess(success, { endpoint: { operation }, correlationId }) {
    const { status, json, messages, etag, location } = success;
    const headers: WireResponse['headers'] = { [correlationHeader]: correlationId };
    if (json !== undefined) headers['content-type'] = jsonType;
    if (etag !== undefined) headers.etag = `W/"${etag}"`;
    if (location !== undefined) headers.location = location;
    if (messages.length > 0) headers['x-messages'] = messagesHeader(messages, (path) => wirePath(operation, path));
    if (operation.search) Object.assign(headers, pagingHeaders(success));
    return { status, headers, body: json ?? null };
  },

  writeFailure(error, { endpoint: { operation }, correlationId }) {
    const { kind, messages } = error;
    const status = statusOf(error);
    const headers: WireResponse['headers'] = { [correlationHeader]: correlationId };
    if (kind === 'not-found' && operation.method === 'DELETE') return { status: 204, headers, body: null };
    if (messages.length === 0) return { status, headers, body: null };

    const spellPath = (path: string): string => wirePath(operation, path);
    const keyOf = ({ code, path }: Message): string | undefined =>
      memberOf(searchKeys, code) ?? (path && spellPath(path));
    const hasFields = messages.filter(isBlocking).some(keyOf);
    if (kind === 'validation' && hasFields) {
      const errors = errorsByKey(messages, (message) => keyOf(message) || (operation.body ?? ''));
      return { status, headers: { ...headers, 'content-type': jsonType }, body: JSON.stringify(errors) };
    }
    const known = beefErrorTypes.find((type) => type.kind === kind);
    if (known) Object.assign(headers, { 'x-error-type': known.type, 'x-error-code': String(known.code) });
    if (kind === 'transient') headers['retry-after'] = usualRetryAfter;
    // The body is only text, so this is how a duplicate still names its field.
    if (hasFields) headers['x-messages'] = messagesHeader(messages, spellPath);
    return { status, headers: { ...headers, 'content-type': textType }, body: textOfErrors(messages) };
  },

  serveLookups: serveReferenceData,

  description: {
    shaping: (operation) =>
      describeShaping(
        { skip: '$skip', take: '$take', count: '$count', sort: ['$orderby'], filter: '$filter' },
        operation,
      ),
    failure: { 'application/json': z.record(z.string(), z.array(z.string())), 'text/plain': z.string() },
  },
};

function readPaging(query: Pairs): AskedShaping {
  const skip = query.first('$skip', '$offset');
  const page = query.first('$page', '$pageNumber');
  const take = query.first('$take', '$top', '$size', '$pageSize', '$limit');
  const count = query.first('$count', '$totalCount');
  if ((skip ?? page ?? take ?? count) === undefined) return {};
  const wanted = integerOf(take) ?? 0;
  const pageNumber = integerOf(skip) === undefined ? integerOf(page) : undefined;
  return {
    skip: integerOf(skip),
    page: pageNumber === undefined ? undefined : Math.max(1, pageNumber),
    take: wanted < 1 ? usualTake : wanted,
    count: count?.toLowerCase() === 'true',
  };
}

function sortField(key: string): SortField {
  const [field = '', direction = 'asc', ...rest] = key.split(/\s+/);
  if (rest.length > 0 || !/^(?:asc|desc)$/i.test(direction)) {
    throw searchFault('unsupported-sort', `"${key}" is not a field followed by asc or desc.`);
  }
  return { field, direction: /^d/i.test(direction) ? 'desc' : 'asc' };
}

function pagingHeaders({ asked: { shaping, search }, total }: Success): Record<string, string> {
  const { skip, take } = search;
  if (shaping.take === undefined || take === undefined) return {};
  const values =
    shaping.page === undefined
      ? { skip, take, 'total-count': total }
      : {
          'page-number': shaping.page,
          'page-size': take,
          'total-count': total,
          'total-pages': total === undefined ? undefined : Math.ceil(total / take),
        };
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [`x-paging-${name}`, String(value)]));
}

/** A path on the wire starts with the name of the argument that holds its field. */
function wirePath(operation: Operation, path: string): string {
  const [first = ''] = splitPath(path);
  const body = bodySchemaOf(operation);
  const parameters = parametersOf(operation);
  const isParameter = parameters.some(({ argument }) => argument === first);
  const isInBody =
    memberOf(membersOf(body), first) !== undefined || (itemOf(body) !== undefined && /^\d+$/.test(first));
  const holder = isInBody
    ? operation.body
    : parameters.find(({ schema }) => memberOf(membersOf(schema), first))?.argument;
  return bracketed(holder === undefined || isParameter ? path : `${holder}.${path}`);
}
