import * as oauth from 'oauth4webapi';
import { ServiceError } from '../errors/service-error.js';

/** Where an identity provider is. Give `discoveryUrl`, or for a plain OAuth2 server its two routes. */
export interface ProviderAddresses {
  /** The address of the provider's description, which usually ends in `/.well-known/openid-configuration`. */
  readonly discoveryUrl?: string;
  /** The page on which an OAuth2 server asks the user to sign in. */
  readonly authorizationUrl?: string;
  /** The route at which an OAuth2 server hands out tokens. */
  readonly tokenUrl?: string;
}

const timeout = 30_000;

/** Resolves one of the provider's addresses. Tokens travel there, so it must be HTTPS unless it is on this machine. */
export function secureUrl(address: string | undefined): URL {
  const url = address === undefined ? undefined : new URL(address, location.href);
  const isLocal = url?.protocol === 'http:' && /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url && (url.protocol === 'https:' || isLocal)) return url;
  const text = url
    ? `The identity provider's address ${url} is not HTTPS. Only one on this machine may use plain HTTP.`
    : 'The identity provider has no address. Give discoveryUrl, or authorizationUrl and tokenUrl.';
  throw new ServiceError('unexpected', text, { technical: true });
}

/** The library's options for a request to one of the provider's addresses. */
export function requestTo(address: string | undefined): oauth.HttpRequestOptions<string, unknown> {
  const isLocal = secureUrl(address).protocol === 'http:';
  return { signal: AbortSignal.timeout(timeout), [oauth.allowInsecureRequests]: isLocal };
}

/** Reads the provider's description, or makes one from the two routes. */
export async function describeProvider(addresses: ProviderAddresses): Promise<oauth.AuthorizationServer> {
  const { discoveryUrl, authorizationUrl, tokenUrl } = addresses;
  if (discoveryUrl === undefined) {
    const page = secureUrl(authorizationUrl);
    return { issuer: page.origin, authorization_endpoint: page.href, token_endpoint: secureUrl(tokenUrl).href };
  }
  const response = await fetch(secureUrl(discoveryUrl), { signal: AbortSignal.timeout(timeout) });
  const description = response.ok ? await response.json().catch(() => undefined) : undefined;
  if (typeof description?.issuer === 'string') return description;
  const text = `${discoveryUrl} answered with status ${response.status} and no description of an OpenID provider.`;
  throw new ServiceError('invalid-reply', text, { status: response.status });
}

/** Throws the `ServiceError` for what went wrong with the provider. Only its own refusal is of kind `authentication`. */
export function providerFailure(cause: unknown): never {
  if (cause instanceof ServiceError) throw cause;
  const isRefusal =
    cause instanceof oauth.AuthorizationResponseError ||
    (cause instanceof oauth.ResponseBodyError && cause.status !== 429);
  if (isRefusal) {
    const { error: code, error_description: text } = cause;
    throw new ServiceError('authentication', [{ code, text: text ?? code }], { technical: !text, cause });
  }
  const text = `The request to the identity provider failed: ${cause instanceof Error ? cause.message : cause}`;
  if (cause instanceof oauth.WWWAuthenticateChallengeError) {
    throw new ServiceError('authentication', text, { technical: true, cause });
  }
  throw new ServiceError(cause instanceof TypeError ? 'network' : 'transient', text, { technical: true, cause });
}
