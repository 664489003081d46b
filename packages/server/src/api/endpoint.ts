import type { Access, Operation } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type { ServerDialect } from '../dialects/dialect.js';
import { serverDialectOf } from '../dialects/index.js';
import { type Entity, linkEntities } from '../entities/entity.js';
import type { Steps } from '../handlers/handler.js';
import type { Implementation, Transact } from '../handlers/implement.js';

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

/** Makes the endpoints of a service. With `isClosed`, an operation that states no access demands a user. */
export function endpointsOf(implementation: Implementation, isClosed: boolean): Endpoint[] {
  const { service, transaction } = implementation;
  const dialect = serverDialectOf(service.dialect);
  const endpoints = Object.values(service.operations).map((operation): Endpoint => {
    const steps = memberOf(implementation.steps, operation.name) ?? {};
    const own = steps.access ?? (operation.access === 'anonymous' ? undefined : implementation.access);
    const stated = [operation.access, own].filter((access) => access !== undefined);
    const demands = stated.length === 0 && isClosed ? ['user' as const] : stated;
    return { operation, dialect, steps, transaction, demands: demands.filter((access) => access !== 'anonymous') };
  });
  linkEntities(endpoints);
  for (const endpoint of endpoints) {
    // A patch must not be a way round the access of the operations that it runs.
    const { get, update } = endpoint.entity ?? {};
    if (get && update) endpoint.demands = [...endpoint.demands, ...get.demands, ...update.demands];
  }
  return endpoints;
}

/** Tells whether an endpoint has a handler, or needs none. */
export function isImplemented({ steps, entity }: Endpoint): boolean {
  return steps.handle !== undefined || entity?.update !== undefined;
}
