import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Shell } from '../checks/installs/shell.js';
import type { Backend } from './backends.js';

/** The first start of a .NET server also restores and compiles it. */
const longestStart = 300_000;

/** Starts a fresh copy of a back end in a folder, and gives its origin once it answers. It ends with the shell. */
export async function startBackend(backend: Backend, folder: string, shell: Shell): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  cpSync(join(import.meta.dirname, 'backends', backend.folder), folder, { recursive: true });
  const variables = Object.entries({ ...backend.environment, PORT: port }).map((pair) => pair.join('='));
  let failure: unknown;
  shell.run(folder, `${variables.join(' ')} ${backend.command}`).catch((error: unknown) => {
    failure = error;
  });

  const origin = `http://127.0.0.1:${port}`;
  for (const end = Date.now() + longestStart; failure === undefined && Date.now() < end; await sleep(250)) {
    if ((await fetch(origin + backend.document).catch(() => undefined))?.ok) return origin;
  }
  throw failure ?? new Error(`The back end in ${backend.folder} did not serve ${backend.document} in time.`);
}
