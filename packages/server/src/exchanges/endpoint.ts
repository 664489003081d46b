import type { Access, Operation } from '@mortise/contracts';
import type { Steps } from '../handlers/handler.js';
import type { Transact } from '../handlers/implement.js';
import type { Turns } from '../stores/turns.js';
import type { ServerDialect } from './dialect.js';

/** An operation, with all that is known about answering it before a request arrives. */
export interface Endpoint {
  readonly operation: Operation;
  readonly dialect: ServerDialect;
  readonly steps: Steps;
  readonly transaction: Transact<unknown> | undefined;
  /** A caller has to meet each of these. */
  demands: readonly Access[];
  /** For a write, the entity that it changes. */
  entity?: Entity;
  /** For a read, a write expects its hash as the ETag. */
  isHashed?: boolean;
}

/** What a write changes, as far as the contract and the handlers tell. */
export interface Entity {
  /** The endpoint that reads it, if that has a handler. */
  readonly get: Endpoint | undefined;
  /** For a patch without a handler, the endpoint that saves it. */
  readonly update: Endpoint | undefined;
  /** A write has to say which version it replaces. */
  readonly needsEtag: boolean;
  /** It has no tag of its own, so its hash serves as one. */
  readonly isHashed: boolean;
  /** Shared by the writes of a service. */
  readonly turns: Turns;
}

/** Tells whether an endpoint has a handler, or needs none. */
export function isImplemented({ steps, entity }: Endpoint): boolean {
  return steps.handle !== undefined || entity?.update !== undefined;
}
