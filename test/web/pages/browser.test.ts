import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { describe, expect, it } from 'vitest';
import { accessibilityFaults, hasChromium, scrollsSideways, useBrowser } from '../../helpers/browser.js';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { hasShared, sharedPath } from '../../helpers/shared.js';
import { A, B, LEAD, THIRD } from '../../merge/helpers.js';
import { follow, original, pagesOf, reprint, withSite } from './pages.js';

const CAPTURES = {
  bing: 'javascript-tutorial-full',
  brave: 'javascript-tutorial',
  mojeek: 'javascript-tutorial',
  yahoo: 'javascript-tutorial',
};

async function search(page, query) {
  await page.locator('[name=q]').fill(query);
  await follow(page, () => page.keyboard.press('Enter'));
}

describe.skipIf(!hasChromium('the pages'))('in a browser', () => {
  const openPage = useBrowser();

  it.skipIf(!hasShared('captures'))('four real pages of one query become one ranked list', async () => {
    const engines = {};
    for (const [name, file] of Object.entries(CAPTURES)) {
      const body = readFileSync(sharedPath(`captures/${name}/${file}.html`));
      engines[name] = { baseUrl: (await withServer((_request, response) => response.end(body))).url, enabled: true };
    }
    const site = await withSite({}, { engines });
    const page = await openPage();
    await page.goto(site.url);
    await search(page, 'javascript tutorial');
    await page.keyboard.press('r');

    const { results } = await (await fetch(`${site.url}api/search?q=javascript+tutorial`)).json();
    const links = await page.$$eval('.result h2 a', (all) => all.map(({ href }) => href));
    expect(links.toSorted()).toEqual(results.map(({ url }) => new URL(url).href).sort());
    expect(links[0]).toBe(results[0].url);
    expect(new Set(links).size).toBe(links.length);
    expect(await page.locator('.engines [data-status=ok]').count()).toBe(4);
    expect((await page.locator('.sources .line').first().innerText()).split(' · ').length).toBeGreaterThan(2);
    const hitsIn = (name) =>
      JSON.parse(readFileSync(sharedPath(`captures/${name}/${CAPTURES[name]}.expected.json`))).results;
    const shown = (await page.locator('.reason').allTextContents()).join().match(/#\d+/g);
    expect(shown).toHaveLength(Object.keys(CAPTURES).flatMap(hitsIn).length);
  });

  it('the keys walk the list, open a result without a referrer, and reach the box', async () => {
    const referrers = [];
    const target = await withServer((request, response) =>
      response.end(String(referrers.push(request.headers.referer))),
    );
    const site = await withSite({ a: [hit('assam'), { url: `${target.url}/bancha`, title: 'bancha' }, hit('ceylon')] });
    const page = await openPage();
    await page.goto(`${site.url}search?q=tea`);
    await page.keyboard.type('/jk');
    expect(await page.locator('[name=q]').inputValue()).toBe('jk');
    await page.keyboard.press('Escape');
    await page.keyboard.type('jjjjk');
    await follow(page, () => page.keyboard.press('Enter'));
    expect(page.url()).toBe(`${target.url}/bancha`);
    expect(referrers[0]).toBeUndefined();
  });

  it('a filter applies at once, but with the arrow keys it waits for Enter', async () => {
    const site = await withSite({ a: [hit('assam')] });
    const page = await openPage();
    await page.goto(`${site.url}search?q=tea`);
    await follow(page, () => page.getByLabel('Folding').selectOption('off'));
    expect(page.url()).toBe(`${site.url}search?q=tea&fold=off`);
    await page.getByLabel('Time', { exact: true }).press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await follow(page, () => page.keyboard.press('Enter'));
    expect(page.url()).toBe(`${site.url}search?q=tea&time=week&fold=off`);
  });

  it('everything stays under the base path behind a proxy, and needs no API key', async () => {
    const site = await withSite(
      { a: ({ page }) => [hit(`page${page}`)] },
      { server: { basePath: '/find/', apiKeys: ['a-long-enough-key'] } },
    );
    const proxy = await withServer((request, response) => {
      const { method, headers } = request;
      const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      request.pipe(
        forward(new URL(request.url, site.url), { method, headers }, pass).on('error', () => response.end()),
      );
    });
    const page = await openPage();
    const strays = [];
    page.on('request', (request) => request.url().startsWith(`${proxy.url}/find/`) || strays.push(request.url()));
    page.on('response', (response) => response.status() < 400 || strays.push(response.url()));

    await page.goto(`${proxy.url}/find/`);
    await search(page, 'tea');
    await follow(page, () => page.getByRole('link', { name: 'Next' }).click());
    expect(await page.locator('.result h2').allInnerTexts()).toEqual(['page2']);
    expect(await page.context().cookies()).toEqual([]);
    expect(proxy.requests.join()).not.toContain('suggest');

    await follow(page, () => page.getByRole('link', { name: 'Preferences' }).first().click());
    await page.getByLabel('Suggestions while typing').check();
    await page.getByLabel('Theme').selectOption('dark');
    await follow(page, () => page.getByRole('button', { name: 'Save' }).click());
    expect(page.url()).toBe(`${proxy.url}/find/search?q=tea`);
    expect(await page.context().cookies()).toMatchObject([{ path: '/find/', httpOnly: true }]);
    expect(await page.$eval('html', (root) => getComputedStyle(root).colorScheme)).toBe('dark');

    await page.locator('[name=q]').fill('green tea !samp');
    await page.getByRole('listbox').waitFor();
    await page.keyboard.press('ArrowDown');
    expect(await accessibilityFaults(page)).toEqual([]);
    await follow(page, () => page.keyboard.press('Enter'));
    expect(await page.title()).toBe('green tea !sample – Onefold');
    expect(strays).toEqual([]);
  });

  it('preferences are saved at a plain-HTTP name, where the browser sends no Sec-Fetch headers', async () => {
    const site = await withSite();
    const page = await openPage({ proxy: { server: site.url } });
    await page.goto('http://search.lan/preferences');
    await page.getByLabel('Theme').selectOption('dark');
    await follow(page, () => page.getByRole('button', { name: 'Save' }).click());
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  });

  it('without scripts, a result’s menu blocks its site, and the page says so and can undo it', async () => {
    const site = await withSite({ a: [hit('assam'), hit('bancha')] });
    const page = await openPage({ javaScriptEnabled: false });
    const press = (name: string, role = 'button') => follow(page, () => page.getByRole(role, { name }).click());
    const titles = () => page.locator('.result h2').allInnerTexts();
    await page.goto(`${site.url}search?q=tea`);
    await page.getByLabel('Options for assam.example').click();
    await press('Block this site');
    expect(await titles()).toEqual(['bancha']);
    expect(await page.locator('[data-note=hidden]').innerText()).toContain('1 result hidden');
    await press('Undo');
    expect(await titles()).toEqual(['assam', 'bancha']);
  });

  it.each([true, false])('the keys open and close a picture, all from this server (scripts: %s)', async (scripts) => {
    const site = await withSite();
    const page = await openPage({ javaScriptEnabled: scripts });
    const strays = [];
    page.on('request', (request) => request.url().startsWith(site.url) || strays.push(request.url()));
    page.on('response', (response) => response.status() < 400 || strays.push(response.url()));
    await page.goto(`${site.url}search?q=green+tea&engines=sample-images`);
    const [tiles, viewer] = [page.locator('.tile'), page.getByRole('dialog')];
    await tiles.first().press('Enter');
    const [small, large] = [await tiles.first().boundingBox(), await viewer.locator('img').boundingBox()];
    expect(large.width).toBeGreaterThan(2 * small.width);
    if (scripts) {
      expect(await accessibilityFaults(page)).toEqual([]);
      await page.keyboard.press('ArrowRight');
      for (const name of ['Next picture', 'Previous picture']) await viewer.getByRole('button', { name }).click();
      await viewer.locator(`img[src="${await viewer.locator('img').getAttribute('data-large')}"]`).waitFor();
    }
    expect(await viewer.getByRole('button', { name: /(Next|Previous) picture/ }).count()).toBe(scripts ? 2 : 0);
    const at = scripts ? 1 : 0;
    expect(await viewer.locator('.title').innerText()).toBe(await page.locator('.picture h2').nth(at).innerText());
    await page.keyboard.press('Tab');
    expect(await viewer.locator(':focus').count()).toBe(1);
    await page.keyboard.press('Escape');
    expect([await viewer.count(), await tiles.nth(at).and(page.locator(':focus')).count()]).toEqual([0, 1]);
    await tiles.first().click();
    await viewer.getByRole('button', { name: 'Close' }).click();
    expect(await viewer.count()).toBe(0);
    expect(strays).toEqual([]);
  });

  it('a likely copy is one visible line under its result, also on a phone', async () => {
    const title = 'Slate miners remember the final shift';
    const site = await withSite({
      a: [{ url: A, title, snippet: LEAD }, hit('assam'), { url: B, title, snippet: THIRD }],
    });
    const page = await openPage({ viewport: { width: 360, height: 740 } });
    await page.goto(`${site.url}search?q=history`);
    const line = page.locator('.result:first-child + .similar');
    expect(await line.getByRole('link', { name: title }).getAttribute('href')).toBe(B);
    expect(await line.innerText()).toContain('Similar');
    expect((await line.boundingBox()).height).toBeLessThan(50);
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
  });

  it.each([
    { locale: 'en-US', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
    { locale: 'zh-CN', colorScheme: 'dark', viewport: { width: 360, height: 740 } },
  ])('every page passes axe and fits: $locale, $colorScheme, $viewport.width px', async (options) => {
    const long = { url: `https://long.example/${'x'.repeat(300)}`, title: 'y'.repeat(200), snippet: 'z'.repeat(300) };
    const site = await withSite({
      a: [original, long, ...pagesOf('tea.example', ['assam', 'bancha', 'ceylon'])],
      b: [reprint],
      c: ({ response }) => void response.writeHead(403).end(),
    });
    const page = await openPage(options);
    const searches = ['flush', 'tea&engines=c', ...['images', 'news'].map((tab) => `!sample-${tab}+green+tea`)];
    const others = ['', 'preferences', 'preferences/link?theme=dark', 'help', 'stats', 'nowhere'];
    for (const path of [...searches.map((query) => `search?q=${query}`), ...others]) {
      await page.goto(site.url + path);
      await page.$$eval('.sources, .more details', (folds) => folds.map((fold) => fold.toggleAttribute('open')));
      const found = { path, faults: await accessibilityFaults(page), overflows: await scrollsSideways(page) };
      expect(found).toEqual({ path, faults: [], overflows: false });
    }
  });
});
