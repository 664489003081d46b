import { userFromClaims } from '../access/user.js';
import { plain } from '../dialects/plain.js';
import { ServiceError } from '../errors/service-error.js';
import type { Dialect } from '../operations/dialect.js';
import type { Reply } from '../replies/reply.js';
import { isRecord, memberOf, valueAt } from '../schemas/structure.js';
import type { Exchange, Transport } from '../transport/exchange.js';
import { Cookies, type CsrfOptions } from './cookies.js';
import type { SignInFlow } from './flow.js';
import { type FlowSteps, flowOf, type SessionOptions } from './granted-session.js';
import { accessTokenNames, asWrongCredentials, claimsIn, refreshTokenNames, saysNo, textIn } from './login-reply.js';
import { ask, type TokenPlacement, withToken } from './requests.js';
import type { Grant } from './store.js';

/** One of the requests of a {@link loginFlow}. */
export interface LoginRequest {
  /** Relative to the base URL, or the absolute address of a token service on another host. */
  readonly path: string;
  /** `POST` by default. */
  readonly method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /**
   * What is sent. These texts in it, at any depth, are replaced by their values: `{userName}`, `{password}`,
   * `{accessToken}`, `{refreshToken}` and `{clientId}`. One that has no value is left out.
   */
  readonly body?: Readonly<Record<string, unknown>>;
  /** How the body is encoded; `json` by default. */
  readonly format?: 'json' | 'form' | 'multipart';
}

/** Options of {@link loginFlow}. */
export interface LoginFlowOptions extends SessionOptions, TokenPlacement {
  /** The request that takes the user's name and password. */
  readonly login: LoginRequest;
  /**
   * The request that gives a new token when the server refuses the old one. Unless its body holds the refresh token,
   * it carries that, or else the old token, in the usual header.
   */
  readonly refresh?: LoginRequest;
  /** The request that ends the session on the server. */
  readonly signOut?: LoginRequest;
  /** A route that describes the current user. With a cookie it also tells, at the start, who is still signed in. */
  readonly userPath?: string;
  /** The dotted path of the token in the reply. By default it is looked for under its usual names. */
  readonly token?: string;
  /** The dotted path of the refresh token in the reply. By default it is looked for under its usual names. */
  readonly refreshToken?: string;
  /** The session is kept in a cookie, which is then sent to another origin too. A token is used only if `token` is set. */
  readonly cookie?: boolean;
  /** How writes prove that they come from this application, where the session is kept in a cookie. */
  readonly csrf?: CsrfOptions;
  /** The id by which an OAuth2 server knows this application. */
  readonly clientId?: string;
  /** The dialect of these routes; `plain` by default. */
  readonly dialect?: Dialect;
}

/**
 * Signs in by sending a name and a password to a route, for a token or a cookie. OAuth2's password flow is one case.
 *
 * @example
 * loginFlow({ login: { path: 'token/', body: { username: '{userName}', password: '{password}' } }, prefix: 'Token' });
 */
export function loginFlow(options: LoginFlowOptions): SignInFlow {
  return flowOf(options, (transport) => loginSteps(transport, options));
}

