import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, textsAt, valueAt } from '../read/json.js';
import { badKey, blocked } from '../read/outcome.js';
import { offsetOf, withParameters } from '../request.js';
import { googleParameters, readGoogleRow } from './google-results.js';

const PAGE_SIZE = 10;

export const serpapi = defineEngine({
  name: 'serpapi',
  label: 'SerpApi (Google)',
  shortcut: 'sapi',
  index: 'google',
  needs: 'apiKey',
  supports: { language: true, safeSearch: true },
  // Its limits are by the hour and the month.
  minIntervalMs: 200,

  request: (query, { apiKey }) =>
    withParameters('https://serpapi.com/search.json', {
      engine: 'google',
      ...googleParameters(query),
      start: offsetOf(query, PAGE_SIZE),
      safe: ['off', undefined, 'active'][query.safe],
      api_key: apiKey,
    }),

  json: {
    // Nothing found is a successful search with an `error` text and no list.
    rows: (data) => valueAt(data, 'organic_results') ?? (textAt(data, 'search_metadata.status') === 'Success' && []),
    read: readGoogleRow,
    correction: (data) => textAt(data, 'search_information.spelling_fix'),
    related: (data) => textsAt(data, 'related_searches', 'query'),
    refusal({ status }, data) {
      const message = textAt(data, 'error');
      if (/out of searches|searches .{0,20}exhausted/i.test(message)) return blocked(failure('quota'));
      if (/throughput|per hour/i.test(message)) return blocked(failure('rate_limited', { ofKey: true }));
      return status === 401 || message.startsWith('Invalid API key') ? badKey('serpapi') : undefined;
    },
  },
});
