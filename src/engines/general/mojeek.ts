import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import { compactDay, definedValues, offsetOf, rangeStart, searchAt, withParameters } from '../request.js';

const PAGE_SIZE = 10;

// `a.ob` is the title in the older layout, and holds the address in the current one.
const LINK = [css('h2 a, a.title'), css('a.ob')];
const SNIPPET = css('p.s');

export const mojeek = defineEngine({
  name: 'mojeek',
  label: 'Mojeek',
  shortcut: 'mjk',
  languages: ['en'],
  // It answers nearly every plain client with a challenge.
  optIn: true,
  lastPage: 10,
  searchPage: searchAt('https://www.mojeek.com/search'),
  supports: { language: true, safeSearch: true },

  request(query) {
    const locale = localeOf(query.lang);
    const since = rangeStart(query);
    return {
      url: withParameters('https://www.mojeek.com/search', {
        q: query.text,
        // An offset on the first page sets off the rate limiter.
        s: offsetOf(query, PAGE_SIZE, 1),
        safe: query.safe > 0 && 1,
        since: since && compactDay(since),
      }),
      cookies: definedValues({ lb: locale?.language, arc: locale?.region.toLowerCase().replace('gb', 'uk') }),
    };
  },

  page: {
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
  },
});
