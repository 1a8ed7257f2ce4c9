import { failure } from '../../model/failure.js';
import { hostName } from '../../text/host.js';
import { parseOperators } from '../../text/operators.js';
import { defineEngine } from '../define.js';
import { excerptHit } from '../read/excerpt.js';
import { isLimit, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, withBackoff } from '../read/outcome.js';
import { definedValues, firstDay } from '../request.js';

const PAGE_SIZE = 10;
const MOST_RESULTS = 50;
const EXCERPT_LENGTH = 400;

/** It has a field for one site. */
function siteOf(text: string): string | undefined {
  const [site, another] = parseOperators(text).sites;
  const host = site && !another ? hostName(site.replace(/(?<=\w)\/.*/, '')) : undefined;
  return host?.includes('.') ? host : undefined;
}

export const keenable = defineEngine({
  name: 'keenable',
  label: 'Keenable',
  shortcut: 'keen',
  laterDefault: true,
  terms: { keepsQueries: true },
  lastPage: MOST_RESULTS / PAGE_SIZE,
  // 10 requests a second.
  minIntervalMs: 100,

  request: (query, { apiKey }) => ({
    url: `https://api.keenable.ai/v1/search${apiKey ? '' : '/public'}`,
    headers: definedValues({ 'x-keenable-title': 'Onefold', 'x-api-key': apiKey }),
    json: {
      query: query.text,
      // It has no offset, so a later page is the end of a longer list.
      max_results: Math.min(query.page * PAGE_SIZE, MOST_RESULTS),
      snippet_max_length: EXCERPT_LENGTH,
      ...definedValues({ site: siteOf(query.text), published_after: firstDay(query) }),
    },
  }),

  parse: (response, { text, page }, { apiKey }) =>
    readJson(response, {
      rows(data) {
        const rows = valueAt(data, 'results');
        return Array.isArray(rows) && rows.slice((page - 1) * PAGE_SIZE);
      },
      read: (row) =>
        excerptHit(text, {
          url: textAt(row, 'url'),
          title: textAt(row, 'title'),
          text: textAt(row, 'snippet') || textAt(row, 'description'),
          date: valueAt(row, 'published_at'),
        }),
      refusal({ status }, data) {
        if (apiKey && (status === 401 || status === 403)) return badKey('keenable');
        if (status === 402) return blocked(failure('quota', { credits: true }));
        if (status !== 429 && (valueAt(data, 'results') || !isLimit(data))) return undefined;
        const seconds = textAt(data, 'retryAfter') || textAt(data, 'retry_after_seconds');
        return withBackoff(blocked(failure('rate_limited')), Number(seconds) * 1000);
      },
    }),
});
