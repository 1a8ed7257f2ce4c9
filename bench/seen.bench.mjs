// Checks one stream of links with DRUM, VEUNIQ and a SQLite unique index, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Database from 'libsql';
import { KeyCache } from '../dist/crawl/seen/cache.js';
import { Drum } from '../dist/crawl/seen/drum.js';
import { keyOf } from '../dist/crawl/seen/url-key.js';
import { Veuniq } from '../dist/crawl/seen/veuniq.js';

const quick = process.argv.includes('--quick');
const CHECKS = quick ? 500_000 : 20_000_000;
const BATCHES = 20;
const BATCH = CHECKS / BATCHES;
const LINKS_A_PAGE = 50;
const SITES = 5000;
const ACTIVE_SITES = 500;
const TARGET = { megabytes: 256, speedUp: 3 };

/** SQLite at its best: the same cache in front, a large page cache, no syncs, a thousand URLs a statement. */
function sqliteIndex(dir) {
  const db = new Database(join(dir, 'seen.db'));
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536;
    CREATE TABLE seen (url TEXT PRIMARY KEY) WITHOUT ROWID; BEGIN`);
  const insert = db.prepare('INSERT OR IGNORE INTO seen SELECT value FROM json_each(?)');
  const cache = new KeyCache();
  let urls = [];
  let fresh = 0;
  const flush = () => {
    fresh += insert.run(JSON.stringify(urls)).changes;
    urls = [];
  };
  return {
    add(links) {
      for (const index of cache.add(links.map(keyOf))) urls.push(links[index]);
      if (urls.length >= 1000) flush();
    },
    countFresh() {
      flush();
      db.exec('COMMIT; BEGIN');
      return fresh;
    },
  };
}

function batched(seen) {
  let fresh = 0;
  return {
    add: (links) => seen.add(links, (index) => links[index]),
    async countFresh() {
      await seen.drain(async (blocks) => {
        for (const urls of blocks) fresh += urls.length;
      });
      return fresh;
    },
  };
}

const METHODS = {
  DRUM: (dir) => batched(new Drum(dir)),
  VEUNIQ: (dir) => batched(new Veuniq(dir)),
  'SQLite unique index': sqliteIndex,
};

let seed = 1;
function random(below) {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
}

const pagesOf = new Uint32Array(SITES);
const urlOf = (site, page) =>
  `https://www.site-${site}.example/articles/${Math.imul(page, 0x9e3779b1) >>> 2}/a-page-title.html`;

/** Of ten links, four are new, three are the site's menu, two are its older pages and one leaves the site. */
function linksOfPage(site) {
  const links = Array.from({ length: LINKS_A_PAGE }, () => {
    const kind = random(10);
    const target = kind === 9 ? random(SITES) : site;
    return urlOf(target, kind < 4 ? ++pagesOf[site] : random(kind < 7 ? 20 : pagesOf[target]));
  });
  // Flat strings, as a parser gives them. Joining their pieces would otherwise be charged to the method.
  return JSON.parse(JSON.stringify(links));
}

/** Making the links is not timed. */
async function timeBatch(method, pages, nextSite) {
  let ms = 0;
  for (let page = 0; page < pages; page++) {
    const links = linksOfPage(nextSite());
    const started = performance.now();
    method.add(links);
    ms += performance.now() - started;
  }
  const started = performance.now();
  const fresh = await method.countFresh();
  return { fresh, ms: ms + performance.now() - started };
}

async function timeBatches(method, pages, siteIn) {
  const total = { ms: 0, fresh: 0 };
  for (let batch = 0; batch < BATCHES; batch++) {
    const { ms, fresh } = await timeBatch(method, pages, () => siteIn(batch));
    Object.assign(total, { ms: total.ms + ms, fresh });
  }
  return total;
}

async function measure(name, dir) {
  const method = METHODS[name](dir);
  // The crawl moves through the sites, with some hundreds in hand at a time.
  const activeSite = (batch) => ((batch * SITES) / BATCHES + random(ACTIVE_SITES)) % SITES;
  const { ms, fresh } = await timeBatches(method, BATCH / LINKS_A_PAGE, activeSite);
  const smallMs = (await timeBatches(method, 1, () => random(SITES))).ms / BATCHES;
  return { name, fresh, seconds: ms / 1000, smallMs, megabytes: process.resourceUsage().maxRSS / 1024 };
}

function measureInChild(name) {
  const dir = mkdtempSync(join(tmpdir(), 'onefold-seen-'));
  try {
    const flags = quick ? ['--quick'] : [];
    return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, dir, ...flags]));
  } finally {
    rmSync(dir, { recursive: true });
  }
}

function report(runs) {
  const sqlite = runs.at(-1);
  if (runs.some(({ fresh }) => fresh !== sqlite.fresh))
    throw new Error(`The methods disagree: ${JSON.stringify(runs)}`);
  console.log(`${CHECKS} URL checks in batches of ${BATCH}; every method finds the same ${sqlite.fresh} new.`);
  const row = ({ seconds, megabytes, smallMs }) => ({
    seconds: +seconds.toFixed(1),
    [`× SQLite (target ≥ ${TARGET.speedUp})`]: +(sqlite.seconds / seconds).toFixed(1),
    [`peak MB (target < ${TARGET.megabytes})`]: Math.round(megabytes),
    "then one page's links, ms": +smallMs.toFixed(1),
  });
  console.table(Object.fromEntries(runs.map((run) => [run.name, row(run)])));
}

const [name, dir] = process.argv.slice(2);
if (name in METHODS) console.log(JSON.stringify(await measure(name, dir)));
else report(Object.keys(METHODS).map(measureInChild));
