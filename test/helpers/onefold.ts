import { onTestFinished } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { builtInEngines } from '../../src/engines/index.js';
import { openSearcher } from '../../src/search/searcher.js';
import { startServer } from '../../src/web/server/start.js';
import { withServer } from './loopback.js';
import { scratchDir } from './temp.js';

/**
 * The keys of onefold.yaml, made safe for a test: a free port, no log, no index of the user's, no pacing, and every
 * built-in engine disabled unless it is given a `baseUrl`.
 */
export function testSettings({ server = {}, engines = {}, ...rest } = {}) {
  const builtIn = builtInEngines.map(({ name }) => [
    name,
    engines[name]?.baseUrl ? { minIntervalMs: 0, ...engines[name] } : { enabled: false },
  ]);
  return {
    dataDir: scratchDir(),
    ...rest,
    server: { port: 0, logLevel: 'silent', ...server },
    engines: { ...engines, ...Object.fromEntries(builtIn) },
  };
}

/** A searcher, closed after the running test. */
export async function withSearcher(settings?) {
  const searcher = await openSearcher(parseConfig(testSettings(settings)), () => {});
  onTestFinished(searcher.close);
  return searcher;
}

/** A real Onefold server in this process, closed after the running test. `url` ends in a slash. */
export async function withOnefold(settings?) {
  const server = await startServer(parseConfig(testSettings(settings)));
  onTestFinished(server.close);
  return server;
}

/** The settings of an engine made of configuration that reads `hitsPage` from `url`. */
export const htmlEngine = (url: string, extra = {}) => ({
  type: 'html',
  url: `${url}/search?q={query}&p={page}`,
  select: { result: 'div.result', url: 'h3 a', title: 'h3 a', snippet: 'p', empty: '.none' },
  ...extra,
});

const escaped = (text = '') => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function hitsPage(hits: { url: string; title: string; snippet?: string }[]) {
  const rows = hits.map(
    ({ url, title, snippet }) =>
      `<div class="result"><h3><a href="${escaped(url)}">${escaped(title)}</a></h3><p>${escaped(snippet)}</p></div>`,
  );
  return `<html><body>${rows.join('') || '<div class="none">Nothing found</div>'}</body></html>`;
}

/** A hit on a site of its own, which folds only with itself. */
export const hit = (name: string) => ({ url: `https://${name}.example/`, title: name, snippet: `About ${name}.` });

/**
 * A loopback engine for the running test; `settings` goes under its name in `engines`. `answer` is a list of hits, or
 * a function of `{ query, page, request, response }` that gives one, or that writes the response itself.
 */
export async function withEngine(answer, extra = {}) {
  const loopback = await withServer(async (request, response) => {
    const { searchParams } = new URL(request.url, 'http://engine');
    const asked = { query: searchParams.get('q'), page: Number(searchParams.get('p')), request, response };
    const hits = typeof answer === 'function' ? await answer(asked) : answer;
    if (Array.isArray(hits)) response.setHeader('content-type', 'text/html; charset=utf-8').end(hitsPage(hits));
  });
  return { ...loopback, settings: htmlEngine(loopback.url, extra) };
}
