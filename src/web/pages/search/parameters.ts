import { categoriesOf } from '../../../search/members.js';
import { requestFromParameters } from '../../../search/request.js';
import type { Member, SearchRequest } from '../../../search/types.js';
import { categoryNamed, memberNamed } from '../../searxng/names.js';

export type Parameters = Readonly<Record<string, unknown>>;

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
  function engineOf(name: string): string | undefined {
    const member = memberNamed(members, name);
    return member?.unavailable ? undefined : member?.name;
  }
  const categoryOf = (name: string) => categoriesOf(members).find((one) => one === categoryNamed(members, name));
  const [engines, categories] = [namesIn(parameters.engines), namesIn(parameters.category)];
  return {
    asked: requestFromParameters({
      ...parameters,
      engines: engines.flatMap((name) => engineOf(name) ?? []),
      category: categories.map(categoryOf).find(Boolean),
    }),
    ignored: [...engines.filter((name) => !engineOf(name)), ...categories.filter((name) => !categoryOf(name))],
  };
}

/** `auto` and `all` both come out of `readParameters` as no language, but they outrank a preferred one. */
export const namesLanguage = (given: Parameters): boolean => Boolean(withSearxngNames(given).lang);
