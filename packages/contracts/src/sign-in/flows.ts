import { xomega } from '../dialects/xomega.js';
import { ServiceError } from '../errors/service-error.js';
import type { Dialect } from '../operations/dialect.js';
import type { HttpMethod } from '../operations/operation.js';
import { isRecord, keyLike } from '../schemas/structure.js';
import type { Transport } from '../transport/exchange.js';
import { Cookies } from './cookies.js';
import type { SignInFlow } from './flow.js';
import { type FlowSteps, flowOf, type SessionOptions } from './granted-session.js';
import { ask, withToken } from './requests.js';
import type { Credentials } from './session.js';
import type { Grant } from './store.js';

/** What the flows that post a name and a password can be told. */
export interface PasswordFlowOptions extends SessionOptions {
  /** The sign-in route, relative to the base URL. */
  readonly path?: string;
  /** The dialect of the sign-in routes; `xomega` by default. */
  readonly dialect?: Dialect;
  /** Makes the body of the sign-in request. */
  readonly body?: (credentials: Credentials) => unknown;
  /** Finds the tokens, or the user's claims, in the data of a reply. */
  readonly read?: (data: unknown) => Grant;
  /** A route to post to when the user signs out, so that the server ends the session too. Without it a cookie stays good. */
  readonly signOutPath?: string;
}

/** Options of {@link tokenPairFlow}. */
export interface TokenPairFlowOptions extends PasswordFlowOptions {
  /** The route that renews the tokens; `auth/refresh` by default. */
  readonly refreshPath?: string;
  /** Makes the body of the refresh and sign-out requests; both tokens by default. */
  readonly refreshBody?: (grant: Grant) => unknown;
}

/** Options of {@link cookieFlow}. */
export interface CookieFlowOptions extends PasswordFlowOptions {
  /** A route that tells who is signed in, which is asked at the start. */
  readonly userPath?: string;
}

/** Options of {@link suppliedTokenFlow}. */
export interface SuppliedTokenFlowOptions extends Pick<SessionOptions, 'policies'> {
  /** Ends the session with whoever supplies the tokens. */
  readonly signOut?: () => unknown;
}

/** Signs in at `authentication` for one token, and is signed out when that expires. */
export function tokenFlow(options: PasswordFlowOptions = {}): SignInFlow {
  const body = ({ userName, password }: Credentials): unknown => ({ username: userName, password });
  return flowOf(options, (transport) =>
    passwordSteps(transport, { path: 'authentication', body, ...options }, readTokens),
  );
}

/** Signs in at `auth/jwt` for an access token and a refresh token, and renews both when the first has expired. */
export function tokenPairFlow(options: TokenPairFlowOptions = {}): SignInFlow {
  const { refreshPath = 'auth/refresh', read = readTokens, signOutPath } = options;
  const refreshBody = options.refreshBody ?? (({ userName: _, ...tokens }: Grant) => tokens);
  return flowOf(options, (transport) => {
    const ask = asker(transport, options);
    return {
      ...passwordSteps(transport, { path: 'auth/jwt', ...options }, readTokens),
      refresh: async (stale) => ({ ...stale, ...read(await ask('POST', refreshPath, refreshBody(stale))) }),
      signOut: async (grant) => signOutPath && ask('POST', signOutPath, refreshBody(grant), grant),
    };
  });
}

/** Signs in at `auth/cookie` for a cookie, which is then sent with every call. */
export function cookieFlow(options: CookieFlowOptions = {}): SignInFlow {
  const { userPath, read = (data) => ({ claims: isRecord(data) ? data : {} }) } = options;
  return flowOf(options, (bare) => {
    const transport = new Cookies((exchange) => bare({ ...exchange, withCredentials: true }), xomega).carry;
    return {
      ...passwordSteps(transport, { path: 'auth/cookie', ...options }, read),
      ...(userPath && { restore: async () => read(await asker(transport, options)('GET', userPath)) }),
      send: (exchange, grant) => transport(withToken(exchange, grant?.accessToken)),
    };
  });
}

/**
 * Takes the token of each call from a function, such as an identity provider's. After a 401 the function is asked
 * once with `refresh: true`. It gives nothing when no one is signed in.
 */
export function suppliedTokenFlow(
  supply: (need: { readonly refresh: boolean }) => string | null | undefined | Promise<string | null | undefined>,
  options: SuppliedTokenFlowOptions = {},
): SignInFlow {
  async function grant(refresh: boolean): Promise<Grant | undefined> {
    try {
      const accessToken = await supply({ refresh });
      return accessToken ? { accessToken } : undefined;
    } catch (cause) {
      throw cause instanceof ServiceError
        ? cause
        : new ServiceError('authentication', `No token was supplied: ${cause}`, { cause });
    }
  }
  return flowOf(options, () => ({
    restore: () => grant(false),
    supply: () => grant(false),
    refresh: () => grant(true),
    signOut: async () => options.signOut?.(),
    async signIn() {
      throw new ServiceError('authentication', 'This client takes no password. Sign in where its tokens come from.');
    },
  }));
}

function passwordSteps(
  transport: Transport,
  options: PasswordFlowOptions & { readonly path: string },
  usualRead: (data: unknown) => Grant,
): FlowSteps {
  const { path, body = (credentials) => credentials, read = usualRead, signOutPath } = options;
  const ask = asker(transport, options);
  return {
    signIn: async (credentials) => read(await ask('POST', path, body(credentials))),
    signOut: async (grant) => signOutPath && ask('POST', signOutPath, {}, grant),
  };
}

type Ask = (method: HttpMethod, path: string, body?: unknown, as?: Grant) => Promise<unknown>;

function asker(transport: Transport, { dialect = xomega }: PasswordFlowOptions): Ask {
  return async (method, path, body, as) =>
    (await ask((exchange) => transport(withToken(exchange, as?.accessToken)), dialect, { method, path, body })).data;
}

function readTokens(data: unknown): Grant {
  const token = (...names: string[]): string | undefined =>
    names
      .map((name) => (isRecord(data) ? data[keyLike(data, name) ?? name] : undefined))
      .find((value) => typeof value === 'string');
  const accessToken = typeof data === 'string' ? data : token('accessToken', 'access_token', 'token');
  const refreshToken = token('refreshToken', 'refresh_token');
  if (accessToken) return { accessToken, ...(refreshToken && { refreshToken }) };
  throw new ServiceError(
    'invalid-reply',
    "The sign-in reply holds no token. Check the flow's dialect, or give it a read function.",
  );
}