function loginSteps(bare: Transport, options: LoginFlowOptions): FlowSteps {
  const { login, refresh, signOut, userPath, cookie, clientId, dialect = plain } = options;
  const cookies = new Cookies((exchange) => bare({ ...exchange, withCredentials: cookie }), dialect, options.csrf);

  const send = (exchange: Exchange, grant?: Grant): ReturnType<Transport> => {
    const isByCookie = cookie || (grant && !grant.accessToken);
    return (isByCookie ? cookies.send : cookies.carry)(withToken(exchange, grant?.accessToken, options));
  };
  const request = (sent: LoginRequest, values: object, as?: Grant): Promise<Reply> =>
    ask((exchange) => send(exchange, as), dialect, { ...sent, body: filled(sent.body, { clientId, ...values }) });
  const userAt = async (path: string, grant: Grant): Promise<unknown> =>
    (await request({ method: 'GET', path }, {}, grant)).data;
  const described = (grant: Grant, user: unknown): Grant => ({
    ...grant,
    claims: { ...grant.claims, ...claimsIn(user) },
  });

  /** Some servers answer a stranger with a 200 that names no one. */
  async function restore(path: string, stored: Grant | undefined): Promise<Grant | undefined> {
    const user = await userAt(path, stored ?? {});
    const isKnown = stored ? user != null : userFromClaims(claimsIn(user)).id !== '';
    return isKnown && !saysNo(user) ? described(stored ?? {}, user) : undefined;
  }

  return {
    asks: /"e-?mail[a-z_]*":"\{userName\}"/i.test(JSON.stringify(login.body)) ? 'email' : 'userName',
    send,
    async signIn(credentials) {
      const reply = await request(login, credentials).catch(asWrongCredentials);
      if (saysNo(reply.data)) {
        const said = textIn(reply.data, ['message', 'error']);
        throw new ServiceError('authentication', said ?? 'The sign-in was refused.', {
          status: reply.status,
          body: reply.data,
          technical: !said,
        });
      }
      cookies.signedIn(reply);
      const tokens = tokensIn(reply, options, Boolean(options.token ?? options.prefix ?? options.header));
      // Beside a token, only a record that is plainly the user's holds claims.
      const claims = claimsIn(tokens.accessToken ? valueAt(reply.data, 'user') : reply.data);
      const grant = { ...tokens, claims, userName: credentials.userName };
      // The user is signed in, whether or not the server can say more about them.
      return userPath === undefined ? grant : described(grant, await userAt(userPath, grant).catch(() => undefined));
    },
    async signOut(grant) {
      try {
        if (signOut) await request(signOut, grant, grant);
      } finally {
        cookies.clear();
      }
    },
    ...(refresh && {
      async refresh(stale: Grant) {
        const isInBody = JSON.stringify(refresh.body ?? '').includes('"{refreshToken}"');
        if (isInBody && !stale.refreshToken && !cookie) return undefined;
        const as = isInBody ? undefined : { accessToken: stale.refreshToken ?? stale.accessToken };
        const reply = await request(refresh, stale, as);
        return { ...stale, ...tokensIn(reply, options, stale.accessToken !== undefined) };
      },
    }),
    ...(cookie &&
      userPath !== undefined && { restore: (stored: Grant | undefined) => restore(userPath, stored), doubts403: true }),
  };
}

function filled(template: unknown, values: Readonly<Record<string, unknown>>): unknown {
  if (isRecord(template)) {
    return Object.fromEntries(Object.entries(template).map(([name, part]) => [name, filled(part, values)]));
  }
  const name = typeof template === 'string' ? /^\{(\w+)\}$/.exec(template)?.[1] : undefined;
  return name === undefined ? template : memberOf(values, name);
}

function tokensIn({ data, headers }: Reply, options: LoginFlowOptions, isNeeded: boolean): Grant {
  if (options.cookie && options.token === undefined) return {};
  const find = (path: string | undefined, names: readonly string[]): string | undefined => {
    const stated = path === undefined ? undefined : valueAt(data, path);
    return typeof stated === 'string' && stated ? stated : textIn(data, names);
  };
  const bare = typeof data === 'string' && /^(Bearer )?\S{16,}$/.test(data) ? data : undefined;
  const accessToken = (bare ?? find(options.token, accessTokenNames) ?? headers.authorization)?.replace(
    /^Bearer /i,
    '',
  );
  const refreshToken = find(options.refreshToken, refreshTokenNames);
  if (accessToken) return { accessToken, ...(refreshToken && { refreshToken }) };
  if (!isNeeded) return {};
  throw new ServiceError('invalid-reply', 'The sign-in reply holds no token. Give its path as the option "token".');
}
