import { MAX_PAGE } from '../../../query/request.js';
import type { Answer } from '../../../search/types.js';
import { linkOf } from '../link.js';
import type { Strings } from '../strings/en.js';
import { highlighter } from './highlight.js';
import { resultView } from './result-view.js';
import { engineRows, pageField, summaryOf } from './status-view.js';
import { hrefWith, type Visit } from './visit.js';

/** Why a finished search has no result. An engine's failure is never worded as "nothing found". */
export function whyNothing(
  { notOffered }: Visit,
  { engines, error, page, repeats }: Answer,
): Exclude<keyof Strings['nothing'], 'trySample'> {
  if (notOffered) return 'notOffered';
  if (repeats) return 'repeated';
  if (!error) return page > 1 ? 'end' : 'empty';
  if (engines.length === 0) return page > 1 ? 'end' : 'unasked';
  return engines.every(({ unreachable }) => unreachable) ? 'unreachable' : 'failed';
}

function leftOutNotes({ page: { t, engineLabel } }: Visit, { skipped }: Answer): string[] {
  return (['page', 'time'] as const).flatMap((reason) => {
    const names = skipped.filter(({ cannot }) => cannot === reason).map(({ name }) => engineLabel(name));
    return names.length > 0 ? t.answer.leftOutNote[reason](t.list(names)) : [];
  });
}

function pagerOf(visit: Visit, { page, engines }: Answer): object | undefined {
  const canPage = (name: string) => visit.plan.asked.some((member) => member.name === name && member.supports.paging);
  const hasNext = page < MAX_PAGE && engines.some(({ name, count }) => count > 0 && canPage(name));
  const to = (other: number) => hrefWith(visit, { page: pageField(other) });
  return hasNext || page > 1 ? { page, previous: page > 1 && to(page - 1), next: hasNext && to(page + 1) } : undefined;
}

/** The engine never saw the bangs, so they are put back before its correction. */
function correctionOf(visit: Visit, { query, correction }: Answer): object | undefined {
  if (!correction) return undefined;
  const words = query.split(' ');
  const bangs = visit.fields.q?.split(/\s+/).filter((word) => !words.includes(word)) ?? [];
  return { text: correction, href: hrefWith(visit, { q: [...bangs, correction].join(' ') }) };
}

/** What follows the list once the search is over. */
function endingOf(visit: Visit, answer: Answer): object {
  const { deep, repeats, results } = answer;
  return {
    nothing: results.length === 0 && whyNothing(visit, answer),
    notes: [...leftOutNotes(visit, answer), ...(repeats ? [visit.page.t.answer.repeats(repeats)] : [])],
    deep: deep && {
      ...deep,
      unread: deep.unread.map(({ url, ...failure }) => ({ link: linkOf(url), failure })),
    },
    pager: pagerOf(visit, answer),
  };
}

/** Gives the data of views/search/answer.ejs for each state of one search. `pending` is given while it runs. */
export function answerViews(visit: Visit): (answer: Answer, pending?: readonly string[]) => object {
  const highlight = highlighter(visit.plan.query.text);
  return (answer, pending) => {
    return {
      sample: answer.sample,
      summary: summaryOf(visit, answer, pending),
      engines: engineRows(visit, answer),
      hits: answer.results.reduce((sum, { sources }) => sum + sources.length, 0),
      correction: correctionOf(visit, answer),
      results: answer.results.map((result) => resultView(visit.page, highlight, result)),
      ending: !pending && endingOf(visit, answer),
    };
  };
}
