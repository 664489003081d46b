import type { DialectName } from './services.js';

/** A way in which a model says that callers prove who they are. */
export type SecurityScheme =
  | { kind: 'basic' }
  /** A token or a key. `isBearer` marks one that a sign-in hands out, and not one that is made by hand. */
  | { kind: 'header'; name: string; prefix?: string; isBearer?: boolean; sentWith?: string[] }
  | { kind: 'query' | 'cookie'; name: string }
  /** Its addresses are relative to the base URL, unless they are on another host. */
  | { kind: 'password'; tokenUrl: string; refreshUrl?: string; scopes: string[]; clientId?: string }
  | {
      kind: 'provider';
      discoveryUrl?: string;
      authorizationUrl?: string;
      tokenUrl?: string;
      scopes: string[];
      clientId?: string;
    };

/** One of the requests of a login. */
export interface LoginRequest {
  path: string;
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  format?: 'json' | 'form' | 'multipart';
  body?: Record<string, unknown>;
}

/** How a client signs in: the flow of `@mortise/contracts` that is named after `kind`, and its options. */
export interface SignIn {
  kind: 'login' | 'apiKey' | 'basic' | 'openId' | 'token' | 'tokenPair' | 'cookie';
  dialect?: DialectName;
  login?: LoginRequest;
  token?: string;
  refreshToken?: string;
  header?: string;
  prefix?: string;
  query?: string;
  userHeader?: string;
  cookie?: boolean;
  csrf?: { cookie?: string; header?: string; path?: string };
  refresh?: LoginRequest;
  signOut?: LoginRequest;
  userPath?: string;
  checkPath?: string;
  discoveryUrl?: string;
  authorizationUrl?: string;
  tokenUrl?: string;
  clientId?: string;
  scopes?: string[];
}
