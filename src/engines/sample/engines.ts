import { parseOperators } from '../../text/operators.js';
import { bigramTokens, characterTokens } from '../../text/tokens.js';
import type { EngineHit, EngineQuery, OfflineEngine, Outcome } from '../types.js';
import { chinesePages } from './chinese.js';
import { englishPages } from './english.js';
import { sampleNews, sampleVideos } from './media.js';
import { sampleImages } from './pictures.js';

const PAGE_SIZE = 10;
const PAGES = [...englishPages, ...chinesePages];

/** Tokens between spaces, so that a word, a phrase and a run of Chinese are all found by `includes`. */
const spaced = (text: string): string =>
  ` ${characterTokens(text)
    .join(' ')
    .replace(/(?<=\w{3})s\b/g, '')} `;

function isOnSite(page: EngineHit, site: string): boolean {
  const { hostname, pathname } = new URL(page.url);
  const [host, ...path] = site.toLowerCase().split('/');
  return `.${hostname}`.endsWith(`.${host}`) && pathname.startsWith(`/${path.join('/')}`);
}

/** The pages that have most of the query's words and obey its operators, best first. */
function search(pages: readonly EngineHit[], text: string, titleWeight: number): EngineHit[] {
  const { words, phrases, excluded, sites, excludedSites } = parseOperators(text);
  const terms = [...words, ...phrases].flatMap(bigramTokens).map(spaced);
  if (terms.length + sites.length === 0) return [];
  const scored = pages.flatMap((page) => {
    const title = spaced(page.title);
    const whole = title + spaced(page.snippet);
    const has = (phrase: string): boolean => whole.includes(spaced(phrase));
    const isOn = (site: string): boolean => isOnSite(page, site);
    if (!phrases.every(has) || excluded.some(has) || excludedSites.some(isOn)) return [];
    const found = terms.filter((term) => whole.includes(term));
    if ((sites.length > 0 && !sites.some(isOn)) || (terms.length > 0 && found.length * 2 <= terms.length)) return [];
    return { page, score: found.length + titleWeight * found.filter((term) => title.includes(term)).length };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ page }) => page);
}

function sampleEngine(name: string, label: string, known: readonly EngineHit[], titleWeight = 1): OfflineEngine {
  return {
    name: `sample-${name}`,
    label: `Sample ${label}`,
    categories: ['sample'],
    supports: { paging: true, language: false, time: [], safeSearch: false },
    minIntervalMs: 0,
    answer({ text, page }: EngineQuery): Outcome {
      const hits = search(known, text, titleWeight).slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
      return { status: hits.length > 0 ? 'ok' : 'empty', hits: structuredClone(hits) };
    },
  };
}

/** The three know different pages and weigh titles differently, so that their lists differ as real ones do. */
function webEngine(letter: string, titleWeight: number): OfflineEngine {
  const known = PAGES.flatMap(({ knownTo, ...hit }) => (knownTo.includes(letter) ? hit : []));
  return sampleEngine(letter, letter.toUpperCase(), known, titleWeight);
}

/** It stands in for the category of its name, and is asked only when it is named. Nothing in it needs a filter. */
function mediaEngine(category: string, label: string, known: readonly EngineHit[]): OfflineEngine {
  const engine = sampleEngine(category, label, known);
  return { ...engine, optIn: true, supports: { ...engine.supports, safeSearch: true } };
}

export const sampleEngines: readonly OfflineEngine[] = [
  webEngine('a', 1),
  webEngine('b', 0.25),
  webEngine('c', 0),
  mediaEngine('news', 'News', sampleNews),
  mediaEngine('images', 'Images', sampleImages),
  mediaEngine('videos', 'Videos', sampleVideos),
];
