import { userFromClaims } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { HandlerContext } from '../handlers/context.js';
import type { Route } from '../handlers/routes.js';
import { Pairs } from '../urls/pairs.js';
import { admit, type SignInSettings, signInOperation } from './settings.js';

const cookieName = 'mortise-session';

const UserInfo = z.looseObject({ authenticationType: z.string(), userName: z.string() }).meta({ title: 'UserInfo' });

/** A signed cookie that scripts cannot read, and that other sites cannot send with a write. */
export function cookieRoutes(settings: SignInSettings): Route[] {
  const { tokens, paths, sessionLifetime } = settings;
  return [
    {
      name: 'cookie',
      operation: signInOperation(paths.cookie, UserInfo),
      async handle(input, context) {
        const claims = await admit(settings, input, context);
        setCookie(context, await tokens.sign('cookie', claims, Date.now() + sessionLifetime), sessionLifetime);
        return userInfoOf(claims);
      },
    },
    {
      name: 'user',
      operation: { method: 'GET', path: paths.cookie, output: UserInfo, access: 'user' },
      handle(_input, { user, reply }) {
        reply.headers.set('cache-control', 'no-store');
        return user && userInfoOf(user.claims);
      },
    },
    {
      name: 'signOut',
      operation: { method: 'POST', path: paths.signOut, access: 'anonymous', idempotencyKey: false },
      handle: (_input, context) => setCookie(context, '', 0),
    },
  ];
}

/** `SameSite` is the first guard against forged writes; what the browser says of their origin is the second. */
export function cookieOf({ method, headers }: Request): string | undefined {
  const isForged = method !== 'GET' && method !== 'HEAD' && headers.get('sec-fetch-site') === 'cross-site';
  return isForged ? undefined : Pairs.ofCookies(headers.get('cookie')).caseSensitive().first(cookieName);
}

function setCookie({ request, reply }: HandlerContext, value: string, lifetime: number): void {
  const isSecure = request.url.startsWith('https:') || request.headers.get('x-forwarded-proto')?.startsWith('https');
  const attributes = `Max-Age=${Math.floor(lifetime / 1000)}; Path=/; HttpOnly; SameSite=Lax${isSecure ? '; Secure' : ''}`;
  reply.headers.append('set-cookie', `${cookieName}=${value}; ${attributes}`);
}

function userInfoOf(claims: Readonly<Record<string, unknown>>): object {
  const { iss: _iss, aud: _aud, exp: _exp, iat: _iat, jti: _jti, ...own } = claims;
  return { ...own, authenticationType: 'Cookies', userName: userFromClaims(claims).name };
}
