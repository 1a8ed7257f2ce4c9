import { escape as escapeQuery } from 'node:querystring';
import type { Member } from '../search/types.js';
import type { Wishes } from '../web/searxng/parameters.js';
import { parseBangs } from './bangs.js';
import { categoryNamed, mediaOfEngine, memberNamed } from './names.js';

/** `<3` is seconds and `<850` milliseconds. */
const FIRST_MILLISECONDS = 100;

/** Where `!!name` leads; the query is put at the end. */
const OUTSIDE_SITES = new Map<string, string>(
  Object.entries({
    'g google': 'https://www.google.com/search?q=',
    'b bi bing': 'https://www.bing.com/search?q=',
    'ddg duckduckgo': 'https://duckduckgo.com/?q=',
    'bd baidu': 'https://www.baidu.com/s?wd=',
    'w wp wikipedia': 'https://en.wikipedia.org/w/index.php?search=',
    'gh github': 'https://github.com/search?q=',
    'so stackoverflow': 'https://stackoverflow.com/search?q=',
    'yt youtube': 'https://www.youtube.com/results?search_query=',
    'osm openstreetmap': 'https://www.openstreetmap.org/search?query=',
  }).flatMap(([names, url]) => names.split(' ').map((name) => [`!!${name}`, url] as const)),
);

export interface QuerySyntax extends Wishes {
  /** Without the words that were recognised. */
  text: string;
  lang?: string;
  deadlineMs?: number;
  /** The outside site's own search for the text. */
  redirect?: string;
  /** Go to the first result. */
  lucky: boolean;
}

/** Onefold's own bangs, and those that only SearXNG has. */
export function readQuery(query: string, members: readonly Member[]): QuerySyntax {
  const { text, ...bangs } = parseBangs(query, members);
  const syntax: QuerySyntax = { ...bangs, text, lucky: false };
  let site: string | undefined;

  function takeBang(name: string): boolean {
    if (categoryNamed(members, name)) syntax.categories.push(name);
    else if (memberNamed(members, name) ?? mediaOfEngine(name)) syntax.engines.push(name);
    else return false;
    return true;
  }
  function take(word: string): boolean {
    if (word === '!!') syntax.lucky = true;
    else if (OUTSIDE_SITES.has(word)) site = OUTSIDE_SITES.get(word);
    else if (/^<\d+$/.test(word)) {
      const number = Number(word.slice(1));
      syntax.deadlineMs = (number < FIRST_MILLISECONDS ? number * 1000 : number) || undefined;
    } else return word.startsWith('!') && takeBang(word.slice(1));
    return true;
  }

  // As with Onefold's bangs, a quoted phrase is left whole.
  syntax.text = text
    .replace(/"[^"]*"|\S+/g, (word) => (take(word.toLowerCase()) ? '' : word))
    .replace(/ +/g, ' ')
    .trim();
  return { ...syntax, redirect: site && site + escapeQuery(syntax.text) };
}
