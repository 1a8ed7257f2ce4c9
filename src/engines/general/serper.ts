import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, textsAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed } from '../read/outcome.js';
import { googleParameters, readGoogleRow } from './google-results.js';

export const serper = defineEngine({
  name: 'serper',
  label: 'Serper (Google)',
  shortcut: 'sp',
  index: 'google',
  needs: 'apiKey',
  supports: { language: true },
  // Well under the 50 requests a second of its smallest paid plan.
  minIntervalMs: 200,

  request: (query, { apiKey = '' }) => ({
    url: 'https://google.serper.dev/search',
    headers: { 'x-api-key': apiKey },
    json: { ...googleParameters(query), page: query.page },
  }),

  json: {
    rows: (data) => valueAt(data, 'organic') ?? (valueAt(data, 'searchParameters') && []),
    read: readGoogleRow,
    correction: (data) =>
      textAt(data, 'searchInformation.didYouMean') || textAt(data, 'searchInformation.showingResultsFor'),
    related: (data) => textsAt(data, 'relatedSearches', 'query'),
    refusal({ status }, data) {
      const message = textAt(data, 'message');
      if (/credits/i.test(message)) return blocked(failure('quota', { credits: true }));
      if (/free accounts/i.test(message)) return failed(failure('paid_query'));
      if (status === 401 || /unauthorized/i.test(message)) return badKey('serper');
      return status === 400 ? failed(failure('bad_query', { orOptions: true })) : undefined;
    },
  },
});
