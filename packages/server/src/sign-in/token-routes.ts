import { type Arguments, ServiceError } from '@mortise/contracts';
import { userFromClaims } from '@mortise/contracts/wire';
import type { JWTPayload } from 'jose';
import * as z from 'zod';
import type { Route } from '../handlers/routes.js';
import type { Link } from './rotation.js';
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

/** An access token and a refresh token, which are replaced together. */
export function tokenPairRoutes(settings: SignInSettings): Route[] {
  const { tokens, paths, tokenLifetime, sessionLifetime, renewClaims, rotation } = settings;

  /** The refresh token names its access token, and ends with the session however often it is replaced. */
  async function issue(claims: JWTPayload, { session: sid, turn, id: jti, end }: Link): Promise<TokenPair> {
    return {
      accessToken: await tokens.sign('access', { ...claims, jti }, Math.min(Date.now() + tokenLifetime, end)),
      refreshToken: await tokens.sign('refresh', { jti, sid, turn }, end),
    };
  }

  /** Gives undefined unless both tokens are ours, and of one pair. */
  async function read({ body }: Arguments): Promise<{ claims: JWTPayload; link: Link } | undefined> {
    const { accessToken, refreshToken } = body as TokenPair;
    const claims = await tokens.verify('access', accessToken, sessionLifetime);
    const { jti, sid = jti, turn = 0, exp = 0 } = (await tokens.verify('refresh', refreshToken)) ?? {};
    if (jti === undefined || jti !== claims?.jti) return undefined;
    return { claims, link: { session: String(sid), turn: Number(turn), id: jti, end: exp * 1000 } };
  }

  /** The claims are asked for first, so that an outage there leaves the token unused. */
  async function refresh(input: Arguments): Promise<TokenPair | undefined> {
    const pair = await read(input);
    if (!pair) return undefined;
    const user = userFromClaims(pair.claims);
    const renewed = await renewClaims?.(user);
    if (renewClaims && !renewed) return void (await rotation.end(pair.link));
    const claims = renewed ? named(renewed, user.name, 'renewClaims') : pair.claims;
    const next = await rotation.next(pair.link);
    return next && issue(claims, next);
  }

  return [
    {
      name: 'tokenPair',
      operation: signInOperation(paths.tokenPair, TokenPair),
      async handle(input, context) {
        const claims = await admit(settings, input, context);
        const id = crypto.randomUUID();
        return issue(claims, { session: id, turn: 0, id, end: Date.now() + sessionLifetime });
      },
    },
    {
      name: 'refresh',
      operation: post(paths.refresh, TokenPair, TokenPair),
      async handle(input, { reply }) {
        reply.headers.set('cache-control', 'no-store');
        const pair = await refresh(input).catch((cause: unknown) => {
          // A client would take a 500 for a refusal, and sign its user out.
          if (cause instanceof ServiceError && cause.kind !== 'unexpected') throw cause;
          throw new ServiceError('transient', 'The session could not be renewed just now. Try again.', { cause });
        });
        if (pair) return pair;
        const text = 'The session has ended. Sign in again.';
        throw new ServiceError('authentication', [{ code: 'InvalidRefreshToken', text }]);
      },
    },
    {
      name: 'revoke',
      operation: post(paths.revoke, TokenPair),
      async handle(input) {
        const pair = await read(input);
        if (pair) await rotation.end(pair.link);
      },
    },
  ];
}
