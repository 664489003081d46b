import { ServiceError } from '../errors/service-error.js';
import type { Shaping } from '../operations/dialect.js';
import { type Arguments, describeOperation, type HttpMethod, type Operation } from '../operations/operation.js';
import { type Parameter, parametersOf } from '../operations/placement.js';
import type { Search } from '../operations/search.js';
import { memberOf } from '../schemas/structure.js';
import { writeValue } from '../schemas/write-value.js';
import { applySearch } from '../search/apply-search.js';
import { writeBody } from './body.js';
import { carriesKey, withKeyArgument } from './idempotency.js';
import { encode, writePairs, writeSegment } from './parameter-styles.js';

/** What can be asked of a request beside the operation's arguments. */
export interface RequestOptions extends Search, Shaping {
  /** The version of the record that a write expects to replace. It is sent as `If-Match`. */
  readonly etag?: string;
  /**
   * Names this write, so that the server carries it out once however often it arrives. Give the same key again to
   * repeat a write whose reply was lost. It is sent only if the operation declares an `Idempotency-Key`.
   */
  readonly idempotencyKey?: string;
  /** Headers that the contract does not declare. */
  readonly headers?: Readonly<Record<string, string>>;
  /** More of the query string, for names that the contract does not declare (`{ $text: true }`). */
  readonly query?: Readonly<Record<string, unknown>>;
}

/** An axios config. Its `url` is relative to the base URL and holds the query. */
export interface RequestConfig {
  method: HttpMethod;
  url: string;
  headers: Record<string, string>;
  data?: string | Blob | FormData;
}

const usualAccept = {
  json: 'application/json, application/problem+json, text/plain;q=0.9, */*;q=0.8',
  text: 'text/plain, */*;q=0.8',
  binary: '*/*',
};

/** Builds the request of a call, without validating its arguments. */
export function buildRequest(operation: Operation, given: Arguments = {}, options: RequestOptions = {}): RequestConfig {
  const keyed = withKeyArgument(operation, given, options.idempotencyKey);
  return writeRequest(operation, ...applySearch(operation, keyed, options), options);
}

/** Spells a request whose search has already been moved into its arguments. */
export function writeRequest(
  operation: Operation,
  input: Arguments,
  shaping: Shaping,
  options: RequestOptions,
): RequestConfig {
  const headers: Record<string, string> = { Accept: operation.accept ?? usualAccept[operation.outputFormat ?? 'json'] };
  const query: string[] = [];
  const cookies: string[] = [];
  const segments = new Map<string, string>();

  for (const parameter of parametersOf(operation)) {
    const value = writeValue(parameter.schema, memberOf(input, parameter.argument) ?? parameter.fallback);
    if (parameter.in === 'path') {
      const segment = pathSegment(operation, parameter, value);
      if (!segments.has(parameter.name)) segments.set(parameter.name, segment);
      segments.set(parameter.argument, segment);
    } else if (parameter.in !== 'header') {
      (parameter.in === 'query' ? query : cookies).push(...writePairs(parameter, value, operation));
    } else if (value != null) headers[parameter.name] = writeSegment(parameter, value, operation, String);
  }
  for (const [name, value] of [...operation.dialect.writeShaping(shaping), ...Object.entries(options.query ?? {})]) {
    query.push(...writePairs({ name, style: 'form', explode: true }, value, operation));
  }
  if (cookies.length > 0) headers.Cookie = cookies.join('; ');
  if (options.etag) headers['If-Match'] = /^(W\/)?".*"$|^\*$/.test(options.etag) ? options.etag : `"${options.etag}"`;

  const { body: bodyName, method } = operation;
  const value = bodyName === undefined ? undefined : writeValue(operation.input?.[bodyName], memberOf(input, bodyName));
  const body = value === undefined ? undefined : writeBody(operation, value);
  if (body) headers['Content-Type'] = body.type;
  Object.assign(headers, options.headers);
  if (operation.idempotencyKey && options.idempotencyKey && !carriesKey(headers)) {
    headers['Idempotency-Key'] = options.idempotencyKey;
  }
  checkHeaders(operation, headers);

  const path = fillPath(operation, segments);
  const url = query.length > 0 ? path + (path.includes('?') ? '&' : '?') + query.join('&') : path;
  return { method, url, headers, ...(body && { data: body.data }) };
}

/** Fills the placeholders, and encodes what the literal text holds that a URL cannot, such as a space. */
function fillPath(operation: Operation, segments: ReadonlyMap<string, string>): string {
  const pieces = /\{(.+?)\}|%[\dA-Fa-f]{2}|[^\w!$&'()*+,./:;=?@~-]/gu;
  return operation.path.replace(/^\/+/, '').replace(pieces, (piece, placeholder: string | undefined) => {
    if (placeholder === undefined) return piece.length === 3 ? piece : encode(piece);
    const segment = segments.get(placeholder);
    if (segment !== undefined) return segment;
    const text = `The path of ${describeOperation(operation)} has ${piece}, but no argument goes there. Add one of that name to its input.`;
    throw new ServiceError('unexpected', text, { technical: true });
  });
}

/** Browsers resolve `.` and `..` however they are encoded, so those, like an empty value, would reach another route. */
function pathSegment(operation: Operation, parameter: Parameter, value: unknown): string {
  const segment = value == null ? '' : writeSegment(parameter, value, operation, encode);
  if (!/^\.{0,2}$/.test(segment)) return segment;
  const fault = segment ? `cannot be "${segment}"` : 'needs a value';
  const text = `The argument "${parameter.argument}" of ${describeOperation(operation)} is part of its path, so it ${fault}.`;
  throw new ServiceError('validation', [{ code: 'invalid-path', text, path: parameter.argument }], { technical: true });
}

/** Transports drop or reject what a header cannot hold; either way the server would not get what was meant. */
function checkHeaders(operation: Operation, headers: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!/[^\t\x20-\x7e\xa0-\xff]/.test(value)) continue;
    const text = `The header "${name}" of ${describeOperation(operation)} has a line break or a character beyond Latin-1. Encode its value first.`;
    throw new ServiceError('validation', [{ code: 'invalid-header', text, path: name }], { technical: true });
  }
}
