import type { Member } from '../../../engines/member.js';
import { type Choice, resolveNames, usableOnly } from '../../../query/names.js';
import { requestFromParameters, type SearchRequest } from '../../../query/request.js';
import { namesIn } from '../../form.js';

export type Parameters = Readonly<Record<string, unknown>>;

/** A bookmark of a SearXNG search keeps working: its names stand in where Onefold's own are not given. */
const withSearxngNames = (given: Parameters): Parameters => ({
  page: given.pageno,
  lang: given.language,
  safe: given.safesearch,
  time: given.time_range === 'None' ? undefined : given.time_range,
  ...given,
});

/** What the address of a page asks for. */
export interface Address {
  asked: SearchRequest;
  /** The engines that it names, or else its first category. */
  named: Choice;
  /** `auto` and `all` both come out as no language, but they outrank a preferred one. */
  namesLanguage: boolean;
  /** The reader followed the link to an engine's off-topic hits. */
  showsOffTopic: boolean;
}

export function readAddress(given: Parameters, members: readonly Member[]): Address {
  const fields = Object.entries({ ...given, categories: given.category ?? given.categories });
  // A repeated parameter turns into a list with commas.
  const form = new Map(fields.map(([name, value]) => [name, String(value ?? '')]));
  const named = usableOnly(resolveNames(members, namesIn(form)));
  const engines = named.engines.map(({ name }) => name);
  const parameters = withSearxngNames(given);
  return {
    asked: requestFromParameters({ ...parameters, engines, category: named.categories[0] }),
    named: { ...named, categories: named.categories.slice(0, engines.length > 0 ? 0 : 1) },
    namesLanguage: Boolean(parameters.lang),
    showsOffTopic: given.show === 'off-topic',
  };
}
