import type { Member } from '../../../engines/member.js';
import { TIME_RANGES } from '../../../query/request.js';
import { orderedCategories } from '../categories.js';
import { type Choice, languageChoices } from '../languages.js';
import { SAFE_LEVELS } from '../preferences.js';
import { hrefWith, type Visit, withoutBangs } from './visit.js';

interface Notice {
  kind: string;
  text: string;
  link?: { label: string; href: string };
}

function tabsOf(visit: Visit, members: readonly Member[]): object[] {
  const usable = members.filter((member) => !member.unavailable);
  const sample = visit.plan.sample ? ['sample'] : [];
  return [...orderedCategories(usable), ...sample].map((category) => ({
    label: visit.page.categoryLabel(category),
    href: hrefWith(visit, { ...withoutBangs(visit), category: category === 'general' ? undefined : category }),
    current: category === visit.category,
  }));
}

function filtersOf({ page, filters, defaults }: Visit): object[] {
  const words = page.t.filters;
  const choice = (value: string | number, label: string): Choice => ({ value: String(value), label });
  const choices = {
    lang: languageChoices(page.t, filters.lang === 'auto' ? undefined : filters.lang),
    time: [choice('', words.anyTime), ...TIME_RANGES.map((range) => choice(range, words.times[range]))],
    safe: SAFE_LEVELS.map((level) => choice(level, words.safeLevels[level])),
    fold: [choice('on', words.foldOn), choice('off', words.foldOff)],
    deep: [choice(0, words.deepOff), choice(1, words.deepOn)],
  };
  return (Object.keys(choices) as (keyof typeof choices)[]).map((name) => ({
    name,
    label: words[name],
    choices: choices[name],
    value: filters[name],
    usual: defaults[name],
  }));
}

function noticesOf(visit: Visit): Notice[] {
  const { page, plan, ignored, showsOffTopic } = visit;
  const words = page.t.notices;
  const toWeb = (label: string) => ({ label, href: hrefWith(visit, withoutBangs(visit)) });
  const notices: (Notice | false | undefined)[] = [
    ignored.length > 0 && { kind: 'ignored', text: words.ignored(page.t.list(ignored)) },
    plan.deadlineMs !== undefined && { kind: 'time-limit', text: words.timeLimit(plan.deadlineMs / 1000) },
    plan.sample && { kind: 'sample', text: words.sample, link: toWeb(words.leaveSample) },
    showsOffTopic && { kind: 'off-topic', text: words.offTopic, link: toWeb(words.leaveOffTopic) },
    plan.deep &&
      plan.fold &&
      !plan.sample && {
        kind: 'deep',
        text: words.deep,
        link: { label: words.leaveDeep, href: hrefWith(visit, { deep: '0' }) },
      },
  ];
  return notices.filter((notice) => typeof notice === 'object');
}

/** All that stands above the results. It is known before any engine answers, so it never pushes them down. */
export function controlsOf(visit: Visit, members: readonly Member[]): object {
  const { page, plan, fields, category, showsOffTopic } = visit;
  const carried = { category: fields.category, engines: showsOffTopic ? undefined : fields.engines };
  return {
    query: plan.query.text,
    carried: Object.entries(carried).filter(([, value]) => value),
    tabs: tabsOf(visit, members),
    compare: page.href('compare', {
      ...fields,
      category: fields.category ?? (category === 'general' ? undefined : category),
      fold: undefined,
      deep: undefined,
    }),
    filters: filtersOf(visit),
    notices: noticesOf(visit),
  };
}
