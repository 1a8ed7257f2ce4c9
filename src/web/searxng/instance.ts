import { categoriesOf, type EngineStatus, isAnswer, type Member } from '../../engines/member.js';
import { isOn } from '../../query/defaults.js';
import { CATEGORY_ALIASES } from '../../query/names.js';
import { BANG_LANGUAGES, localeOf } from '../../text/language.js';
import { VERSION } from '../../text/version.js';
import type { Web } from '../context.js';
import type { EngineStats } from '../engine-stats.js';

const withAliases = (categories: readonly string[]): string[] => [
  ...new Set([
    ...categories,
    ...[...CATEGORY_ALIASES].filter(([, own]) => categories.includes(own)).map(([name]) => name),
  ]),
];

const languagesOf = ({ supports, takesLanguage }: Member): string[] =>
  supports.language ? BANG_LANGUAGES.filter((code) => takesLanguage?.(code) ?? true) : [];

/** The body of `/config`. It is open to all, so it holds no address and no key. */
export function describeInstance({ config, members }: Web): object {
  const engines = members
    .filter(({ unavailable }) => !unavailable)
    .map((member) => ({
      name: member.name,
      categories: withAliases(member.categories),
      shortcut: member.shortcut ?? member.name,
      enabled: isOn(member, members),
      // mcp-searxng reads this one.
      disabled: !isOn(member, members),
      paging: member.supports.paging,
      language_support: member.supports.language,
      languages: languagesOf(member),
      regions: languagesOf(member).map((code) => `${code}-${localeOf(code)?.region}`),
      safesearch: member.supports.safeSearch,
      time_range_support: member.supports.time.length > 0,
      timeout: config.search.deadlineMs / 1000,
    }));
  return {
    categories: withAliases(categoriesOf(members)),
    engines,
    plugins: [],
    instance_name: 'Onefold',
    locales: { en: 'English', 'zh-Hans-CN': '中文' },
    default_locale: '',
    autocomplete: members.find((member) => member.suggest && member.isDefault())?.name ?? '',
    safe_search: Math.max(config.search.safe, config.search.minSafe),
    default_theme: 'simple',
    version: VERSION,
    brand: { PRIVACYPOLICY_URL: null, CONTACT_URL: null, GIT_URL: '', GIT_BRANCH: '', DOCS_URL: '' },
    limiter: { enabled: config.server.searchesPerMinute > 0 },
    doi_resolvers: [],
    default_doi_resolver: '',
    public_instance: false,
  };
}

/** The body of `/engine_descriptions.json`: a text and its source for each engine. */
export const describeEngines = ({ members }: Web): object =>
  Object.fromEntries(members.filter((one) => !one.unavailable).map(({ name, label }) => [name, [label, 'Onefold']]));

/** The body of `/stats/errors`: for each engine that has failed, how, and in what share of its requests. */
export function describeErrors(stats: readonly EngineStats[]): object {
  const rows = stats.map(({ name, statuses, asked }) => {
    const failures = (Object.entries(statuses) as [EngineStatus, number][])
      .filter(([status]) => status !== 'resting' && !isAnswer({ status }))
      .map(([status, count]) => ({
        exception_classname: status,
        percentage: Math.round((100 * count) / asked),
        secondary: false,
      }));
    return [name, failures] as const;
  });
  return Object.fromEntries(rows.filter(([, failures]) => failures.length > 0));
}
