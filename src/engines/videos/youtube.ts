import { failure } from '../../model/failure.js';
import { likelyLocale } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { copyOf, type RawHit, readHits } from '../read/hit.js';
import { listAt, parseJson, textAt, textsAt, valueAt } from '../read/json.js';
import { answered, failed, isSuccess, notInFormat } from '../read/outcome.js';
import { browserHeaders, searchAt } from '../request.js';
import { agedVideoDetails } from './video.js';

const ORIGIN = 'https://www.youtube.com';
const CLIENT = { clientName: 'WEB', clientVersion: '2.20260123.01.00' };
/** Protocol buffers in Base64: videos only, and uploaded within the range. */
const FILTERS = { any: 'EgIQAfABAQ%3D%3D', day: 'EgQIAhAB', week: 'EgQIAxAB', month: 'EgQIBBAB', year: 'EgQIBRAB' };
const FIRST_PAGE = 'contents.twoColumnSearchResultsRenderer.primaryContents.sectionListRenderer.contents';
const LATER_PAGE = 'appendContinuationItemsAction.continuationItems';
const TOKEN = 'continuationItemRenderer.continuationEndpoint.continuationCommand.token';
const PAGE_DATA = 'ytInitialData = ';
const VIDEO_ID = /^[\w-]{1,20}$/;

/** The values at `path` of those items that have one. */
const eachAt = (items: unknown[], path: string): unknown[] => items.flatMap((item) => valueAt(item, path) ?? []);

/** A text comes whole or in runs. */
const wordsAt = (data: unknown, path: string): string =>
  textAt(data, `${path}.simpleText`) ||
  listAt(data, `${path}.runs`)
    .map((run) => textAt(run, 'text'))
    .join('');

/** The site's own results page holds the same tree in a script. */
function dataIn(body: string): unknown {
  const at = body.trimStart().startsWith('<') ? body.indexOf(PAGE_DATA) : -1;
  return parseJson(at < 0 ? body : body.slice(at + PAGE_DATA.length, body.indexOf(';</script>', at)));
}

function readVideo(video: unknown, now: number): RawHit | undefined {
  const id = textAt(video, 'videoId');
  if (!VIDEO_ID.test(id)) return undefined;
  const printed = {
    length: wordsAt(video, 'lengthText'),
    author: wordsAt(video, 'ownerText') || wordsAt(video, 'longBylineText'),
    views: wordsAt(video, 'viewCountText'),
  };
  return {
    url: `${ORIGIN}/watch?v=${id}`,
    title: wordsAt(video, 'title'),
    snippet: wordsAt(video, 'detailedMetadataSnippets.0.snippetText') || wordsAt(video, 'descriptionSnippet'),
    thumbnail: textAt(listAt(video, 'thumbnail.thumbnails').at(-1), 'url'),
    ...agedVideoDetails(printed, wordsAt(video, 'publishedTimeText'), now),
  };
}

export const youtube = defineEngine({
  name: 'youtube',
  label: 'YouTube',
  shortcut: 'yt',
  categories: ['videos'],
  oneSite: true,
  supports: { language: true },
  headers: (query) => ({ ...browserHeaders(query), accept: 'application/json', origin: ORIGIN }),
  pagesByToken: true,
  blockedAt: /consent\.youtube\.com|\/sorry\//,
  searchPage: searchAt(`${ORIGIN}/results`, 'search_query'),

  request(query) {
    const { language, region, traditional } = likelyLocale(query);
    const hl = language === 'zh' ? `zh-${traditional ? 'TW' : 'CN'}` : language;
    // The mainland is not among its regions.
    const context = { client: { ...CLIENT, hl, gl: region === 'CN' ? 'US' : region } };
    const search = { query: query.text, params: FILTERS[query.time ?? 'any'] };
    return {
      url: `${ORIGIN}/youtubei/v1/search?prettyPrint=false`,
      json: { context, ...(query.next ? { continuation: query.next.token } : search) },
    };
  },

  parse(response, { now }) {
    const data = isSuccess(response) ? dataIn(response.body) : undefined;
    const sections = [...listAt(data, FIRST_PAGE), ...eachAt(listAt(data, 'onResponseReceivedCommands'), LATER_PAGE)];
    if (sections.length === 0) return notInFormat(response, 'JSON');
    // Shelves, Shorts and adverts have other renderers.
    const items = eachAt(sections, 'itemSectionRenderer.contents');
    const videos = eachAt(items, 'videoRenderer');
    const hits = readHits(videos, (video) => readVideo(video, now));
    if (videos.length > 0 && hits.length === 0) return failed(failure('no_usable_hit'));
    const [hint] = [...eachAt(items, 'didYouMeanRenderer'), ...eachAt(items, 'showingResultsForRenderer')];
    const token = textAt(eachAt(sections, TOKEN), '0');
    return {
      ...answered(hits, wordsAt(hint, 'correctedQuery'), textsAt(data, 'refinements')),
      ...(token && { next: { token: copyOf(token) } }),
    };
  },
});
