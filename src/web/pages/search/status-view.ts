import { isAnswer } from '../../../engines/member.js';
import type { Failure } from '../../../model/failure.js';
import type { Answer } from '../../../search/types.js';
import { hrefWith, pageField, type Visit, withoutBangs } from './visit.js';

/** A line in the table of what the engines did. */
interface EngineRow {
  name: string;
  label: string;
  /** An engine's status, or `waiting` or `left-out`. */
  status: string;
  statusText: string;
  explanation?: string;
  ignores?: string;
  count?: number;
  time?: string;
  offTopic?: { href: string; label: string };
}

/** The table keeps the order of the plan, so that no line moves as the engines answer. */
export function engineRows(visit: Visit, { engines, skipped }: Answer): EngineRow[] {
  const { t, engineLabel } = visit.page;
  return visit.plan.chosen.map(({ name }) => {
    const row = { name, label: engineLabel(name) };
    const cannot = skipped.find((one) => one.name === name)?.cannot;
    if (cannot)
      return { ...row, status: 'left-out', statusText: t.answer.leftOut, explanation: t.answer.cannot[cannot] };
    const report = engines.find((one) => one.name === name);
    if (!report) return { ...row, status: 'waiting', statusText: t.answer.waiting };
    const { status, count, ms, cached, reason, note, ignores = [], offTopicHits } = report;
    const offTopic = offTopicHits && {
      href: hrefWith(visit, {
        ...withoutBangs(visit),
        engines: name,
        show: 'off-topic',
        page: pageField(visit.plan.query.page),
      }),
      label: t.answer.showOffTopic(offTopicHits.length),
    };
    const time = cached ? t.answer.cached : `${ms} ms`;
    return {
      ...row,
      status,
      statusText: t.statuses[status],
      explanation: reason ? t.failure(report as Failure) : note && t.note(note),
      ignores: ignores.map((wish) => t.answer.ignores[wish]).join(' '),
      count,
      time,
      offTopic,
    };
  });
}

/** The names of the engines that gave hits and cannot follow this wish. */
export function ignoring({ page }: Visit, { engines }: Answer, wish: 'safe' | 'lang'): string {
  const those = engines.filter(({ ignores, count }) => count > 0 && ignores?.includes(wish));
  return page.t.list(those.map(({ name }) => page.engineLabel(name)));
}

/** The parts of the one line above the results. `pending` is given while the search runs. */
export function summaryOf(visit: Visit, answer: Answer, pending?: readonly string[]): object {
  const { page, plan } = visit;
  const unfiltered = ignoring(visit, answer, 'safe');
  const { t, engineLabel } = page;
  const answered = answer.engines.filter(({ count }) => count > 0).length;
  const failed = answer.engines.filter((report) => !isAnswer(report));
  const { length } = answer.results;
  const stillToCome = pending?.length
    ? t.answer.waitingFor(t.list(pending.map(engineLabel)))
    : plan.deep && t.answer.readingPages;
  return {
    count: length > 0 && (pending || answered === 0 ? t.answer.count(length) : t.answer.countFrom(length, answered)),
    waiting: pending && stillToCome,
    failed: t.list(failed.map(({ name, status }) => `${engineLabel(name)} ${t.statuses[status]}`)),
    // On some networks an engine rests for good, and a warning on every search would teach the reader to overlook it.
    warns: answered === 0 || failed.some(({ status }) => status !== 'resting'),
    unfiltered: unfiltered && t.answer.unfiltered(unfiltered),
    hidden: answer.hidden > 0 && !visit.showsHidden && t.answer.hiddenCount(answer.hidden),
    leftOut: answer.skipped.length > 0 && t.answer.leftOutCount(answer.skipped.length),
  };
}
