import type { User } from '@mortise/contracts';
import { userFromClaims } from '@mortise/contracts/wire';
import {
  type CryptoKey,
  errors,
  type JWK,
  type JWTPayload,
  type JWTVerifyGetKey,
  type JWTVerifyOptions,
  jwtVerify,
} from 'jose';
import type { Authentication } from '../handlers/authentication.js';

/** What the tokens of an API say about where they come from and whom they are for. */
export interface TokenScope {
  readonly issuer?: string;
  readonly audience?: string;
}

/** Options of {@link verifyJwt}: a shared secret or a public key, never both. */
export type VerifyJwtOptions = TokenScope & {
  /** How long past its expiry a token still counts, for clocks that differ; 0 ms by default. */
  readonly clockTolerance?: number;
} & (
    | { readonly secret: Secret; readonly key?: undefined }
    | {
        /** A public key, or a set of them from jose's `createRemoteJWKSet`. */
        readonly key: CryptoKey | JWK | JWTVerifyGetKey;
        readonly secret?: undefined;
      }
  );

/** At least 32 bytes. Undefined is allowed so that a variable of the environment compiles, and is refused at once. */
export type Secret = string | Uint8Array | undefined;

/** RFC 7518, section 3.2: a key must be as long as the hash. */
const shortestSecret = 32;

/**
 * Takes the user from the JWT in a request's `Authorization: Bearer` header. A token must state its expiry.
 *
 * @example
 * createApi(services, { authentication: verifyJwt({ secret: process.env.JWT_SECRET, audience: 'shop' }) });
 */
export function verifyJwt(options: VerifyJwtOptions): Authentication {
  const { issuer, audience, clockTolerance = 0 } = options;
  const { key = secretBytes(options.secret) } = options;
  const keyOf: JWTVerifyGetKey = typeof key === 'function' ? key : () => key;
  const rules = { issuer, audience, clockTolerance: clockTolerance / 1000 };
  return { authenticate: async (request) => userOf(await claimsOf(bearerOf(request), keyOf, rules)) };
}

export function secretBytes(secret: Secret): Uint8Array<ArrayBuffer> {
  const bytes = typeof secret === 'string' ? new TextEncoder().encode(secret) : Uint8Array.from(secret ?? []);
  if (bytes.length >= shortestSecret) return bytes;
  const fault = bytes.length === 0 ? 'is missing, and there is no default' : `has only ${bytes.length} bytes`;
  throw new Error(
    `The secret for tokens ${fault}. Give ${shortestSecret} random bytes or more: openssl rand -base64 32`,
  );
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
}

export function userOf(claims: JWTPayload | undefined): User | undefined {
  return claims && userFromClaims(claims);
}

/** Gives undefined for a token that is not good, and throws only if the keys could not be had. */
export async function claimsOf(
  token: string | undefined,
  keyOf: JWTVerifyGetKey,
  rules: JWTVerifyOptions,
): Promise<JWTPayload | undefined> {
  if (token === undefined) return undefined;
  let isSeekingKey = false;
  const seek: JWTVerifyGetKey = async (header, input) => {
    isSeekingKey = true;
    const key = await keyOf(header, input);
    isSeekingKey = false;
    return key;
  };
  try {
    return (await jwtVerify(token, seek, { requiredClaims: ['exp'], ...rules })).payload;
  } catch (error) {
    // An outage of the key set must not sign everyone out, as a 401 would.
    const fitsNoKey = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported];
    if (isSeekingKey && !fitsNoKey.some((kind) => error instanceof kind)) throw error;
    return undefined;
  }
}
