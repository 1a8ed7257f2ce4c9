import { type Resolved, resolveNames, usableOnly } from '../../../query/names.js';
import { requestFromParameters } from '../../../query/request.js';
import type { Member, SearchRequest } from '../../../search/types.js';
import { wishesOf } from '../../searxng/parameters.js';

export type Parameters = Readonly<Record<string, unknown>>;

/** A bookmark of a SearXNG search keeps working: its names stand in where Onefold's own are not given. */
const withSearxngNames = (given: Parameters): Parameters => ({
  page: given.pageno,
  lang: given.language,
  safe: given.safesearch,
  time: given.time_range === 'None' ? undefined : given.time_range,
  ...given,
});

/** What an address asks for, and what became of the engines and categories that it names. */
export function readParameters(
  given: Parameters,
  members: readonly Member[],
): { asked: SearchRequest; named: Resolved } {
  const fields = Object.entries({ ...given, categories: given.category ?? given.categories });
  // A repeated parameter turns into a list with commas.
  const wishes = wishesOf(new Map(fields.map(([name, value]) => [name, String(value ?? '')])));
  const named = usableOnly(resolveNames(members, wishes));
  const engines = named.engines.map(({ name }) => name);
  const [category] = named.categories;
  return { asked: requestFromParameters({ ...withSearxngNames(given), engines, category }), named };
}

/** `auto` and `all` both come out of `readParameters` as no language, but they outrank a preferred one. */
export const namesLanguage = (given: Parameters): boolean => Boolean(withSearxngNames(given).lang);
