import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bundleMocks, bundlePage } from './bundles.js';
import { MockThread } from './mocks/mock-thread.js';
import { ApiProxy, apiAddressOf, apiPrefix } from './serving/api-proxy.js';
import { refusalOf } from './serving/own-origin.js';
import { sendText } from './serving/send-text.js';
import { Site } from './serving/site.js';

/** Options of {@link startPreview}. */
export interface PreviewOptions {
  /** The port on the loopback address. By default it is 4700, or any free one if that is taken. */
  readonly port?: number;
  /** The base URL of a running server, which then answers in place of the mocks. */
  readonly api?: string;
  /** The name that the page shows. */
  readonly title?: string;
}

/** A running preview. Until it has something to show, a browser that opens it waits. */
export interface Preview {
  /** The address to open. */
  readonly address: string;
  /** Shows the views of the SDKs in these folders, and reloads every open page. The mocks start afresh. */
  show(folders: readonly string[]): Promise<void>;
  /** Shows an error on every open page, until the next `show`. */
  showError(text: string): void;
  /** Stops serving. */
  close(): Promise<void>;
}

const usualPort = 4700;

/**
 * Serves the screens of generated SDKs on the loopback address. The command `mortise preview` calls this, and also
 * generates the SDKs and watches their models.
 */
export async function startPreview({ port, api, title = 'Preview' }: PreviewOptions = {}): Promise<Preview> {
  const real = api === undefined ? undefined : apiAddressOf(api);
  const site = new Site(title);
  let proxy = real && new ApiProxy(real);
  let mocks: MockThread | undefined;
  let starting: Promise<void> | undefined;

  async function restartMocks(folders: readonly string[]): Promise<void> {
    const earlier = mocks;
    mocks = await MockThread.start(await bundleMocks(folders));
    proxy = new ApiProxy(mocks.address);
    await earlier?.stop();
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = refusalOf(request);
    if (refusal) return sendText(response, 403, refusal);
    if (!request.url?.startsWith(`${apiPrefix}/`)) return site.respond(request, response);
    await site.opened;
    await starting;
    return proxy ? proxy.pass(request, response) : sendText(response, 503, 'The model has errors. Correct them.');
  }

  const server = createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
  await listen(server, port);

  return {
    address: `http://localhost:${(server.address() as AddressInfo).port}/`,
    async show(folders) {
      const baseUrl = apiPrefix + (real?.pathname.replace(/\/+$/, '') ?? '');
      // The browser loads the page while the mocks start, and its calls wait for them.
      if (!real) starting = restartMocks(folders);
      const shown = bundlePage(folders, { title, baseUrl, api: real?.href }).then((script) => site.show(script));
      for (const outcome of await Promise.allSettled([shown, starting])) {
        if (outcome.status === 'rejected') throw outcome.reason;
      }
    },
    showError: (text) => site.showError(text),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([closed, mocks?.stop()]);
    },
  };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? usualPort, '127.0.0.1'), 'listening');
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : String(code ?? cause);
    throw new Error(`The preview cannot listen on port ${port}: ${reason}. Choose another with --port.`, { cause });
  }
}
