import type { AxiosInstance, AxiosRequestConfig, AxiosResponse } from 'axios';
import { ServiceError } from '../errors/service-error.js';
import { describeOperation, isRead } from '../operations/operation.js';
import type { Exchange } from './exchange.js';

// A redirect can do two kinds of harm. A 301, 302 or 303 can turn a write into a GET, whose 200 looks like a success.
// And a redirect to another origin can carry credentials there. Node lets us inspect each redirect before it is
// followed. A browser only lets us follow all of them or none.

/** Headers that are taken for credentials, whoever set them. */
const credentialHeader = /auth|cookie|token|secret|session|[cx]srf|api.?key|subscription.?key/i;

/** The error for a request that a redirect kept from its purpose. */
export function redirected({ operation }: Exchange, what: string): ServiceError {
  const text = `${describeOperation(operation)} was redirected ${what}. Check the base URL and the path, and its last slash.`;
  return new ServiceError('unexpected', [{ code: 'redirected', text }], { technical: true });
}

/**
 * Gives the axios settings that keep a request from harmful redirects.
 *
 * @param refuse Stops the request with an error, by throwing.
 */
export function redirectSettings(
  exchange: Exchange,
  baseUrl: string | undefined,
  { defaults }: AxiosInstance,
  refuse: (error: ServiceError) => never,
): AxiosRequestConfig {
  const { request, secretBody, secretHeaders = [] } = exchange;
  const secrets = secretHeaders.map((name) => name.toLowerCase());
  const beforeRedirect: AxiosRequestConfig['beforeRedirect'] = (redirect, ...details) => {
    if (!isRead(request) && redirect.method !== request.method) {
      refuse(redirected(exchange, `to ${redirect.href}, which would have turned its ${request.method} into a GET`));
    }
    if (!baseUrl || new URL(redirect.href).origin !== new URL(baseUrl).origin) {
      if (secretBody) refuse(redirected(exchange, `to ${redirect.href}, which must not get its credentials`));
      for (const name of Object.keys(redirect.headers)) {
        if (credentialHeader.test(name) || secrets.includes(name.toLowerCase())) delete redirect.headers[name];
      }
    }
    defaults.beforeRedirect?.(redirect, ...details);
  };
  // A browser drops `Authorization` and cookies by itself, but it sends a body and any other header on.
  if (!secretBody && secrets.every((name) => name === 'authorization')) return { beforeRedirect };
  const page = globalThis.location?.href;
  const staysOnPage = page && new URL(baseUrl ?? '', page).origin === location.origin;
  return {
    beforeRedirect,
    fetchOptions: {
      ...defaults.fetchOptions,
      ...(staysOnPage && (secretBody || isRead(request)) ? { mode: 'same-origin' } : { redirect: 'manual' }),
    },
    ...(typeof XMLHttpRequest === 'function' && typeof defaults.adapter !== 'function' && { adapter: 'fetch' }),
  };
}

/**
 * Throws if a browser has followed a redirect, and the write may have arrived as a GET. The browser tells where the
 * request ended but not how it got there, so the reply has to show that it is no answer to a GET.
 *
 * @param read Sends a GET to the address that the write was sent to.
 */
export async function checkFollowedWrite(
  exchange: Exchange,
  response: AxiosResponse<string>,
  instance: AxiosInstance,
  read: () => Promise<AxiosResponse<string>>,
): Promise<void> {
  const reached = addressOf(response);
  if (!reached || !globalThis.location || isRead(exchange.request) || response.status === 201 || response.status >= 300)
    return;
  const asked = new URL(instance.getUri(response.config), globalThis.document?.baseURI ?? location.href).href;
  if (reached === asked) return;

  if (exchange.request.method === 'POST') {
    const other = await read().catch(() => undefined);
    if (other && addressOf(other) === reached && outlineOf(other) !== outlineOf(response)) return;
  } else if (lastSegment(asked) === lastSegment(reached)) {
    // Only a 303 changes the other methods, and it names another resource, not the same one at a new address.
    return;
  }
  throw redirected(exchange, `to ${reached}, where its ${exchange.request.method} may have arrived as a GET`);
}

function addressOf({ request }: AxiosResponse): string | undefined {
  return (request as XMLHttpRequest | undefined)?.responseURL;
}

function lastSegment(address: string): string | undefined {
  return new URL(address).pathname.toLowerCase().split('/').findLast(Boolean);
}

/** What two answers to the same GET have in common, even if the data has changed between them. */
function outlineOf({ status, data }: AxiosResponse<string>): string {
  try {
    const json: unknown = JSON.parse(data);
    return `${status} ${Array.isArray(json) ? '[]' : Object.keys(json as object)}`;
  } catch {
    return String(status);
  }
}
