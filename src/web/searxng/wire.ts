import { isAnswer, type Member } from '../../engines/member.js';
import type { Result } from '../../merge/types.js';
import type { Answer, EngineReport } from '../../search/types.js';

const NOT_OFFERED = 'not offered: Onefold has no engine for this category';
/** The parts that Python's `urlparse` gives: scheme, host, path, parameters, query and fragment. */
const URL_PARTS = /^(?:([a-z][\w+.-]*):)?(?:\/\/([^/?#]*))?((?:[^?#]*\/)?[^;?#]*);?([^?#]*)\??([^#]*)#?(.*)$/is;

export type SearxngResult = ReturnType<typeof searxngResult>;
export type SearxngAnswer = ReturnType<typeof searxngAnswer>;

function searxngResult({ url, title, snippet, date, score, sources }: Result, members: readonly Member[]) {
  const ranks = new Map<string, number>();
  for (const { engine, rank } of sources) ranks.set(engine, Math.min(rank, ranks.get(engine) ?? rank));
  const [engine = ''] = ranks.keys();
  return {
    url,
    title,
    content: snippet,
    engine,
    engines: [...ranks.keys()],
    positions: [...ranks.values()],
    score,
    category: members.find(({ name }) => name === engine)?.categories[0] ?? 'general',
    template: 'default.html',
    parsed_url: (url.match(URL_PARTS) ?? []).slice(1).map((part = '') => part),
    publishedDate: date ?? null,
    img_src: '',
    thumbnail: '',
    priority: '',
    // Not SearXNG's: without it, a tool could not reach what a fold has hidden.
    folded: sources
      .filter((source) => source.match !== 'first' && source.url !== url)
      .map((source) => ({ url: source.url, engine: source.engine, why: source.why })),
  };
}

/** In SearXNG's words where it has any, since monitors look for those. */
function reasonOf({ status, reason, message = '' }: EngineReport): string {
  if (status === 'timeout') return status;
  if (status === 'resting') return `Suspended: ${message}`;
  if (status !== 'blocked') return `${status}: ${message}`;
  if (reason === 'challenge') return 'CAPTCHA';
  return reason === 'rate_limited' || reason === 'limiter' || reason === 'quota'
    ? 'too many requests'
    : 'access denied';
}

export function searxngAnswer(
  { query, results, engines, correction }: Pick<Answer, 'query' | 'results' | 'engines' | 'correction'>,
  notOffered: readonly string[],
  members: readonly Member[],
) {
  return {
    query,
    number_of_results: results.length,
    results: results.map((result) => searxngResult(result, members)),
    answers: [],
    corrections: correction ? [correction] : [],
    infoboxes: [],
    suggestions: [],
    unresponsive_engines: [
      ...engines.filter((report) => !isAnswer(report)).map((report) => [report.name, reasonOf(report)]),
      ...notOffered.map((category) => [category, NOT_OFFERED]),
    ],
  };
}

/** Why a list is empty, for the formats that have no `unresponsive_engines`. */
export const whyEmpty = ({ results, unresponsive_engines }: SearxngAnswer): string =>
  results.length > 0 ? '' : unresponsive_engines.map((pair) => pair.join(': ')).join('; ');
