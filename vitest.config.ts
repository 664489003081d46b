import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import type { Alias } from 'vite';
import { defaultExclude, defineConfig } from 'vitest/config';
import { launchOptions } from './test/chromium.js';

const packages = join(import.meta.dirname, 'packages');

/** Points each public import path of a package at its source, so that tests need no build between edits. */
function sourceAliases(folder: string): Alias[] {
  const manifest = JSON.parse(readFileSync(join(packages, folder, 'package.json'), 'utf8'));
  return Object.entries<{ default?: string }>(manifest.exports).flatMap(([subpath, { default: built }]) => {
    if (!built) return [];
    const source = built.replace('./dist', 'src').replace(/\.js$/, '.ts').replaceAll('*', '$1');
    const find = new RegExp(`^${manifest.name}${subpath.slice(1).replace('*', '(.+)')}$`);
    return { find, replacement: join(packages, folder, source) };
  });
}

const browserTests = '**/*.browser.test.ts';

export default defineConfig({
  resolve: { alias: readdirSync(packages).flatMap(sourceAliases) },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      { extends: true, test: { name: 'node', include: ['**/*.test.ts'], exclude: [...defaultExclude, browserTests] } },
      {
        extends: true,
        test: { name: 'types', typecheck: { enabled: true, only: true, tsconfig: 'tsconfig.type-tests.json' } },
      },
      {
        extends: true,
        // With a stale cache, a newly imported dependency would reload the page in the middle of a test.
        optimizeDeps: { force: true },
        test: {
          name: 'browser',
          include: [browserTests],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: await launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
