import { isBlocking, type Operation, ServiceError, type SortField } from '@mortise/contracts';
import { memberOf, membersOf, parametersOf, writeValue } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { ServerDialect } from '../exchanges/dialect.js';
import type { WireResponse } from '../exchanges/exchange.js';
import { Conversion } from '../schemas/conversion.js';
import { needsResult, takesNull } from '../schemas/parts.js';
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
} from './http.js';

/** The title of a problem, and the section of RFC 9110 that is its type. */
const problems: Readonly<Record<number, readonly [title: string, section: string]>> = {
  400: ['Bad Request', '15.5.1'],
  401: ['Unauthorized', '15.5.2'],
  403: ['Forbidden', '15.5.4'],
  404: ['Not Found', '15.5.5'],
  409: ['Conflict', '15.5.10'],
  412: ['Precondition Failed', '15.5.13'],
  413: ['Content Too Large', '15.5.14'],
  415: ['Unsupported Media Type', '15.5.16'],
  422: ['Unprocessable Content', '15.5.21'],
  500: ['Internal Server Error', '15.6.1'],
  501: ['Not Implemented', '15.6.2'],
  502: ['Bad Gateway', '15.6.3'],
  503: ['Service Unavailable', '15.6.4'],
  504: ['Gateway Timeout', '15.6.5'],
};

const ProblemDetails = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int32(),
    detail: z.string(),
    code: z.string(),
    errors: z.record(z.string(), z.array(z.string())),
    kind: z.enum(['duplicate', 'business']),
    traceId: z.string(),
  })
  .partial()
  .meta({ title: 'ProblemDetails' });

/** Bare JSON, and problem details (RFC 9457) as ASP.NET Core writes them. */
export const plainServer: ServerDialect = {
  outgoing: new Conversion({
    text: (schema) => (schema.format === 'date' ? (date) => writeValue(schema, date) : undefined),
    member: (schema) => (takesNull(schema) ? undefined : (value) => value ?? undefined),
  }),
  hasHttpPreconditions: true,

  readShaping(anyCase, operation) {
    const query = anyCase.caseSensitive();
    const selection = (name: string): string[] | undefined =>
      declares(operation, name) ? undefined : namesOf(query.first(name));
    const number = (name: string): number | undefined => {
      const text = operation.search?.paging === true ? query.first(name) : undefined;
      const value = integerOf(text);
      if (!text || (value !== undefined && value >= 0)) return value;
      throw new ServiceError('validation', [
        { path: name, text: `The value of ${name} must be a whole number from 0.` },
      ]);
    };
    return {
      skip: number('skip'),
      take: number('take'),
      count: query.first('count')?.toLowerCase() === 'true',
      sort: namesOf(query.values('sort').join(','))?.map(sortField),
      filter: query.first('filter') || undefined,
      fields: selection('fields'),
      exclude: selection('exclude'),
    };
  },

  emptyStatus: (operation) => (needsResult(operation) ? 404 : 204),

  writeSuccess({ status, json, messages, total, etag, location }, { request }) {
    const headers: WireResponse['headers'] = {};
    if (json !== undefined) headers['content-type'] = jsonType;
    if (etag !== undefined) headers.etag = `"${etag}"`;
    if (total !== undefined) headers['x-total-count'] = String(total);
    if (location !== undefined) headers.location = new URL(location, request.url).href;
    if (messages.length > 0) headers['x-messages'] = messagesHeader(messages, bracketed);
    return { status, headers, body: json ?? null };
  },

  writeFailure(error, { correlationId }) {
    const { kind, messages } = error;
    const status = statusOf(error);
    const [title, section] = problems[status] ?? [];
    const errors = messages.filter(isBlocking);
    const hasFields = errors.some(({ path }) => path);
    const code = errors[0]?.code;
    const problem = {
      type: section && `https://tools.ietf.org/html/rfc9110#section-${section}`,
      title: hasFields && kind === 'validation' ? 'One or more validation errors occurred.' : title,
      status,
      ...(hasFields
        ? { errors: errorsByKey(errors, ({ path = '' }) => bracketed(path)) }
        : { detail: textOfErrors(errors) || undefined, code: code === kind ? undefined : code }),
      // A status cannot tell these two from a conflict and from bad input.
      kind: kind === 'duplicate' || kind === 'business' ? kind : undefined,
      traceId: correlationId,
    };
    return { status, headers: { 'content-type': 'application/problem+json' }, body: JSON.stringify(problem) };
  },

  description: {
    shaping: (operation) =>
      describeShaping({ skip: 'skip', take: 'take', count: 'count', sort: ['sort'], filter: 'filter' }, operation),
    failure: { 'application/problem+json': ProblemDetails },
  },
};

function sortField(key: string): SortField {
  return { field: key.replace(/^[-+]/, ''), direction: key.startsWith('-') ? 'desc' : 'asc' };
}

/** An operation's own parameter keeps its meaning, though the dialect has a use for its name. */
function declares(operation: Operation, name: string): boolean {
  return parametersOf(operation).some(
    (parameter) => parameter.name === name || memberOf(membersOf(parameter.schema), name) !== undefined,
  );
}
