import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type Client, createClient, tokenPairFlow } from '@mortise/contracts';

/** The built demo, running as a process of its own. */
export interface RunningDemo {
  readonly url: string;
  /** Signs in as one of the sample accounts. */
  clientOf(userName: string, headers?: Record<string, string>): Promise<Client>;
  isRunning(): boolean;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** A first start makes the database and its samples, which is slow on a busy machine. In milliseconds. */
export const firstStartTimeout = 240_000;

/** Starts the demo on a free port, on PGlite unless the settings name a database. Rejects with its output if it ends. */
export async function startDemo(settings: Record<string, string>, { quiet = false } = {}): Promise<RunningDemo> {
  const env = { ...process.env, PORT: '0', DATABASE_URL: '', ...settings };
  const child = spawn(process.execPath, [join(import.meta.dirname, '../dist/server/main.js')], { env });
  const url = await addressOf(child);
  if (!quiet) child.stderr.pipe(process.stderr);
  return {
    url,
    async clientOf(userName, headers) {
      const client = createClient({ baseUrl: `${url}/api`, signIn: tokenPairFlow(), retry: false, headers });
      await client.session?.signIn({ userName, password: 'mortise' });
      return client;
    },
    isRunning: () => child.exitCode === null && child.signalCode === null,
    async stop(signal = 'SIGTERM') {
      if (child.kill(signal)) await once(child, 'exit');
    },
  };
}

function addressOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk) => {
        output += chunk;
        const [, url] = /is at (\S+)\n/.exec(output) ?? [];
        if (url) resolve(url);
      });
    }
    child.on('close', () => reject(new Error(output)));
  });
}
