// The site rules and the query's operators, applied to the list, since engines ignore operators at will.

import { siteOf } from '../merge/site.js';
import type { Result } from '../merge/types.js';
import type { Hit } from '../model/hit.js';
import type { Plan, SiteRules } from '../query/plan.js';
import { hostName, isOnSite } from '../text/host.js';
import { hasUnspacedScript } from '../text/language.js';
import { normalizeText } from '../text/normalize.js';
import { unwrapRedirect } from '../text/redirect.js';

/** `-5` is a number and `-m` a flag. */
const NO_EXCLUSION = /^(\p{N}.*|[a-z])$/u;
const WORD_ENDS = /[\p{L}\p{N}\p{M}]$/u;
const WORD_STARTS = /^[\p{L}\p{N}\p{M}]/u;
const OPENS_FLAG = /(?:^|[\s`"'(])$/;
const NO_OPERATORS = { sites: [], excludedSites: [], excluded: [] };
const PLACE = { raise: -1, lower: 1, block: 0 };

const textOf = ({ title, snippet = '' }: Hit): string => normalizeText(`${title}\n${snippet}`);

/** Reads the value of `site:`, which may go on with a path. */
function siteTest(value: string): ((host: string, url: string) => boolean) | undefined {
  const [, name = '', path = ''] = value.match(/^((?:https?:\/\/)?[^/]*)(.*?)[/*]*$/i) ?? [];
  const site = hostName(name);
  if (!site) return undefined;
  return (host, url) => {
    const page = URL.parse(unwrapRedirect(url));
    const isOpaque = !page?.hostname.includes(host);
    const start = URL.parse(path, 'http://site')?.pathname.toLowerCase() ?? '';
    return isOnSite(host, site) && (isOpaque || page?.pathname.toLowerCase().startsWith(start) === true);
  };
}

/** A block in any set wins. Else the first set that names the site decides: `docs.a.example` before `a.example`. */
function ruleFor(host: string | undefined, all: readonly SiteRules[]): keyof SiteRules | undefined {
  if (!host) return undefined;
  const longest = (names: readonly string[]) =>
    Math.max(0, ...names.filter((name) => isOnSite(host, name)).map(({ length }) => length));
  if (all.some(({ block }) => longest(block) > 0)) return 'block';
  const rules = all.find(({ lower, raise }) => longest(lower) + longest(raise) > 0);
  return rules && (longest(rules.raise) > longest(rules.lower) ? 'raise' : 'lower');
}

/** Searched for plainly, since a Unicode pattern for each word costs more to compile than the whole merge. */
function stands(word: string, text: string, fits: (before: string, after: string) => boolean): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (fits(text.slice(Math.max(0, at - 2), at), text.slice(end, end + 2))) return true;
  }
  return false;
}

const asWord = (before: string, after: string): boolean => !WORD_ENDS.test(before) && !WORD_STARTS.test(after);
const asFlag = (before: string, after: string): boolean => OPENS_FLAG.test(before) && !WORD_STARTS.test(after);

function withoutWords(results: Result[], excluded: readonly string[]): Result[] {
  const texts = results.map(({ sources }) => sources.map(textOf).join('\n'));
  const tests = excluded.map(normalizeText).flatMap((word) => {
    const isUnspaced = hasUnspacedScript(word);
    // Where pages write `find -name` too, the reader meant a flag.
    const isFlag = NO_EXCLUSION.test(word) || (!isUnspaced && texts.some((text) => stands(`-${word}`, text, asFlag)));
    if (isFlag || !word) return [];
    const plain = (text: string) => (word.includes(' ') ? text.replace(/[\s-]+/g, ' ') : text);
    return (text: string) => stands(plain(word), plain(text), isUnspaced ? () => true : asWord);
  });
  return results.filter((_, at) => !tests.some((has) => has(texts[at] ?? '')));
}

interface Sieve {
  /** Asked before the merge, so that a copy on a site that is left out never leads a result. */
  allows(hit: Hit): boolean;
  /** Takes out the results with an excluded word, and puts raised sites first and lowered ones last. */
  arrange(results: Result[]): Result[];
}

/** None where nothing is to be left out or moved. A hit whose site is unknown is left alone. */
export function sieveFor({ operators, sites: rules, showHidden }: Plan): Sieve | undefined {
  const { sites, excludedSites, excluded } = showHidden ? NO_OPERATORS : operators;
  const ruled = rules.flatMap(({ block, lower, raise }) => [...block, ...lower, ...raise]);
  if (sites.length + excludedSites.length + excluded.length + ruled.length === 0) return undefined;
  const [wanted = [], unwanted = []] = [sites, excludedSites].map((all) => all.flatMap((one) => siteTest(one) ?? []));
  const judgesSites = !showHidden && wanted.length + unwanted.length + ruled.length > 0;
  return {
    allows(hit) {
      const host = judgesSites && siteOf(hit);
      if (!host) return true;
      const matches = (test: (typeof wanted)[number]) => test(host, hit.url);
      return (
        (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches) && ruleFor(host, rules) !== 'block'
      );
    },
    arrange(results) {
      const kept = excluded.length > 0 ? withoutWords(results, excluded) : results;
      if (ruled.length === 0) return kept;
      const placed = kept.map((result) => ({
        result,
        place: PLACE[ruleFor(siteOf(result), rules) ?? 'block'],
      }));
      return placed.sort((a, b) => a.place - b.place).map(({ result }) => result);
    },
  };
}
