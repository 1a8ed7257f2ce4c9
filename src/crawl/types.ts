/** docs/crawl.md describes each setting. */
export interface CrawlOptions {
  /** Absolute http or https addresses. They name the crawl: the same set resumes or refreshes it. */
  startUrls: string[];
  dataDir: string;
  proxy?: string;
  /** With it, the workers on this Redis make the requests. */
  redis?: string;
  allowPrivate?: string[];
  userAgent: string;
  scope: 'site' | 'domain' | 'any';
  include: string[];
  exclude: string[];
  maxDepth?: number;
  sitemaps: boolean;
  maxPages: number;
  delayMs: number;
  addressDelayMs: number;
  concurrency: number;
  timeoutMs: number;
  maxPageBytes: number;
  /** Ends the run early. The next one resumes. */
  signal?: AbortSignal;
  onStart?: (mode: Mode) => void;
  /** Hears of workers and Redis as they come and go. */
  onNotice?: (message: string) => void;
  onProgress?: (progress: { pages: number; queued: number }) => void;
  onFailure?: (failure: Failure) => void;
}

export type Mode = 'start' | 'resume' | 'refresh';

/** A URL to fetch. It is stored as JSON, so its keys are part of the format of a crawl's state. */
export interface Task {
  url: string;
  /** Links from a start URL to here. A redirect adds none. */
  depth: number;
  /** Redirects, or sitemap indexes, that led here in a row. */
  hops?: number;
  /** Tries that failed. */
  attempts?: number;
  /** A guessed sitemap is no failure when it is not there. */
  sitemap?: 'named' | 'guessed';
  /** It has its place under the page cap already, and goes before its host's other URLs. */
  first?: boolean;
}

/** The outcomes that count against the page cap. */
export const PAGE_OUTCOMES = ['new', 'changed', 'unchanged', 'duplicate', 'noindex', 'empty'] as const;

export type Outcome =
  (typeof PAGE_OUTCOMES)[number] | 'dropped' | 'redirect' | 'disallowed' | 'skipped' | 'sitemap' | 'failed';

export interface Failure {
  url: string;
  reason: string;
}

/** It covers the whole pass over the sites, earlier runs of that pass included. */
export interface CrawlSummary {
  ending: 'finished' | 'capped' | 'interrupted';
  pages: number;
  /** URLs that were found and not visited. */
  queued: number;
  outcomes: Partial<Record<Outcome, number>>;
  /** The first of them. `outcomes.failed` counts all. */
  failures: Failure[];
}
