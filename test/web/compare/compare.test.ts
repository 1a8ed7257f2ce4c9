import { describe, expect, test } from 'vitest';
import { accessibilityFaults, hasChromium, scrollsSideways, useBrowser } from '../../helpers/browser.js';
import { runCli } from '../../helpers/cli.js';
import { hit } from '../../helpers/onefold.js';
import { hitsOf, LISTS } from '../../overlap/lists.js';
import { withSite } from '../pages/pages.js';

const down = ({ response }) => void response.writeHead(429).end();
const MARKUP = { url: 'javascript:alert(1)', title: '</style><img src=x>' };

describe('the page', () => {
  test('shows the figures, and links one result across the lists', async () => {
    const { $, texts } = await (await withSite({ ...LISTS, down })).get('compare?q=tea');
    expect(texts('.list h3')).toEqual(['a 3 hits', 'b 4 hits', 'c 1 hit']);
    expect(texts('.list .mark')).toEqual(['A', 'B', 'B', 'A', 'A', 'A']);
    expect($($('.list .mark.by-fold').attr('href')).text()).toContain('mirror.example');
    expect([$('.lines path').length, $('.lines .by-fold').length]).toEqual([4, 1]);
    expect(texts('[data-measure="rbo"] tbody tr:first-child td')).toEqual(['', '0.63', '1.00']);
    expect(texts('.folding tbody tr:first-child td').slice(0, 2)).toEqual(['1 → 2', '0.20 → 0.50']);
    expect([texts('.upset .number').join(), $('.upset .in').length]).toEqual(['1,1,1,1', 7]);
    expect(texts('.alone a')).toEqual(['p', 'q']);
    expect(texts('.left-out li')).toEqual([expect.stringMatching(/^down blocked/)]);
    expect(texts('table').join()).not.toContain('down');
  });

  test('names an engine that found nothing, and gives it no column', async () => {
    const { texts } = await (await withSite({ ...LISTS, barren: [] })).get('compare?q=tea');
    expect(texts('.found-nothing')).toEqual(['Found nothing: barren.']);
    expect(texts('.list h3, table').join()).not.toContain('barren');
  });

  test('tells apart no query, one engine, nothing found and every engine failed', async () => {
    const { get, engines } = await withSite({ a: LISTS.a, none: [], down });
    expect([(await get('compare')).texts('.choices label'), engines.a.requests]).toEqual([
      expect.arrayContaining(['a', 'none', 'down']),
      [],
    ]);
    expect((await get('compare?q=tea&engines=a,down')).html).toContain('Only one engine answered');
    expect((await get('compare?q=tea&engines=none')).texts('h2')).toEqual(['Nothing found']);
    expect((await get('compare?q=tea&engines=down')).texts('h2')).toEqual(['No engine answered properly']);
  });

  test('keeps markup as text and its links under the base path, and speaks Chinese', async () => {
    const { get } = await withSite(
      { a: [{ ...hit('x'), title: MARKUP.title }], b: [hit('y')] },
      { server: { basePath: '/s/' } },
    );
    const { $, texts } = await get('compare?q=%22%3E%3Cimg%3E', { headers: { 'accept-language': 'zh' } });
    expect([$('main img').length, texts('.alone [data-engine="a"] a'), texts('h1')]).toEqual([
      0,
      [MARKUP.title],
      ['对比引擎'],
    ]);
    expect($('[href^="/"]:not([href^="/s/"]), [action]:not([action^="/s/"])')).toHaveLength(0);
  });
});

describe.skipIf(!hasChromium('the engine comparison'))('in Chromium', () => {
  const open = useBrowser();
  const phone = { viewport: { width: 360, height: 740 } };

  test('the page lights up a result, changes its engines, and is accessible on a phone', async () => {
    const { url } = await withSite({ ...LISTS, down });
    const page = await open({ ...phone, colorScheme: 'dark' });
    await page.goto(`${url}compare?q=tea`);
    await page.hover('.list li');
    expect(await page.locator('li.lit').count()).toBe(4);
    await page.click('.chooser summary');
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
    await page.uncheck('[value="b"]');
    await Promise.all([page.waitForURL(/engines=/), page.click('#choose button')]);
    expect(await page.locator('.list h3').allInnerTexts()).toEqual(['a 3 hits', 'c 1 hit']);
  });

  test('the report loads nothing, keeps markup as text, and is accessible on a phone', async () => {
    const input = JSON.stringify({ query: MARKUP.title, results: hitsOf({ ...LISTS, '<img>': [MARKUP] }) });
    const { stdout } = await runCli(['overlap', '-', '--html'], { input });
    const page = await open(phone);
    await page.setContent(stdout);
    await page.click('.query summary');
    expect(await page.locator('img, script, link, [src], [href^="javascript"]').count()).toBe(0);
    expect(await page.locator('.spread circle').count()).toBe(6);
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
  });
});
