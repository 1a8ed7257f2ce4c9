import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { picture, titleOrFileName } from '../images/picture.js';
import { dateOfAge } from '../news/age.js';
import { hostOf } from '../news/outlet.js';
import type { RawHit } from '../read/hit.js';
import { listAt, readJson, textAt, textsAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { withParameters } from '../request.js';
import type { EngineQuery, EngineResponse } from '../types.js';
import { videoDetails } from '../videos/video.js';

/** SearXNG's own default. The engine is never asked without a `baseUrl`, which takes its place. */
const DEFAULT_ADDRESS = 'http://127.0.0.1:8888';
const MEDIA = ['news', 'images', 'videos'];
/** After its limit the instance still has to merge and send its results, and they have to be read here. */
const MARGIN_MS = 500;
const RESOLUTION = /^(\d+) ?[x×] ?(\d+)/;
const SIGNS_OF_LIFE = ['results', 'suggestions', 'corrections', 'answers', 'infoboxes'];
const ANSWERED = /\btotal_\d+_([^;,]+)/g;
/** Its general engines that have nothing to say to most queries. */
const NO_WEB_ENGINE = /^(?:wiki|ddg definitions|currency|dictzone|lingva|mymemory)/;

/** An instance can live under a path, and its address is often copied with `/search` on it. */
function searchAddress(baseUrl = DEFAULT_ADDRESS): string {
  const { origin, pathname } = new URL(baseUrl);
  return `${origin}${pathname.replace(/(?:\/search)?\/?$/, '')}/search`;
}

/** In seconds. Left alone, it waits as long for one slow engine as the search waits for it, and all is lost. */
const timeLimit = (leftMs: number): number => Math.round(Math.max(leftMs - MARGIN_MS, leftMs / 2, 1)) / 1000;

/** Its news from Bing has no date and no `source`, but `2 hours ago | Reuters` as metadata. */
function newsDetails(row: unknown, now: number): Partial<RawHit> {
  const parts = textAt(row, 'metadata').split('|', 4);
  return {
    date: textAt(row, 'publishedDate') || parts.map((part) => dateOfAge(part, now)).find(Boolean),
    publisher: textAt(row, 'source') || parts.slice(1).at(-1)?.trim() || hostOf(textAt(row, 'url')),
    thumbnail: textAt(row, 'thumbnail') || textAt(row, 'img_src'),
  };
}

function detailsIn(row: unknown, { category, now }: EngineQuery): Partial<RawHit> {
  const isOf = (kind: string) =>
    category === kind || textAt(row, 'category') === kind || textAt(row, 'template') === `${kind}.html`;
  if (isOf('images')) {
    const address = textAt(row, 'img_src');
    const [, width, height] = RESOLUTION.exec(textAt(row, 'resolution') || textAt(row, 'img_format')) ?? [];
    return {
      title: titleOrFileName(textAt(row, 'title'), address),
      image: picture(address, width, height),
      thumbnail: textAt(row, 'thumbnail_src') || textAt(row, 'thumbnail'),
      facts: [{ label: 'author', value: textAt(row, 'author') }],
    };
  }
  if (isOf('videos')) {
    return videoDetails({ length: textAt(row, 'length'), author: textAt(row, 'author'), views: textAt(row, 'views') });
  }
  return isOf('news') ? newsDetails(row, now) : {};
}

/**
 * Whether its lack of results is down to its engines. The body names only those that failed, and on most instances one
 * always does. Those that answered are in a header, as `total_0_NAME;dur=412`. Where a proxy has dropped that, it takes
 * several failures on a first page.
 */
function hasFailed({ headers }: EngineResponse, data: unknown, { page }: EngineQuery): boolean {
  const failures = listAt(data, 'unresponsive_engines').length;
  if (failures === 0 || SIGNS_OF_LIFE.some((name) => listAt(data, name).length > 0)) return false;
  const timings = String(headers['server-timing']);
  if (!timings.includes('total;dur=')) return failures > 1 && page === 1;
  return [...timings.matchAll(ANSWERED)].every(([, name = '']) => NO_WEB_ENGINE.test(name));
}

export const searxng = defineEngine({
  name: 'searxng',
  label: 'SearXNG',
  shortcut: 'sx',
  categories: ['general', ...MEDIA],
  needs: 'baseUrl',
  supports: { language: true, safeSearch: true },
  // Each request makes the instance ask the same sites that are paced here, but it is the operator's own.
  minIntervalMs: 250,

  request: (query, { baseUrl }) =>
    withParameters(searchAddress(baseUrl), {
      q: query.text,
      format: 'json',
      categories: MEDIA.find((name) => name === query.category),
      pageno: query.page,
      language: query.lang,
      time_range: query.time,
      safesearch: query.safe,
      timeout_limit: query.timeLeftMs && timeLimit(query.timeLeftMs),
    }),

  parse: (response, query) =>
    readJson(response, {
      rows: (data) => valueAt(data, 'results'),
      read: (row) => ({
        url: textAt(row, 'url'),
        title: textAt(row, 'title'),
        snippet: textAt(row, 'content'),
        date: valueAt(row, 'publishedDate'),
        thumbnail: textAt(row, 'thumbnail'),
        ...detailsIn(row, query),
      }),
      correction: (data) => textAt(data, 'corrections.0'),
      related: (data) => textsAt(data, 'suggestions'),
      refusal({ status }, data) {
        if (status === 403) return blocked(failure('json_refused'));
        if (status === 429) return blocked(failure('limiter'));
        return hasFailed(response, data, query) ? failed(failure('upstream_failed')) : undefined;
      },
    }),
});
