import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { type Command, type Driver, Program } from './driver.js';

const paths: Record<Command, string> = {
  navigate: '/url',
  execute: '/execute/sync',
  actions: '/actions',
  resize: '/window/rect',
  screenshot: '/screenshot',
};

/**
 * Starts WebKitGTK's MiniBrowser, which needs an X display and has no updates or telemetry. Whatever it asks of any host
 * but the loopback goes to the proxy.
 */
export async function startWebKit(proxy: URL): Promise<Driver> {
  const program = new Program();
  const port = await freePort();
  program.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1']);
  const ask = async (path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<unknown> => {
    const request = { method, body: JSON.stringify(body) };
    // A native menu that has opened holds up the reply for good.
    const signal = AbortSignal.timeout(60_000);
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { ...request, signal })).json();
    if (value?.error) throw new Error(`WebKit refused ${path}. ${value.error}: ${value.message}`);
    return value;
  };
  await program.whenReady(() => ask('/status'));
  const alwaysMatch = {
    unhandledPromptBehavior: 'accept',
    proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host, noProxy: ['127.0.0.1'] },
  };
  const { sessionId } = (await ask('/session', { capabilities: { alwaysMatch } })) as { sessionId: string };
  return {
    send: (command, parameters) => ask(`/session/${sessionId}${paths[command]}`, parameters),
    async close() {
      await ask(`/session/${sessionId}`, undefined, 'DELETE').finally(() => program.stop());
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
