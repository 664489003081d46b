export type { Access, Policies } from './access/access.js';
export type { User } from './access/user.js';
export {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  type ServiceClient,
} from './client/client.js';
export { beef } from './dialects/beef.js';
export { type LooseRepliesOptions, looseReplies } from './dialects/loose-replies.js';
export { plain } from './dialects/plain.js';
export { xomega } from './dialects/xomega.js';
export { isBlocking, type Message, type Severity } from './errors/message.js';
export { type ErrorKind, type ErrorMessage, ServiceError, type ServiceErrorOptions } from './errors/service-error.js';
export type { JsonCodec } from './json/codec.js';
export type { Dialect } from './operations/dialect.js';
export type { InputOf, Open, OutputOf, Unlisted } from './operations/inference.js';
export type {
  Arguments,
  HttpMethod,
  Operation,
  OperationDefinition,
  ParameterDefinition,
} from './operations/operation.js';
export type { Criterion, CriterionValue, Search, SearchDefinition, SortField } from './operations/search.js';
export type { ServedItem, ServedTable, TableAddress } from './operations/served-table.js';
export type { Reply } from './replies/reply.js';
export type { RequestConfig, RequestOptions } from './requests/build-request.js';
export { memberCount, uniqueItems } from './schemas/collection-checks.js';
export { matchesJsonSchema } from './schemas/json-schema-rule.js';
export { ownMember, usually } from './schemas/lenient-members.js';
export { type MergePatch, mergePatch } from './schemas/merge-patch.js';
export { midnightDate } from './schemas/midnight-date.js';
export { type Interval, type IntervalBound, type IntervalOptions, resolveInterval } from './search/interval.js';
export {
  type OperationDefinitions,
  type RequestBuilders,
  type Service,
  type ServiceDefinition,
  service,
} from './services/service.js';
export type { CsrfOptions } from './sign-in/cookies.js';
export type { SignInFlow } from './sign-in/flow.js';
export {
  type CookieFlowOptions,
  cookieFlow,
  type PasswordFlowOptions,
  type SuppliedTokenFlowOptions,
  suppliedTokenFlow,
  type TokenPairFlowOptions,
  tokenFlow,
  tokenPairFlow,
} from './sign-in/flows.js';
export { type ApiKeyFlowOptions, apiKeyFlow, type BasicFlowOptions, basicFlow } from './sign-in/key-flows.js';
export { type LoginFlowOptions, type LoginRequest, loginFlow } from './sign-in/login-flow.js';
export type { Credentials, Session } from './sign-in/session.js';
export {
  type BrowserSessionStoreOptions,
  browserSessionStore,
  type Grant,
  type SessionStore,
} from './sign-in/store.js';
export type { RetryOptions } from './transport/retry.js';
