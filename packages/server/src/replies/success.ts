import { type Operation, ServiceError } from '@mortise/contracts';
import { headerSafe, ownEtag } from '../entities/etag.js';
import { checkUnchanged, isKnownToCaller } from '../entities/preconditions.js';
import type { ServerDialect } from '../exchanges/dialect.js';
import type { Exchange, Outcome, WireResponse } from '../exchanges/exchange.js';
import type { Awaitable } from '../handlers/handler.js';
import { takesNull } from '../schemas/parts.js';
import { pageOf } from '../searches/page.js';
import { selectFields } from '../searches/select-fields.js';
import { digestOf } from '../stores/digest.js';
import { keepFromCaches } from './caching.js';
import { withContent } from './content.js';
import { locationOf } from './location.js';
import { addLookupTexts } from './lookup-texts.js';

/** RFC 9110 gives these statuses no content. */
const bodiless = [204, 205, 304];

/** A success, before its dialect has put it into an envelope. */
interface Content {
  readonly status: number;
  readonly data: unknown;
  readonly total: number | undefined;
  json: string | undefined;
  etag: string | undefined;
  /** The tag is a hash of the JSON. */
  isHashed: boolean;
}

/** Spells what a handler gave as the reply of its operation. Most replies wait for nothing, and so need no promise. */
export function writeSuccess(exchange: Exchange, outcome: Outcome): Awaitable<WireResponse> {
  const { endpoint } = exchange;
  const { operation, dialect } = endpoint;
  const { output, outputFormat = 'json' } = operation;
  const { reply, asked } = outcome;
  const { data, total } = pageOf(operation, outcome);
  const status = reply.status ?? statusOf(exchange, data);
  if (status === 404 && data == null) throw new ServiceError('not-found', dialect.notFoundText ?? []);

  const etag = reply.etag ?? ownEtag(output, data);
  const content: Content = { status, data, total, json: undefined, etag, isHashed: false };
  if (output && outputFormat === 'json' && data !== undefined && !bodiless.includes(status)) {
    const wireData = dialect.outgoing.convert(output, data);
    const needsHash = dialect.hashesReply?.(exchange, etag !== undefined) ?? (endpoint.isHashed && etag === undefined);
    content.isHashed = needsHash === true && reply.etag === undefined;
    content.json = operation.json.stringify(selectFields(wireData, asked.shaping));
    if (content.isHashed || asked.shaping.texts) {
      return addTextsAndHash(exchange, outcome, content, wireData).then(() => respond(exchange, outcome, content));
    }
  }
  return respond(exchange, outcome, content);
}

async function addTextsAndHash(
  exchange: Exchange,
  outcome: Outcome,
  content: Content,
  wireData: unknown,
): Promise<void> {
  const { operation } = exchange.endpoint;
  const { shaping } = outcome.asked;
  const withoutTexts = content.json;
  if (shaping.texts) {
    await addLookupTexts(exchange, wireData, outcome.contextAfter());
    content.json = operation.json.stringify(selectFields(wireData, shaping));
  }
  // The hash that a write gives is the version for the next one, so the texts must not change it.
  const hashed = operation.method === 'GET' ? content.json : withoutTexts;
  // A page can stay the same while its total changes.
  if (content.isHashed) content.etag = await digestOf(`${hashed}${content.total ?? ''}`);
}

function respond(exchange: Exchange, outcome: Outcome, content: Content): WireResponse {
  const { operation, dialect } = exchange.endpoint;
  const { outputFormat = 'json', method } = operation;
  const { reply, asked } = outcome;
  const { status, json, total } = content;
  const etag = content.etag && headerSafe(content.etag);
  const location = reply.location ?? locationOf(exchange, outcome);
  let response = dialect.writeSuccess(
    { status, json, messages: reply.messages, total, etag, location, asked },
    exchange,
  );
  if (outputFormat !== 'json') response = withContent(response, operation, content.data);
  addHeaders(response, reply.ownHeaders);
  const mayMixUsers = keepFromCaches(exchange, response);

  let isUnchanged = false;
  if ((method === 'GET' || method === 'HEAD') && status === 200) {
    const { headers } = exchange.request;
    const validators = { etag, lastModified: reply.ownHeaders?.get('last-modified') };
    checkUnchanged(headers, validators);
    // Two users' records at one address can have the same version, but only equal records have the same hash.
    isUnchanged = (content.isHashed || !mayMixUsers) && isKnownToCaller(headers, validators);
  }
  if (!isUnchanged && !bodiless.includes(status)) return response;
  const { 'content-type': _type, 'content-length': _length, ...headers } = response.headers;
  return { status: isUnchanged ? 304 : status, headers, body: null };
}

/** The status of a success that has the data which its operation declares, if any. */
export function usualStatus(operation: Operation, dialect: ServerDialect): number {
  const { output, status, location } = operation;
  return status ?? (location !== undefined ? 201 : output ? 200 : dialect.emptyStatus(operation));
}

function statusOf({ endpoint: { operation, dialect } }: Exchange, data: unknown): number {
  if (!operation.output || data != null) return usualStatus(operation, dialect);
  return (
    operation.emptyStatus ??
    (isNullData(operation, data) ? usualStatus(operation, dialect) : dialect.emptyStatus(operation))
  );
}

/** Where a contract's data can be null, null is data. Undefined always means that there is none. */
function isNullData({ output }: Operation, data: unknown): boolean {
  return data === null && output !== undefined && takesNull(output);
}

function addHeaders({ headers }: WireResponse, own: Headers | undefined): void {
  for (const [name, value] of own ?? []) {
    headers[name] = name === 'set-cookie' ? [headers[name] ?? [], value].flat() : value;
  }
}
