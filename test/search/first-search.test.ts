import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { builtInEngines } from '../../src/engines/index.js';
import { startServer } from '../../src/web/server/start.js';
import { answerOf } from '../engines/support.js';
import { hasChromium, useBrowser } from '../helpers/browser.js';
import { withServer } from '../helpers/loopback.js';
import { hit } from '../helpers/onefold.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { scratchDir } from '../helpers/temp.js';
import { follow } from '../web/pages/pages.js';

const SAVED = { keenable: 'stackai', parallel: 'mockserver' };
const hasSaved = hasShared('captures');

/** A service's saved response and its addresses, or else one in its format. */
function responseOf(name: string) {
  if (!hasSaved) return { body: answerOf(name, [hit(name)]), urls: [hit(name).url] };
  const read = (ending) => readFileSync(sharedPath(`captures/${name}/${SAVED[name]}${ending}`), 'utf8');
  return { body: read('.json'), urls: JSON.parse(read('.expected.json')).results.map(({ url }) => url) };
}

/** The defaults with nothing but `baseUrl`s. An engine without a body refuses. `asked` empties as it is read. */
async function withDefaults(bodies: Record<string, string>) {
  const names = builtInEngines.filter(({ needs }) => !needs).map(({ name }) => name);
  const asked: string[] = [];
  const engines = {};
  for (const name of names) {
    const { url } = await withServer((_, response) => {
      asked.push(name);
      response.writeHead(bodies[name] ? 200 : 403).end(bodies[name]);
    });
    engines[name] = { baseUrl: url };
  }
  // The deadline is longer only so that the test holds on a busy machine.
  const apart = { dataDir: scratchDir(), server: { port: 0, logLevel: 'silent' }, search: { deadlineMs: 60_000 } };
  const { url, close } = await startServer(parseConfig({ ...apart, engines }));
  onTestFinished(close);
  return {
    url,
    asked: () =>
      asked
        .splice(0)
        .filter((name) => name !== 'wikipedia-summary')
        .sort(),
  };
}

async function search(page, query: string) {
  await page.locator('[name=q]').fill(query);
  await follow(page, () => page.keyboard.press('Enter'));
  return page.$$eval('.result h2 a', (links) => links.map(({ href }) => href).sort());
}

describe.skipIf(!hasChromium('the first search'))('where every scraped engine refuses', () => {
  const openPage = useBrowser();
  const wikipedia = answerOf('wikipedia', []);

  test('the key-free services fill the list, and who refused is not asked again', async () => {
    const [keenable, parallel] = [responseOf('keenable'), responseOf('parallel')];
    const all = [...keenable.urls, ...parallel.urls].sort();
    const { url, asked } = await withDefaults({ keenable: keenable.body, parallel: parallel.body, wikipedia });
    const page = await openPage();
    await page.goto(url);

    expect(await search(page, 'agent builders')).toEqual(all);
    expect(asked()).toEqual(['bing', 'brave', 'duckduckgo', 'keenable', 'parallel', 'wikipedia', 'yahoo']);
    expect(await search(page, 'testing tools')).toEqual(all);
    expect(asked()).toEqual(['keenable', 'parallel', 'wikipedia']);
    expect(await search(page, '测试工具')).toEqual(all);
    expect(asked()).toEqual(['baidu', 'keenable', 'parallel', 'so360', 'sogou', 'wikipedia']);
  });

  test('and the services too, the page says what to do and where else to search', async () => {
    const { url } = await withDefaults({ wikipedia });
    const page = await openPage();
    await page.goto(url);

    expect(await search(page, 'green tea')).toEqual([]);
    expect(await page.locator('main').innerText()).toMatch(/No engine answered properly.*apiKey/s);
    expect(await page.getByRole('link', { name: 'Try again' }).getAttribute('href')).toContain('q=green+tea');
    expect(await page.getByRole('link', { name: 'Bing', exact: true }).getAttribute('href')).toBe(
      'https://www.bing.com/search?q=green+tea',
    );
  });
});
