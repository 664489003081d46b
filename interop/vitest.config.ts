import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.interop.ts'],
    testTimeout: 120_000,
    hookTimeout: 360_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
