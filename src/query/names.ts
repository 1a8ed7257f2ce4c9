import { categoriesOf } from '../search/members.js';
import type { Member } from '../search/types.js';
import type { Wishes } from '../web/searxng/parameters.js';

/** Onefold has no engines of its own for these. An operator may still configure one under such a name. */
const MEDIA = ['images', 'videos', 'news'];
const MEDIA_ENGINE = new RegExp(`[ ._-](${MEDIA.join('|')})$`);
const VIDEO_SITES = ['youtube', 'vimeo', 'dailymotion', 'bilibili', 'peertube'];

/** SearXNG's names for what Onefold names otherwise. */
export const CATEGORY_ALIASES = new Map([['it', 'code']]);
const ENGINE_ALIASES = new Map([
  ['stackoverflow', 'stackexchange'],
  ['360search', 'so360'],
  ['braveapi', 'brave-api'],
]);

/** The category, offered or not, that a name stands for. */
export function categoryNamed(members: readonly Member[], name: string): string | undefined {
  const known = [...categoriesOf(members), ...MEDIA];
  return [name, name.toLowerCase(), CATEGORY_ALIASES.get(name)].find((one) => one && known.includes(one));
}

/** The engine, usable or not, that a name stands for. */
export function memberNamed(members: readonly Member[], name: string): Member | undefined {
  const names = [name, name.toLowerCase().replaceAll(' ', '-'), ENGINE_ALIASES.get(name)];
  return names.flatMap((one) => members.filter((member) => member.name === one))[0];
}

/** The category of one of SearXNG's media engines, such as `bing images` or `youtube`. */
export function mediaOfEngine(name: string): string | undefined {
  const lower = name.toLowerCase();
  return VIDEO_SITES.includes(lower) ? 'videos' : lower.match(MEDIA_ENGINE)?.[1];
}

/** Wishes in Onefold's names. */
export interface Resolved {
  /** Usable or not. */
  engines: Member[];
  categories: string[];
  /** The media categories that were asked for and have no engine. */
  notOffered: string[];
  unknown: string[];
}

export function resolveNames(members: readonly Member[], wishes: Wishes): Resolved {
  const others = wishes.engines.filter((name) => !memberNamed(members, name));
  const asked = wishes.categories.flatMap((name) => categoryNamed(members, name) ?? []);
  const all = [...new Set([...asked, ...others.flatMap((name) => mediaOfEngine(name) ?? [])])];
  const isOffered = (category: string) => categoriesOf(members).includes(category);
  // LibreChat names its web engines whatever it asks for, and their pages are no answer to a call for images.
  const onlyMedia = asked.length > 0 && !asked.some(isOffered);
  return {
    engines: onlyMedia ? [] : wishes.engines.flatMap((name) => memberNamed(members, name) ?? []),
    categories: all.filter(isOffered),
    notOffered: all.filter((category) => !isOffered(category)),
    unknown: [
      ...others.filter((name) => !mediaOfEngine(name)),
      ...wishes.categories.filter((name) => !categoryNamed(members, name)),
    ],
  };
}

/** Counts the engines that cannot be asked among the unknown names. */
export function usableOnly(resolved: Resolved): Resolved {
  const unusable = resolved.engines.filter(({ unavailable }) => unavailable);
  return {
    ...resolved,
    engines: resolved.engines.filter((member) => !unusable.includes(member)),
    unknown: [...resolved.unknown, ...unusable.map(({ name }) => name)],
  };
}

export const asksForAny = ({ engines, categories, notOffered }: Resolved): boolean =>
  engines.length + categories.length + notOffered.length > 0;
