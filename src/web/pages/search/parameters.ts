import type { Request } from 'express';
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
  /** A tag, `auto`, or `all` for no language. */
  lang: string | undefined;
  /** The languages of the browser that asks, the most wanted first. */
  browserLanguages?: readonly string[];
  /** The reader wants to see what the site rules and the operators leave out. */
  showsHidden: boolean;
  /** The site whose rule the reader has just changed. */
  changed: string | undefined;
  /** The reader followed the link to an engine's off-topic hits. */
  showsOffTopic: boolean;
}

export function readAddress(given: Parameters, members: readonly Member[], request?: Request): Address {
  const fields = Object.entries({ ...given, categories: given.category ?? given.categories });
  // A repeated parameter turns into a list with commas.
  const form = new Map(fields.map(([name, value]) => [name, String(value ?? '')]));
  const named = usableOnly(resolveNames(members, namesIn(form)));
  const engines = named.engines.map(({ name }) => name);
  const parameters = withSearxngNames(given);
  const asked = requestFromParameters({ ...parameters, engines, category: named.categories[0] });
  return {
    asked,
    named: { ...named, categories: named.categories.slice(0, engines.length > 0 ? 0 : 1) },
    lang: parameters.lang === 'auto' ? 'auto' : asked.lang,
    browserLanguages: request?.acceptsLanguages(),
    showsHidden: given.show === 'hidden',
    changed: form.get('changed'),
    showsOffTopic: given.show === 'off-topic',
  };
}
