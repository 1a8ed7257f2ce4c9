// How soon a browser shows the first results when one engine takes 50 ms and another 2 s, and what a page costs the
// server. The time runs from the start of the navigation to the first painted frame that holds a result.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { parseConfig } from '../dist/config/parse.js';
import { builtInEngines } from '../dist/engines/index.js';
import { startServer } from '../dist/web/server/start.js';
import { chromiumPath, launchChromium } from '../test/helpers/chromium.mjs';

const TARGET_MS = 150;
const FAST_MS = 50;
const SLOW_MS = 2000;
const quick = process.argv.includes('--quick');
const visits = quick ? 3 : 11;
const cachedPages = quick ? 200 : 2000;

if (!chromiumPath) {
  console.log('Skipped: there is no chromium on PATH.');
  process.exit(0);
}

function resultsPage(name, query) {
  const row = (_, at) =>
    `<div><h3><a href="https://${name}${at}.example/">${query} at ${name}${at}</a></h3>
     <p>${Array.from({ length: 24 }, (_, word) => ((at + 7) * (word + 3) * name.charCodeAt(0) ** 2).toString(36)).join(' ')}</p></div>`;
  return Array.from({ length: 10 }, row).join('');
}

async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

async function startEngine(name, delayMs) {
  const address = await serve((request, response) => {
    const query = new URL(request.url, 'http://engine').searchParams.get('q');
    setTimeout(() => response.setHeader('content-type', 'text/html').end(resultsPage(name, query)), delayMs);
  });
  return {
    type: 'html',
    url: `${address}?q={query}`,
    select: { result: 'div', url: 'h3 a', title: 'h3 a', snippet: 'p' },
  };
}

/** The browser's own share: a server that sends one unstyled result as late as the fast engine does. */
const startBarePage = () =>
  serve((_request, response) => {
    response.setHeader('content-type', 'text/html').write('<!doctype html><body>');
    setTimeout(() => response.end('<div class="result"><h2>tea</h2></div>'), FAST_MS);
  });

/** Runs in the page. Element Timing reports when the marked title has reached the screen. */
function watchFirstResult() {
  new MutationObserver(() => document.querySelector('.result h2')?.setAttribute('elementtiming', 'first')).observe(
    document,
    {
      childList: true,
      subtree: true,
    },
  );
  globalThis.firstResult = new Promise((resolve) => {
    new PerformanceObserver((list) => resolve(list.getEntries()[0].startTime)).observe({ type: 'element' });
  });
}

let searches = 0;

async function timeVisit(browser, url, { fromHome }) {
  const page = await browser.newPage();
  await page.addInitScript(watchFirstResult);
  // A browser that is in use has its processes running. /healthz starts them, and caches none of Onefold's files.
  await page.goto(fromHome ? url : `${url}healthz`);
  await page.waitForTimeout(300);
  await page.goto(`${url}search?q=tea+${++searches}`);
  const ms = await page.evaluate(() => globalThis.firstResult);
  await page.close();
  return ms;
}

async function timeVisits(visit, ...how) {
  const times = [];
  for (let run = 0; run < visits; run++) times.push(await timeVisit(...how));
  times.sort((a, b) => a - b);
  const [median, slowest] = [times[visits >> 1], times.at(-1)].map(Math.round);
  return { visit, 'median ms': median, 'slowest ms': slowest, 'target ms': TARGET_MS };
}

async function cachedPageMs(url) {
  const load = async (count) => {
    for (let run = 0; run < count; run++) await (await fetch(`${url}search?q=tea`)).arrayBuffer();
  };
  await load(cachedPages / 4);
  const started = performance.now();
  await load(cachedPages);
  return (performance.now() - started) / cachedPages;
}

const engines = {
  ...Object.fromEntries(builtInEngines.map(({ name }) => [name, { enabled: false }])),
  local: { enabled: false },
  fast: await startEngine('fast', FAST_MS),
  slow: await startEngine('slow', SLOW_MS),
};
const onefold = await startServer(parseConfig({ server: { port: 0, logLevel: 'silent' }, engines }));
const browser = await launchChromium();

const coldMs = await timeVisit(browser, onefold.url, { fromHome: true });
console.table([
  await timeVisits('after the home page', browser, onefold.url, { fromHome: true }),
  await timeVisits('first visit, from the address bar', browser, onefold.url, { fromHome: false }),
  await timeVisits('a bare page, for comparison', browser, await startBarePage(), { fromHome: true }),
]);
await browser.close();
console.log(`The first search after the server's start, once: ${Math.round(coldMs)} ms.`);
console.log(
  `A cached page of 20 results, with the client's own work: ${(await cachedPageMs(onefold.url)).toFixed(2)} ms (target 3).`,
);
await onefold.close();
