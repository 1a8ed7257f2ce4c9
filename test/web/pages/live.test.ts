import { describe, expect, it } from 'vitest';
import { hasChromium, useBrowser } from '../../helpers/browser.js';
import { bingPage } from '../../helpers/engine-pages.js';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { held, original, reprint, withSite } from './pages.js';

/** Three results reach into this window. */
const SHORT = { viewport: { width: 800, height: 420 } };
const FAST = ['assam', 'bancha', 'ceylon', 'dragon', 'earl', 'fujian'];

const titlesOn = (page) => page.locator('.result h2:visible').allInnerTexts();
const placesOn = (page) =>
  page.$$eval('.results h2 a', (links) =>
    links
      .map((link) => ({ href: link.href, top: link.getBoundingClientRect().top }))
      .filter(({ top }) => top < innerHeight),
  );

describe.skipIf(!hasChromium('results that arrive one engine at a time'))('while engines are out', () => {
  const openPage = useBrowser();

  /** A page that shows the fast engine's results, with the pointer on the first. `finish` lets the slow one answer. */
  async function reading(fastHits, slowHits, settings = {}) {
    const slow = held(slowHits);
    const site = await withSite({ fast: fastHits, slow: slow.answer }, settings);
    const page = await openPage(SHORT);
    await page.goto(`${site.url}search?q=tea`, { waitUntil: 'commit' });
    await page.locator('.result a').first().hover();
    async function finish() {
      slow.release();
      await page.waitForLoadState();
    }
    return { site, page, finish };
  }

  it('moves nothing in sight, ranks the rest, and gives the final order on request', async () => {
    const { site, page, finish } = await reading(FAST.map(hit), ['fujian', 'gyokuro', 'bancha'].map(hit));
    expect(await titlesOn(page)).toEqual(FAST);
    expect(await page.locator('.waiting').innerText()).toBe('waiting for slow');
    const before = await placesOn(page);
    await finish();

    expect(await placesOn(page)).toEqual(before);
    expect(await page.locator('.sources .line').nth(1).innerText()).toBe('fast · slow');
    expect(await page.locator('.waiting').count()).toBe(0);
    expect([site.engines.fast.requests.length, site.engines.slow.requests.length]).toEqual([1, 1]);
    const { titles: ranked } = await site.get('search?q=tea');
    const inSight = FAST.slice(0, before.length);
    expect(await titlesOn(page)).toEqual([...inSight, ...ranked.filter((title) => !inSight.includes(title))]);

    await page.getByRole('button', { name: 'Show final order' }).click();
    expect(await titlesOn(page)).toEqual(ranked);
    expect(await page.locator('.settle').isVisible()).toBe(false);
  });

  it('settles by itself when nothing in sight has to move', async () => {
    const { site, page, finish } = await reading(FAST.map(hit), [...FAST.slice(0, 4), 'fujian'].map(hit));
    await finish();
    expect(await titlesOn(page)).toEqual((await site.get('search?q=tea')).titles);
    expect(await page.locator('.settle').isVisible()).toBe(false);
  });

  it('settles by itself before the reader has had time to look', async () => {
    const slow = held([hit('bancha')]);
    const site = await withSite({ fast: [hit('assam'), hit('bancha')], slow: slow.answer });
    const page = await openPage();
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto(`${site.url}search?q=tea`, { waitUntil: 'commit' });
    await page.locator('.result').first().waitFor();
    slow.release();
    await page.waitForLoadState();
    expect(await titlesOn(page)).toEqual(['bancha', 'assam']);
  });

  it('keeps the link under the pointer when a late hit comes to lead its result', async () => {
    const { page, finish } = await reading([hit('assam'), reprint], [original]);
    const before = await placesOn(page);
    await finish();
    expect(await placesOn(page)).toEqual(before);
    expect(await page.locator('.folded').innerText()).toBe('+1 folded');
    expect(await page.locator(`.result a[href="${original.url}"]`).count()).toBe(1);
  });

  it('keeps the place of a row that turns out to be a copy, and gives it back if it is none', async () => {
    const { page } = await reading(FAST.map(hit), []);
    const before = await placesOn(page);
    const rearrange = (joined) =>
      page.evaluate(
        `import(document.querySelector('[href$="rows.js"]').href).then(({ arrange }) => {
          const list = document.querySelector('.results');
          window.rows ??= [...list.children].map((row) => row.cloneNode(true));
          const [first, second, ...rest] = rows.map((row) => row.cloneNode(true));
          if (${joined}) first.dataset.keys += ' ' + second.dataset.keys;
          arrange(list, [...list.children], ${joined} ? [first, ...rest] : [first, second, ...rest], 'Folded');
        })`,
      );
    await rearrange(true);
    expect(await titlesOn(page)).toEqual(FAST.filter((name) => name !== 'bancha'));
    expect(await placesOn(page)).toEqual(before);
    await rearrange(false);
    expect(await titlesOn(page)).toEqual(FAST);
  });

  it('fits a late correction in without pushing the list down', async () => {
    const late = held(bingPage([hit('tea')], 'green tea'));
    const bing = await withServer(async (_request, response) => response.end(await late.answer()));
    const { page, finish } = await reading(FAST.map(hit), [], { engines: { bing: { baseUrl: bing.url } } });
    const before = await placesOn(page);
    late.release();
    await finish();
    expect(await page.locator('.correction').innerText()).toBe('Did you mean green tea');
    expect(await placesOn(page)).toEqual(before);
  });

  it.each([
    ['after the search had ended', true],
    ['while it still ran', false],
  ])('shows the same order on Back, having left %s', async (_when, ended) => {
    const { site, page, finish } = await reading(FAST.map(hit), ['gyokuro', 'bancha'].map(hit));
    if (ended) await finish();
    await page.evaluate(() => scrollTo(0, 150));
    const before = await placesOn(page);
    await page.goto(`${site.url}stats`);
    await finish();
    await page.goBack();
    await expect.poll(() => placesOn(page), { timeout: 30_000 }).toEqual(before);
    expect((await titlesOn(page)).sort()).toEqual([...FAST, 'gyokuro']);
    await page.keyboard.press('r');
    expect((await titlesOn(page))[0]).toBe('bancha');
  });

  it('says so when the page is cut short', async () => {
    const { page, finish } = await reading(FAST.map(hit), []);
    await page.evaluate(() => window.stop());
    await page.getByText('The search was cut short').waitFor();
    expect(await titlesOn(page)).toEqual(FAST);
    void finish().catch(() => {});
  });

  it('without JavaScript, shows who is out and then the whole final list', async () => {
    const slow = held([hit('bancha')]);
    const site = await withSite({ fast: [hit('assam'), hit('bancha')], slow: slow.answer });
    const page = await openPage({ javaScriptEnabled: false });
    await page.goto(`${site.url}search?q=tea`, { waitUntil: 'commit' });
    await page.locator('.waiting').waitFor();
    slow.release();
    await page.waitForLoadState();
    expect(await page.locator('.result h2').allInnerTexts()).toEqual(['bancha', 'assam']);
    expect(await page.locator('.waiting').isVisible()).toBe(false);
  });
});
