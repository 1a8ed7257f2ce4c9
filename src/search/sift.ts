// The site rules and the query's operators, applied to the list, since engines ignore operators at will.
import { siteOf } from '../merge/site.js';
import type { Result } from '../merge/types.js';
import type { Hit } from '../model/hit.js';
import type { Plan, SiteRules } from '../query/plan.js';
import { hostName, isOnSite } from '../text/host.js';
import { normalizeText } from '../text/normalize.js';
import { parseOperators } from '../text/operators.js';
import { unwrapRedirect } from '../text/redirect.js';

/** Scripts without spaces between words, or with particles joined to them. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
/** `-5` is a number and `-m` a flag. */
const NO_EXCLUSION = /^(\p{N}.*|[a-z])$/u;
const PLACE = { raise: -1, lower: 1, block: 0 };

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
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

/** Any block holds. Else the first set of rules that names the site decides, by its longest name. */
function ruleFor(host: string | undefined, all: readonly SiteRules[]): keyof SiteRules | undefined {
  if (!host) return undefined;
  const longest = (names: readonly string[]) =>
    Math.max(0, ...names.filter((name) => isOnSite(host, name)).map(({ length }) => length));
  if (all.some(({ block }) => longest(block) > 0)) return 'block';
  const rules = all.find(({ lower, raise }) => longest(lower) + longest(raise) > 0);
  return rules && (longest(rules.raise) > longest(rules.lower) ? 'raise' : 'lower');
}

function withoutWords(results: Result[], excluded: readonly string[]): Result[] {
  const texts = results.map(({ sources }) => sources.map(textOf).join('\n'));
  const patterns = excluded.map(normalizeText).flatMap((word) => {
    const edge = (pattern: string) => (UNSPACED.test(word) ? '' : pattern);
    const [start, end] = [edge('(?<![\\p{L}\\p{N}\\p{M}])'), edge('(?![\\p{L}\\p{N}\\p{M}])')];
    // Where pages write `find -name` too, the reader meant a flag.
    const flag = new RegExp(`(?:^|[\\s\`"'(])-${escaped(word)}${end}`, 'u');
    const isFlag = NO_EXCLUSION.test(word) || (!UNSPACED.test(word) && texts.some((text) => flag.test(text)));
    return isFlag ? [] : [new RegExp(start + escaped(word).replaceAll(' ', '[\\s-]+') + end, 'u')];
  });
  return results.filter((_, at) => !patterns.some((pattern) => pattern.test(texts[at] ?? '')));
}

export interface Sieve {
  /** Asked before the merge, so that a copy on a site that is left out never leads a result. */
  allows(hit: Hit): boolean;
  /** Takes out the results with an excluded word, and puts raised sites first and lowered ones last. */
  arrange(results: Result[]): Result[];
}

/** None where nothing is to be left out or moved. A hit whose site is unknown is left alone. */
export function sieveFor({ query, sites: rules, showHidden }: Plan): Sieve | undefined {
  const { sites, excludedSites, excluded } = parseOperators(showHidden ? '' : query.text);
  const ruled = rules.flatMap(({ block, lower, raise }) => [...block, ...lower, ...raise]);
  if (sites.length + excludedSites.length + excluded.length + ruled.length === 0) return undefined;
  const [wanted = [], unwanted = []] = [sites, excludedSites].map((all) => all.flatMap((one) => siteTest(one) ?? []));
  return {
    allows(hit) {
      const host = siteOf(hit);
      if (!host || showHidden) return true;
      const matches = (test: (typeof wanted)[number]) => test(host, hit.url);
      return (
        (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches) && ruleFor(host, rules) !== 'block'
      );
    },
    arrange(results) {
      const placed = (excluded.length > 0 ? withoutWords(results, excluded) : results).map((result) => ({
        result,
        place: PLACE[ruleFor(siteOf(result), rules) ?? 'block'],
      }));
      return placed.sort((a, b) => a.place - b.place).map(({ result }) => result);
    },
  };
}
