import { memberOf } from '@mortise/contracts/wire';
import { serverDialectOf } from '../dialects/index.js';
import { linkEntities } from '../entities/entity.js';
import type { Endpoint } from '../exchanges/endpoint.js';
import type { Implementation } from '../handlers/implement.js';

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
