import { categoriesOf, type Member } from '../engines/member.js';
import { MEDIA } from '../model/categories.js';
import { InputError } from '../model/input-error.js';
import type { SearchRequest } from './request.js';

const MEDIA_ENGINE = new RegExp(`[ ._-](${MEDIA.join('|')})$`);
const VIDEO_SITES = ['youtube', 'vimeo', 'dailymotion', 'bilibili', 'peertube'];

/** SearXNG's names for what Onefold names otherwise. */
export const CATEGORY_ALIASES = new Map([['it', 'code']]);
const ENGINE_ALIASES = new Map([
  ['stackoverflow', 'stackexchange'],
  ['st', 'stackexchange'],
  ['360search', 'so360'],
  ['wikicommons.images', 'commons'],
  ['semantic scholar', 'semanticscholar'],
  ['braveapi', 'brave-api'],
]);
/** SearXNG's web engines that Onefold lacks. Their bangs are no words of the query, and the defaults answer. */
const ABSENT_ENGINES = ['go', 'google', 'startpage', 'qw', 'qwant', 'yd', 'yandex'];

/** The category, offered or not, that a name stands for. */
function categoryNamed(members: readonly Member[], name: string): string | undefined {
  const known = [...categoriesOf(members), ...MEDIA];
  return [name, name.toLowerCase(), CATEGORY_ALIASES.get(name)].find((one) => one && known.includes(one));
}

/** The engine, usable or not, that a name stands for. */
function engineNamed(members: readonly Member[], name: string): Member | undefined {
  const names = [name, name.toLowerCase().replaceAll(' ', '-'), ENGINE_ALIASES.get(name)];
  return names.flatMap((one) => members.filter((member) => member.name === one))[0];
}

/** The category of one of SearXNG's media engines, such as `bing images` or `youtube`. */
function mediaOfEngine(name: string): string | undefined {
  const lower = name.toLowerCase();
  return VIDEO_SITES.includes(lower) ? 'videos' : lower.match(MEDIA_ENGINE)?.[1];
}

export const isSearxngCategory = (members: readonly Member[], name: string): boolean => !!categoryNamed(members, name);
export const isSearxngEngine = (members: readonly Member[], name: string): boolean =>
  ABSENT_ENGINES.includes(name) || !!(engineNamed(members, name) ?? mediaOfEngine(name));

/** Engines and categories as they were written, in Onefold's names or SearXNG's. */
export interface Names {
  engines: string[];
  categories: string[];
}

/** What names stand for. */
export interface Choice {
  /** Usable or not. */
  engines: Member[];
  categories: string[];
  /** The media categories that were asked for and have no engine. */
  notOffered: string[];
  unknown: string[];
}

export function resolveNames(members: readonly Member[], names: Names): Choice {
  // Where the operator's own engines fill a category, SearXNG's `bing news` means those.
  const memberFor = (name: string) => {
    const member = engineNamed(members, name);
    return member?.optIn && member.name !== name && mediaOfEngine(name) ? undefined : member;
  };
  const others = names.engines.filter((name) => !memberFor(name));
  const asked = names.categories.flatMap((name) => categoryNamed(members, name) ?? []);
  const all = [...new Set([...asked, ...others.flatMap((name) => mediaOfEngine(name) ?? [])])];
  const served = categoriesOf(members.filter(({ unavailable }) => !unavailable));
  const isOffered = (category: string) => !MEDIA.includes(category) || served.includes(category);
  // LibreChat names its web engines whatever it asks for, and their pages are no answer to a call for images.
  const onlyMedia = asked.length > 0 && asked.every((category) => MEDIA.includes(category));
  const suits = (member: Member) => !onlyMedia || member.categories.some((category) => asked.includes(category));
  return {
    engines: names.engines.flatMap((name) => memberFor(name) ?? []).filter(suits),
    categories: all.filter(isOffered),
    notOffered: all.filter((category) => !isOffered(category)),
    unknown: [
      ...others.filter((name) => !mediaOfEngine(name)),
      ...names.categories.filter((name) => !categoryNamed(members, name)),
    ],
  };
}

/**
 * Counts the engines that cannot be asked among the unknown names. A media engine is replaced by its category, so that
 * a call for a disabled `bing-news` gets other news and no web pages.
 */
export function usableOnly(choice: Choice): Choice {
  const unusable = choice.engines.filter(({ unavailable }) => unavailable);
  const engines = choice.engines.filter((member) => !unusable.includes(member));
  const isIn = (category: string) => (member: Member) => member.categories[0] === category;
  const orphaned = MEDIA.filter((category) => unusable.some(isIn(category)) && !engines.some(isIn(category)));
  return {
    ...choice,
    engines,
    categories: [...new Set([...choice.categories, ...orphaned])],
    unknown: [...choice.unknown, ...unusable.map(({ name }) => name)],
  };
}

export const asksForAny = ({ engines, categories, notOffered }: Choice): boolean =>
  engines.length + categories.length + notOffered.length > 0;

export function memberNamed(members: readonly Member[], name: string): Member {
  const member = members.find((one) => one.name === name) ?? members.find((one) => one.name === name.toLowerCase());
  if (member) return member;
  const known = members.filter((one) => !one.unavailable).map((one) => one.name);
  throw new InputError('unknown_engine', `unknown engine "${name.slice(0, 60)}"; there are: ${known.join(', ')}`);
}

/** Takes Onefold's own names only, and refuses any other. The engines outrank the category. */
export function exactChoice(members: readonly Member[], { engines = [], category }: SearchRequest): Choice {
  const categories = engines.length > 0 ? [] : [category ?? 'general'];
  const known = categoriesOf(members);
  const unknown = categories.find((name) => !known.includes(name))?.slice(0, 60);
  if (unknown !== undefined) {
    throw new InputError('unknown_category', `unknown category "${unknown}"; there are: ${known.join(', ')}`);
  }
  return { engines: engines.map((name) => memberNamed(members, name)), categories, notOffered: [], unknown: [] };
}
