// pnpm dev: regenerates on a model change, restarts the API on a server change, and reloads the page on any other.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer as listen } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'vite';

const host = '127.0.0.1';
const probe = listen().listen(0, host);
await once(probe, 'listening');
const { port } = probe.address() as AddressInfo;
probe.close();

const generator = spawn(process.execPath, ['node_modules/@mortise/codegen/bin/cli.js', 'generate', '--watch'], {
  stdio: 'inherit',
});
const api = spawn(
  process.execPath,
  ['../../node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false', 'src/server/main.ts'],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, PORT: String(port) },
  },
);
// The address to open is Vite's, not the API's.
createInterface(api.stdout).on('line', (line) => console.log(line.replace(/^The demo is at .*/, 'The API is ready.')));
process.on('exit', () => {
  for (const child of [generator, api]) child.kill();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());

/** Holds a request while the API restarts, which the page has usually finished doing first. */
async function untilApiListens(): Promise<undefined> {
  for (let attempt = 0; attempt < 300; attempt++) {
    const socket = connect(port, host);
    const isListening = await once(socket, 'connect').then(Boolean, () => false);
    socket.destroy();
    if (isListening) return;
    await sleep(200);
  }
}

const proxy = { '/api': { target: `http://${host}:${port}`, bypass: untilApiListens } };
const vite = await createServer({
  clearScreen: false,
  server: { host, port: Number(process.env.PORT || 3000), proxy },
});
await vite.listen();
vite.printUrls();
