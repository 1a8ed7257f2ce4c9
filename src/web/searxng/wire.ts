import { isAnswer, type Member } from '../../engines/member.js';
import type { Plan } from '../../query/plan.js';
import type { Answer, EngineReport } from '../../search/types.js';
import { partsOf, searxngResult } from './result.js';

const NOT_OFFERED = 'not offered: Onefold has no engine for this category';

export type SearxngResult = ReturnType<typeof searxngResult>;
export type SearxngAnswer = ReturnType<typeof searxngAnswer>;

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
  { query, results, engines, correction, suggestions = [], answers, infobox }: Answer,
  plan: Plan,
  members: readonly Member[],
) {
  return {
    query,
    number_of_results: results.length,
    results: results.map((result) => searxngResult(result, members, plan.query.category)),
    answers: answers.map(({ text, source = 'onefold', url = null }) => ({
      answer: text,
      url,
      engine: source,
      parsed_url: url && partsOf(url),
      template: 'answer/legacy.html',
    })),
    corrections: correction ? [correction] : [],
    infoboxes: (infobox ? [infobox] : []).map(({ title, text, url, image = '' }) => ({
      infobox: title,
      id: url,
      content: text,
      img_src: image,
      urls: [{ title: 'Wikipedia', url }],
      attributes: [],
      engine: 'wikipedia',
      engines: ['wikipedia'],
    })),
    suggestions,
    unresponsive_engines: [
      ...engines.filter((report) => !isAnswer(report)).map((report) => [report.name, reasonOf(report)]),
      ...plan.unserved.map((category) => [category, NOT_OFFERED]),
    ],
  };
}

/** Why a list is empty, for the formats that have no `unresponsive_engines`. */
export const whyEmpty = ({ results, unresponsive_engines }: SearxngAnswer): string =>
  results.length > 0 ? '' : unresponsive_engines.map((pair) => pair.join(': ')).join('; ');
