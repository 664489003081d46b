import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The WebDriver commands that the scenarios need. */
export type Command = 'navigate' | 'execute' | 'actions' | 'resize' | 'screenshot';

/** A running browser with one window. */
export interface Driver {
  /** Sends a command with the parameters that the WebDriver standard gives it, and gives the value of the reply. */
  send(command: Command, parameters?: object): Promise<unknown>;
  close(): Promise<void>;
}

/** A program that runs in a home folder of its own, so that it neither reads nor leaves any settings. */
export class Program {
  readonly home = mkdtempSync(join(tmpdir(), 'mortise-browser-'));
  #child: ChildProcess | undefined;
  #output = '';

  start(file: string, args: readonly string[], settings: Record<string, string> = {}): void {
    const { PATH, DISPLAY, XAUTHORITY } = process.env;
    const env = { PATH, DISPLAY, XAUTHORITY, HOME: this.home, TZ: 'UTC', ...settings };
    this.#child = spawn(file, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
    this.#child.stderr?.on('data', (chunk) => (this.#output += chunk));
    this.#child.on('error', ({ message }) => (this.#output += `${message}. browsers/run installs what is missing.`));
  }

  /** Tries something until it works, for as long as the program runs. */
  async whenReady<Result>(attempt: () => Promise<Result>): Promise<Result> {
    while (this.#isRunning) {
      try {
        return await attempt();
      } catch {
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    }
    throw new Error(`${this.#child?.spawnfile} ended before it was ready: ${this.#output}`);
  }

  async stop(): Promise<void> {
    if (this.#child?.kill('SIGKILL')) await once(this.#child, 'exit');
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  get #isRunning(): boolean {
    return this.#child?.exitCode === null && this.#child.signalCode === null;
  }
}
