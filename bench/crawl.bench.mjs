// Crawls the same loopback sites with `onefold crawl` and with Crawlee's CheerioCrawler. Start-up is timed too.
// Crawlee is no dependency of Onefold: the first run installs it into the temporary folder.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { openStore } from '../dist/local-index/index.js';
import { serveSites } from './crawl/sites.mjs';

const quick = process.argv.includes('--quick');
const SITES = quick ? 10 : 50;
const PAGES_EACH = quick ? 20 : 100;
const PAGES = SITES * PAGES_EACH;
const TARGET_PAGES_A_SECOND = 200;
const CRAWLEE = '@crawlee/cheerio@3.18.1';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const { urls, served } = await serveSites(SITES, PAGES_EACH);

function installCrawlee() {
  const folder = join(tmpdir(), `onefold-bench-${CRAWLEE.replace(/\W+/g, '-')}`);
  if (existsSync(join(folder, 'package-lock.json'))) return folder;
  const args = ['install', '--prefix', folder, '--ignore-scripts', '--fetch-retries=0', CRAWLEE];
  return spawnSync('npm', args, { stdio: 'ignore', timeout: 120_000 }).status === 0 ? folder : undefined;
}

function checkIndex(dir) {
  const store = openStore(dir);
  const stored = store.sites().reduce((sum, site) => sum + site.pages, 0);
  store.close();
  if (stored !== PAGES) throw new Error(`The index holds ${stored} pages of ${PAGES}.`);
}

async function measure(args, check) {
  const dir = mkdtempSync(join(tmpdir(), 'onefold-crawl-'));
  served.pages = 0;
  try {
    const started = performance.now();
    const child = spawn(
      process.execPath,
      ['--import', new URL('crawl/usage.mjs', import.meta.url).href, ...args, ...urls],
      {
        cwd: dir,
        env: { ...process.env, ONEFOLD_DATA_DIR: dir },
        stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
      },
    );
    const [usage, [code]] = await Promise.all([json(child.stdio[3]), once(child, 'close')]);
    const seconds = (performance.now() - started) / 1000;
    if (code !== 0 || served.pages < PAGES)
      throw new Error(`${args[0]} exited with ${code} after ${served.pages} pages.`);
    check?.(dir);
    return {
      fetched: served.pages,
      [`pages a second (target ≥ ${TARGET_PAGES_A_SECOND})`]: Math.round(PAGES / seconds),
      'CPU ms a page': +((usage.userCPUTime + usage.systemCPUTime) / 1000 / PAGES).toFixed(1),
      'peak MB': Math.round(usage.maxRSS / 1024),
    };
  } finally {
    rmSync(dir, { recursive: true });
  }
}

console.log(`${PAGES} pages of 20 KB on ${SITES} hosts, with no delay. Both obey robots.txt and follow every link.
Onefold finds the main text, folds near-duplicates, indexes for search, and saves its place after each page.
Crawlee builds a cheerio tree and saves the title and the text of <main> as JSON. It neither folds nor indexes.`);

const rows = { Onefold: await measure([path('../dist/cli/main.js'), 'crawl', '--delay-ms', '0'], checkIndex) };
const crawlee = process.argv.includes('--alone') ? undefined : installCrawlee();
if (!crawlee) console.log(`Skipped ${CRAWLEE}: it could not be installed, or --alone was given.`);
for (const storage of crawlee ? ['disk', 'memory'] : []) {
  rows[`Crawlee, ${storage} storage`] = await measure([path('crawl/crawlee.mjs'), crawlee, storage]);
}
console.table(rows);
