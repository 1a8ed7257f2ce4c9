import { z } from 'zod';
import { milliseconds } from './values.js';

export const deepSchema = z.strictObject({
  /** The most pages that one search reads. 0 keeps every search from contacting result sites. */
  maxPages: z.int().min(0).max(100).default(12),
  /** Ten times the HTML of a heavy news page. */
  maxPageMegabytes: z.number().positive().max(16).default(2),
  /** Counted from when the engines have answered. */
  deadlineMs: milliseconds.min(1).default(4000),
  cacheSeconds: z.number().min(0).max(31_536_000).default(86_400),
  /** Host names, addresses and ranges that may be read although they are not public. */
  allowPrivate: z.array(z.string().min(1)).default([]),
});
