import type { User } from '@mortise/contracts';
import type { Pairs } from '../requests/pairs.js';
import type { Endpoint } from './endpoint.js';
import type { Settings } from './options.js';

/** One request, once its route is known. */
export interface Exchange {
  readonly endpoint: Endpoint;
  readonly settings: Settings;
  readonly request: Request;
  /** The start of the request's path that is not the operation's, such as `/api`. */
  readonly prefix: string;
  /** What the placeholders of the path matched, still percent-encoded. */
  readonly placeholders: ReadonlyMap<string, string>;
  readonly query: Pairs;
  readonly correlationId: string;
  user: User | null;
}

/** A reply that is ready to be sent. */
export interface WireResponse {
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Record<string, string | string[]>;
  readonly body: string | ReadableStream | null;
}

export const correlationHeader = 'x-correlation-id';

/** A caller's own id goes into logs and headers, so only a short and plain one is taken. */
export function correlationIdOf(request: Request): string {
  const given = request.headers.get(correlationHeader);
  return given && /^[\w.:|=+/-]{1,128}$/.test(given) ? given : crypto.randomUUID();
}
