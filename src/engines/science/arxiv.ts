import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { type Element, textOf } from '../read/dom.js';
import { children, readFeed } from '../read/feed.js';
import type { RawHit } from '../read/hit.js';
import { blocked, failed } from '../read/outcome.js';
import { compactDay, rangeStart, withParameters } from '../request.js';
import type { EngineQuery } from '../types.js';
import { arxivSyntax } from './arxiv-syntax.js';
import { PAGE_SIZE, paperDetails } from './paper.js';

/** An error is a feed too, with one entry that links here. */
const ERROR_ENTRY = /<id>https?:\/\/arxiv\.org\/api\/errors/;
const PAPER_ID = /arxiv\.org\/abs\/(\S+?)(?:v\d+)?$/;

function detailsOf(entry: Element): Partial<RawHit> {
  const textIn = (name: string): string => textOf(children(entry, name)[0]).trim();
  const id = PAPER_ID.exec(textIn('id'))?.[1];
  return paperDetails({
    // The catalogues know a published paper by its journal's DOI. Every other has one from arXiv.
    doi: textIn('arxiv:doi') || (id ? `10.48550/arxiv.${id}` : ''),
    authors: children(entry, 'author').map((author) => textOf(children(author, 'name')[0]).trim()),
    pdf: children(entry, 'link').find(({ attribs }) => attribs.title === 'pdf')?.attribs.href,
  });
}

function searchOf(query: EngineQuery): string {
  const since = rangeStart(query);
  if (!since) return arxivSyntax(query.text);
  return `(${arxivSyntax(query.text)}) AND submittedDate:[${compactDay(since)}0000 TO ${compactDay(query.now / 1000)}2359]`;
}

export const arxiv = defineEngine({
  name: 'arxiv',
  label: 'arXiv',
  shortcut: 'arx',
  categories: ['science'],
  oneSite: true,
  searchPage: (text) => withParameters('https://arxiv.org/search/', { query: text, searchtype: 'all' }),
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
    return response.body.startsWith('Rate exceeded')
      ? blocked(failure('rate_limited'))
      : readFeed(response, undefined, detailsOf);
  },
});
