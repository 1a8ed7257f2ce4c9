import { z } from 'zod';

const size = z.int().positive().optional();

/**
 * A field that is declared here reaches the merge, the API, OpenAPI, MCP and the scrubbing of keys. One whose name ends
 * in `url` or `thumbnail` is checked as a web address.
 */
export const detailsSchema = z
  .object({
    publisher: z.string().describe("News: the outlet's name."),
    site: z.string().describe("Behind an opaque link: the publisher's host, or the one that the engine displays."),
    image: z
      .object({ url: z.string(), width: size, height: size })
      .describe('The picture. `url` beside it is its page.'),
    thumbnail: z.string().describe("The engine's address for a small picture."),
    video: z.object({ durationSeconds: z.number().min(0).optional(), author: z.string().optional() }),
    doi: z.string().describe('Papers: bare and in lower case.'),
    facts: z
      .array(z.object({ label: z.string(), value: z.string(), url: z.string().optional() }))
      .describe('What the engine knows besides, such as points, stars or authors.'),
  })
  .partial();

/** What only some kinds of hit have. */
export type Details = z.infer<typeof detailsSchema>;

/** An entry in one engine's list. */
export interface Hit extends Details {
  url: string;
  title: string;
  snippet?: string;
  /** The engine's name. Hits without one count as one engine's list. */
  engine?: string;
  /** The position in that engine's list, from 1. Default: the position among that engine's hits in the input. */
  rank?: number;
  /** When the page was published, in ISO 8601. */
  date?: string;
}

export const DETAIL_NAMES = detailsSchema.keyof().options;

/** The details of the hits, each from the first hit that has it. */
export function detailsOf(...hits: readonly Details[]): Details {
  const details: Record<string, unknown> = {};
  for (const hit of hits) {
    for (const name of DETAIL_NAMES) if (hit[name] !== undefined) details[name] ??= hit[name];
  }
  return details;
}
