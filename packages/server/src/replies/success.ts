import { type Operation, ServiceError } from '@mortise/contracts';
import { headerSafe, ownEtag } from '../entities/etag.js';
import { checkUnchanged, isKnownToCaller } from '../entities/preconditions.js';
import type { ServerDialect } from '../exchanges/dialect.js';
import type { Exchange, Outcome, WireResponse } from '../exchanges/exchange.js';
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

/** Spells what a handler gave as the reply of its operation. */
export async function writeSuccess(exchange: Exchange, outcome: Outcome): Promise<WireResponse> {
  const { endpoint, request } = exchange;
  const { operation, dialect } = endpoint;
  const { output, outputFormat = 'json', method } = operation;
  const { reply, asked } = outcome;
  const { data, total } = pageOf(operation, outcome);
  const status = reply.status ?? statusOf(exchange, data);
  if (status === 404 && data == null) throw new ServiceError('not-found', dialect.notFoundText ?? []);

  let json: string | undefined;
  let isHashed = false;
  let etag = reply.etag ?? ownEtag(output, data);
  if (output && outputFormat === 'json' && data !== undefined && !bodiless.includes(status)) {
    const wireData = dialect.outgoing.convert(output, data);
    const spell = (): string => operation.json.stringify(selectFields(wireData, asked.shaping));
    // The hash that a write gives is the version for the next one, so the texts must not change it.
    const version = asked.shaping.texts && method !== 'GET' ? spell() : undefined;
    if (asked.shaping.texts) await addLookupTexts(exchange, wireData, outcome.contextAfter());
    json = spell();
    const needsHash = dialect.hashesReply?.(exchange, etag !== undefined) ?? (endpoint.isHashed && etag === undefined);
    isHashed = needsHash === true && reply.etag === undefined;
    // A page can stay the same while its total changes.
    if (isHashed) etag = await digestOf((version ?? json) + (total ?? ''));
  }
  etag &&= headerSafe(etag);

  const location = reply.location ?? locationOf(exchange, outcome);
  let response = dialect.writeSuccess(
    { status, json, messages: reply.messages, total, etag, location, asked },
    exchange,
  );
  if (outputFormat !== 'json') response = withContent(response, operation, data);
  addHeaders(response, reply.ownHeaders);

  const mayMixUsers = keepFromCaches(exchange, response);

  let isUnchanged = false;
  if ((method === 'GET' || method === 'HEAD') && status === 200) {
    const validators = { etag, lastModified: reply.ownHeaders?.get('last-modified') };
    checkUnchanged(request.headers, validators);
    // Two users' records at one address can have the same version, but only equal records have the same hash.
    isUnchanged = (isHashed || !mayMixUsers) && isKnownToCaller(request.headers, validators);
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
