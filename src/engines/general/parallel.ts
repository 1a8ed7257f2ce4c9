import { defineEngine } from '../define.js';
import { readToolCall, toolCall } from '../mcp-tool.js';
import { excerptHit } from '../read/excerpt.js';
import { readRows, textAt, textsAt, valueAt } from '../read/json.js';
import { bearer } from '../request.js';

export const parallel = defineEngine({
  name: 'parallel',
  label: 'Parallel',
  shortcut: 'par',
  laterDefault: true,
  terms: { keepsQueries: true, noCache: true },
  supports: { paging: false, time: [] },
  // Its limit is not published, and bursts of ten have met it. It takes up to 2.1 s, so five at once still end in 3 s.
  minIntervalMs: 150,

  request: ({ text }, { apiKey, baseUrl = '', instanceId }) =>
    toolCall(
      // Its other host wants the tool named, as in `baseUrl: https://mcp.parallel.ai/mcp?tools=web_search`.
      `https://search.parallel.ai/mcp${URL.parse(baseUrl)?.search ?? ''}`,
      'web_search',
      { objective: text, search_queries: [text], session_id: instanceId },
      bearer(apiKey),
    ),

  parse: (response, query) =>
    readToolCall(response, 'parallel', ({ structured }) =>
      readRows(valueAt(structured, 'results'), (row) =>
        excerptHit(query.text, {
          url: textAt(row, 'url'),
          title: textAt(row, 'title'),
          text: textsAt(row, 'excerpts').join('\n'),
          date: valueAt(row, 'publish_date'),
        }),
      ),
    ),
});
