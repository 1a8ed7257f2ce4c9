import { describe, expect, it } from 'vitest';
import { hasChromium, useBrowser } from '../../helpers/browser.js';
import { bingPage } from '../../helpers/engine-pages.js';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { held, original, pagesOf, reprint, withSite } from './pages.js';

/** Three results reach into this window. */
const SHORT = { viewport: { width: 800, height: 420 } };
const FAST = ['assam', 'bancha', 'ceylon', 'dragon', 'earl', 'fujian'];

const titlesOn = (page) => page.locator('.result h2:visible').allInnerTexts();
const placesOn = (page) =>
  page.$$eval('.results > li > h2 a', (links) =>
    links
      .map((link) => ({ href: link.href, top: link.getBoundingClientRect().top }))
      .filter(({ top }) => top < innerHeight),
  );

describe.skipIf(!hasChromium('results that arrive one engine at a time'))('while engines are out', () => {
  const openPage = useBrowser();

  /** A page that shows the fast engine's results, with the pointer on the first. `finish` lets the slow one answer. */
  async function reading(fastHits, slowHits, settings = {}, query = 'tea') {
    const slow = held(slowHits);
    const site = await withSite({ fast: fastHits, slow: slow.answer }, settings);
    const page = await openPage(SHORT);
    await page.goto(`${site.url}search?q=${query}`, { waitUntil: 'commit' });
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

  it('ends in the final order for a reader who has not acted, however long that takes', async () => {
    const slow = held([hit('bancha')]);
    const site = await withSite({ fast: [hit('assam'), hit('bancha')], slow: slow.answer });
    const page = await openPage();
    await page.clock.install();
    await page.goto(`${site.url}search?q=tea`, { waitUntil: 'commit' });
    await page.locator('.result').first().waitFor();
    await page.mouse.move(20, 300, { steps: 3 });
    await page.clock.runFor(5000);
    slow.release();
    await page.waitForLoadState();
    expect(await titlesOn(page)).toEqual(['bancha', 'assam']);
    expect(await page.locator('.settle').isVisible()).toBe(false);
  });

  it('shows no list in between to a reader who waits for all engines', async () => {
    const slow = held([hit('bancha')]);
    const site = await withSite({ fast: [hit('assam'), hit('bancha')], slow: slow.answer });
    const page = await openPage();
    await page.context().addCookies([{ name: 'onefold', value: 'wait=true', url: site.url }]);
    const coming = await page.goto(`${site.url}search?q=tea`, { waitUntil: 'commit' });
    await page.locator('.waiting').waitFor();
    await page.keyboard.press('j');
    slow.release();
    await page.waitForLoadState();
    expect(await coming.text()).not.toContain('data-update');
    expect(await titlesOn(page)).toEqual(['bancha', 'assam']);
  });

  it('adds a site’s late results to its line, and shows each result once', async () => {
    const early = [...pagesOf('tea.example', ['assam', 'bancha', 'ceylon']), ...['dragon', 'earl'].map(hit)];
    const { site, page, finish } = await reading(early, pagesOf('tea.example', ['fujian', 'ceylon', 'gyokuro']));
    const before = await placesOn(page);
    await finish();
    expect(await placesOn(page)).toEqual(before);
    expect(await page.locator('.more ol h2').allTextContents()).toEqual(['ceylon', 'fujian', 'gyokuro']);
    expect(await page.locator('.more .count').innerText()).toBe('3');
    expect(await page.locator('.result').count()).toBe(7);
    await page.keyboard.press('r');
    expect(await page.locator('.result h2').allTextContents()).toEqual((await site.get('search?q=tea')).titles);
  });

  it('holds a late instant answer back until the reader asks for the final order', async () => {
    const rates = held(
      `<Envelope><Cube><Cube time='2026-05-28'><Cube currency='USD' rate='1.25'/></Cube></Cube></Envelope>`,
    );
    const ecb = await withServer(async (_request, response) => response.end(await rates.answer()));
    const { page, finish } = await reading(
      FAST.map(hit),
      [],
      { engines: { ecb: { baseUrl: ecb.url } } },
      '8 eur in usd',
    );
    const before = await placesOn(page);
    rates.release();
    await finish();
    expect(await placesOn(page)).toEqual(before);
    await page.getByRole('button', { name: 'Show final order' }).click();
    expect(await page.locator('.instant p').innerText()).toMatch(/10(\.00)? USD/);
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
