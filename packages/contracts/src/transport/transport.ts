import axios, { type AxiosInstance, type AxiosRequestConfig } from 'axios';
import { ServiceError } from '../errors/service-error.js';
import { isSuccess } from '../operations/dialect.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import type { RawReply } from '../replies/read-reply.js';
import type { RequestConfig } from '../requests/build-request.js';

/** One try at a request. */
export interface Exchange {
  readonly operation: Operation;
  readonly request: RequestConfig;
  readonly signal?: AbortSignal;
  /** Where it is not the client's. */
  readonly timeout?: number;
  /** Sends cookies also to another origin. */
  readonly withCredentials?: boolean;
}

/** Sends a request, and gives back the reply whatever its status. */
export type Transport = (exchange: Exchange) => Promise<RawReply>;

/** A timer that is set for longer fires at once. */
const longestTimer = 2 ** 31 - 1;

/** Makes the transport of a client. Every request goes under the base URL, since no path can be absolute. */
export function createTransport(baseUrl: string | undefined, usualTimeout: number, given?: AxiosInstance): Transport {
  const instance = given ?? axios.create();
  return async ({ operation, request, signal, timeout = usualTimeout, withCredentials }) => {
    signal?.throwIfAborted();
    // Axios's own time-out stops counting once a reply begins, so a stalled body would wait for ever.
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = timeout > 0 && timeout <= longestTimer ? setTimeout(abort, timeout) : undefined;
    signal?.addEventListener('abort', abort);
    try {
      const response = await instance
        .request({
          ...request,
          // A slash in front keeps a path such as `https:` or `//host` relative.
          url: `/${request.url.replace(/^\/+/, '')}`,
          // With no body, axios would claim a URL-encoded form.
          headers: { 'Content-Type': false, ...request.headers },
          ...(baseUrl !== undefined && { baseURL: baseUrl }),
          ...(withCredentials && { withCredentials }),
          beforeRedirect: keepCredentialsAt(baseUrl ?? instance.defaults.baseURL, instance.defaults.beforeRedirect),
          signal: controller.signal,
          timeout: 0,
          responseType: operation.outputFormat === 'binary' ? 'arraybuffer' : 'text',
          transformRequest: [(data: unknown) => data],
          transformResponse: [],
        })
        // Failures are left to reject, so that the interceptors of a user's instance see them as usual.
        .catch((error: unknown) => {
          if (axios.isAxiosError(error) && error.response && !isSuccess(error.response)) return error.response;
          throw error;
        });
      const headers = Object.entries(response.headers).map(([name, value]) => [name.toLowerCase(), String(value)]);
      return { status: response.status, headers: Object.fromEntries(headers), body: response.data ?? '' };
    } catch (cause) {
      signal?.throwIfAborted();
      throw failureOf(operation, cause, controller.signal.aborted ? timeout : undefined);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
}

type BeforeRedirect = NonNullable<AxiosRequestConfig['beforeRedirect']>;

/** In Node a redirect to a subdomain would keep the credentials. Browsers drop them by themselves. */
function keepCredentialsAt(baseUrl: string | undefined, next: BeforeRedirect | undefined): BeforeRedirect {
  return (redirect, ...details) => {
    if (!baseUrl || new URL(redirect.href).origin !== new URL(baseUrl).origin) {
      for (const name of Object.keys(redirect.headers)) {
        if (/^(authorization|cookie)$/i.test(name)) delete redirect.headers[name];
      }
    }
    next?.(redirect, ...details);
  };
}

function failureOf(operation: Operation, cause: unknown, expired: number | undefined): ServiceError {
  if (cause instanceof ServiceError) return cause;
  const name = describeOperation(operation);
  const { code, message } =
    cause instanceof Error ? (cause as Error & { code?: string }) : { code: '', message: cause };
  if (expired !== undefined || code === 'ECONNABORTED' || code === 'ETIMEDOUT') {
    const text = `${name} got no answer ${expired === undefined ? 'in time' : `within ${expired} ms`}. Try again.`;
    return new ServiceError('timeout', text, { cause });
  }
  if (code === 'ERR_INVALID_URL') {
    return new ServiceError('unexpected', `${name} has no address. Outside a browser, give an absolute baseUrl.`, {
      technical: true,
      cause,
    });
  }
  if (!axios.isAxiosError(cause))
    return new ServiceError('unexpected', `${name} was not sent: ${message}`, { technical: true, cause });
  return new ServiceError('network', `${name} could not reach the server (${message || code}). Check the connection.`, {
    cause,
  });
}
