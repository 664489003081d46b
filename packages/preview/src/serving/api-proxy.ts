import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline } from 'node:stream';
import { sendText } from './send-text.js';

/** The page reaches `/x` of the API's server as `/api/x` of the preview. */
export const apiPrefix = '/api';

/** Headers that concern one connection (RFC 9110, section 7.6.1), or that would let other origins in. */
const unpassed = /^(?:connection|keep-alive|proxy-.*|te|trailer|upgrade|host|access-control-.*|strict-transport-.*)$/;

/** Reads the address that was given for a running server. */
export function apiAddressOf(given: string): URL {
  const address = URL.canParse(given) ? new URL(given) : undefined;
  if (!address || !/^https?:$/.test(address.protocol) || address.search || address.hash) {
    throw new Error(`"${given}" is not the base URL of a server. Give one such as http://localhost:8000/v1.`);
  }
  if (address.username || address.password) {
    throw new Error(`The address of ${address.host} holds a user name or a password. Sign in on the page instead.`);
  }
  return address;
}

/** Passes the page's calls on to one server. Nothing in a request or a reply can lead it, or the page, to another. */
export class ApiProxy {
  readonly #server: URL;
  /** All ports of localhost share their cookies, so only those that this server has set go back to it. */
  readonly #cookies = new Set<string>();

  constructor(server: URL) {
    this.#server = server;
  }

  pass(request: IncomingMessage, response: ServerResponse): void {
    const { origin, protocol } = this.#server;
    const path = (request.url ?? '').slice(apiPrefix.length);
    const send = protocol === 'https:' ? httpsRequest : httpRequest;
    const passed = send(origin, { path, method: request.method, headers: this.#outgoing(request.headers) });
    passed.on('response', (reply) => this.#answer(reply, origin + path, response));
    passed.on('error', (error: NodeJS.ErrnoException) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 502, `${origin} did not answer (${error.code ?? error.message}). Is it running?`);
    });
    response.on('close', () => response.writableFinished || passed.destroy());
    request.pipe(passed);
  }

  #answer(reply: IncomingMessage, asked: string, response: ServerResponse): void {
    const { statusCode = 502, headers } = reply;
    const target = headers.location && URL.canParse(headers.location, asked) && new URL(headers.location, asked);
    const own = target && target.origin === this.#server.origin && apiPrefix + target.pathname + target.search;
    if (headers.location && !own && statusCode >= 300 && statusCode < 400) {
      reply.resume();
      const place = target ? target.origin : headers.location;
      sendText(response, 502, `The server sent the call on to ${place}. If that is right, give it as --api.`);
      return;
    }
    response.writeHead(statusCode, {
      ...withoutUnpassed(headers),
      ...(own && { location: own }),
      ...(headers['set-cookie'] && { 'set-cookie': headers['set-cookie'].map((cookie) => this.#adopt(cookie)) }),
      // What the server sends is data. Opened as a page, it must not run with the preview's origin.
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
    });
    pipeline(reply, response, () => {});
  }

  /** A server that guards against forged requests expects them from its own origin, and the preview has checked that. */
  #outgoing({ cookie = '', ...headers }: IncomingHttpHeaders): IncomingHttpHeaders {
    const { origin } = this.#server;
    const cookies = cookie.split(/;\s*/).filter((pair) => this.#cookies.has(nameOf(pair)));
    return {
      ...withoutUnpassed(headers),
      ...(headers.origin && { origin }),
      ...(headers.referer && { referer: `${origin}/` }),
      ...(cookies.length > 0 && { cookie: cookies.join('; ') }),
    };
  }

  /** Moves a cookie from the server's host and paths to the preview's. */
  #adopt(cookie: string): string {
    this.#cookies.add(nameOf(cookie));
    return cookie.replace(/;\s*domain=[^;]*/gi, '').replace(/(;\s*path=)(?=\/[^;\s])/gi, `$1${apiPrefix}`);
  }
}

function withoutUnpassed(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !unpassed.test(name)));
}

function nameOf(cookie: string): string {
  return cookie.slice(0, Math.max(0, cookie.indexOf('='))).trim();
}
