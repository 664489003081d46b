import { type Dialect, type OperationDefinition, service } from '@mortise/contracts';
import type { Handler } from './handler.js';
import { type Implementation, implement } from './implement.js';

/** An operation that the server declares itself, with its handler. */
export interface Route {
  readonly name: string;
  readonly operation: OperationDefinition;
  readonly handle: Handler;
}

/** Makes a service of some routes, so that they are answered, guarded and documented like any other. */
export function implementRoutes(name: string, dialect: Dialect, routes: readonly Route[]): Implementation {
  const operations = Object.fromEntries(routes.map((route) => [route.name, route.operation]));
  const handlers = Object.fromEntries(routes.map((route) => [route.name, route.handle]));
  return implement(service({ name, dialect, operations }), handlers);
}
