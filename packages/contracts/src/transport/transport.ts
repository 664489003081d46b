import axios, { type AxiosInstance, type AxiosRequestConfig, type AxiosResponse } from 'axios';
import { ServiceError } from '../errors/service-error.js';
import { isSuccess } from '../operations/dialect.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import { decodeText } from '../replies/charset.js';
import type { Transport } from './exchange.js';
import { checkFollowedWrite, redirected, redirectSettings } from './redirects.js';

/** A timer that is set for longer fires at once. */
const longestTimer = 2 ** 31 - 1;

/** Makes the transport of a client. Every request goes under the base URL, since no path can be absolute. */
export function createTransport(usualBase: string | undefined, usualTimeout: number, given?: AxiosInstance): Transport {
  const instance = given ?? axios.create();
  // Failures are left to reject, so that the interceptors of a user's instance see them as usual.
  const send = (config: AxiosRequestConfig): Promise<AxiosResponse> =>
    instance.request(config).catch((error: unknown) => {
      if (axios.isAxiosError(error) && error.response && !isSuccess(error.response)) return error.response;
      throw error;
    });

  return async (exchange) => {
    const { operation, request, signal, timeout = usualTimeout, baseUrl = usualBase, withCredentials } = exchange;
    signal?.throwIfAborted();
    // Axios's own time-out stops counting once a reply begins, so a stalled body would wait for ever.
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = timeout > 0 && timeout <= longestTimer ? setTimeout(abort, timeout) : undefined;
    signal?.addEventListener('abort', abort);
    // Axios wraps what a redirect hook throws in errors of its own.
    let refusal: ServiceError | undefined;
    const refuse = (error: ServiceError): never => {
      refusal = error;
      throw error;
    };
    try {
      const config: AxiosRequestConfig = {
        ...request,
        // A slash in front keeps a path such as `https:` or `//host` relative.
        url: `/${request.url.replace(/^\/+/, '')}`,
        // With no body, axios would claim a URL-encoded form.
        headers: { 'Content-Type': false, ...request.headers },
        ...(baseUrl !== undefined && { baseURL: baseUrl }),
        ...(withCredentials && { withCredentials }),
        ...redirectSettings(exchange, baseUrl ?? instance.defaults.baseURL, instance, refuse),
        signal: controller.signal,
        timeout: 0,
        responseType: 'arraybuffer',
        transformRequest: [(data: unknown) => data],
        transformResponse: operation.outputFormat === 'binary' ? [] : [asText],
      };
      const response = await send(config);
      // This is all that a browser shows of a redirect that it was told not to follow.
      if (response.status === 0) refuse(redirected(exchange, 'while it carried credentials'));
      await checkFollowedWrite(exchange, response, instance, () => send({ ...config, method: 'GET', data: undefined }));
      const headers = Object.entries(response.headers).map(([name, value]) => [name.toLowerCase(), String(value)]);
      return { status: response.status, headers: Object.fromEntries(headers), body: response.data ?? '' };
    } catch (cause) {
      signal?.throwIfAborted();
      throw refusal ?? failureOf(operation, cause, controller.signal.aborted ? timeout : undefined);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
}

/** Axios would read every text as UTF-8. An adapter of the user's own may give text already. */
function asText(data: string | ArrayBuffer | null, headers: Readonly<Record<string, unknown>>): string | null {
  if (!data || typeof data !== 'object' || !('byteLength' in data)) return data;
  return decodeText(data, String(headers['content-type'] ?? ''));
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
