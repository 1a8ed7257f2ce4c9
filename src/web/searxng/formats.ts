import type { Response } from 'express';
import { type Cell, toCsv } from '../../text/csv.js';
import { errorItem, type Feed, resultItem, rssFeed } from './rss.js';
import { type SearxngAnswer, whyEmpty } from './wire.js';

const CSV_COLUMNS = ['title', 'url', 'content', 'host', 'engine', 'score', 'type'];
/** Keeps the file's name within the 255 bytes of common file systems, in any script. */
const FILE_NAME_QUERY = /^.{0,60}/su;
const NOT_IN_FILE_NAME = /[\\/:*?"<>|\p{C}]/gu;

type Channel = Pick<Feed, 'query' | 'page' | 'base'>;

interface Format {
  send(response: Response, answer: SearxngAnswer, channel: Channel): void;
  sendError(response: Response, message: string, channel: Channel): void;
}

function csvRows(answer: SearxngAnswer): Cell[][] {
  const note = whyEmpty(answer);
  const credits = new Set(answer.results.flatMap(({ metadata }) => metadata ?? []));
  const textRow = (text: string, type: string) => [text, '', '', '', '', '', type];
  return [
    CSV_COLUMNS,
    ...answer.results.map((one) => [
      one.title,
      one.url,
      one.content,
      one.parsed_url[1],
      one.engine,
      one.score,
      'result',
    ]),
    ...(note ? [textRow(note, '')] : []),
    ...answer.answers.map((one) => textRow(one.answer, '')),
    ...answer.suggestions.map((text) => textRow(text, 'suggestion')),
    ...answer.corrections.map((text) => textRow(text, 'correction')),
    ...[...credits].map((text) => textRow(text, 'credit')),
  ];
}

const json: Format = {
  send: (response, answer) => response.json(answer),
  sendError: (response, error) => response.json({ error }),
};

const csv: Format = {
  send(response, answer) {
    const name = answer.query.match(FILE_NAME_QUERY)?.[0].replace(NOT_IN_FILE_NAME, '_');
    response
      .attachment(`searx_-_${name}.csv`)
      .type('application/csv')
      .send(toCsv(csvRows(answer)));
  },
  sendError: (response) => response.attachment('searx.csv').type('application/csv').send(''),
};

const sendFeed = (response: Response, feed: Feed) => response.type('text/xml').send(rssFeed(feed));

const rss: Format = {
  send: (response, answer, channel) =>
    sendFeed(response, { ...channel, note: whyEmpty(answer), items: answer.results.map(resultItem) }),
  sendError: (response, message, channel) => sendFeed(response, { ...channel, items: [errorItem(message)] }),
};

/** Any other value of `format` asks for the page. */
export const FORMATS = new Map(Object.entries({ json, csv, rss }));
