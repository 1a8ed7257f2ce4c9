import { defineEngine } from '../define.js';
import { listAt, textAt, textsAt, valueAt } from '../read/json.js';
import { contactHeaders, firstDay, offsetOf, withParameters } from '../request.js';
import { PAGE_SIZE, paperDetails, paperText } from './paper.js';

const FIELDS = 'URL,DOI,title,abstract,issued,author,container-title,is-referenced-by-count';
const ADDRESS = /[^\s<>():]+@[^\s<>()]+/;

const nameOf = (author: unknown): string =>
  textAt(author, 'name') || `${textAt(author, 'given')} ${textAt(author, 'family')}`.trim();

export const crossref = defineEngine({
  name: 'crossref',
  label: 'Crossref',
  shortcut: 'cr',
  categories: ['science'],
  laterDefault: true,
  oneSite: true,
  searchPage: (text) => withParameters('https://search.crossref.org/search/works', { q: text, from_ui: 'yes' }),
  // One search a second, or three with a contact.
  minIntervalMs: 1000,
  headers: contactHeaders,

  request: (query, { contact = '' }) =>
    withParameters('https://api.crossref.org/works', {
      query: query.text,
      rows: PAGE_SIZE,
      offset: offsetOf(query, PAGE_SIZE),
      select: FIELDS,
      filter: query.time && `from-pub-date:${firstDay(query)}`,
      mailto: ADDRESS.exec(contact)?.[0],
    }),

  json: {
    rows: (data) => valueAt(data, 'message.items'),
    read(row) {
      const issued = textsAt(row, 'issued.date-parts.0');
      return {
        url: textAt(row, 'URL'),
        title: paperText(textAt(row, 'title.0')),
        snippet: paperText(textAt(row, 'abstract')),
        date: issued.join('-'),
        ...paperDetails({
          doi: textAt(row, 'DOI'),
          authors: listAt(row, 'author').map(nameOf).filter(Boolean),
          journal: paperText(textAt(row, 'container-title.0')),
          year: issued.length < 3 ? issued[0] : undefined,
          citations: textAt(row, 'is-referenced-by-count'),
        }),
      };
    },
  },
});
