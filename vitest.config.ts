import { defineConfig } from 'vitest/config';

const SLOW = 'test/**/*.slow.test.ts';

/** `--mode slow` runs the soaks and the long kill loops, and nothing else does. */
export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'slow' ? { include: [SLOW] } : { include: ['test/**/*.test.ts'], exclude: [SLOW] }),
    globalSetup: 'test/helpers/build.ts',
    // Most tests wait for servers and processes, so one worker more than the cores keeps them all busy.
    maxWorkers: '150%',
    // Many tests start real processes; these only end a hang and assert nothing about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
