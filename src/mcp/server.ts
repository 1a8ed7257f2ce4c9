import { once } from 'node:events';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { categoriesOf, type Member } from '../engines/member.js';
import type { SafeSearch } from '../engines/types.js';
import { MAX_PAGE, MAX_QUERY_CHARS, type SearchRequest, TIME_RANGES } from '../query/request.js';
import type { Answer } from '../search/types.js';
import { VERSION } from '../text/version.js';
import { outputSchema, toolResult } from './tool-result.js';

/** A page of a web engine; a model pays for every result that it reads. */
const DEFAULT_LIMIT = 10;

const SAFE_WORDS = ['off', 'moderate', 'strict'];

type Search = (request: SearchRequest) => Promise<Answer>;

/** Models mix up `1` and `"1"`. The schema has no list of numbers, since Gemini refuses a server with one. */
const wholeNumber = <Schema extends z.ZodType<number>>(schema: Schema, words: readonly string[] = []) =>
  z.preprocess((value) => {
    if (typeof value !== 'string') return value;
    return words.includes(value) ? words.indexOf(value) : /^\d+$/.test(value.trim()) ? Number(value) : value;
  }, schema);

function inputSchema(members: readonly Member[]) {
  const names = members.filter(({ unavailable }) => !unavailable).map(({ name }) => name);
  return z.object({
    query: z.string().max(MAX_QUERY_CHARS).describe('In any language. Quotes, site: and -word work.'),
    engines: z
      .array(z.string())
      .optional()
      .describe(`Ask exactly these of: ${names.join(', ')}. Default: those that suit the category and language.`),
    category: z
      .string()
      .optional()
      .describe(`One of ${categoriesOf(members).join(', ')}. Default: general. "sample" is demonstration data.`),
    page: wholeNumber(z.int().min(1).max(MAX_PAGE)).optional(),
    lang: z.string().optional().describe('The language of the results, such as en or zh-CN.'),
    time: z.enum(TIME_RANGES).optional().describe('Only results of the past day, week, month or year.'),
    safe: wholeNumber(z.int().min(0).max(2), SAFE_WORDS)
      .optional()
      .describe('Safe search: 0 off, 1 moderate, 2 strict.'),
    limit: wholeNumber(z.int().min(1).default(DEFAULT_LIMIT)).describe('The most results to return.'),
  });
}

/** A server with the one tool `search`. */
export function createMcpServer(members: readonly Member[], search: Search): McpServer {
  const server = new McpServer({ name: 'onefold', version: VERSION });
  server.registerTool(
    'search',
    {
      title: 'Web search',
      description:
        'Searches the web with several engines at once and returns one ranked list, with duplicate pages and ' +
        'reprints folded together. Also says which engines answered and which failed.',
      inputSchema: inputSchema(members),
      outputSchema,
      annotations: { readOnlyHint: true, openWorldHint: true },
    },
    async ({ limit, safe, ...request }, { mcpReq: { signal } }) => {
      signal.throwIfAborted();
      // Requests that are out run on, since other searches may share them.
      const cancelled = once(signal, 'abort').then(() => Promise.reject(signal.reason));
      const answer = await Promise.race([search({ ...request, safe: safe as SafeSearch | undefined }), cancelled]);
      return toolResult(answer, limit, members);
    },
  );
  return server;
}

/** Answers one HTTP request, in the protocol's older form with `initialize`, or its newer one without. */
export const answerOverHttp = (request: Request, members: readonly Member[], search: Search): Promise<Response> =>
  createMcpHandler(() => createMcpServer(members, search)).fetch(request);
