import { isAnswer } from '../../../engines/member.js';
import { MAX_PAGE } from '../../../query/request.js';
import { outageSetting } from '../../../search/outage.js';
import type { Answer } from '../../../search/types.js';
import { linkOf } from '../link.js';
import type { Strings } from '../strings/en.js';
import { ignoring } from './status-view.js';
import { hrefForText, hrefHere, hrefWith, pageField, type Visit } from './visit.js';

const MAX_RELATED = 8;

/** Why a finished search has no result. An engine's failure is never worded as "nothing found". */
export function whyNothing(
  { notOffered }: Visit,
  { engines, error, page, repeats, hidden }: Answer,
): Exclude<keyof Strings['nothing'], 'trySample'> {
  if (notOffered) return 'notOffered';
  if (hidden > 0) return 'hidden';
  if (repeats) return 'repeated';
  if (!error) return page > 1 ? 'end' : 'empty';
  if (engines.length === 0) return page > 1 ? 'end' : 'unasked';
  return engines.every((report) => report.unreachable || isAnswer(report)) ? 'unreachable' : 'failed';
}

/** What to do when no engine of the whole web has answered, even if one site or the local index has. */
function outageOf(visit: Visit, { engines, error }: Answer): object | undefined {
  const { page, plan } = visit;
  const narrow = plan.asked.filter(({ oneSite }) => oneSite).map(({ name }) => name);
  const web = engines.filter(({ name }) => !narrow.includes(name));
  // On the other tabs one site, such as YouTube or GitHub, can give a full list.
  const isForWeb =
    (plan.query.category ?? 'general') === 'general' &&
    plan.asked.some(({ categories, oneSite }) => categories.includes('general') && !oneSite);
  if (error?.code !== 'engines_failed' && (!isForWeb || web.length === 0 || web.some(isAnswer))) return undefined;
  const failed = engines.filter((report) => !isAnswer(report));
  const { kind, yaml } = outageSetting(failed);
  return {
    again: hrefHere(visit),
    remedy: (kind === 'proxy' || isForWeb) && { text: page.t.outage[kind], setting: yaml },
    sites: plan.chosen.flatMap(({ name, searchPage }) =>
      searchPage ? { label: page.engineLabel(name), href: searchPage(plan.query.text) } : [],
    ),
  };
}

function notesOf(visit: Visit, answer: Answer): string[] {
  const { t, engineLabel } = visit.page;
  const leftOut = (['page', 'time', 'safe', 'length'] as const).flatMap((reason) => {
    const names = answer.skipped.filter(({ cannot }) => cannot === reason).map(({ name }) => engineLabel(name));
    return names.length > 0 ? t.answer.leftOutNote[reason](t.list(names)) : [];
  });
  const ignored = (['safe', 'lang'] as const).flatMap((wish) => {
    const names = ignoring(visit, answer, wish);
    return names ? t.answer.ignoredNote[wish](names) : [];
  });
  return [...leftOut, ...ignored, ...(answer.repeats ? [t.answer.repeats(answer.repeats)] : [])];
}

function pagerOf(visit: Visit, { page, engines }: Answer): object | undefined {
  const canPage = (name: string) =>
    visit.plan.asked.some((one) => one.name === name && one.supports.paging && page < (one.lastPage ?? MAX_PAGE));
  const hasNext = engines.some(({ name, count }) => count > 0 && canPage(name));
  const to = (other: number) => hrefWith(visit, { page: pageField(other), show: visit.showsHidden ? 'hidden' : '' });
  return hasNext || page > 1 ? { page, previous: page > 1 && to(page - 1), next: hasNext && to(page + 1) } : undefined;
}

/** What follows the list once the search is over. */
export function endingOf(visit: Visit, answer: Answer): object {
  const { deep, results, hidden, suggestions = [] } = answer;
  return {
    nothing: results.length === 0 && whyNothing(visit, answer),
    outage: outageOf(visit, answer),
    hidden: hidden > 0 && !visit.showsHidden && { count: hidden, href: hrefHere(visit, { show: 'hidden' }) },
    notes: notesOf(visit, answer),
    deep: deep && {
      ...deep,
      unread: deep.unread.map(({ url, ...failure }) => ({ link: linkOf(url), failure })),
    },
    related: suggestions.slice(0, MAX_RELATED).map((text) => ({ text, href: hrefForText(visit, text) })),
    pager: pagerOf(visit, answer),
  };
}
