import { Hono } from 'hono';
import { type ApiOptions, settingsOf } from '../exchanges/options.js';
import type { Implementation } from '../handlers/implement.js';
import type { LookupImplementation } from '../lookups/implement-lookup.js';
import { documentService } from '../openapi/document.js';
import { Router } from '../routing/router.js';
import { endpointsOf } from './endpoints.js';
import { withLookupServices } from './lookup-services.js';
import { mount } from './mount.js';

/**
 * Makes a Hono app that answers the operations of some services, each in its own dialect.
 *
 * @example
 * const api = createApi([implement(IBookService, { read: ({ id }) => books.get(id) })], { basePath: '/api' });
 * const response = await api.fetch(request);
 */
export function createApi(
  implementations: readonly (Implementation | LookupImplementation)[],
  options: ApiOptions = {},
): Hono {
  const { authentication, basePath = '', openApi = {} } = options;
  const all = [...withLookupServices(implementations), ...(authentication?.implementations ?? [])];
  const isClosed = authentication !== undefined;
  const endpoints = all.flatMap((implementation) => endpointsOf(implementation, isClosed));
  const published = openApi
    ? endpointsOf(documentService(endpoints, openApi, options.idempotency !== false), isClosed)
    : [];
  const router = new Router([...endpoints, ...published]);
  router.refuseClashes();
  const lookups = implementations.filter((part) => 'address' in part);
  return mount(new Hono(), basePath, router, settingsOf(options, lookups));
}
