import { expect, onTestFinished, vi } from 'vitest';
import { startCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';
import { numbers, page, serveSite } from './site.js';

export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 90_000, interval: 10 });

function start(args: string[], env: Record<string, string>) {
  const cli = startCli(args, { cwd: tempDir(), env });
  const kill = (signal = 'SIGKILL') => {
    cli.child.kill(signal);
    return cli.ended;
  };
  onTestFinished(() => kill().then(() => {}));
  return { ...cli, kill, said: (text: string) => until(() => cli.output.stderr.includes(text)) };
}

export const startWorker = (redis, env = {}) =>
  start(['worker'], { ONEFOLD_REDIS: redis.url, ONEFOLD_CRAWL_ALLOW_PRIVATE: '127.0.0.1', ...env });

export const startCrawl = (redis, dir: string, sites, env = {}) =>
  start(['crawl', ...sites.map(({ url }) => `${url}/0`), '--distributed', '--json'], {
    ...{ ONEFOLD_REDIS: redis.url, ONEFOLD_DATA_DIR: dir, ONEFOLD_CRAWL_DELAY_MS: '0' },
    ...{ ONEFOLD_CRAWL_TIMEOUT_MS: '600000', ...env },
  });

export async function summaryOf(crawl) {
  const { stdout, stderr } = await crawl.ended;
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

/** A tree with one link to each page. While `held` is set, it answers nothing. `mostOpen` counts requests at once. */
export async function serveSlowTree(pages: number, answerMs = 10) {
  const state = { held: false, open: 0, mostOpen: 0 };
  const route = (n) => (request, response) => {
    state.mostOpen = Math.max(state.mostOpen, ++state.open);
    response.on('close', () => state.open--);
    const links = [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < pages).map((child) => `/${child}`);
    const body = page(request.headers.host + request.url, links);
    if (!state.held) setTimeout(() => response.writeHead(200, { 'content-type': 'text/html' }).end(body), answerMs);
  };
  return Object.assign(state, await serveSite(Object.fromEntries(numbers(pages).map((n) => [`/${n}`, route(n)]))));
}
