import type { Arguments, User } from '@mortise/contracts';
import type { HandlerContext, ReplyDraft } from '../handlers/context.js';
import type { Pairs } from '../urls/pairs.js';
import type { Asked } from './dialect.js';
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

/** What came of a request that did not fail. */
export interface Outcome {
  readonly input: Arguments;
  readonly asked: Asked;
  readonly result: unknown;
  readonly reply: ReplyDraft;
  /** Makes a context for what still runs once the transaction has ended. */
  readonly contextAfter: () => HandlerContext;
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
