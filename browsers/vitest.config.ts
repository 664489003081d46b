import { defineConfig } from 'vitest/config';
import { PATIENCE } from './page.js';

// The files are not named *.test.ts, so that `npm test` leaves them out and needs only Node.
export default defineConfig({
  test: {
    include: ['*.play.ts'],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: PATIENCE } },
    projects: ['firefox', 'webkit'].map((name) => ({ extends: true, test: { name, env: { BROWSER_NAME: name } } })),
  },
});
