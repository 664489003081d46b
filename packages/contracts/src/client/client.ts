import type { AxiosInstance } from 'axios';
import { type Observable, Subject } from 'rxjs';
import { ServiceError } from '../errors/service-error.js';
import type { CallParameters, OutputOf } from '../operations/inference.js';
import { type Arguments, isRead, type Operation } from '../operations/operation.js';
import type { ServedTable, TableAddress } from '../operations/served-table.js';
import { readReply } from '../replies/read-reply.js';
import type { Reply } from '../replies/reply.js';
import { type RequestOptions, writeRequest } from '../requests/build-request.js';
import { carriesKey, newIdempotencyKey, withKeyArgument } from '../requests/idempotency.js';
import { validateInput } from '../requests/validate-input.js';
import { applySearch } from '../search/apply-search.js';
import type { OperationDefinitions, Service } from '../services/service.js';
import type { SignInFlow } from '../sign-in/flow.js';
import type { Session } from '../sign-in/session.js';
import { isIdempotent, type RetryOptions, withRetries } from '../transport/retry.js';
import { createTransport } from '../transport/transport.js';
import { tableOperation } from './table-operation.js';

/** Options of {@link createClient}. */
export interface ClientOptions {
  /** What every path is relative to; by default that of the axios instance, or else the page's origin. */
  readonly baseUrl?: string;
  /** An instance of your own, with its headers and interceptors. */
  readonly axios?: AxiosInstance;
  /** Headers to send with every call of an operation. A header that the call itself sets comes first. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How long one try at a call may take; that of the axios instance, or else 30 s. 0 is no limit. */
  readonly timeout?: number;
  /** How a call is repeated after a failure that may pass. False never repeats one. */
  readonly retry?: RetryOptions | false;
  /** With `strict`, a reply that breaks a length, range, pattern or enum is an error too. */
  readonly replies?: 'tolerant' | 'strict';
  /** How users sign in. With it the client has a `session`, and makes every call as the user. */
  readonly signIn?: SignInFlow;
}

/** Options of one call. */
export interface CallOptions<Data = unknown> extends RequestOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How long one try at this call may take, until its body has arrived. 0 is no limit. */
  readonly timeout?: number;
  /** True repeats even a POST or PATCH after a transient failure; false repeats nothing. */
  readonly retry?: boolean;
  /** False sends the arguments without checking them against their schemas, for a caller that has checked them itself. */
  readonly validate?: boolean;
  /**
   * Keeps the time of day that a server sends with what the contract calls a date, so that the value can be written
   * back as it was. A midnight is still dropped.
   */
  readonly keepTimes?: boolean;
  /** An earlier reply to the same read. If the record has not changed, its data comes back with status 304. */
  readonly previous?: Reply<Data>;
}

/** A function for each operation of a service. */
export type ServiceClient<Definitions extends OperationDefinitions> = {
  readonly [Name in keyof Definitions]: (
    ...call: CallParameters<Definitions[Name], CallOptions<OutputOf<Definitions[Name]>>>
  ) => Promise<Reply<OutputOf<Definitions[Name]>>>;
};

/** Calls the operations of any service at one base URL. */
export interface Client {
  /** Gives a function for each operation of a service. */
  service<Definitions extends OperationDefinitions>(service: Service<Definitions>): ServiceClient<Definitions>;
  /** Calls one operation. Every failure is a `ServiceError`. */
  call<Called extends Operation>(
    operation: Called,
    ...call: CallParameters<Called, CallOptions<OutputOf<Called>>>
  ): Promise<Reply<OutputOf<Called>>>;
  /** Reads a lookup table that the server hands out by name. */
  lookupTable(address: TableAddress, options?: Pick<CallOptions, 'signal' | 'timeout'>): Promise<ServedTable>;
  /** Each operation other than a read that has succeeded, for caches to drop what it may have changed. */
  readonly writes$: Observable<Operation>;
  /** Who is signed in; undefined if the client has no way to sign in. */
  readonly session: Session | undefined;
}

/**
 * Makes a client. Two clients share nothing.
 *
 * @example
 * const books = createClient({ baseUrl: '/api' }).service(IBookService);
 * const { data } = await books.read({ id: 7 });
 */
export function createClient(options: ClientOptions = {}): Client {
  const { baseUrl, axios, timeout = axios?.defaults.timeout || 30_000, retry = {}, replies, signIn } = options;
  const anonymous = createTransport(baseUrl, timeout, axios);
  const { session, transport = anonymous } = signIn?.start(anonymous) ?? {};
  const writes = new Subject<Operation>();

  async function call(operation: Operation, given: Arguments = {}, callOptions: CallOptions = {}): Promise<Reply> {
    const { signal, previous, fields, exclude, keepTimes } = callOptions;
    const { idempotencyKey = operation.idempotencyKey ? newIdempotencyKey() : undefined } = callOptions;
    const [input, shaping] = applySearch(operation, withKeyArgument(operation, given, idempotencyKey), callOptions);
    if (callOptions.validate !== false) validateInput(operation, input);
    const request = writeRequest(operation, input, shaping, { ...callOptions, idempotencyKey });
    request.headers = { ...options.headers, ...request.headers };
    if (previous?.headers.etag) request.headers['If-None-Match'] = previous.headers.etag;
    const rules = { strict: replies === 'strict', partial: Boolean(fields ?? exclude), keepTimes };

    const attempt = async (isRetry = false): Promise<Reply> => {
      const raw = await transport({ operation, request, signal, timeout: callOptions.timeout });
      // The earlier try has deleted the record, and only its reply was lost.
      if (isRetry && operation.method === 'DELETE' && (raw.status === 404 || raw.status === 410)) {
        return { data: undefined, messages: [], total: undefined, etag: undefined, status: 204, headers: {} };
      }
      return raw.status === 304 && previous ? { ...previous, status: 304 } : readReply(operation, raw, rules);
    };
    const repeats =
      callOptions.retry ?? (retry !== false && (isIdempotent(operation.method) || carriesKey(request.headers)));
    const reply = await (repeats ? withRetries(attempt, retry || {}, signal) : attempt());
    if (!isRead(operation)) writes.next(operation);
    return reply;
  }

  return {
    session,
    writes$: writes.asObservable(),
    call: call as Client['call'],
    service({ operations }) {
      const bind = (operation: Operation) => (input?: Arguments, callOptions?: CallOptions) =>
        call(operation, input, callOptions);
      return Object.fromEntries(
        Object.entries(operations).map(([name, operation]) => [name, bind(operation)]),
      ) as never;
    },
    async lookupTable(address, callOptions) {
      const { data, status } = await call(tableOperation(address), {}, callOptions);
      const table = address.dialect.tables?.read(data);
      if (table) return table;
      const text = `The reply for the lookup table "${address.name}" is not a table. Check its name and the base URL.`;
      throw new ServiceError('invalid-reply', text, { status, body: data });
    },
  };
}
