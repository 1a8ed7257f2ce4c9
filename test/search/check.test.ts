import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../../src/config/parse.js';
import { builtInEngines } from '../../src/engines/index.js';
import { REASONS } from '../../src/model/failure.js';
import { checkEngines, nextStep } from '../../src/search/check.js';
import { freePort, withServer } from '../helpers/loopback.js';
import { hit, htmlEngine, withEngine, withSearcher } from '../helpers/onefold.js';

const refusing = () => withEngine(({ response }) => response.writeHead(403).end());
const stepFor = async (engines) => nextStep(await checkEngines(await withSearcher({ engines })));

test('when the web engines fail, two lines give a setting that can be pasted', async () => {
  const down = htmlEngine(`http://127.0.0.1:${await freePort()}`);
  const steps = [await stepFor({ a: (await refusing()).settings, down }), await stepFor({ down })];
  const [keyed, proxied] = steps.map((step) => {
    const [, setting, ...more] = step.split('\n');
    expect(more).toEqual([]);
    return parseConfig(parse(setting));
  });
  expect([keyed.engines.get('tavily').apiKey, proxied.proxy]).toEqual(['YOUR-KEY', expect.stringMatching(/^socks5h:/)]);
});

test('when most of them answer, there is no such step', async () => {
  const { settings } = await withEngine([hit('tea')]);
  expect(await stepFor({ a: settings, b: settings, c: (await refusing()).settings })).toBeUndefined();
});

test('an engine that is off gets a probe only when it is named', async () => {
  const { name } = builtInEngines.find(({ optIn, needs }) => optIn && !needs);
  const { url: baseUrl, requests } = await withServer((_, response) => response.end());
  const searcher = await withSearcher({ engines: { [name]: { baseUrl, enabled: undefined } } });
  await checkEngines(searcher);
  expect(requests).toHaveLength(0);
  await checkEngines(searcher, [name]);
  expect(requests).toHaveLength(1);
});

test('a check asks an engine that rests after failures, but not one that refused', async () => {
  const [failing, walled] = [await withEngine(({ response }) => response.writeHead(500).end()), await refusing()];
  const searcher = await withSearcher({ engines: { a: failing.settings, b: walled.settings } });
  for (const query of 'abcd') await searcher.search({ query });
  await checkEngines(searcher);
  expect([failing.requests.length, walled.requests.length]).toEqual([4, 1]);
});

test('the troubleshooting page has every reason, and its tables have no other', () => {
  const page = readFileSync(new URL('../../docs/troubleshooting.md', import.meta.url), 'utf8');
  expect(REASONS.filter((reason) => !page.includes(`\`${reason}\``))).toEqual([]);
  const listed = page.match(/^\| `[^|]+/gm).flatMap((cell) => cell.match(/\w+/g));
  expect(listed.filter((name) => name !== 'reason' && !REASONS.includes(name))).toEqual([]);
});
