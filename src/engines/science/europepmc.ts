import { BURST, defineEngine } from '../define.js';
import { type JsonLayout, listAt, textAt, textsAt, valueAt } from '../read/json.js';
import { escapeUrlPart, firstDay, searchAt, withParameters } from '../request.js';
import type { EngineQuery } from '../types.js';
import { PAGE_SIZE, paperDetails, paperText } from './paper.js';

/** Some of its titles have their italics escaped once too often. */
const ESCAPED_PAIR = /&lt;(i|b|su[bp])&gt;(.{0,200}?)&lt;\/\1&gt;/g;

function searchOf(query: EngineQuery): string {
  const today = new Date(query.now).toISOString().slice(0, 10);
  return query.time ? `(${query.text}) AND FIRST_PDATE:[${firstDay(query)} TO ${today}]` : query.text;
}

const isFreePdf = (link: unknown): boolean =>
  textAt(link, 'documentStyle') === 'pdf' && textAt(link, 'availabilityCode') !== 'S';

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'resultList.result'),
  read: (row) => ({
    url: `https://europepmc.org/article/${escapeUrlPart(textAt(row, 'source'))}/${escapeUrlPart(textAt(row, 'id'))}`,
    title: paperText(textAt(row, 'title').replace(ESCAPED_PAIR, '$2')),
    snippet: paperText(textAt(row, 'abstractText')),
    date: valueAt(row, 'firstPublicationDate'),
    ...paperDetails({
      doi: textAt(row, 'doi'),
      authors: textsAt(row, 'authorList.author', 'fullName'),
      journal: textAt(row, 'journalInfo.journal.title'),
      citations: textAt(row, 'citedByCount'),
      pdf: textAt(listAt(row, 'fullTextUrlList.fullTextUrl').find(isFreePdf), 'url'),
    }),
  }),
  next(data) {
    const cursorMark = textAt(data, 'nextCursorMark');
    // The last page can give its own mark again.
    return cursorMark && cursorMark !== textAt(data, 'request.cursorMark') ? { cursorMark } : undefined;
  },
};

export const europepmc = defineEngine({
  name: 'europepmc',
  label: 'Europe PMC',
  shortcut: 'epmc',
  categories: ['science'],
  laterDefault: true,
  oneSite: true,
  searchPage: searchAt('https://europepmc.org/search', 'query'),
  pagesByToken: true,
  // It publishes no limit.
  minIntervalMs: 200,
  burst: BURST,

  request: (query) =>
    withParameters('https://www.ebi.ac.uk/europepmc/webservices/rest/search', {
      query: searchOf(query),
      format: 'json',
      resultType: 'core',
      pageSize: PAGE_SIZE,
      ...query.next,
    }),

  json: layout,
});
