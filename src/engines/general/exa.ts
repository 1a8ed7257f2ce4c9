import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { readToolCall, type ToolResult, toolCall } from '../mcp-tool.js';
import { excerptHit } from '../read/excerpt.js';
import type { RawHit } from '../read/hit.js';
import { parseJson, readRows, textAt, textsAt, valueAt } from '../read/json.js';
import { answered, badKey, blocked, isSuccess } from '../read/outcome.js';
import { firstDay } from '../request.js';
import type { Outcome } from '../types.js';

const MCP = 'https://mcp.exa.ai/mcp';
/** Only this tool has filters, and it is offered only where the address names it. */
const FILTERING_TOOL = 'web_search_advanced_exa';
const COUNT = 10;
const TEXT_LENGTH = 1000;

/** The rule between two results also occurs inside excerpts, so only these two lines mark the start of one. */
const RESULT_START = /^(?=Title: .*\nURL: )/m;
const RESULT = /^Title: (.*)\nURL: (.*)\n?(?:Published(?: Date)?: (.*)\n?)?(?:Author: .*\n?)?(?:Highlights:|Text:)?/;

const readRow = (query: string, row: unknown): RawHit =>
  excerptHit(query, {
    url: textAt(row, 'url'),
    title: textAt(row, 'title'),
    text: textsAt(row, 'highlights').join('\n') || textAt(row, 'text'),
    date: valueAt(row, 'publishedDate'),
  });

function rowsInText(text: string): object[] {
  return text.split(RESULT_START).flatMap((block) => {
    const [head, title, url, publishedDate] = RESULT.exec(block) ?? [];
    return head ? { title: title === 'N/A' ? '' : title, url, publishedDate, text: block.slice(head.length) } : [];
  });
}

function readResult({ structured, text }: ToolResult, query: string): Outcome {
  if (text.startsWith('No search results found')) return answered([]);
  const written = rowsInText(text);
  return readRows(written.length > 0 ? written : valueAt(structured, 'results'), (row) => readRow(query, row));
}

export const exa = defineEngine({
  name: 'exa',
  label: 'Exa',
  shortcut: 'ex',
  optIn: true,
  terms: { keepsQueries: true, noCache: true },
  supports: { paging: false },
  // Two requests a second without a key.
  minIntervalMs: 500,

  request(query, { apiKey }) {
    const day = firstDay(query);
    const asked = { query: query.text, numResults: COUNT, startPublishedDate: day && `${day}T00:00:00.000Z` };
    if (apiKey) {
      const json = { ...asked, type: 'auto', contents: { highlights: true } };
      return { url: 'https://api.exa.ai/search', headers: { 'x-api-key': apiKey }, json };
    }
    if (!day) return toolCall(MCP, 'web_search_exa', { ...asked, objective: query.text });
    const filtered = { ...asked, startPublishedDate: day, enableHighlights: true, textMaxCharacters: TEXT_LENGTH };
    return toolCall(`${MCP}?tools=${FILTERING_TOOL}`, FILTERING_TOOL, filtered);
  },

  parse(response, { text }) {
    const data = parseJson(response.body);
    const rows = isSuccess(response) && valueAt(data, 'results');
    if (rows) return readRows(rows, (row) => readRow(text, row));
    if (response.status === 402) return blocked(failure('quota', { credits: true }));
    if (response.status === 400 && /api.key/i.test(textAt(data, 'error'))) return badKey('exa');
    return readToolCall(response, 'exa', (result) => readResult(result, text));
  },
});
