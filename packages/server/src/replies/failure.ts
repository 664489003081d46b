import { type ErrorKind, ServiceError } from '@mortise/contracts';
import { correlationHeader, type Exchange, type WireResponse } from '../exchanges/exchange.js';
import { keepFromCaches } from './caching.js';

/** These come from a fault, or from a call that a handler made itself, so their texts are not for the caller. */
const hiddenKinds: readonly ErrorKind[] = ['unexpected', 'network', 'timeout', 'invalid-reply'];

/** Spells whatever was thrown. Anything unexpected is logged, and the caller learns only its correlation id. */
export function writeFailure(exchange: Exchange, thrown: unknown): WireResponse {
  if (thrown instanceof ServiceError && !hiddenKinds.includes(thrown.kind)) {
    // The caller only has to try again, but whoever runs the server should know of an outage.
    if (thrown.kind === 'transient' && thrown.cause !== undefined) logFailure(exchange, thrown);
    return writeKnownFailure(exchange, thrown);
  }
  logFailure(exchange, thrown);
  const { correlationId } = exchange;
  const kind = thrown instanceof ServiceError ? thrown.kind : 'unexpected';
  const text = `An unexpected error occurred. CorrelationId=${correlationId}`;
  const response = writeKnownFailure(
    exchange,
    new ServiceError(kind, [{ severity: 'critical', code: 'unexpected', text }]),
  );
  response.headers[correlationHeader] = correlationId;
  return response;
}

/** Tells the API's log of an error, and survives a log that fails. */
export function logFailure({ settings, endpoint, request, correlationId }: Exchange, error: unknown): void {
  try {
    settings.log(error, { correlationId, operation: endpoint.operation, request });
  } catch (fault) {
    console.error('The log of the API failed:', fault, '\nIt was given:', error);
  }
}

/** Spells an error with all its messages. */
export function writeKnownFailure(exchange: Exchange, error: ServiceError): WireResponse {
  const response = exchange.endpoint.dialect.writeFailure(error, exchange);
  const { status, headers } = response;
  if (error.retryAfter !== undefined) headers['retry-after'] = String(Math.ceil(error.retryAfter / 1000));
  if (status === 401) headers['www-authenticate'] = 'Bearer';
  // The texts can repeat what the caller sent.
  if (response.body !== null) headers['x-content-type-options'] = 'nosniff';
  keepFromCaches(exchange, response);
  return response;
}
