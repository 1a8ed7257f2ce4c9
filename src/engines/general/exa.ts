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

/** An excerpt can hold the rule between two results, or lines like a result's first, so a start takes both. */
const RESULT_START = /\n---\n+(?=Title:.*\n(?:.+\n){0,3}URL: )/;
/** A title can run over lines. */
const RESULT =
  /^Title:(.*(?:\n.+){0,3}?)\nURL: (.*)((?:\n(?:Published(?: Date)?|Author):.*){0,2})(?:\n(?:Highlights|Text):)?/m;
const PUBLISHED = /^Published(?: Date)?: (.*)/m;

const readRow = (query: string, row: unknown): RawHit =>
  excerptHit(query, {
    url: textAt(row, 'url'),
    title: textAt(row, 'title'),
    text: textsAt(row, 'highlights').join('\n') || textAt(row, 'text'),
    date: valueAt(row, 'publishedDate'),
  });

function rowsInText(text: string): object[] {
  const blocks = text.replaceAll('\r\n', '\n').split(RESULT_START);
  return blocks.flatMap((block) => {
    const match = RESULT.exec(block);
    if (!match) return [];
    const [head, title = '', url, fields = ''] = match;
    const rest = block.slice(match.index + head.length);
    return { title: title.trim() === 'N/A' ? '' : title, url, publishedDate: PUBLISHED.exec(fields)?.[1], text: rest };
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
