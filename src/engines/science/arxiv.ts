import { failure } from '../../model/failure.js';
import { parseOperators } from '../../text/operators.js';
import { defineEngine } from '../define.js';
import { readFeed } from '../read/feed.js';
import { blocked, failed } from '../read/outcome.js';
import { compactDay, rangeStart, withParameters } from '../request.js';
import type { EngineQuery } from '../types.js';

const PAGE_SIZE = 10;
/** A query in arXiv's own syntax passes as it is. */
const OWN_FIELD = /(?:^|[\s(])(?:ti|au|abs|co|jr|cat|rn|id|all):\S/;
/** An error is a feed too, with one entry that links here. */
const ERROR_ENTRY = /<id>https?:\/\/arxiv\.org\/api\/errors/;

const inAnyField = (term: string): string => (/^[\p{L}\p{N}]+$/u.test(term) ? `all:${term}` : `all:"${term}"`);

/** Left alone, arXiv would join the words with OR. */
function termsOf(text: string): string {
  const { words, phrases, excluded } = parseOperators(text);
  if (OWN_FIELD.test(text) || words.length + phrases.length === 0) return text;
  return [[...words, ...phrases].map(inAnyField).join(' AND '), ...excluded.map(inAnyField)].join(' ANDNOT ');
}

function searchOf(query: EngineQuery): string {
  const since = rangeStart(query);
  if (!since) return termsOf(query.text);
  return `(${termsOf(query.text)}) AND submittedDate:[${compactDay(since)}0000 TO ${compactDay(query.now / 1000)}2359]`;
}

export const arxiv = defineEngine({
  name: 'arxiv',
  label: 'arXiv',
  shortcut: 'arx',
  categories: ['science'],
  // Its terms ask for this.
  minIntervalMs: 3000,

  request: (query) => ({
    url: withParameters('https://export.arxiv.org/api/query', {
      search_query: searchOf(query),
      start: (query.page - 1) * PAGE_SIZE,
      max_results: PAGE_SIZE,
      sortBy: 'relevance',
    }),
    headers: { accept: 'application/atom+xml' },
  }),

  parse(response) {
    if (ERROR_ENTRY.test(response.body)) return failed(failure('bad_query'));
    return response.body.startsWith('Rate exceeded') ? blocked(failure('rate_limited')) : readFeed(response);
  },
});
