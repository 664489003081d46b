// pnpm dev: regenerates on a model change, restarts the API on a server change, and reloads the page on any other.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer as listen } from 'node:net';
import { createServer } from 'vite';

const probe = listen().listen(0, '127.0.0.1');
await once(probe, 'listening');
const apiPort = (probe.address() as AddressInfo).port;
probe.close();

const start = (args: string[], env = {}) =>
  spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
const children = [
  start(['node_modules/@mortise/codegen/bin/cli.js', 'generate', '--watch']),
  start(['../../node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false', 'src/server/main.ts'], {
    PORT: apiPort,
  }),
];
process.on('exit', () => {
  for (const child of children) child.kill();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());

const proxy = { '/api': `http://127.0.0.1:${apiPort}` };
const vite = await createServer({
  clearScreen: false,
  server: { host: '127.0.0.1', port: Number(process.env.PORT || 3000), proxy },
});
await vite.listen();
vite.printUrls();
