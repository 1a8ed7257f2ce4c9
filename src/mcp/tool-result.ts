import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import type { Result } from '../merge/types.js';
import { detailsSchema } from '../model/hit.js';
import type { Answer } from '../search/types.js';

const resultSchema = z.object({
  url: z.string(),
  title: z.string(),
  snippet: z.string(),
  date: z.string().optional(),
  ...detailsSchema.shape,
  score: z.number(),
  engines: z.array(z.string()),
  folded: z.array(z.string()).describe('The other addresses of the same document.'),
});

export const outputSchema = z.object({
  query: z.string(),
  page: z.int(),
  total: z.int().describe('The results on this page, before the limit.'),
  results: z.array(resultSchema),
  engines: z.array(
    z.object({ name: z.string(), status: z.string(), reason: z.string().optional(), message: z.string().optional() }),
  ),
  correction: z.string().optional(),
  sample: z.boolean().optional(),
});

type Output = z.infer<typeof outputSchema>;

/** The sources' own titles and snippets would fill a model's context with the repeats that the fold took out. */
const briefly = ({ sources, ...result }: Result): z.infer<typeof resultSchema> => ({
  ...result,
  engines: [...new Set(sources.map(({ engine }) => engine))],
  folded: [
    ...new Set(sources.filter(({ match, url }) => match !== 'first' && url !== result.url).map(({ url }) => url)),
  ],
});

function textOf({ results, total, engines, correction, sample }: Output, error: Answer['error']): string {
  const entries = results.map(({ title, url, date, snippet, engines, folded }, at) =>
    [
      `${at + 1}. ${title}`,
      url,
      date,
      snippet,
      `Found by: ${engines.join(', ')}`,
      ...folded.map((other) => `Also at: ${other}`),
    ]
      .filter(Boolean)
      .join('\n'),
  );
  const statuses = engines.map(({ name, status, message }) => `${name}: ${status}${message ? ` (${message})` : ''}`);
  return [
    sample && 'These are sample results from a built-in collection, not from the web.',
    error ? `The search failed: ${error.message}` : total === 0 && 'Nothing found.',
    ...entries,
    total > results.length && `Showing ${results.length} of ${total}; raise "limit" for the rest.`,
    correction && `Did you mean: ${correction}`,
    `Engines: ${statuses.join('; ')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function toolResult(answer: Answer, limit: number): CallToolResult {
  const { query, page, results, correction, sample, error } = answer;
  const engines = [
    ...answer.engines.map(({ name, status, reason, message }) => ({ name, status, reason, message })),
    ...answer.skipped.map(({ name, message }) => ({ name, status: 'skipped', message })),
  ];
  const shown = results.slice(0, limit).map(briefly);
  const output: Output = { query, page, total: results.length, results: shown, engines, correction, sample };
  return {
    content: [{ type: 'text', text: textOf(output, error) }],
    structuredContent: output,
    isError: Boolean(error),
  };
}
