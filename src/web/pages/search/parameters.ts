import { categoriesOf } from '../../../search/members.js';
import { requestFromParameters } from '../../../search/request.js';
import type { Member, SearchRequest } from '../../../search/types.js';

export type Parameters = Readonly<Record<string, unknown>>;

const SEARXNG_CATEGORIES = new Map(Object.entries({ it: 'code', web: 'general' }));

/** A bookmark of a SearXNG search keeps working: its names stand in where Onefold's own are not given. */
function withSearxngNames(given: Parameters): Parameters {
  const ticked = Object.keys(given).flatMap((key) =>
    given[key] === 'off' ? [] : (key.match(/^category_(.+)/)?.[1] ?? []),
  );
  return {
    page: given.pageno,
    lang: given.language,
    safe: given.safesearch,
    time: given.time_range === 'None' ? undefined : given.time_range,
    category: given.categories ?? ticked,
    ...given,
  };
}

const namesIn = (lists: unknown): string[] =>
  [lists ?? []].flat().flatMap((list) =>
    String(list)
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  );

/** What an address asks for, and the engines and categories in it that this server does not have. */
export function readParameters(
  given: Parameters,
  members: readonly Member[],
): { asked: SearchRequest; ignored: string[] } {
  const parameters = withSearxngNames(given);
  const isEngine = (name: string) =>
    members.some((member) => !member.unavailable && [name, name.toLowerCase()].includes(member.name));
  const categoryOf = (name: string) =>
    [name, SEARXNG_CATEGORIES.get(name)].find((one) => one && categoriesOf(members).includes(one));
  const [engines, categories] = [namesIn(parameters.engines), namesIn(parameters.category)];
  return {
    asked: requestFromParameters({
      ...parameters,
      engines: engines.filter(isEngine),
      category: categories.map(categoryOf).find(Boolean),
    }),
    ignored: [...engines.filter((name) => !isEngine(name)), ...categories.filter((name) => !categoryOf(name))],
  };
}

/** `auto` and `all` both come out of `readParameters` as no language, but they outrank a preferred one. */
export const namesLanguage = (given: Parameters): boolean => Boolean(withSearxngNames(given).lang);
