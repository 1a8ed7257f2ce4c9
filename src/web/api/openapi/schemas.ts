import { z } from 'zod';
import { MAX_ID_BYTES } from '../../../dedup/service/document.js';
import type { DedupDocument, DedupVerdict } from '../../../dedup/service/types.js';
import { METHODS, type MergedList } from '../../../merge/hit-list.js';
import { MAX_HITS } from '../../../merge/merge.js';
import { type FoldReason, WHY } from '../../../merge/reasons.js';
import type { Result, Source } from '../../../merge/types.js';
import { REASONS } from '../../../model/failure.js';
import { detailsSchema } from '../../../model/hit.js';
import { infoboxSchema, instantAnswerSchema } from '../../../model/instant.js';
import type { Comparison } from '../../../overlap/types.js';
import type { Answer, DeepReport, EngineReport } from '../../../search/types.js';

const text = (description: string) => z.string().describe(description);
const count = z.number().min(0).meta({ type: 'integer' });
const share = z.number().min(0).max(1);
const date = text('When the page was published, in ISO 8601.').optional();
const page = { url: z.string(), title: z.string(), snippet: z.string(), date, ...detailsSchema.shape };
const worded = z.object({
  reason: z.enum(REASONS).describe('A stable code for what went wrong.'),
  params: z.record(z.string(), z.unknown()).describe('The values that go with the reason.'),
  message: z.string(),
});
const fault = z.object({ code: text('A stable word, such as `unknown_engine`.'), message: z.string() });

const source = z
  .object({
    engine: z.string(),
    rank: count,
    ...page,
    match: z.enum(['first', 'url', 'title', 'summary', 'content']).describe('What put the hit into this result.'),
    reason: z.enum(Object.keys(WHY) as FoldReason[]).describe('The reason for the fold, for a program.'),
    why: text('The reason for the fold, for a reader.'),
    index: count.describe("The hit's position in the input, from 0."),
  })
  .describe('One hit, as its engine gave it.') satisfies z.ZodType<Source>;

const result = z
  .object({
    ...page,
    score: z.number().gt(0).max(1),
    sources: z.array(source).min(1),
    similarTo: text('The `url` of a higher result that is probably, but not surely, the same document.').optional(),
  })
  .describe('The hits that are one document.') satisfies z.ZodType<Result>;

const engineReport = z.object({
  name: z.string(),
  status: z.enum(['ok', 'empty', 'blocked', 'off-topic', 'timeout', 'error', 'resting']),
  count,
  ms: count,
  ...worded.partial().shape,
  note: z.enum(['no_further_page', 'nothing_indexed']).optional().describe('Why it is `empty`.'),
  credit: z.object({ text: z.string(), url: z.string() }).optional().describe('To be shown beside its hits.'),
  ignores: z
    .array(z.enum(['safe', 'lang']))
    .optional()
    .describe('What the search asked for and it cannot follow.'),
  cached: z.literal(true).optional(),
  paced: z.literal(true).optional().describe('It is resting only because no turn was free under its pacing.'),
  unreachable: z.literal(true).optional().describe('No connection could be made.'),
  offTopicHits: z.array(z.object(page)).optional().describe('What an `off-topic` engine returned.'),
}) satisfies z.ZodType<EngineReport>;

const deepReport = z.object({
  pairs: count.describe('Doubtful pairs that were looked into.'),
  read: count,
  unread: z.array(worded.extend({ url: z.string() })),
  folded: count,
  undone: count,
}) satisfies z.ZodType<DeepReport>;

const answer = z.object({
  query: text('Without its bangs.'),
  page: count,
  results: z.array(result),
  engines: z.array(engineReport),
  skipped: z
    .array(z.object({ name: z.string(), cannot: z.enum(['page', 'time', 'safe', 'length']), message: z.string() }))
    .describe('Engines that cannot do what the search asks for.'),
  correction: text('An engine\'s "did you mean".').optional(),
  suggestions: z.array(z.string()).optional().describe("The engines' related searches."),
  answers: z.array(instantAnswerSchema),
  infobox: infoboxSchema.optional(),
  hidden: count.describe("Results that the site rules and the query's operators left out."),
  sample: z.literal(true).optional().describe('The results are from the built-in sample, not from the web.'),
  repeats: count.optional().describe('Hits left out because an earlier page showed their result.'),
  deep: deepReport.optional(),
  error: fault.optional().describe('Present when no engine answered properly.'),
}) satisfies z.ZodType<Answer>;

