import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { categoriesOf, type Member } from '../engines/member.js';
import { MAX_PAGE, MAX_QUERY_CHARS, TIME_RANGES } from '../query/request.js';
import type { SearchService } from '../search/searcher.js';
import { VERSION } from '../text/version.js';
import { outputSchema, toolResult } from './tool-result.js';

/** A page of a web engine; a model pays for every result that it reads. */
const DEFAULT_LIMIT = 10;

function inputSchema(members: readonly Member[]) {
  const names = members.filter(({ unavailable }) => !unavailable).map(({ name }) => name);
  return {
    query: z.string().max(MAX_QUERY_CHARS).describe('In English or Chinese. Quotes, site: and -word are passed on.'),
    engines: z
      .array(z.string())
      .optional()
      .describe(`Ask exactly these of: ${names.join(', ')}. Default: those that suit the category and language.`),
    category: z
      .string()
      .optional()
      .describe(`One of ${categoriesOf(members).join(', ')}. Default: general. "sample" is demonstration data.`),
    page: z.int().min(1).max(MAX_PAGE).optional(),
    lang: z.string().optional().describe('The language of the results, such as en or zh-CN.'),
    time: z.enum(TIME_RANGES).optional().describe('Only results of the past day, week, month or year.'),
    safe: z.literal([0, 1, 2]).optional().describe('Safe search: 0 off, 1 moderate (the default), 2 strict.'),
    limit: z.int().min(1).default(DEFAULT_LIMIT).describe('The most results to return.'),
  };
}

/** A server with the one tool `search`. `running` holds the searches that have not been answered yet. */
export function createMcpServer(searcher: SearchService): { server: McpServer; running: Set<Promise<unknown>> } {
  const server = new McpServer({ name: 'onefold', version: VERSION });
  const running = new Set<Promise<unknown>>();
  server.registerTool(
    'search',
    {
      title: 'Web search',
      description:
        'Searches the web with several engines at once and returns one ranked list, with duplicate pages and ' +
        'reprints folded together. Also says which engines answered and which failed.',
      inputSchema: inputSchema(searcher.members),
      outputSchema,
      annotations: { readOnlyHint: true, openWorldHint: true },
    },
    async ({ limit, ...request }) => {
      const search = searcher.search(request);
      running.add(search);
      return toolResult(await search.finally(() => running.delete(search)), limit);
    },
  );
  return { server, running };
}
