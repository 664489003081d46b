import { type CryptoKey, type JWTPayload, SignJWT } from 'jose';
import { claimsOf, type Secret, secretBytes, type TokenScope } from './verify-jwt.js';

/** What a token says about a user. Anyone who holds the token can read it. */
export interface Claims {
  /** The user's id. */
  readonly sub: string;
  readonly name?: string;
  readonly roles?: readonly string[];
  readonly permissions?: readonly string[];
  readonly [claim: string]: unknown;
}

/** What a token is good for. Each use has a key of its own, so that no token can pass for another kind. */
export type TokenUse = 'access' | 'refresh' | 'cookie';

/** Signs and verifies tokens with one secret. */
export class TokenIssuer {
  readonly #secret: Uint8Array<ArrayBuffer>;
  readonly #scope: TokenScope;
  readonly #keys = new Map<TokenUse, Promise<CryptoKey>>();

  constructor(secret: Secret, { issuer, audience }: TokenScope) {
    this.#secret = secretBytes(secret);
    this.#scope = { issuer, audience };
  }

  /** `expiry` is in milliseconds since 1970. */
  async sign(use: TokenUse, claims: JWTPayload, expiry: number): Promise<string> {
    const { issuer: iss, audience: aud } = this.#scope;
    const token = new SignJWT({ jti: crypto.randomUUID(), ...claims, iss, aud, exp: Math.floor(expiry / 1000) });
    return token
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .setIssuedAt()
      .sign(await this.#keyFor(use));
  }

  /** `grace` is how long past its expiry the token still counts. */
  verify(use: TokenUse, token: string | undefined, grace = 0): Promise<JWTPayload | undefined> {
    return claimsOf(token, () => this.#keyFor(use), {
      ...this.#scope,
      algorithms: ['HS256'],
      clockTolerance: grace / 1000,
    });
  }

  #keyFor(use: TokenUse): Promise<CryptoKey> {
    const key = this.#keys.get(use) ?? this.#makeKey(use);
    this.#keys.set(use, key);
    return key;
  }

  /** An access token is signed with the secret itself, so that other services can verify it. */
  async #makeKey(use: TokenUse): Promise<CryptoKey> {
    if (use === 'access') return hmacKey(this.#secret);
    return hmacKey(await crypto.subtle.sign('HMAC', await this.#keyFor('access'), new TextEncoder().encode(use)));
  }
}

function hmacKey(bytes: BufferSource): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);
}
