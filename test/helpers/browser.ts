import { createRequire } from 'node:module';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumPath, launchChromium } from './chromium.mjs';

/** Says what is skipped where there is none: `describe.skipIf(!hasChromium('the results page'))`. */
export function hasChromium(subject: string) {
  if (!chromiumPath) console.warn(`Skipping the browser tests of ${subject}: there is no chromium on PATH.`);
  return chromiumPath !== undefined;
}

/**
 * Starts one Chromium for the enclosing `describe`, and gives a function that opens a page with a fresh profile for
 * the running test. The test fails on a script error, or on anything that the content security policy refuses.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (options: BrowserContextOptions = {}) => {
    const context = await browser.newContext({ locale: 'en-US', ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return page;
  };
}

/** The rules of axe that the page breaks, each with its elements. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(createRequire(import.meta.url)('axe-core').source);
  const { violations } = await page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] })");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}

export const scrollsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
