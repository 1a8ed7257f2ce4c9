import { css, first, preferred, textOf } from '../read/dom.js';
import { type Layout, readPage } from '../read/page.js';
import {
  browserHeaders,
  compactDay,
  definedValues,
  EVERY_RANGE,
  localeOf,
  rangeStart,
  WEB_INTERVAL_MS,
  withParameters,
} from '../request.js';
import type { Engine } from '../types.js';

const PAGE_SIZE = 10;

// `a.ob` is the title in the older layout, and holds the address in the current one.
const LINK = [css('h2 a, a.title'), css('a.ob')];
const SNIPPET = css('p.s');

const layout: Layout = {
  keep: /class="(?:results-standard|top-info spell)/g,
  drop: /class="(?:i|ob|more)"/g,
  result: css('ul.results-standard > li'),
  read(result) {
    const link = preferred(result, LINK);
    return { url: link?.attribs.href, title: textOf(link), snippet: textOf(first(result, SNIPPET)) };
  },
  correction: css('p.spell a'),
  blocked: [/appears to be sending automated queries/],
  empty: [/No pages found matching/i, />\s*Results 0 to 0 from 0\b/],
  emptyList: css('ul.results-standard:not(:has(*))'),
};

export const mojeek: Engine = {
  name: 'mojeek',
  label: 'Mojeek',
  shortcut: 'mjk',
  categories: ['general'],
  languages: ['en'],
  supports: { paging: true, language: true, time: EVERY_RANGE, safeSearch: true },
  minIntervalMs: WEB_INTERVAL_MS,

  request(query) {
    const locale = localeOf(query.lang);
    const since = rangeStart(query);
    return {
      url: withParameters('https://www.mojeek.com/search', {
        q: query.text,
        // An offset on the first page sets off the rate limiter.
        s: query.page > 1 && (query.page - 1) * PAGE_SIZE + 1,
        safe: query.safe > 0 && 1,
        since: since && compactDay(since),
      }),
      headers: browserHeaders(query),
      cookies: definedValues({ lb: locale?.language, arc: locale?.region.toLowerCase().replace('gb', 'uk') }),
    };
  },

  parse: (response) => readPage(response, layout),
};
