import { failure } from '../../model/failure.js';
import { BURST, defineEngine } from '../define.js';
import { shortened } from '../read/excerpt.js';
import { factsOf } from '../read/facts.js';
import { tidyText } from '../read/hit.js';
import { htmlAt, type JsonLayout, parseJson, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed, withBackoff } from '../read/outcome.js';
import { rangeStart, searchAt, withParameters } from '../request.js';

const THROTTLED = 502;

function acceptedAnswer(row: unknown): [string, string] | undefined {
  const id = textAt(row, 'accepted_answer_id');
  return id ? ['yes', `https://stackoverflow.com/a/${id}`] : undefined;
}

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'items'),
  read: (row) => ({
    url: textAt(row, 'link'),
    title: htmlAt(row, 'title'),
    // The API sends the whole question.
    snippet: shortened(tidyText(htmlAt(row, 'body'))),
    date: valueAt(row, 'creation_date'),
    facts: factsOf({
      votes: textAt(row, 'score'),
      answers: textAt(row, 'answer_count'),
      'accepted answer': acceptedAnswer(row),
    }),
  }),
  // Every error comes with status 400.
  refusal(_, data) {
    const message = textAt(data, 'error_message');
    if (message.startsWith('page above')) return failed(failure('page_needs_key', { engine: 'stackexchange' }));
    if (valueAt(data, 'error_id') !== THROTTLED) return /\bkey\b/.test(message) ? badKey('stackexchange') : undefined;
    const seconds = Number(/available in (\d{1,6}) seconds/.exec(message)?.[1]);
    return withBackoff(blocked(failure('quota', { perDay: [300, 10_000] })), seconds * 1000);
  },
};

export const stackexchange = defineEngine({
  name: 'stackexchange',
  label: 'Stack Overflow',
  shortcut: 'so',
  categories: ['code'],
  oneSite: true,
  searchPage: searchAt('https://stackoverflow.com/search'),
  // Its limit is by the day, and it says itself when to back off.
  minIntervalMs: 500,
  burst: BURST,

  request: (query, { apiKey }) =>
    withParameters('https://api.stackexchange.com/2.3/search/advanced', {
      q: query.text,
      site: 'stackoverflow',
      sort: 'relevance',
      filter: 'withbody',
      pagesize: 10,
      page: query.page,
      fromdate: rangeStart(query),
      key: apiKey,
    }),

  parse: (response) =>
    withBackoff(readJson(response, layout), Number(textAt(parseJson(response.body), 'backoff')) * 1000),
});
