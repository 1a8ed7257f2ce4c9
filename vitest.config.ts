import { defineConfig } from 'vitest/config';

const ALL = 'test/**/*.test.ts';
const SLOW = 'test/**/*.slow.test.ts';
/** These depend on what the process has loaded, such as the Chinese dictionary, or change it. */
const NEED_OWN_PROCESS = [
  'test/{config,dedup,extract,merge,text}/**/*.test.ts',
  'test/net/routes.test.ts',
  'test/search/{dictionary,limits,remote}.test.ts',
  'test/web/guards.test.ts',
];

const shared = {
  // Many tests start real processes; these only end a hang and assert nothing about speed.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** Loading the server anew for each file would take a fifth of the time. */
const projects = [
  { test: { ...shared, name: 'together', include: [ALL], exclude: [SLOW, ...NEED_OWN_PROCESS], isolate: false } },
  { test: { ...shared, name: 'apart', include: NEED_OWN_PROCESS, exclude: [SLOW] } },
];

/** `--mode slow` runs the soaks, the long kill loops and the docs' commands, and nothing else does. */
export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'slow' ? { ...shared, include: [SLOW] } : { projects }),
    globalSetup: 'test/helpers/build.ts',
    // Most tests wait for servers and processes, so one worker more than the cores keeps them all busy.
    maxWorkers: '150%',
  },
}));
