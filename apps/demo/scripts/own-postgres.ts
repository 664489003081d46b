import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A PostgreSQL on loopback that a script has made for itself. */
export interface OwnPostgres {
  readonly url: string;
  /** `fast` ends each session first. `immediate` is a crash, after which the database recovers from its log. */
  restart(mode: 'fast' | 'immediate'): Promise<void>;
}

/** Starts a new PostgreSQL in a temporary folder. Both are gone when this process ends. */
export async function startPostgres(): Promise<OwnPostgres> {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-postgres-'));
  const data = join(folder, 'data');
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder };
  const run = (program: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(pathOf(program), args, options);

  process.once('exit', () => {
    const isRunning = existsSync(join(data, 'postmaster.pid'));
    if (isRunning) execFileSync(pathOf('pg_ctl'), ['-D', data, '-m', 'immediate', 'stop'], options);
    rmSync(folder, { recursive: true });
  });

  const port = await freePort();
  const control = ['-D', data, '-l', join(folder, 'log'), '-w', '-o', `-p ${port} -h 127.0.0.1 -k ${folder}`];
  await run('initdb', '-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C');
  await run('pg_ctl', ...control, 'start');
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    restart: async (mode) => void (await run('pg_ctl', ...control, '-m', mode, 'restart')),
  };
}

/** Debian keeps PostgreSQL's programs off the path. */
function pathOf(program: string): string {
  const root = '/usr/lib/postgresql';
  const [newest] = existsSync(root) ? readdirSync(root).sort((a, b) => Number(b) - Number(a)) : [];
  return newest === undefined ? program : join(root, newest, 'bin', program);
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
