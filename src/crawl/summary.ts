import { type CrawlSummary, type Outcome, PAGE_OUTCOMES } from './types.js';

/** About a screenful. */
const FAILURES_SHOWN = 20;

const LABELS: Partial<Record<Outcome, string>> = {
  new: 'new',
  changed: 'changed',
  unchanged: 'unchanged',
  duplicate: 'folded into another',
  noindex: 'marked noindex',
  empty: 'without text',
  dropped: 'dropped from the index',
  redirect: 'redirected',
  disallowed: 'disallowed by robots.txt',
  skipped: 'skipped',
};
const OTHER_OUTCOMES: Outcome[] = ['dropped', 'redirect', 'disallowed', 'skipped'];

function listCounts({ outcomes }: CrawlSummary, kinds: readonly Outcome[]): string {
  return kinds.flatMap((kind) => (outcomes[kind] ? `${outcomes[kind]} ${LABELS[kind]}` : [])).join(', ');
}

function failureLines({ failures, outcomes: { failed = 0 } }: CrawlSummary): string[] {
  if (failed === 0) return [];
  const lines = failures.slice(0, FAILURES_SHOWN).map(({ url, reason }) => `  ${url}  ${reason}`);
  const more = failed > lines.length ? [`  and ${failed - lines.length} more (--json lists them)`] : [];
  return [`${failed} failed:`, ...lines, ...more];
}

/** The summary as a person reads it. */
export function describeSummary(summary: CrawlSummary): string {
  const { pages, queued, ending } = summary;
  const others = listCounts(summary, OTHER_OUTCOMES);
  const advice = {
    finished: '',
    capped: `Stopped at the page cap with ${queued} in the queue. A higher --max-pages goes on from here.`,
    interrupted: 'Interrupted. The same command goes on from here.',
  };
  const lines = [
    `Crawled ${pages} ${pages === 1 ? 'page' : 'pages'}${pages > 0 ? `: ${listCounts(summary, PAGE_OUTCOMES)}` : ''}.`,
    others && `Other URLs: ${others}.`,
    ...failureLines(summary),
    advice[ending],
  ];
  return lines.filter(Boolean).join('\n');
}
