import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendText } from './send-text.js';

/** The preview's page and its script. Open pages listen for a newer version, and then reload. */
export class Site {
  /** Resolves when there is first something to show. */
  readonly opened: Promise<void>;
  readonly #title: string;
  readonly #listeners = new Set<ServerResponse>();
  #open: () => void = () => {};
  #version = '';
  #script = '';
  #error: string | undefined;

  constructor(title: string) {
    this.#title = title;
    this.opened = new Promise((resolve) => {
      this.#open = resolve;
    });
  }

  show(script: string): void {
    this.#script = script;
    this.#publish(undefined);
  }

  showError(text: string): void {
    this.#publish(text);
  }

  async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    await this.opened;
    const [path] = (request.url ?? '').split('?');
    if (request.method !== 'GET' && request.method !== 'HEAD') sendText(response, 405, 'Only GET is answered here.');
    else if (path === '/') sendText(response, 200, this.#page(), 'text/html');
    else if (path === '/application.js') sendText(response, 200, this.#script, 'text/javascript');
    else if (path === '/versions') this.#listen(response);
    else sendText(response, 404, 'The preview has no such page.');
  }

  #publish(error: string | undefined): void {
    this.#error = error;
    this.#version = crypto.randomUUID();
    this.#open();
    for (const listener of this.#listeners) this.#tell(listener);
  }

  #listen(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
    this.#tell(response);
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${this.#version}\n\n`);
  }

  /** A hidden tab does not listen, since a browser opens only six connections to one server. */
  #page(): string {
    const body =
      this.#error === undefined
        ? '<script type="module" src="/application.js"></script>'
        : `<main role="alert"><h1>The model has errors</h1><pre>${escaped(this.#error)}</pre>
            <p>This page reloads when you have corrected them.</p></main>`;
    return `<!doctype html>
      <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${escaped(this.#title)}</title>
        <link rel="icon" href="data:,">
        <style>
          :root { color-scheme: light dark; font-family: system-ui, sans-serif }
          body { margin: 0 }
          body > :is(main, p) { margin: 2rem }
          pre { overflow: auto }
        </style>
        <script type="module">
          let versions;
          function listen() {
            versions?.close();
            if (document.hidden) return;
            versions = new EventSource('/versions');
            versions.onmessage = ({ data }) => data === '${this.#version}' || location.reload();
          }
          document.addEventListener('visibilitychange', listen);
          listen();
        </script>
        <body>${body}</body>
      </html>`;
  }
}

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
