export { createApi } from './api/create-api.js';
export type { ApiOptions, FailedRequest, IdempotencyOptions, Limits, OpenApiOptions } from './exchanges/options.js';
export type { Authentication } from './handlers/authentication.js';
export type { HandlerContext, ReplySettings, RequestedSearch } from './handlers/context.js';
export type { Findings, Handler, HandlerInput, HandlerResult, Handlers, Steps } from './handlers/handler.js';
export { type Implementation, type ImplementOptions, implement, type Transact } from './handlers/implement.js';
export {
  implementLookup,
  type LookupEntry,
  type LookupImplementation,
  type LookupOptions,
} from './lookups/implement-lookup.js';
export type { AttemptLimit } from './sign-in/attempts.js';
export { type PasswordSignIn, type PasswordSignInOptions, passwordSignIn } from './sign-in/password-sign-in.js';
export type { SignInPaths } from './sign-in/settings.js';
export type { Claims } from './sign-in/token-issuer.js';
export { type VerifyJwtOptions, verifyJwt } from './sign-in/verify-jwt.js';
export type { Store } from './stores/store.js';
