import type { Access, Operation, Policies } from '@mortise/contracts';
import type { Authentication } from '../handlers/authentication.js';
import type { LookupImplementation } from '../lookups/implement-lookup.js';
import { memoryStore } from '../stores/memory-store.js';
import type { Store } from '../stores/store.js';
import { Turns } from '../stores/turns.js';

/** The most that one request may ask of a server. */
export interface Limits {
  /** The bytes of a JSON, form or text body; 1 MiB by default. */
  readonly bodySize?: number;
  /** The bytes of a multipart or binary body; 32 MiB by default. */
  readonly uploadSize?: number;
  /** How deeply objects and lists may nest; 64 by default. */
  readonly depth?: number;
  /** The rows of a page; 1,000 by default. */
  readonly pageSize?: number;
}

/** The request that met an unexpected failure. */
export interface FailedRequest {
  /** The caller is told this too. */
  readonly correlationId: string;
  readonly operation: Operation;
  readonly request: Request;
}

/** How an API publishes its OpenAPI document. */
export interface OpenApiOptions {
  /** `openapi.json` by default. */
  readonly path?: string;
  /** `API` by default. */
  readonly title?: string;
  /** The version of the API; `1.0.0` by default. */
  readonly version?: string;
  /** Who may read it. Like any operation, it is closed once authentication is configured. */
  readonly access?: Access;
}

/** How an API remembers its answers to writes that carry an `Idempotency-Key`. */
export interface IdempotencyOptions {
  /** Where the answers are kept. By default each process keeps its latest ones in memory. */
  readonly store?: Store;
  /** How long an answer is kept; 24 hours by default. */
  readonly lifetime?: number;
}

/** Options of `createApi`. */
export interface ApiOptions {
  /** What every path starts with, such as `/api`. */
  readonly basePath?: string;
  /** Tells who sent a request. With it, every operation that is not anonymous demands a user. */
  readonly authentication?: Authentication;
  /** The named rules that an operation's access, or `context.can`, refers to. */
  readonly policies?: Policies;
  /** The most that one request may ask. */
  readonly limits?: Limits;
  /** A write that repeats an `Idempotency-Key` gets the first answer again, and is not run. False ignores the header. */
  readonly idempotency?: IdempotencyOptions | false;
  /** The codes of the application's own criteria operators; any other unknown one is refused. */
  readonly operators?: readonly string[];
  /** False publishes no document. */
  readonly openApi?: OpenApiOptions | false;
  /** Records an unexpected failure, or the cause of a transient one; by default on the console. */
  readonly log?: (error: unknown, failed: FailedRequest) => void;
}

/** The options that answering a request needs, with their defaults. */
export interface Settings extends Required<Pick<ApiOptions, 'policies' | 'operators' | 'log'>> {
  readonly authentication: Authentication | undefined;
  readonly limits: Required<Limits>;
  readonly lookups: readonly LookupImplementation[];
  /** With the turns that the requests of one key take. */
  readonly idempotency: (Required<IdempotencyOptions> & { readonly turns: Turns }) | undefined;
}

const mebibyte = 1024 * 1024;
const day = 86_400_000;

export function settingsOf(options: ApiOptions, lookups: readonly LookupImplementation[]): Settings {
  const { authentication, policies = {}, operators = [], log = logToConsole } = options;
  const { bodySize = mebibyte, uploadSize = 32 * mebibyte, depth = 64, pageSize = 1000 } = options.limits ?? {};
  const limits = { bodySize, uploadSize, depth, pageSize };
  for (const [name, limit] of Object.entries(limits)) {
    if (!(limit >= 1)) throw new RangeError(`The limit "${name}" is ${limit}. Give a number of at least 1.`);
  }
  const { store = memoryStore(), lifetime = day } = options.idempotency || {};
  const idempotency = options.idempotency === false ? undefined : { store, lifetime, turns: new Turns() };
  return { authentication, policies, operators, log, limits, lookups, idempotency };
}

function logToConsole(error: unknown, { correlationId, operation }: FailedRequest): void {
  console.error('%s.%s failed (correlation id %s):', operation.service, operation.name, correlationId, error);
}
