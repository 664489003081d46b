import { plain } from '../dialects/plain.js';
import { ServiceError } from '../errors/service-error.js';
import { encode } from '../requests/parameter-styles.js';
import type { Exchange, Transport } from '../transport/exchange.js';
import type { SignInFlow } from './flow.js';
import { type FlowSteps, flowOf, type SessionOptions } from './granted-session.js';
import { claimsIn } from './login-reply.js';
import { ask, type TokenPlacement, withSecret, withToken } from './requests.js';
import type { Credentials } from './session.js';
import type { Grant } from './store.js';

/** Options of {@link basicFlow}. With neither route, wrong credentials are noticed only by the first call. */
export interface BasicFlowOptions extends SessionOptions {
  /** A route that describes the current user. It is read at sign-in, which also tries the credentials. */
  readonly userPath?: string;
  /** Any route that answers a GET only to a signed-in user, on which to try the credentials. */
  readonly checkPath?: string;
}

/** Options of {@link apiKeyFlow}. */
export interface ApiKeyFlowOptions extends BasicFlowOptions, TokenPlacement {
  /** The query parameter that carries the key, in place of a header. */
  readonly query?: string;
  /** A header that carries the user's name beside the key. The user then gives both, the key as the password. */
  readonly userHeader?: string;
}

/** Sends the user's name and password with every call, as HTTP Basic authentication (RFC 7617). */
export function basicFlow(options: BasicFlowOptions = {}): SignInFlow {
  function grantOf({ userName, password }: Credentials): Grant {
    if (userName.includes(':')) throw new ServiceError('authentication', 'A user name cannot hold a colon.');
    return { accessToken: btoa(String.fromCharCode(...new TextEncoder().encode(`${userName}:${password}`))), userName };
  }
  return flowOf(options, (transport) =>
    keySteps(transport, options, grantOf, (exchange, grant) =>
      withToken(exchange, grant.accessToken, { prefix: 'Basic' }),
    ),
  );
}

/**
 * Sends a key that the user pastes in with every call: an API key, or a personal access token.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', signIn: apiKeyFlow({ header: 'X-Api-Key' }) });
 * await client.session?.signInWithKey?.(key);
 */
export function apiKeyFlow(options: ApiKeyFlowOptions = {}): SignInFlow {
  const { query, userHeader } = options;
  function withKey(given: Exchange, { accessToken: key = '', userName = '' }: Grant): Exchange {
    const exchange = userHeader === undefined ? given : withSecret(given, userHeader, userName);
    if (query === undefined) return withToken(exchange, key, options);
    const { request } = exchange;
    const url = `${request.url}${request.url.includes('?') ? '&' : '?'}${encode(query)}=${encode(key)}`;
    return { ...exchange, request: { ...request, url } };
  }
  function grantOf({ userName, password }: Credentials): Grant {
    const key = password.trim();
    if (!/^[\x20-\x7e]+$/.test(key)) throw new ServiceError('authentication', 'That is not an API key.');
    if (userHeader !== undefined) return { accessToken: key, userName };
    // Caches and drafts tell users apart by their id, so each key needs its own, and it must not give the key away.
    const hash = [...key].reduce((sum, sign) => Math.imul(sum ^ sign.charCodeAt(0), 16777619) >>> 0, 2166136261);
    return { accessToken: key, userName: `#${hash.toString(16)}` };
  }
  return flowOf(options, (transport) => ({
    ...keySteps(transport, options, grantOf, withKey),
    asks: userHeader ? 'userName' : 'apiKey',
  }));
}

function keySteps(
  transport: Transport,
  { userPath, checkPath }: BasicFlowOptions,
  grantOf: (credentials: Credentials) => Grant,
  withKey: (exchange: Exchange, grant: Grant) => Exchange,
): FlowSteps {
  const send: FlowSteps['send'] = (exchange, grant) => transport(grant ? withKey(exchange, grant) : exchange);
  return {
    send,
    async signIn(credentials) {
      const grant = grantOf(credentials);
      const path = userPath ?? checkPath;
      if (path === undefined) return grant;
      try {
        const { data } = await ask((exchange) => send(exchange, grant), plain, { method: 'GET', path });
        return userPath === undefined ? grant : { ...grant, claims: claimsIn(data) };
      } catch (error) {
        if (!(error instanceof ServiceError) || error.status === undefined || error.status >= 500) throw error;
        // Any other answer comes from behind the check. A 403 may only mean that this user cannot read that route.
        if (error.status !== 401 && !(error.status === 403 && userPath !== undefined)) return grant;
        throw new ServiceError('authentication', error.messages, error);
      }
    },
  };
}
