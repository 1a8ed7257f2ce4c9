import { creditsFor, type Member } from '../../engines/member.js';
import type { Result } from '../../merge/types.js';
import { timeOfDate } from '../../text/date.js';

/** The parts that Python's `urlparse` gives: scheme, host, path, parameters, query and fragment. */
const URL_PARTS = /^(?:([a-z][\w+.-]*):)?(?:\/\/([^/?#]*))?((?:[^?#]*\/)?[^;?#]*);?([^?#]*)\??([^#]*)#?(.*)$/is;
/** From a video's page to its player. The last is PeerTube's form, on any host. */
const PLAYERS: readonly [RegExp, string][] = [
  [
    /^https?:\/\/(?:\w+\.)?(?:youtube\.com\/(?:watch\?(?:.*&)?v=|shorts\/)|youtu\.be\/)([\w-]{11}).*/,
    'https://www.youtube-nocookie.com/embed/$1',
  ],
  [/^https?:\/\/(?:\w+\.)?bilibili\.com\/video\/(BV\w+).*/, 'https://player.bilibili.com/player.html?bvid=$1'],
  [/^https?:\/\/(?:\w+\.)?bilibili\.com\/video\/av(\d+).*/, 'https://player.bilibili.com/player.html?aid=$1'],
  [/^https?:\/\/(?:www\.)?vimeo\.com\/(\d+).*/, 'https://player.vimeo.com/video/$1'],
  [/^https?:\/\/(?:www\.)?dailymotion\.com\/video\/([a-z\d]+).*/i, 'https://www.dailymotion.com/embed/video/$1'],
  [/^(https?:\/\/[^/]+)\/(?:videos\/watch|w)\/([\w-]{22,36})$/, '$1/videos/embed/$2'],
];

export const partsOf = (url: string): string[] => (url.match(URL_PARTS) ?? []).slice(1).map((part = '') => part);

function playerOf({ sources }: Result): string | undefined {
  return sources.flatMap(({ url }) =>
    PLAYERS.flatMap(([page, player]) => (page.test(url) ? url.replace(page, player) : [])),
  )[0];
}

/** Python's `isoformat` and the form of SearXNG's templates. Clients parse both as a date with a time. */
function datesOf(date: string | undefined) {
  const time = timeOfDate(date ?? '');
  if (Number.isNaN(time)) return { publishedDate: null };
  const publishedDate = new Date(time).toISOString().slice(0, 19);
  const hasZone = /T.*(Z|[+-]\d\d:?\d\d)$/.test(date ?? '');
  return {
    publishedDate: publishedDate + (hasZone ? '+00:00' : ''),
    pubdate: publishedDate.replace('T', ' ') + (hasZone ? '+0000' : ''),
  };
}

function mediaOf(result: Result) {
  const { image, video, thumbnail = '', publisher } = result;
  if (image) {
    const resolution = image.width && image.height ? `${image.width} x ${image.height}` : '';
    return { template: 'images.html', img_src: image.url, thumbnail_src: thumbnail || image.url, resolution };
  }
  if (video) {
    const { durationSeconds: length, author } = video;
    return { template: 'videos.html', img_src: '', iframe_src: playerOf(result), length, author };
  }
  // LibreChat takes a news picture from `img_src`.
  return { template: 'default.html', img_src: publisher ? thumbnail : '' };
}

export function searxngResult(result: Result, members: readonly Member[], asked: string | undefined) {
  const { url, title, snippet, date, score, sources, thumbnail = '', publisher, doi, similarTo } = result;
  const ranks = new Map<string, number>();
  for (const { engine, rank } of sources) ranks.set(engine, Math.min(rank, ranks.get(engine) ?? rank));
  const [engine = ''] = ranks.keys();
  const categories = members.find(({ name }) => name === engine)?.categories ?? [];
  const credits = creditsFor(members, sources).map((credit) => `${credit.text} (${credit.url})`);
  return {
    url,
    title,
    content: snippet,
    engine,
    engines: [...ranks.keys()],
    positions: [...ranks.values()],
    score,
    category: categories.find((one) => one === asked) ?? categories[0] ?? 'general',
    parsed_url: partsOf(url),
    ...datesOf(date),
    ...mediaOf(result),
    thumbnail,
    source: publisher,
    doi,
    priority: '',
    // SearXNG's key for a line of small print under a result.
    metadata: credits.join('; ') || undefined,
    // Not SearXNG's: without them, a tool could not reach what a fold has hidden.
    similarTo,
    folded: sources
      .filter((source) => source.match !== 'first' && source.url !== url)
      .map((source) => ({ url: source.url, engine: source.engine, why: source.why })),
  };
}
