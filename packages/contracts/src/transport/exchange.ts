import type { Operation } from '../operations/operation.js';
import type { RawReply } from '../replies/read-reply.js';
import type { RequestConfig } from '../requests/build-request.js';

/** One try at a request. */
export interface Exchange {
  readonly operation: Operation;
  /** The same object in every try at one call. */
  readonly request: RequestConfig;
  readonly signal?: AbortSignal;
  /** Where it is not the client's. */
  readonly timeout?: number;
  /** Where it is not the client's, as for a token service on another host. */
  readonly baseUrl?: string;
  /** Sends cookies also to another origin. */
  readonly withCredentials?: boolean;
  /** The body holds a password or a token, so the request must not follow a redirect to another origin. */
  readonly secretBody?: boolean;
  /** The headers that hold credentials, which a redirect must not carry to another origin. */
  readonly secretHeaders?: readonly string[];
}

/** Sends a request, and gives back the reply whatever its status. */
export type Transport = (exchange: Exchange) => Promise<RawReply>;
