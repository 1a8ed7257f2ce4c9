import type { Member } from '../../../engines/member.js';
import { MEDIA } from '../../../model/categories.js';
import { TIME_RANGES } from '../../../query/request.js';
import type { Web } from '../../context.js';
import { orderedCategories } from '../categories.js';
import { type Choice, languageChoices } from '../languages.js';
import { type Fields, queryString } from '../page.js';
import { SAFE_LEVELS, SITE_RULES } from '../preferences.js';
import { fieldsHere, hrefHere, hrefWith, type Visit, withoutBangs } from './visit.js';

interface Notice {
  kind: string;
  text: string;
  link?: { label: string; href: string };
  /** A button that takes the reader's rule off a site. */
  undo?: string;
}

function tabsOf(visit: Visit, members: readonly Member[]): object[] {
  const usable = members.filter((member) => !member.unavailable);
  const tab = (category: string, fields: Fields) => ({
    label: visit.page.categoryLabel(category),
    href: hrefWith(visit, { ...withoutBangs(visit), ...fields }),
    current: category === visit.tab,
  });
  if (!visit.plan.sample) {
    return orderedCategories(usable).map((name) => tab(name, { category: name === 'general' ? undefined : name }));
  }
  const media = MEDIA.filter((category) => usable.some(({ name }) => name === `sample-${category}`));
  return [tab('sample', { category: 'sample' }), ...media.map((name) => tab(name, { engines: `sample-${name}` }))];
}

function filtersOf({ page, filters, defaults }: Visit, minSafe: number): object[] {
  const words = page.t.filters;
  const choice = (value: string | number, label: string): Choice => ({ value: String(value), label });
  const choices = {
    lang: languageChoices(page.t, filters.lang),
    time: [choice('', words.anyTime), ...TIME_RANGES.map((range) => choice(range, words.times[range]))],
    safe: SAFE_LEVELS.filter((level) => level >= minSafe).map((level) => choice(level, words.safeLevels[level])),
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

/** The address only names the site. What is said of it comes from the reader's cookie. */
function ruleNotice({ page: { t, preferences }, changed = '' }: Visit): Notice | undefined {
  const rule = SITE_RULES.find((one) => preferences[one].includes(changed));
  return rule && { kind: 'site-rule', text: t.notices.siteRule[rule](changed), undo: changed };
}

/** A bang stands in the box for all to see, but engines from a link would else stay on unseen, search after search. */
function enginesNotice(visit: Visit): Notice | undefined {
  const { page, plan, fields } = visit;
  const { t, engineLabel } = page;
  const linked = fields.engines?.split(',').filter((name) => plan.chosen.some((member) => member.name === name));
  if (!linked?.length || visit.showsOffTopic || plan.sample) return undefined;
  const link = { label: t.notices.dropEngines, href: hrefWith(visit, { engines: undefined }) };
  return { kind: 'engines', text: t.notices.onlyEngines(t.list(linked.map(engineLabel))), link };
}

function noticesOf(visit: Visit): Notice[] {
  const { page, plan, ignored, showsOffTopic, showsHidden } = visit;
  const { unknownBangs = [] } = visit.typed;
  const words = page.t.notices;
  const toWeb = (label: string) => ({ label, href: hrefWith(visit, withoutBangs(visit)) });
  const notices: (Notice | false | undefined)[] = [
    ignored.length > 0 && { kind: 'ignored', text: words.ignored(page.t.list(ignored)) },
    unknownBangs.length > 0 && {
      kind: 'unknown-bang',
      text: words.unknownBang(page.t.list(unknownBangs)),
      link: { label: words.seeBangs, href: `${page.href('help')}#bangs` },
    },
    enginesNotice(visit),
    ruleNotice(visit),
    showsHidden && {
      kind: 'hidden',
      text: words.showsHidden,
      link: { label: words.hideAgain, href: hrefHere(visit, { show: undefined }) },
    },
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
export function controlsOf(visit: Visit, { members, config }: Web): object {
  const { page, plan, fields, category, showsOffTopic } = visit;
  const carried = { category: fields.category, engines: showsOffTopic ? undefined : fields.engines };
  return {
    query: plan.query.text,
    carried: Object.entries(carried).filter(([, value]) => value),
    tabs: tabsOf(visit, members),
    compare: page.href('compare', {
      ...fields,
      category: fields.category ?? (category === 'general' || fields.engines ? undefined : category),
      fold: undefined,
      deep: undefined,
    }),
    filters: filtersOf(visit, config.search.minSafe),
    here: queryString(fieldsHere(visit)),
    notices: noticesOf(visit),
  };
}
