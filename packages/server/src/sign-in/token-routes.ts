import { type Arguments, ServiceError } from '@mortise/contracts';
import { userFromClaims } from '@mortise/contracts/wire';
import type { JWTPayload } from 'jose';
import * as z from 'zod';
import type { Route } from '../handlers/routes.js';
import { admit, named, post, type SignInSettings, signInOperation } from './settings.js';

const TokenPair = z.object({ accessToken: z.string(), refreshToken: z.string() }).meta({ title: 'TokenPair' });
type TokenPair = z.output<typeof TokenPair>;

/** One token, which cannot be refreshed. */
export function tokenRoutes(settings: SignInSettings): Route[] {
  const { tokens, paths, tokenLifetime } = settings;
  return [
    {
      name: 'token',
      operation: signInOperation(paths.token, z.string(), 'username'),
      handle: async (input, context) =>
        tokens.sign('access', await admit(settings, input, context), Date.now() + tokenLifetime),
    },
  ];
}

/** An access token and a refresh token, which are replaced together and only once. */
export function tokenPairRoutes(settings: SignInSettings): Route[] {
  const { tokens, paths, tokenLifetime, sessionLifetime, renewClaims, spendRefreshToken } = settings;

  /** The refresh token names its access token, and ends with the session however often it is replaced. */
  async function issue(claims: JWTPayload, sessionEnd: number): Promise<TokenPair> {
    const jti = crypto.randomUUID();
    return {
      accessToken: await tokens.sign('access', { ...claims, jti }, Math.min(Date.now() + tokenLifetime, sessionEnd)),
      refreshToken: await tokens.sign('refresh', { jti }, sessionEnd),
    };
  }

  /** Uses a pair up; undefined if it was not good. */
  async function spend({ body }: Arguments): Promise<{ claims: JWTPayload; sessionEnd: number } | undefined> {
    const { accessToken, refreshToken } = body as TokenPair;
    const claims = await tokens.verify('access', accessToken, sessionLifetime);
    const { jti, exp = 0 } = (await tokens.verify('refresh', refreshToken)) ?? {};
    if (jti === undefined || jti !== claims?.jti) return undefined;
    return (await spendRefreshToken(jti, exp * 1000)) ? { claims, sessionEnd: exp * 1000 } : undefined;
  }

  return [
    {
      name: 'tokenPair',
      operation: signInOperation(paths.tokenPair, TokenPair),
      handle: async (input, context) => issue(await admit(settings, input, context), Date.now() + sessionLifetime),
    },
    {
      name: 'refresh',
      operation: post(paths.refresh, TokenPair, TokenPair),
      async handle(input, { reply }) {
        reply.headers.set('cache-control', 'no-store');
        const session = await spend(input);
        if (session && !renewClaims) return issue(session.claims, session.sessionEnd);
        if (session && renewClaims) {
          const user = userFromClaims(session.claims);
          const claims = await renewClaims(user);
          if (claims) return issue(named(claims, user.name, 'renewClaims'), session.sessionEnd);
        }
        const text = 'The session has ended. Sign in again.';
        throw new ServiceError('authentication', [{ code: 'InvalidRefreshToken', text }]);
      },
    },
    { name: 'revoke', operation: post(paths.revoke, TokenPair), handle: spend },
  ];
}
