import type { Dialect } from '../operations/dialect.js';
import { isRead } from '../operations/operation.js';
import type { RawReply } from '../replies/read-reply.js';
import type { Reply } from '../replies/reply.js';
import type { Exchange, Transport } from '../transport/exchange.js';
import { textIn } from './login-reply.js';
import { ask, withSecret } from './requests.js';

/**
 * How a server guards against cross-site request forgery (CSRF): it hands out a token, which every write must send back
 * in a header. The usual names of Django, Laravel, Spring, Rails and Flask are found with no options.
 */
export interface CsrfOptions {
  /** The cookie that holds the token. */
  readonly cookie?: string;
  /** The header that sends it back. */
  readonly header?: string;
  /** A route to GET before the first write and after each sign-in, which sets that cookie or answers with the token. */
  readonly path?: string;
}

const usualHeaders = new Map([
  ['csrftoken', 'X-CSRFToken'],
  ['XSRF-TOKEN', 'X-XSRF-TOKEN'],
  ['CSRF-TOKEN', 'X-CSRF-Token'],
  ['csrf_access_token', 'X-CSRF-TOKEN'],
  ['csrf_token', 'X-CSRF-Token'],
]);
const tokenMembers = ['csrfToken', 'xsrfToken', 'requestToken', 'csrf'];

/** Sends requests with the session's cookies and its CSRF token. Outside a browser it also keeps the cookies. */
export class Cookies {
  readonly #transport: Transport;
  readonly #dialect: Dialect;
  readonly #csrf: CsrfOptions;
  /** Stays empty in a browser, which shows no `Set-Cookie` to a page. */
  readonly #jar = new Map<string, string>();
  /** A token that came in a reply, and not in a cookie. */
  #token: string | undefined;
  #header: string | undefined;
  #asking: Promise<void> | undefined;

  constructor(transport: Transport, dialect: Dialect, csrf: CsrfOptions = {}) {
    this.#transport = transport;
    this.#dialect = dialect;
    this.#csrf = csrf;
  }

  /** Sends a request with cookies alone. */
  readonly carry: Transport = async (exchange) => {
    if (exchange.baseUrl !== undefined) return this.#transport(exchange);
    const { request } = exchange;
    const cookie = [...[...this.#jar].map((pair) => pair.join('=')), request.headers.Cookie].filter(Boolean).join('; ');
    const headers = { ...request.headers, ...(cookie && { Cookie: cookie }) };
    const reply = await this.#transport({ ...exchange, request: { ...request, headers } });
    this.#keep(reply);
    return reply;
  };

  /** Sends a request with cookies, and a write with the CSRF token too. */
  readonly send: Transport = async (exchange) => {
    if (isRead(exchange.request) || exchange.baseUrl !== undefined) return this.carry(exchange);
    this.#asking ??= this.#askForToken().catch((error: unknown) => {
      this.#asking = undefined;
      throw error;
    });
    await this.#asking;
    return this.carry(this.#withToken(exchange));
  };

  /** Servers change the token when a user signs in, and some send the new one in their reply. */
  signedIn(reply: Reply): void {
    this.#asking = undefined;
    this.#token = this.#tokenIn(reply, tokenMembers);
  }

  clear(): void {
    this.#jar.clear();
    this.#asking = this.#token = undefined;
  }

  async #askForToken(): Promise<void> {
    const { path } = this.#csrf;
    if (path === undefined) return;
    const reply = await ask(this.carry, this.#dialect, { method: 'GET', path });
    this.#token = this.#tokenIn(reply, [...tokenMembers, 'token']) ?? this.#token;
    this.#header = textIn(reply.data, ['headerName']);
  }

  #tokenIn({ data, headers }: Reply, members: readonly string[]): string | undefined {
    return textIn(data, members) ?? headers[this.#csrf.header?.toLowerCase() ?? 'x-csrf-token'];
  }

  #withToken(exchange: Exchange): Exchange {
    const cookies = new Map([...(globalThis.document?.cookie ?? '').split(';').map(pairOf), ...this.#jar]);
    const { cookie = [...usualHeaders.keys()].find((name) => cookies.has(name)) ?? '', header } = this.#csrf;
    // Laravel percent-encodes its cookie, and wants it back decoded.
    const inCookie = cookies.get(cookie)?.replace(/%[2-7][\da-f]/gi, decodeURIComponent);
    const token = this.#token ?? inCookie;
    const name = header ?? this.#header ?? usualHeaders.get(cookie) ?? 'X-CSRF-Token';
    return token ? withSecret(exchange, name, token) : exchange;
  }

  #keep({ headers }: RawReply): void {
    // The headers arrive joined by commas, and the date in `Expires` has a comma too.
    for (const line of headers['set-cookie']?.split(/,(?=\s*[^\s;,=]+=)/) ?? []) {
      const [name, value] = pairOf(line.split(';', 1).join());
      const maxAge = /;\s*max-age=(-?\d+)/i.exec(line)?.[1];
      const expires = Date.parse(/;\s*expires=([^;]+)/i.exec(line)?.[1] ?? '');
      if (maxAge ? Number(maxAge) <= 0 : expires < Date.now()) this.#jar.delete(name);
      else if (name) this.#jar.set(name, value);
    }
  }
}

function pairOf(cookie: string): [name: string, value: string] {
  const [, name = '', value = ''] = /^\s*([^=]+)=(.*)$/.exec(cookie) ?? [];
  return [name, value.trim()];
}
