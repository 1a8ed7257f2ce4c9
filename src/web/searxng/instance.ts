import { categoriesOf } from '../../engines/member.js';
import { CATEGORY_ALIASES } from '../../query/names.js';
import { VERSION } from '../../text/version.js';
import type { Web } from '../context.js';

const withAliases = (categories: readonly string[]): string[] => [
  ...new Set([
    ...categories,
    ...[...CATEGORY_ALIASES].filter(([, own]) => categories.includes(own)).map(([name]) => name),
  ]),
];

/** The body of `/config`. It is open to all, so it holds no address and no key. */
export function describeInstance({ config, members }: Web): object {
  const engines = members
    .filter(({ unavailable }) => !unavailable)
    .map((member) => ({
      name: member.name,
      categories: withAliases(member.categories),
      shortcut: member.shortcut ?? member.name,
      enabled: member.isDefault(),
      // mcp-searxng reads this one.
      disabled: !member.isDefault(),
      paging: member.supports.paging,
      language_support: member.supports.language,
      languages: [],
      regions: [],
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
    safe_search: 1,
    default_theme: 'simple',
    version: VERSION,
    brand: { PRIVACYPOLICY_URL: null, CONTACT_URL: null, GIT_URL: '', GIT_BRANCH: '', DOCS_URL: '' },
    limiter: { enabled: config.server.searchesPerMinute > 0 },
    doi_resolvers: [],
    default_doi_resolver: '',
    public_instance: false,
  };
}
