import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { languageTag } from '../text/language.js';
import { crawlSchema } from './crawl.js';
import { dedupSchema } from './dedup.js';
import { deepSchema } from './deep.js';
import { enginesSchema } from './engines.js';
import { serverSchema } from './server.js';
import { bangsSchema, sitesSchema } from './sites.js';
import { addressIn, contact, milliseconds, proxyUrl } from './values.js';

function userDataDir(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME) return join(XDG_DATA_HOME, 'onefold');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'onefold');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.local/share', 'onefold');
}

/** No shell has expanded a `~` that stands in a file. */
export const inHome = (path: string): string => path.replace(/^~(?=$|[/\\])/, homedir);

const safeLevel = z.literal([0, 1, 2], 'must be 0 (off), 1 (moderate) or 2 (strict)');

const searchSchema = z.strictObject({
  lang: z.string().refine(languageTag, 'must be a language tag such as de or zh-TW').optional(),
  safe: safeLevel.default(1),
  /** No request can go below it. */
  minSafe: safeLevel.default(0),
  deadlineMs: milliseconds.min(1).default(3000),
  cacheSeconds: z.number().min(0).max(31_536_000).default(300),
  cacheMegabytes: z.number().positive().max(4096).default(8),
  /** Real pages reach 1.5 MB. */
  maxResponseMegabytes: z.number().positive().max(256).default(4),
  /** The first rest of an engine that refused us and named no time. */
  restSeconds: z.number().positive().max(86_400).default(60),
  /** False segments Chinese with Intl.Segmenter alone, which spares a small host the dictionary's memory. */
  dictionary: z.boolean().default(true),
  preloadDictionary: z.boolean().default(false),
});

/** A heading with nothing under it reads as null in YAML. */
const section = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value: z.input<Schema> | null) => value ?? {}, schema).prefault(null);

export const configSchema = z.strictObject({
  server: section(serverSchema),
  search: section(searchSchema),
  deep: section(deepSchema),
  crawl: section(crawlSchema),
  dedup: section(dedupSchema),
  dataDir: z.string().min(1).transform(inHome).default(userDataDir),
  contact: contact.optional(),
  proxy: proxyUrl.optional(),
  sites: section(sitesSchema),
  bangs: section(bangsSchema),
  redis: addressIn('redis').optional(),
  engines: section(enginesSchema),
});

export type Config = z.output<typeof configSchema>;

/** The keys of `onefold.yaml`. */
export type ConfigInput = z.input<typeof configSchema>;
