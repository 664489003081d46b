import { parentPort } from 'node:worker_threads';
import { serve } from '@hono/node-server';
import { mockApi } from '@mortise/server/msw';
import { getResponse } from 'msw';

/** Enough for a second page. */
const rows = 37;

/** Serves mocks of the SDKs on a free loopback port, which it tells to the thread that started this one. */
export function serveMocks(sdks: readonly Readonly<Record<string, unknown>>[]): void {
  const handlers = sdks.filter(hasService).flatMap((sdk) => mockApi(sdk, { rows, remember: true }).handlers);
  const fetch = async (request: Request): Promise<Response> =>
    (await getResponse(handlers, request)) ?? new Response(null, { status: 404 });
  serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }, ({ port }) =>
    parentPort?.postMessage(port),
  );
}

/** A model may have structures only. */
function hasService(sdk: object): boolean {
  return Object.values(sdk).some((value) => value?.operations);
}
