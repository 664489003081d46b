import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build } from 'esbuild';

const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Controls</title>
  <body style="font-family: sans-serif; margin: 16px"><script type="module" src="/scenes.js"></script>`;

/** Serves the scenes, made of the built packages, on a free port of the loopback. */
export async function serveGallery(): Promise<{ url: string; server: Server }> {
  const entryPoints = [join(import.meta.dirname, 'scenes.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/scenes.js' ? ['text/javascript', outputFiles[0]?.text] : ['text/html', page];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
