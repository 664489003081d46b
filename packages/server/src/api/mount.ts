import type { Context, Hono } from 'hono';
import { routePath } from 'hono/route';
import type { StatusCode } from 'hono/utils/http-status';
import { correlationIdOf, type WireResponse } from '../exchanges/exchange.js';
import type { Settings } from '../exchanges/options.js';
import type { Router } from '../routing/router.js';
import { Pairs } from '../urls/pairs.js';
import { answer } from './answer.js';

/**
 * Lets an app answer a router's endpoints, and pass any other path on. Hono's own routes cannot do it: a contract's
 * paths ignore case, can hold several placeholders in a segment, and are split before they are decoded.
 */
export function mount(app: Hono, basePath: string, router: Router, settings: Settings): Hono {
  app.notFound((context) => context.body(null, 404));
  const route = ['', ...basePath.split('/').filter(Boolean), '*'].join('/');
  return app.all(route, async (context, next) => {
    const request = context.req.raw;
    const { prefix, path, search } = splitAddress(request.url, routePath(context));
    const query = Pairs.ofQuery(search);
    const match = router.find(request.method, path, query);
    if (!match) {
      const allowed = router.methodsAt(path, query);
      return allowed.length > 0 ? context.body(null, 405, { allow: allowed.join(', ') }) : next();
    }
    const { endpoint, placeholders } = match;
    const correlationId = correlationIdOf(request);
    const exchange = { endpoint, settings, request, prefix, placeholders, query, correlationId, user: null };
    return send(context, await answer(exchange));
  });
}

/** The prefix has a segment for each one of the Hono route, which also holds those of an app that this one is part of. */
function splitAddress(url: string, route: string): { prefix: string; path: string; search: string } {
  const start = url.indexOf('/', url.indexOf('//') + 2);
  const hash = url.indexOf('#', start);
  const target = url.slice(start, hash < 0 ? undefined : hash);
  const mark = target.indexOf('?');
  const whole = mark < 0 ? target : target.slice(0, mark);
  let end = 0;
  for (let slash = route.indexOf('/', 1); slash >= 0 && end < whole.length; slash = route.indexOf('/', slash + 1)) {
    end = whole.indexOf('/', end + 1);
    if (end < 0) end = whole.length;
  }
  return { prefix: whole.slice(0, end), path: whole.slice(end + 1), search: mark < 0 ? '' : target.slice(mark + 1) };
}

/** Going through Hono copies the headers once more, which only pays if middleware has run and may have set some. */
function send(context: Context, { status, headers, body }: WireResponse): Response {
  if (context.req.routeIndex === 0 && hasNoLists(headers)) return new Response(body, { status, headers });
  return context.newResponse(body, status as StatusCode, headers);
}

function hasNoLists(headers: WireResponse['headers']): headers is Record<string, string> {
  return !('set-cookie' in headers);
}
