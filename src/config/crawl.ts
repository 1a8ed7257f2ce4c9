import { z } from 'zod';
import { contact, milliseconds } from './values.js';

const patterns = z.array(z.string().min(1)).default([]);

export const crawlSchema = z.strictObject({
  scope: z.enum(['site', 'domain', 'any']).default('site'),
  include: patterns,
  exclude: patterns,
  maxDepth: z.int().min(0).optional(),
  sitemaps: z.boolean().default(true),
  /** The size of index at which search is measured. */
  maxPages: z.int().min(1).default(100_000),
  /** IRLbot's delay for one server. */
  delayMs: milliseconds.min(0).default(1000),
  /** Default: the same as `delayMs`. */
  addressDelayMs: milliseconds.min(0).optional(),
  concurrency: z.int().min(1).max(1000).default(32),
  timeoutMs: milliseconds.min(1).default(20_000),
  /** The one-page indexes of real manuals reach 3 MB. */
  maxPageMegabytes: z.number().positive().max(256).default(10),
  /** Default: the `contact` of all requests. */
  contact: contact.optional(),
  /** As `deep.allowPrivate`. A worker trusts only its own. */
  allowPrivate: patterns,
});
