import type { CallToolResult } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { creditsFor, type Member } from '../engines/member.js';
import type { Result } from '../merge/types.js';
import { detailsSchema } from '../model/hit.js';
import { infoboxSchema, instantAnswerSchema } from '../model/instant.js';
import type { Answer } from '../search/types.js';

const resultSchema = z.object({
  url: z.string(),
  title: z.string(),
  snippet: z.string(),
  date: z.string().optional(),
  ...detailsSchema.shape,
  score: z.number(),
  similarTo: z.string().optional().describe('A higher result that is probably the same document.'),
  engines: z.array(z.string()),
  folded: z.array(z.string()).describe('The other addresses of the same document.'),
});

export const outputSchema = z.object({
  query: z.string(),
  page: z.int(),
  total: z.int().describe('The results on this page, before the limit.'),
  results: z.array(resultSchema),
  engines: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      reason: z.string().optional(),
      message: z.string().optional(),
      ignores: z.array(z.string()).optional(),
    }),
  ),
  answers: z.array(instantAnswerSchema),
  infobox: infoboxSchema.optional(),
  hidden: z.int().describe("Results that the site rules and the query's operators left out."),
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

function textOf(
  { results, total, engines, answers, infobox, correction, sample }: Output,
  error: Answer['error'],
  credits: string[],
): string {
  const entries = results.map(({ title, url, date, snippet, image, facts = [], similarTo, engines, folded }, at) =>
    [
      `${at + 1}. ${title}`,
      url,
      date,
      snippet,
      image && `Picture: ${image.url}`,
      ...facts.map((fact) => `${fact.label}: ${fact.value}${fact.url ? ` (${fact.url})` : ''}`),
      similarTo && `Probably the same as: ${similarTo}`,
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
    ...answers.map(({ text, source }) => `Answer: ${text}${source ? ` (${source})` : ''}`),
    infobox && `${infobox.title}: ${infobox.text}\n${infobox.url}`,
    ...entries,
    total > results.length && `Showing ${results.length} of ${total}; raise "limit" for the rest.`,
    correction && `Did you mean: ${correction}`,
    `Engines: ${statuses.join('; ')}`,
    ...credits,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function toolResult(answer: Answer, limit: number, members: readonly Member[]): CallToolResult {
  const { query, page, results, answers, infobox, hidden, correction, sample, error } = answer;
  const engines = [
    ...answer.engines.map(({ name, status, reason, message, ignores }) => ({ name, status, reason, message, ignores })),
    ...answer.skipped.map(({ name, message }) => ({ name, status: 'skipped', message })),
  ];
  const shown = results.slice(0, limit).map(briefly);
  const output: Output = {
    query,
    page,
    total: results.length,
    results: shown,
    engines,
    answers,
    infobox,
    hidden,
    correction,
    sample,
  };
  const hits = results.slice(0, limit).flatMap(({ sources }) => sources);
  const credits = creditsFor(members, hits).map(({ text, url }) => `${text} ${url}`);
  return {
    // The second block is for clients that read no structured content, as the protocol recommends.
    content: [textOf(output, error, credits), ...(error ? [] : [JSON.stringify(output)])].map((text) => ({
      type: 'text',
      text,
    })),
    structuredContent: output,
    isError: Boolean(error),
  };
}
