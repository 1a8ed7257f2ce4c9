import type { CleanHit } from './clean-hit.js';
import { publishedAt } from './dates.js';
import { AMP_CACHE, COPY_LABEL, DECORATION, MIRROR } from './url/schemes.js';
import { nameOf } from './url-key.js';

const SCHEME = /^https?:\/\//i;
const SIDE_FORM =
  /\/\/(?:[\w-]+\.)?(?:m|mobile|wap|3g|amp|touch)\.[^/]+\.|[/.?&=]amp(?:$|[/.?&=_])|[/?&]print\b|[./]pdf$/i;
const REPRINT_MARK =
  /转载|转自|原标题|[(（[【]转[)）\]】]|\b(?:reposted|reprinted|republished|originally published)\b/i;

/** What speaks against a hit leading its result, worst first. */
const FLAWS: readonly ((hit: CleanHit) => boolean)[] = [
  ({ url }) => !SCHEME.test(url),
  ({ address }) => !address.url,
  ({ address }) => MIRROR.test(address.bare),
  ({ url, address }) =>
    SIDE_FORM.test(url) || AMP_CACHE.test(url.replace(SCHEME, '')) || address.item?.isSideForm === true,
];
/** The same, for what is left after the dates have spoken. */
const BLEMISHES: readonly ((hit: CleanHit) => boolean)[] = [
  ({ title, summary }) => REPRINT_MARK.test(title) || REPRINT_MARK.test(summary),
  ({ address }) => address.url?.host.split(/[.-]/).some((label) => COPY_LABEL.test(label)) === true,
  ({ address }) => !address.item || address.item.scheme.kind === 'article',
  ({ url }) => !/^https:/i.test(url),
  ({ url }) => url.includes('#'),
  ({ address }) => address.url?.parameters.some((parameter) => DECORATION.test(nameOf(parameter))) === true,
];

function preferWithout(hits: readonly CleanHit[], hasFlaw: (hit: CleanHit) => boolean): readonly CleanHit[] {
  const sound = hits.filter((hit) => !hasFlaw(hit));
  return sound.length > 0 ? sound : hits;
}

/** Drops the pages that are known to be later than another. A page with no date may be the earliest. */
function earliest(hits: readonly CleanHit[]): readonly CleanHit[] {
  const times = new Map<string, number>();
  let first = Number.POSITIVE_INFINITY;
  for (const hit of hits) {
    const time = publishedAt(hit);
    if (time === undefined) continue;
    times.set(hit.address.key, Math.min(time, times.get(hit.address.key) ?? time));
    first = Math.min(first, time);
  }
  return hits.filter(({ address }) => (times.get(address.key) ?? first) === first);
}

/** The original, where that can be told, and else the best ranked. Takes the hits in the order of rank. */
export function leaderOf(hits: readonly CleanHit[]): CleanHit {
  if (hits.every(({ url }) => url === hits[0]?.url)) return hits[0] as CleanHit;
  return BLEMISHES.reduce(preferWithout, earliest(FLAWS.reduce(preferWithout, hits)))[0] as CleanHit;
}
