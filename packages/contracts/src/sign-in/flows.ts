import * as z from 'zod';
import { xomega } from '../dialects/xomega.js';
import { ServiceError } from '../errors/service-error.js';
import { nativeJson } from '../json/codec.js';
import type { Dialect } from '../operations/dialect.js';
import type { HttpMethod, Operation } from '../operations/operation.js';
import { readReply } from '../replies/read-reply.js';
import { buildRequest } from '../requests/build-request.js';
import { isRecord, keyLike } from '../schemas/structure.js';
import type { Transport } from '../transport/exchange.js';
import type { SignInFlow } from './flow.js';
import { type FlowSteps, GrantedSession, type SessionOptions } from './granted-session.js';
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
  /** A route to post to when the user signs out, so that the server ends the session too. */
  readonly signOutPath?: string;
}

/** Options of {@link tokenPairFlow}. */
export interface TokenPairFlowOptions extends PasswordFlowOptions {
  /** `auth/refresh` by default. */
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
  const { refreshPath = 'auth/refresh', refreshBody = (grant) => grant, read = readTokens, signOutPath } = options;
  return flowOf(options, (transport) => {
    const ask = asker(transport, options);
    return {
      ...passwordSteps(transport, { path: 'auth/jwt', ...options }, readTokens),
      refresh: async (stale) => ({ ...stale, ...read(await ask('POST', refreshPath, refreshBody(stale))) }),
      signOut: async (grant) => signOutPath && ask('POST', signOutPath, refreshBody(grant), grant),
    };
  });
}

/** Signs in at `auth/cookie` for a cookie, which the browser keeps and sends. */
export function cookieFlow(options: CookieFlowOptions = {}): SignInFlow {
  const { userPath, read = (data) => ({ claims: isRecord(data) ? data : {} }) } = options;
  return flowOf(options, (bare) => {
    const transport: Transport = (exchange) => bare({ ...exchange, withCredentials: true });
    return {
      ...passwordSteps(transport, { path: 'auth/cookie', ...options }, read),
      ...(userPath && { restore: async () => read(await asker(transport, options)('GET', userPath)) }),
      withCredentials: true,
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

function flowOf(options: SessionOptions, stepsOver: (transport: Transport) => FlowSteps): SignInFlow {
  return {
    start(transport) {
      const session = new GrantedSession(transport, stepsOver(transport), options);
      return { session, transport: (exchange) => session.send(exchange) };
    },
  };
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

/** Sign-in requests go past the session, so that a refusal of one starts no refresh. */
function asker(transport: Transport, { dialect = xomega }: PasswordFlowOptions): Ask {
  return async (method, path, body, as) => {
    const contract = { method, path, input: { body: z.unknown() }, body: 'body', output: z.unknown() };
    const operation: Operation = { ...contract, service: 'signIn', name: path, dialect, json: nativeJson };
    const headers = as?.accessToken ? { Authorization: `Bearer ${as.accessToken}` } : undefined;
    const request = buildRequest(operation, { body }, { headers });
    return readReply(operation, await transport({ operation, request })).data;
  };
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
