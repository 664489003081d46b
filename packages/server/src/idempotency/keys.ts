import { type Arguments, type Operation, ServiceError } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type { Exchange } from '../exchanges/exchange.js';
import { digestOf } from '../stores/digest.js';

export const longestKey = 255;

/** Tells whether an operation's answers are repeated. A search only reads, whatever its method. */
export function honoursKeys({ method, search, idempotencyKey }: Operation): boolean {
  const isWrite = method === 'POST' || method === 'PUT' || method === 'PATCH' || method === 'DELETE';
  return isWrite && (idempotencyKey ?? !search);
}

/** Gives the `Idempotency-Key` of a write, without the quotes that it may have; undefined if there is none. */
export function keyOf({ endpoint, request: { headers } }: Exchange): string | undefined {
  if (!honoursKeys(endpoint.operation)) return undefined;
  const key = (headers.get('idempotency-key') ?? headers.get('x-idempotency-key'))?.replace(/^"(.*)"$/, '$1');
  if (!key || key.length <= longestKey) return key || undefined;
  const text = `The Idempotency-Key has more than ${longestKey} characters. Send a UUID.`;
  throw new ServiceError('validation', [{ code: 'invalid-idempotency-key', text }]);
}

/** Gives the place of a key in the store. Each user has keys of their own, and all strangers share theirs. */
export async function placeOf({ user }: Exchange, key: string): Promise<string> {
  return `answer:${await digestOf(JSON.stringify([user?.claims?.iss, user?.id, key]))}`;
}

/**
 * Gives a hash of what a request asks for. It is taken from the decoded body, since each try of an upload has another
 * boundary between its parts. Where the API does not know the user, middleware may, so the credentials count too.
 */
export async function fingerprintOf(
  { endpoint, settings, request, user }: Exchange,
  input: Arguments,
): Promise<string> {
  const { pathname, search } = new URL(request.url);
  const isKnown = settings.authentication !== undefined && user?.id !== '';
  const caller = isKnown ? undefined : [request.headers.get('authorization'), request.headers.get('cookie')];
  const { body } = endpoint.operation;
  const files: Blob[] = [];
  const parts = [request.method, pathname + search, caller, body === undefined ? undefined : memberOf(input, body)];
  let text = JSON.stringify(parts, (_name, value: unknown) => {
    if (!(value instanceof Blob)) return typeof value === 'bigint' ? String(value) : value;
    files.push(value);
    return 'name' in value ? value.name : '';
  });
  for (const file of files) text += await digestOf(await file.arrayBuffer());
  return digestOf(text);
}
