import { type Credentials, type Dialect, type User, xomega } from '@mortise/contracts';
import type { Authentication } from '../handlers/authentication.js';
import type { HandlerContext } from '../handlers/context.js';
import type { Awaitable } from '../handlers/handler.js';
import { implementRoutes } from '../handlers/routes.js';
import { memoryStore } from '../stores/memory-store.js';
import type { Store } from '../stores/store.js';
import { type AttemptLimit, Attempts } from './attempts.js';
import { cookieOf, cookieRoutes } from './cookie-routes.js';
import { Rotation } from './rotation.js';
import { type SignInPaths, type SignInSettings, usualPaths } from './settings.js';
import { type Claims, TokenIssuer } from './token-issuer.js';
import { tokenPairRoutes, tokenRoutes } from './token-routes.js';
import { bearerOf, type Secret, type TokenScope, userOf } from './verify-jwt.js';

/** Options of {@link passwordSignIn}. */
export interface PasswordSignInOptions extends TokenScope {
  /** Signs the tokens. Every process of one API needs the same. */
  readonly secret: Secret;
  /** Gives the claims of the user whose credentials these are, or nothing if they are wrong. */
  readonly checkPassword: (
    credentials: Credentials,
    context: HandlerContext,
  ) => Awaitable<Claims | null | undefined | false>;
  /** Gives a user's current claims at each refresh, or nothing to end the session. By default they stay as they were. */
  readonly renewClaims?: (user: User) => Awaitable<Claims | null | undefined | false>;
  /** Where failed attempts and used refresh tokens are kept. By default each process keeps its own in memory. */
  readonly store?: Store;
  /** Limits wrong passwords; by default to 10 in 15 minutes for a user name. False sets no limit. */
  readonly attempts?: AttemptLimit | false;
  /**
   * How long a used refresh token still works if its successor is unused, as after a lost reply; 15 minutes by default.
   * Any later use ends the session. With 0, each token works once.
   */
  readonly refreshGrace?: number;
  /** Marks a refresh token as used in a record of your own, and tells whether it was unused. A `store` does this too. */
  readonly spendRefreshToken?: (id: string, expiry: number) => Awaitable<boolean>;
  /** `token-pair` alone by default. */
  readonly flows?: readonly ('token' | 'token-pair' | 'cookie')[];
  /** The routes, where they are not the usual ones. */
  readonly paths?: SignInPaths;
  /** The dialect of the routes; `xomega` by default, as in the client's flows. */
  readonly dialect?: Dialect;
  /** How long an access token lasts; 15 minutes by default. */
  readonly tokenLifetime?: number;
  /** How long a cookie lasts, and for how long after signing in tokens can be refreshed; 12 hours by default. */
  readonly sessionLifetime?: number;
}

/** Authentication that issues its own tokens. */
export interface PasswordSignIn extends Authentication {
  /** Makes an access token without a password, for a test or a trusted program. */
  issueToken(claims: Claims, options?: { readonly lifetime?: number }): Promise<string>;
}

const minute = 60_000;
const routesOfFlow = { token: tokenRoutes, 'token-pair': tokenPairRoutes, cookie: cookieRoutes };

/**
 * Signs users in by name and password: it adds the routes of the client's flows, and verifies what they issue.
 *
 * @example
 * const authentication = passwordSignIn({ secret, checkPassword: (credentials) => accounts.claimsFor(credentials) });
 */
export function passwordSignIn(options: PasswordSignInOptions): PasswordSignIn {
  const {
    flows = ['token-pair'],
    dialect = xomega,
    tokenLifetime = 15 * minute,
    sessionLifetime = 720 * minute,
  } = options;
  const { checkPassword, renewClaims, spendRefreshToken, store, attempts = {}, refreshGrace = 15 * minute } = options;
  const tokens = new TokenIssuer(options.secret, options);
  const paths = { ...usualPaths, ...options.paths };
  const settings: SignInSettings = {
    tokens,
    paths,
    tokenLifetime,
    sessionLifetime,
    checkPassword,
    renewClaims,
    // Each has a memory of its own, so that a flood of attempts cannot push out the used tokens.
    rotation: new Rotation(store ?? memoryStore(), refreshGrace, spendRefreshToken),
    attempts: attempts ? new Attempts(store ?? memoryStore(), attempts) : undefined,
  };
  const routes = flows.flatMap((flow) => routesOfFlow[flow](settings));
  return {
    implementations: [implementRoutes('SignIn', dialect, routes)],
    async authenticate(request) {
      const bearer = bearerOf(request);
      const isByCookie = bearer === undefined && flows.includes('cookie');
      return userOf(await (isByCookie ? tokens.verify('cookie', cookieOf(request)) : tokens.verify('access', bearer)));
    },
    issueToken: (claims, { lifetime = tokenLifetime } = {}) => tokens.sign('access', claims, Date.now() + lifetime),
  };
}
