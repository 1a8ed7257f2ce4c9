import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { CHALLENGE_STATUS, regionOf, withoutBangs } from '../general/duckduckgo.js';
import { parseMarkup } from '../read/dom.js';
import { copyOf } from '../read/hit.js';
import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { challenged, isChallenge, isSuccess, unlessTooDeep, unusable } from '../read/outcome.js';
import { withoutDeadWeight } from '../read/prune.js';
import { browserHeaders, offsetOf, withParameters } from '../request.js';
import type { EngineResponse, Outcome } from '../types.js';
import { picture, titleOrFileName, withPicturesOnly } from './picture.js';

const ORIGIN = 'https://duckduckgo.com';
const PAGE_SIZE = 100;
const TOKEN = /\bvqd["']?\s?[=:]\s?["']?(\d-[\w-]{1,200})/;
const RANGES = { day: 'Day', week: 'Week', month: 'Month', year: 'Year' } as const;

const searchPage = (text: string): string =>
  withParameters(`${ORIGIN}/`, { q: withoutBangs(text), iar: 'images', iax: 'images', ia: 'images' });

function readToken(response: EngineResponse): Outcome {
  const vqd = isSuccess(response) && TOKEN.exec(response.body)?.[1];
  if (vqd) return { status: 'ok', hits: [], next: { vqd: copyOf(vqd) } };
  return unlessTooDeep(() =>
    response.status === CHALLENGE_STATUS || isChallenge(parseMarkup(withoutDeadWeight(response.body)))
      ? challenged()
      : unusable(response, failure('layout_changed')),
  );
}

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'results'),
  read: (row) => ({
    url: textAt(row, 'url'),
    title: titleOrFileName(textAt(row, 'title'), textAt(row, 'image')),
    image: picture(textAt(row, 'image'), valueAt(row, 'width'), valueAt(row, 'height')),
    thumbnail: textAt(row, 'thumbnail'),
  }),
  refusal: ({ status }) => (status === CHALLENGE_STATUS ? challenged() : undefined),
};

export const duckduckgoImages = defineEngine({
  name: 'duckduckgo-images',
  label: 'DuckDuckGo Images',
  shortcut: 'ddi',
  categories: ['images'],
  index: 'bing',
  supports: { language: true, safeSearch: true },
  headers: browserHeaders,
  searchPage,

  // The token is tied to the query and the user agent.
  prepare: { request: (query) => ({ url: searchPage(query.text), headers: browserHeaders(query) }), parse: readToken },

  request: (query) => ({
    url: withParameters(`${ORIGIN}/i.js`, {
      o: 'json',
      q: withoutBangs(query.text),
      vqd: query.next?.vqd,
      l: regionOf(query.lang),
      p: query.safe > 0 ? 1 : -1,
      s: offsetOf(query, PAGE_SIZE),
      f: query.time && `time:${RANGES[query.time]},,,,,`,
    }),
    headers: { accept: 'application/json', referer: `${ORIGIN}/`, 'sec-fetch-mode': 'cors' },
  }),

  parse: (response) => withPicturesOnly(readJson(response, layout)),
});
