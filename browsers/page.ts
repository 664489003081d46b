import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import type { Driver } from './drivers/driver.js';
import { startFirefox } from './drivers/firefox.js';
import { keyActions } from './drivers/keys.js';
import { startWebKit } from './drivers/webkit.js';
import { type Probe, probe } from './probe.js';

const starters = { firefox: startFirefox, webkit: startWebKit };
export type BrowserName = keyof typeof starters;

/** How long a condition may take to come true, in milliseconds. Only a failing scenario waits so long. */
export const PATIENCE = 20_000;

/** The one window of a browser, worked as a user would. Controls are found by their names. */
export class Page {
  readonly #driver: Driver;

  private constructor(driver: Driver) {
    this.#driver = driver;
  }

  /** Starts a browser that can reach the loopback only. */
  static async start(name: BrowserName): Promise<Page> {
    const deadEnd = createServer((request) => request.destroy()).listen(0, '127.0.0.1');
    await once(deadEnd.unref(), 'listening');
    const proxy = new URL(`http://127.0.0.1:${(deadEnd.address() as AddressInfo).port}`);
    return new Page(await starters[name](proxy));
  }

  /** Loads an address, and from then on collects its errors. */
  async open(url: string): Promise<void> {
    await this.#driver.send('navigate', { url });
    await this.run(`window.errors = [];
      addEventListener('error', ({ message }) => errors.push(message));
      addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));`);
  }

  /** Runs the body of an async function in the page. */
  run<Result>(body: string): Promise<Result> {
    return this.#driver.send('execute', { script: `return (async () => { ${body} })()`, args: [] }) as Promise<Result>;
  }

  /** Asks the page one of the questions of {@link probe}. */
  ask<Name extends keyof Probe>(
    name: Name,
    ...args: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>> {
    return this.run(`return (${probe})().${name}(...${JSON.stringify(args.filter((each) => each !== undefined))})`);
  }

  /** Presses keys, such as `Ada{Tab}{Control+s}`. */
  async press(keys: string): Promise<void> {
    await this.#driver.send('actions', { actions: [{ type: 'key', id: 'keys', actions: keyActions(keys) }] });
  }

  /** Clicks a control as soon as it can be clicked. `within` is a selector of what it is in. */
  async click(name: string, within?: string): Promise<void> {
    const point = await until(() => this.ask('point', name, within));
    await this.drag(point, point);
  }

  /** Moves the focus to a select or a date. A click would open a menu of the system, which WebDriver cannot work. */
  focus(name: string, within?: string): Promise<void> {
    return until(() => this.ask('moveFocus', name, within));
  }

  /** Presses the mouse button at one point and releases it at another. */
  async drag(from: { x: number; y: number }, to: { x: number; y: number }): Promise<void> {
    const move = ({ x, y }: typeof from): object => ({
      type: 'pointerMove',
      duration: 0,
      x: Math.round(x),
      y: Math.round(y),
    });
    const way = from === to ? [] : [move({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }), move(to)];
    const actions = [move(from), { type: 'pointerDown', button: 0 }, ...way, { type: 'pointerUp', button: 0 }];
    await this.#driver.send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  /** Waits until the page shows a text. */
  async see(text: string): Promise<void> {
    await until(async () => {
      const shown = await this.ask('text');
      if (!shown.includes(text)) throw new Error(`The page does not show "${text}". It shows: ${shown}`);
    });
  }

  /** Gives the window a size, its frame included. */
  async resize(width: number, height: number): Promise<void> {
    await this.#driver.send('resize', { width, height });
  }

  async screenshot(file: string): Promise<void> {
    // WebKit's picture can be a frame behind.
    await this.run('await new Promise(requestAnimationFrame); await new Promise(requestAnimationFrame)');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, String(await this.#driver.send('screenshot')), 'base64');
  }

  close(): Promise<void> {
    return this.#driver.close();
  }
}

async function until<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (const end = Date.now() + PATIENCE; Date.now() < end; ) {
    try {
      return await attempt();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
  return attempt();
}
