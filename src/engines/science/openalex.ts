import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, textsAt, valueAt } from '../read/json.js';
import { badKey, blocked } from '../read/outcome.js';
import { firstDay, searchAt, withParameters } from '../request.js';
import { PAGE_SIZE, paperDetails, paperText } from './paper.js';

const FIELDS =
  'id,doi,title,publication_date,abstract_inverted_index,authorships,cited_by_count,primary_location,best_oa_location';
/** More than a snippet keeps. */
const MAX_WORDS = 600;

/** It sends each word of an abstract with its positions. */
function abstractOf(index: unknown): string {
  const words: string[] = [];
  for (const [word, positions] of Object.entries(index ?? {})) {
    if (Array.isArray(positions)) for (const at of positions) if (at < MAX_WORDS) words[at] = word;
  }
  return words.join(' ');
}

export const openalex = defineEngine({
  name: 'openalex',
  label: 'OpenAlex',
  shortcut: 'oa',
  categories: ['science'],
  // Without a key it allows 100 searches a day, or by another of its pages 10.
  optIn: true,
  oneSite: true,
  searchPage: searchAt('https://openalex.org/works', 'search'),
  minIntervalMs: 200,

  request: (query, { apiKey }) =>
    withParameters('https://api.openalex.org/works', {
      search: query.text,
      per_page: PAGE_SIZE,
      page: query.page,
      select: FIELDS,
      filter: query.time && `from_publication_date:${firstDay(query)}`,
      api_key: apiKey,
    }),

  json: {
    rows: (data) => valueAt(data, 'results'),
    read: (row) => ({
      url: textAt(row, 'doi') || textAt(row, 'id'),
      title: paperText(textAt(row, 'title') || textAt(row, 'display_name')),
      snippet: paperText(abstractOf(valueAt(row, 'abstract_inverted_index'))),
      date: valueAt(row, 'publication_date'),
      ...paperDetails({
        doi: textAt(row, 'doi'),
        authors: textsAt(row, 'authorships', 'author.display_name'),
        journal: textAt(row, 'primary_location.source.display_name'),
        citations: textAt(row, 'cited_by_count'),
        pdf: textAt(row, 'best_oa_location.pdf_url'),
      }),
    }),
    refusal({ status }, data) {
      if (/budget/i.test(textAt(data, 'message'))) return blocked(failure('quota', { perDay: [100, 1000] }));
      return status === 401 ? badKey('openalex') : undefined;
    },
  },
});
