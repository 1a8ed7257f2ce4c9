import { categoriesOf } from '../../search/members.js';
import type { Member } from '../../search/types.js';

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
