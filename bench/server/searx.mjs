// Debian's searx under gunicorn, with the four replayed engines as XPath engines and nothing else.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { childrenOf, owned, scratchFile } from './rig.mjs';

const EXAMPLE_SETTINGS = '/usr/share/doc/searx/examples/settings.yml';
const GUNICORN = '/usr/bin/gunicorn';
const hasClass = (name) => `contains(concat(" ", @class, " "), " ${name} ")`;
/** Result, link, title and snippet. */
const XPATHS = {
  bing: [`//li[${hasClass('b_algo')}]`, './/h2/a/@href', './/h2', './/p'],
  brave: [
    '//div[@data-type="web"]',
    '(.//a/@href)[1]',
    `(.//*[${hasClass('title')}])[1]`,
    `(.//*[${hasClass('content')}])[1]`,
  ],
  mojeek: ['//ul[@class="results-standard"]/li', './/h2/a/@href', './/h2', './/p[@class="s"]'],
  yahoo: [`//div[${hasClass('algo')}]`, '(.//a/@href)[1]', '(.//h3)[1]', `.//div[${hasClass('compText')}]`],
};

export const hasSearx = () => existsSync(EXAMPLE_SETTINGS) && existsSync(GUNICORN);

/** One worker process, as Onefold has, with a thread for each client. */
export async function startSearx(urls, threads) {
  const settings = parse(readFileSync(EXAMPLE_SETTINGS, 'utf8'), {
    version: '1.1',
    uniqueKeys: false,
    maxAliasCount: -1,
  });
  settings.server.secret_key = 'benchmark';
  settings.outgoing.request_timeout = 10;
  settings.engines = Object.entries(urls).map(([name, url]) => {
    const [results_xpath, url_xpath, title_xpath, content_xpath] = XPATHS[name];
    const xpaths = { results_xpath, url_xpath, title_xpath, content_xpath };
    const engine = { name, shortcut: name, engine: 'xpath', categories: 'general', enable_http: true };
    return { ...engine, search_url: `${url}/search?q={query}`, ...xpaths };
  });
  const env = {
    ...process.env,
    SEARX_SETTINGS_PATH: scratchFile('settings.yml', stringify(settings, { version: '1.1' })),
  };
  const options = ['--bind', '127.0.0.1:0', '--workers', '1', '--threads', String(threads)];
  const child = owned(spawn(GUNICORN, [...options, 'searx.webapp:app'], { env, stdio: ['ignore', 'ignore', 'pipe'] }));
  let log = '';
  while (!log.includes('Booting worker')) log += (await once(child.stderr, 'data'))[0];
  child.stderr.resume();
  const base = log.match(/Listening at: (\S+)/)[1];
  return {
    pid: childrenOf(child.pid)[0],
    urlOf: (q) => `${base}/search?${new URLSearchParams({ q, format: 'json' })}`,
    stop: () => child.kill() && once(child, 'exit'),
  };
}
