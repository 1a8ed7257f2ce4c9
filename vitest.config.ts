import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/helpers/build.ts',
    // Many tests start real processes; these only end a hang and assert nothing about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
