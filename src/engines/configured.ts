import { cleanText } from '../text/clean.js';
import { likelyLocale, localeOf } from '../text/language.js';
import { type Definition, placeholdersOf } from './configured/definition.js';
import { readHtml } from './configured/html.js';
import { fill, type Placeholder } from './configured/template.js';
import { readFeed } from './read/feed.js';
import { readJson, textAt, valueAt } from './read/json.js';
import { API_HEADERS, EVERY_RANGE, escapeUrlPart } from './request.js';
import type { Engine, EngineQuery, EngineRequest, EngineResponse, Outcome } from './types.js';

export { definitionSchema } from './configured/definition.js';

const DEFAULT_PAGE_SIZE = 10;
const ACCEPT = {
  html: 'text/html,*/*;q=0.8',
  json: 'application/json',
  opensearch: 'application/atom+xml,application/rss+xml,*/*;q=0.8',
};

function valuesFor(definition: Definition, query: EngineQuery, apiKey = ''): Record<Placeholder, unknown> {
  const { firstPage = 1, pageSize = DEFAULT_PAGE_SIZE, timeValues, safeValues } = definition;
  const offset = (query.page - 1) * pageSize;
  return {
    query: query.text,
    page: query.page - 1 + firstPage,
    offset,
    startIndex: offset + 1,
    count: pageSize,
    lang: localeOf(query.lang) ? query.lang : likelyLocale(query).language,
    time: query.time ? (timeValues?.[query.time] ?? query.time) : '',
    safe: safeValues?.[query.safe] ?? query.safe,
    apiKey,
    inputEncoding: 'UTF-8',
    outputEncoding: 'UTF-8',
  };
}

function requestOf(definition: Definition, values: Record<Placeholder, unknown>): EngineRequest {
  const plain = (name: Placeholder): string => String(values[name]);
  const escaped = (name: Placeholder): string => escapeUrlPart(plain(name));
  // A header cannot hold every character that a query can.
  const inHeader = (name: Placeholder): string => (name === 'query' ? escaped(name) : plain(name));
  const headers = Object.entries(definition.headers ?? {}).map(([name, text]) => [
    name.toLowerCase(),
    fill(text, inHeader),
  ]);
  const form = definition.form && Object.entries(definition.form).map(([name, text]) => [name, fill(text, plain)]);
  return {
    url: fill(definition.url, escaped),
    headers: { ...API_HEADERS, accept: ACCEPT[definition.type], ...Object.fromEntries(headers) },
    ...(form && { form: Object.fromEntries(form) }),
  };
}

function parse(definition: Definition, response: EngineResponse): Outcome {
  if (definition.type === 'opensearch') return readFeed(response, response.url);
  if (definition.type === 'html') return readHtml(response, definition.select);
  const { result, url, title, snippet, date } = definition.select;
  return readJson(response, {
    rows: (data) => valueAt(data, result),
    read: (row) => ({
      url: textAt(row, url),
      // Many search APIs mark the query's words, and escape the rest.
      title: cleanText(textAt(row, title)),
      snippet: snippet && cleanText(textAt(row, snippet)),
      date: date && valueAt(row, date),
    }),
    base: response.url,
  });
}

/** Makes an engine of a definition that has passed `definitionSchema`. What it supports follows from its placeholders. */
export function configuredEngine(name: string, definition: Definition): Engine {
  const used = placeholdersOf(definition);
  const { timeValues } = definition;
  return {
    name,
    label: definition.label ?? name,
    categories: ['general'],
    ...(used.has('apiKey') && { needs: 'apiKey' }),
    supports: {
      paging: used.has('page') || used.has('offset') || used.has('startIndex'),
      language: used.has('lang'),
      time: EVERY_RANGE.filter((range) => used.has('time') && (!timeValues || range in timeValues)),
      safeSearch: used.has('safe'),
    },
    minIntervalMs: 0,
    keepsCookies: true,
    request: (query, { apiKey }) => requestOf(definition, valuesFor(definition, query, apiKey)),
    parse: (response) => parse(definition, response),
  };
}
