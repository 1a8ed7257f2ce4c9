import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, textsAt, valueAt } from '../read/json.js';
import { blocked } from '../read/outcome.js';
import { definedValues, escapeUrlPart, firstDay, offsetOf, searchAt, withParameters } from '../request.js';
import { PAGE_SIZE, paperDetails } from './paper.js';

const ORIGIN = 'https://www.semanticscholar.org';
const FIELDS = 'title,url,abstract,externalIds,publicationDate,year,authors,venue,citationCount,openAccessPdf';

export const semanticscholar = defineEngine({
  name: 'semanticscholar',
  label: 'Semantic Scholar',
  shortcut: 's2',
  categories: ['science'],
  // All callers without a key share one limit, which is often reached.
  optIn: true,
  oneSite: true,
  searchPage: searchAt(`${ORIGIN}/search`),
  // The limit of a free key.
  minIntervalMs: 1000,

  request: (query, { apiKey }) => ({
    url: withParameters('https://api.semanticscholar.org/graph/v1/paper/search', {
      query: query.text,
      limit: PAGE_SIZE,
      offset: offsetOf(query, PAGE_SIZE),
      fields: FIELDS,
      publicationDateOrYear: query.time && `${firstDay(query)}:`,
    }),
    headers: definedValues({ 'x-api-key': apiKey }),
  }),

  json: {
    // An answer without hits has no `data`.
    rows: (data) => valueAt(data, 'data') ?? (typeof valueAt(data, 'total') === 'number' && []),
    read(row) {
      const date = textAt(row, 'publicationDate');
      const arxivId = textAt(row, 'externalIds.ArXiv');
      return {
        url: `${ORIGIN}/paper/${escapeUrlPart(textAt(row, 'paperId'))}`,
        title: textAt(row, 'title'),
        snippet: textAt(row, 'abstract'),
        date,
        ...paperDetails({
          doi: textAt(row, 'externalIds.DOI'),
          authors: textsAt(row, 'authors', 'name'),
          journal: textAt(row, 'venue'),
          year: date ? undefined : textAt(row, 'year'),
          citations: textAt(row, 'citationCount'),
          pdf: arxivId ? `https://arxiv.org/pdf/${arxivId}` : textAt(row, 'openAccessPdf.url'),
        }),
      };
    },
    refusal: (_, data) =>
      textAt(data, 'message').startsWith('Too Many Requests') ? blocked(failure('rate_limited')) : undefined,
  },
});