const hit = z.object({
  url: z.string(),
  title: z.string().nullish(),
  snippet: z.string().nullish(),
  engine: z.string().nullish(),
  rank: count.nullish().describe("Default: the hit's position among those of its engine, from 1."),
  date,
  ...detailsSchema.shape,
});
const hits = z.array(hit).max(MAX_HITS);
const id = z.union([z.string(), z.number()]);
const list = z.object({
  id: id.nullish(),
  query: z.string().nullish(),
  method: z.enum(METHODS).optional(),
  results: hits,
});

const mergedList = z.object({
  id: id.nullable(),
  query: z.string().nullable(),
  results: z.array(result),
}) satisfies z.ZodType<MergedList>;

const overlapFigures = z.object({
  total: count.describe('The results of all engines together.'),
  engines: z.array(z.object({ name: z.string(), count, unique: count.describe('Results that it alone found.') })),
  pairs: z.array(
    z.object({
      a: z.string(),
      b: z.string(),
      shared: count,
      jaccard: share,
      rbo: share.describe('Rank-biased overlap.'),
    }),
  ),
  sets: z.array(z.object({ engines: z.array(z.string()), count })).describe('Results found by exactly these engines.'),
});

const engineLists = z.array(
  z.object({
    engine: z.string(),
    hits: z.array(
      z.object({
        rank: count,
        url: z.string(),
        title: z.string(),
        result: count.describe('Equal for the hits of one result: its place in the merged list, from 1.'),
        address: count.describe('Equal for hits with an equal URL.'),
      }),
    ),
  }),
);

const overlap = answer.pick({ query: true, skipped: true, sample: true, error: true }).extend({
  ...overlapFigures.shape,
  byUrl: overlapFigures.describe('The same figures when only equal URLs are joined.'),
  lists: engineLists.describe("Each engine's hits."),
  alone: engineLists.describe('The best hit of each result that one engine alone found.'),
  failed: z
    .array(engineReport.pick({ name: true, status: true, reason: true, params: true, message: true }))
    .describe('Engines that did not answer properly. They are in no figure.'),
}) satisfies z.ZodType<Comparison>;

const dedupDocument = z.object({
  id: id.describe(`Your name for it: up to ${MAX_ID_BYTES} bytes, or a whole number. Sent again, it is replaced.`),
  title: text('Outranks the title in the text or the page.').nullish(),
  text: text('Plain text or Markdown. This or `html` is required.').nullish(),
  html: text('A page or a fragment, whose article is compared. Read only where there is no `text`.').nullish(),
  add: z.boolean().describe('False only asks, and changes nothing. Default: true.').nullish(),
}) satisfies z.ZodType<DedupDocument>;

const dedupVerdict = z.object({
  id,
  duplicateOf: id.nullable().describe('The remembered document that this one repeats.'),
  why: text('For a reader: why it is a duplicate, or why it could not be compared.').optional(),
}) satisfies z.ZodType<DedupVerdict>;

const SCHEMAS = {
  Source: source,
  Result: result,
  EngineReport: engineReport,
  Answer: answer,
  Progress: answer.extend({ pending: z.array(z.string()).describe('The engines that are still out.') }),
  Hit: hit,
  List: z.union([list, hits]),
  MergedList: mergedList,
  Overlap: overlap,
  DedupDocument: dedupDocument,
  DedupVerdict: dedupVerdict,
  Forgotten: z.object({ id: z.string(), forgotten: z.boolean().describe('Whether the id was known.') }),
  Error: z.object({ error: fault }),
};

export type SchemaName = keyof typeof SCHEMAS;

export const schemaPath = (name: string): string => `#/components/schemas/${name}`;

export function componentSchemas(): Record<string, object> {
  const registry = z.registry<{ id: string }>();
  for (const [name, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id: name });
  // As input, objects stay open, so that a client made from this document survives a new key.
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: schemaPath });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $schema, $id, ...schema }]) => [name, schema]));
}
