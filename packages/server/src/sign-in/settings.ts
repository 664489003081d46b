import { type Arguments, type Credentials, type OperationDefinition, ServiceError } from '@mortise/contracts';
import * as z from 'zod';
import type { HandlerContext } from '../handlers/context.js';
import type { Attempts } from './attempts.js';
import type { PasswordSignInOptions } from './password-sign-in.js';
import type { Rotation } from './rotation.js';
import type { Claims, TokenIssuer } from './token-issuer.js';

/** The routes of the sign-in flows, relative to the API's base path. */
export interface SignInPaths {
  /** `authentication` by default. */
  readonly token?: string;
  /** `auth/jwt` by default. */
  readonly tokenPair?: string;
  /** `auth/refresh` by default. */
  readonly refresh?: string;
  /** `auth/revoke` by default: ends the session of a token pair. */
  readonly revoke?: string;
  /** `auth/cookie` by default. A GET of it tells who is signed in. */
  readonly cookie?: string;
  /** `auth/sign-out` by default: removes the cookie. */
  readonly signOut?: string;
}

export const usualPaths: Required<SignInPaths> = {
  token: 'authentication',
  tokenPair: 'auth/jwt',
  refresh: 'auth/refresh',
  revoke: 'auth/revoke',
  cookie: 'auth/cookie',
  signOut: 'auth/sign-out',
};

/** What the routes of every flow work with. */
export interface SignInSettings
  extends Pick<PasswordSignInOptions, 'renewClaims'>,
    Required<Pick<PasswordSignInOptions, 'checkPassword' | 'tokenLifetime' | 'sessionLifetime'>> {
  readonly tokens: TokenIssuer;
  readonly rotation: Rotation;
  readonly attempts: Attempts | undefined;
  readonly paths: Required<SignInPaths>;
}

/** Hashing a password takes time in proportion to its length. */
const credential = (): z.ZodString => z.string().min(1).max(1024);

/** The operation to which a name and a password are posted. */
export function signInOperation(path: string, output: z.ZodType, nameMember = 'userName'): OperationDefinition {
  return post(path, z.object({ [nameMember]: credential(), password: credential() }), output);
}

/** Its answers hold tokens, so they are never kept to be repeated. */
export function post(path: string, body: z.ZodType, output?: z.ZodType): OperationDefinition {
  return { method: 'POST', path, input: { body }, body: 'body', output, access: 'anonymous', idempotencyKey: false };
}

/** Gives the claims for posted credentials. Wrong ones are a 403, since a 401 would make a client try a refresh. */
export async function admit(
  { checkPassword, attempts }: SignInSettings,
  { body }: Arguments,
  context: HandlerContext,
): Promise<Claims> {
  const { username = '', userName = username, password } = body as Credentials & { username?: string };
  context.reply.headers.set('cache-control', 'no-store');
  const credentials = { userName, password };
  const check = async () => checkPassword(credentials, context);
  const claims = await (attempts ? attempts.guard(credentials, context.request, check) : check());
  if (!claims) {
    throw new ServiceError('authorization', [
      { code: 'InvalidCredentials', text: 'The user name or password is wrong.' },
    ]);
  }
  return named(claims, userName, 'checkPassword');
}

/** A function that returns true, or a row of a table, must not make a token for nobody. */
export function named(claims: Claims, usualName: string, source: string): Claims {
  if (typeof claims.sub === 'string') return { name: usualName, ...claims };
  throw new Error(`${source} must give claims with the id of the user as "sub".`);
}
