import { load } from 'cheerio/slim';
import { withEngine, withOnefold } from '../../helpers/onefold.js';

/** A Onefold whose engines are the given answers of `withEngine`, by name. */
export async function withSite(answers = {}, settings = {}) {
  const entries = await Promise.all(
    Object.entries(answers).map(async ([name, answer]) => [name, await withEngine(answer)]),
  );
  const configured = Object.fromEntries(entries.map(([name, engine]) => [name, engine.settings]));
  // No test of the pages is about the deadline, and a loaded machine must not run into it.
  const search = { deadlineMs: 60_000, ...settings.search };
  const { url } = await withOnefold({ ...settings, search, engines: { ...configured, ...settings.engines } });

  /** A page as a plain HTTP client gets it. */
  async function get(path: string, options: RequestInit = {}) {
    const response = await fetch(new URL(path, url), { redirect: 'manual', ...options });
    const html = await response.text();
    const $ = load(html);
    const texts = (selector: string) =>
      $(selector)
        .toArray()
        .map((element) => $(element).text().replace(/\s+/g, ' ').trim());
    return { status: response.status, headers: response.headers, html, $, texts, titles: texts('.result h2') };
  }
  return { url, get, engines: Object.fromEntries(entries) };
}

export const post = (fields: string | Record<string, string>, headers = {}) => ({
  method: 'POST',
  body: new URLSearchParams(fields),
  headers,
});

/** The options of a request from the browser that got this response. */
export const readerOf = ({ headers }) => ({
  headers: { cookie: `other=1; ${headers.get('set-cookie').split(';')[0]}` },
});

export const saved = async (site, fields: string) => readerOf(await site.get('preferences', post(fields)));

/** Waits until the page that `act` leads to has loaded. */
export const follow = (page, act) => Promise.all([page.waitForEvent('load'), act()]);

/** Pages of one site that do not fold. */
export const pagesOf = (site: string, names: string[]) =>
  names.map((name) => ({ url: `https://${site}/${name}`, title: name, snippet: `About ${name}.` }));

/** An engine's answer that waits until the test lets it go. */
export function held(hits) {
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  return { answer: () => released.then(() => hits), release };
}

const STORY =
  'Growers on the northern terraces picked the first flush eleven days early after the warmest spring on record.';

/** One article and its reprint, which fold by their text. */
export const original = {
  url: 'https://gazette.example/first-flush',
  title: 'Northern terraces pick their first flush eleven days early',
  snippet: STORY,
};
export const reprint = { ...original, url: 'https://mirror.example/story/8841' };
