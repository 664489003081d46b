import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';

/** The settings of npm that belong to the machine. The others were set by the package manager that runs this check. */
const machineSettings = /^npm_config_.*(registry|cache|store|proxy|cafile|ssl|userconfig)/i;

/** A newcomer's environment, in which nothing of this checkout can be found by accident. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => machineSettings.test(name) || !/^(p?npm_|NODE_PATH$|INIT_CWD$)/i.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs commands in folders, and ends those that are still running when it is disposed. */
export class Shell {
  readonly #running = new Set<ChildProcess>();
  #isDisposed = false;

  /** Fails with the command's output unless it succeeds. */
  async run(folder: string, command: string): Promise<void> {
    const { child, failure } = this.#start(folder, command);
    const [status] = await once(child, 'close');
    if (status !== 0) throw failure();
  }

  /** Starts a server, and gives the address that it prints. */
  serve(folder: string, command: string): Promise<string> {
    const { child, failure } = this.#start(folder, command);
    return new Promise((resolve, reject) => {
      child.stdout?.on('data', (text) => {
        const [address] = /http:\/\/localhost:\d+\//.exec(String(text)) ?? [];
        if (address) resolve(address);
      });
      child.on('close', () => reject(failure()));
    });
  }

  async dispose(): Promise<void> {
    this.#isDisposed = true;
    await Promise.all(
      [...this.#running].map((child) => {
        if (child.pid) process.kill(-child.pid, 'SIGKILL');
        return once(child, 'close');
      }),
    );
  }

  #start(folder: string, command: string): { child: ChildProcess; failure(): Error } {
    if (this.#isDisposed) throw new Error(`"${command}" was not run, because the check has ended.`);
    // Detached, it leads a process group, so that what it starts can be ended with it.
    const child = spawn('sh', ['-ec', command], {
      cwd: folder,
      env: environment,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
      });
    }
    this.#running.add(child);
    child.on('exit', () => this.#running.delete(child));
    return { child, failure: () => new Error(`In ${folder}, this failed:\n${command}\n\n${output}`) };
  }
}
