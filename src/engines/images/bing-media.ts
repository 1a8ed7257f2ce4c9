// What Bing's pictures and videos share.
import { failure } from '../../model/failure.js';
import { likelyLocale } from '../../text/language.js';
import { css } from '../read/dom.js';
import { offTopicReason } from '../read/off-topic.js';
import type { Layout } from '../read/page.js';
import { comparable, termsOf } from '../read/query-terms.js';
import { offsetOf, rangeStart, SAFE_SEARCH_NAME, withParameters } from '../request.js';
import type { EngineHit, EngineQuery, EngineRequest, Outcome } from '../types.js';

export const BING = 'https://www.bing.com';
const PAGE_SIZE = 35;
/** Longer lists are judged as those of the web search are. */
const MAX_SHORT_LIST = 3;
/** The saved decoys of one picture have none of the query's terms. A quarter allows for one such as `photo` by chance. */
const MAX_CHANCE_SHARE = 0.25;
/** Private-use characters that Bing puts around the query's words. */
const HIGHLIGHT = /[\ue000\ue001]/g;

export const unmarked = (text: string): string => text.replace(HIGHLIGHT, '');

export const BING_SIGNS: Pick<Layout, 'blocked' | 'empty'> = {
  blocked: [css('#b_captcha, .captcha_header')],
  empty: [css('.b_no, #dg_nores, .dg_nores'), />\s*(?:There are no results for|We couldn't find any results for)/],
};

/** `ageFilter` is the name of the filter that takes an age in minutes. */
export function bingRequest(path: string, ageFilter: string, query: EngineQuery, more: object): EngineRequest {
  const { language, region } = likelyLocale(query);
  const start = rangeStart(query);
  const adlt = SAFE_SEARCH_NAME[query.safe];
  return {
    url: withParameters(BING + path, {
      q: query.text,
      ...more,
      first: offsetOf(query, PAGE_SIZE, 1) ?? 1,
      count: PAGE_SIZE,
      mkt: `${language}-${region}`,
      adlt,
      qft: start && ` filterui:${ageFilter}-lt${Math.round((query.now / 1000 - start) / 60)}`,
    }),
    // The site's own settings page keeps the level here, with `DEMOTE` for moderate.
    cookies: { SRCHHPGUSR: `ADLT=${query.safe === 1 ? 'DEMOTE' : adlt.toUpperCase()}` },
  };
}

function isUnrelatedShortList(text: string, hits: readonly EngineHit[]): boolean {
  if (hits.length === 0 || hits.length > MAX_SHORT_LIST) return false;
  const { head, rest } = termsOf(text);
  const terms = [...head, ...rest];
  const shown = comparable(hits.map(({ title, snippet, url }) => `${title} ${snippet} ${url}`).join(' '));
  const found = terms.filter((term) => term.isIn(shown) || term.isVariedIn(shown));
  return terms.length > 0 && found.length <= terms.length * MAX_CHANCE_SHARE;
}

/** Bing sends a client that it takes for a script one unrelated hit, or the hits for the first word. */
export function unlessDecoy(outcome: Outcome, { text }: EngineQuery): Outcome {
  const { hits } = outcome;
  const why = isUnrelatedShortList(text, hits) ? failure('other_query') : offTopicReason(text, hits);
  return why ? { status: 'off-topic', hits, failure: why } : outcome;
}
