import { join } from 'node:path';
import { afterAll, afterEach, expect } from 'vitest';
import { type BrowserName, Page } from './page.js';

/** Starts the browser of the current project for a file's scenarios. An error in the page fails a scenario. */
export async function startSession(): Promise<Page> {
  const name = process.env.BROWSER_NAME as BrowserName;
  const page = await Page.start(name);
  afterAll(() => page.close());
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') {
      await page.screenshot(
        join(import.meta.dirname, '__screenshots__', name, `${task.name.replace(/\W+/g, '-')}.png`),
      );
    }
    expect(await page.run('return window.errors?.splice(0) ?? []')).toEqual([]);
  });
  await page.resize(1400, 900);
  return page;
}
